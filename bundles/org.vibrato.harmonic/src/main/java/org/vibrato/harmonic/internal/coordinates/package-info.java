/** Redundant internal coordinates, and the energy distribution over them. */
@NullMarked
package org.vibrato.harmonic.internal.coordinates;

import org.jspecify.annotations.NullMarked;
