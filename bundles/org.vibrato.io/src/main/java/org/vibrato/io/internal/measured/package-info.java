/** Measured spectra and tables of measured bands, as people, spreadsheets and spectrometers save them. */
@NullMarked
package org.vibrato.io.internal.measured;

import org.jspecify.annotations.NullMarked;
