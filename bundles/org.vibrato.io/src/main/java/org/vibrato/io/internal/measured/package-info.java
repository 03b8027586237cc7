/** Measured spectra, from tables and JCAMP-DX. */
@NullMarked
package org.vibrato.io.internal.measured;

import org.jspecify.annotations.NullMarked;
