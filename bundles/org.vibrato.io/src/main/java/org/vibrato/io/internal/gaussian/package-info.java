/** Gaussian's files. */
@NullMarked
package org.vibrato.io.internal.gaussian;

import org.jspecify.annotations.NullMarked;
