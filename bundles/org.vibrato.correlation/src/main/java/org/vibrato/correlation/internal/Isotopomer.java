package org.vibrato.correlation.internal;

import org.vibrato.model.Molecule;

/** The parent with other masses. */
public record Isotopomer(String label, Molecule molecule) {}
