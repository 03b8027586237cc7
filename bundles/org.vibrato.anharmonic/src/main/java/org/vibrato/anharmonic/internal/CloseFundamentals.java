package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.HarmonicResult;

/** The pairs of fundamentals that are too close for perturbation theory to say how they share intensity. */
final class CloseFundamentals {
    private static final double DEGENERATE_CM1 = HarmonicResult.DEGENERATE_CM1;

    /** Beyond this first-order mixing coefficient the expansion creates more than 10 % of intensity. */
    private static final double LARGEST_MIXING = 0.3;

    private final List<Double> omega;
    private final SecondOrderHamiltonian hamiltonian;
    private final AnharmonicModel model;

    CloseFundamentals(List<Double> omega, SecondOrderHamiltonian hamiltonian, AnharmonicModel model) {
        this.omega = omega;
        this.hamiltonian = hamiltonian;
        this.model = model;
    }

    /** Whether transition moments leave out the mixing of the two. Plain VPT2 keeps every finite term. */
    boolean contains(int i, int j) {
        return degenerate(i, j) || (model != AnharmonicModel.VPT2 && resonant(i, j));
    }

    private boolean degenerate(int i, int j) {
        return Math.abs(omega.get(i) - omega.get(j)) < DEGENERATE_CM1;
    }

    private boolean resonant(int i, int j) {
        return coupling(i, j) > Math.max(LARGEST_MIXING * Math.abs(omega.get(i) - omega.get(j)), DEGENERATE_CM1);
    }

    private double coupling(int i, int j) {
        return Math.abs(hamiltonian.quadratic(i, Ladder.down(j)));
    }

    List<String> warnings() {
        var degenerate = new TreeSet<Integer>();
        var resonant = new ArrayList<String>();
        for (int i = 0; i < omega.size(); i++) {
            for (int j = i + 1; j < omega.size(); j++) {
                if (resonant(i, j)) {
                    resonant.add(String.format(Locale.ROOT, "%d and %d (%.1f cm-1)", i + 1, j + 1, coupling(i, j)));
                } else if (degenerate(i, j)) {
                    degenerate.addAll(List.of(i + 1, j + 1));
                }
            }
        }
        var warnings = new ArrayList<String>();
        if (!degenerate.isEmpty()) {
            warnings.add("modes " + degenerate.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + " are degenerate: their overtones and combinations are not split into sublevels, so those bands,"
                    + " and fundamentals in Fermi resonance with them, are approximate");
        }
        if (!resonant.isEmpty()) {
            warnings.add("Darling-Dennison coupling is not treated, and is strong between the fundamentals "
                    + String.join(", ", resonant) + ": their positions and intensities are approximate");
        }
        return warnings;
    }
}
