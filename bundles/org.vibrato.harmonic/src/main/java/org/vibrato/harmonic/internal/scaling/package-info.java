/** Scaled force fields, their fit to measured bands, and the assignment of those bands. */
@NullMarked
package org.vibrato.harmonic.internal.scaling;

import org.jspecify.annotations.NullMarked;
