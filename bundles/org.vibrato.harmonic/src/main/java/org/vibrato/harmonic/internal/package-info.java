/** The steps of the harmonic analysis. */
@NullMarked
package org.vibrato.harmonic.internal;

import org.jspecify.annotations.NullMarked;
