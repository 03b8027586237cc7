/**
 * The steps of VPT2, which docs/theory.md derives. Modes count from 0 here, coordinates are the dimensionless q, and
 * energies are in cm-1.
 */
@NullMarked
package org.vibrato.anharmonic.internal;

import org.jspecify.annotations.NullMarked;
