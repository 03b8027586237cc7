/** The formatted checkpoint layout, which Gaussian and Q-Chem both write. */
@NullMarked
package org.vibrato.io.internal.fchk;

import org.jspecify.annotations.NullMarked;
