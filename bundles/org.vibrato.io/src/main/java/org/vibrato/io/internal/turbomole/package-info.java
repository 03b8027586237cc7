/** Turbomole's files, and the data groups that xtb borrows from them. */
@NullMarked
package org.vibrato.io.internal.turbomole;

import org.jspecify.annotations.NullMarked;
