/** xtb's output and the files that it writes beside it. */
@NullMarked
package org.vibrato.io.internal.xtb;

import org.jspecify.annotations.NullMarked;
