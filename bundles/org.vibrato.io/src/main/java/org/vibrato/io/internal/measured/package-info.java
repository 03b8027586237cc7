/** The table of measured bands, as people type it and spreadsheets save it. */
@NullMarked
package org.vibrato.io.internal.measured;

import org.jspecify.annotations.NullMarked;
