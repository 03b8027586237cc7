package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.List;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.model.Matrix;

/** Finds and measures Fermi resonances. */
final class FermiSearch {
    private final ReducedField field;
    private final Manifolds manifolds;

    FermiSearch(ReducedField field, Manifolds manifolds) {
        this.field = field;
        this.manifolds = manifolds;
    }

    /** Those that fail Martin's test for energies, or the test for intensities. */
    List<Resonance> find(AnharmonicOptions.Threshold threshold) {
        var found = new ArrayList<Resonance>();
        List<List<Integer>> pairs = manifolds.withQuanta(2);
        for (int mode : manifolds.sets()) {
            for (List<Integer> pair : pairs) {
                double gap = Math.abs(field.omega().get(mode) - field.harmonicCm1(pair));
                if (gap <= threshold.gapCm1() && !pair.contains(mode)) {
                    Resonance candidate = measure(mode, pair);
                    double martin = Math.pow(candidate.couplingCm1(), 4) / Math.pow(gap, 3);
                    if (martin >= threshold.strengthCm1() || candidate.mixesStrongly()) {
                        found.add(candidate);
                    }
                }
            }
        }
        return found;
    }

    Resonance measure(int mode, List<Integer> partner) {
        List<Integer> fundamentals = manifolds.set(mode);
        List<Integer> pair = manifolds.of(partner);
        List<List<Integer>> states = manifolds.states(pair);
        return Resonance.of(
                field,
                manifolds.of(List.of(mode)),
                pair,
                Matrix.of(
                        fundamentals.size(),
                        states.size(),
                        (i, s) -> field.cubic()
                                        .get(
                                                fundamentals.get(i),
                                                states.get(s).get(0),
                                                states.get(s).get(1))
                                / Math.sqrt(8 * Manifolds.factorial(states.get(s)))));
    }
}
