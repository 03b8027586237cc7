/** Plots and tables of spectra. */
@NullMarked
package org.vibrato.spectrum.internal;

import org.jspecify.annotations.NullMarked;
