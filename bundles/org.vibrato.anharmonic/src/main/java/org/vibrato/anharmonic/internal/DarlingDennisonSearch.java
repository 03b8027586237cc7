package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.model.Cancellation;

/** Finds the resonances that the second-order Hamiltonian causes. */
final class DarlingDennisonSearch {
    private final ReducedField field;

    private final EffectiveHamiltonian hamiltonian;
    private final AnharmonicOptions.Threshold threshold;
    private final List<Resonance> found = new ArrayList<>();

    private DarlingDennisonSearch(
            ReducedField field, EffectiveHamiltonian hamiltonian, AnharmonicOptions.Threshold threshold) {
        this.field = field;

        this.hamiltonian = hamiltonian;
        this.threshold = threshold;
    }

    /** Those of type 1-1 and 2-2, and 1-3 if three quanta are wanted. */
    static List<Resonance> find(
            ReducedField field, Manifolds manifolds, EffectiveHamiltonian hamiltonian, AnharmonicOptions options) {
        var search = new DarlingDennisonSearch(field, hamiltonian, options.darlingDennisonThreshold());
        search.among(manifolds.withQuanta(1));
        search.among(manifolds.withQuanta(2));
        if (options.quanta() == 3) {
            List<List<Integer>> triples = manifolds.withQuanta(3);
            manifolds.withQuanta(1).forEach(one -> triples.forEach(triple -> search.test(one, triple)));
        }
        return search.found;
    }

    private void among(List<List<Integer>> candidates) {
        List<List<Integer>> sorted = candidates.stream()
                .sorted(Comparator.comparingDouble(field::harmonicCm1))
                .toList();
        double[] energy = sorted.stream().mapToDouble(field::harmonicCm1).toArray();
        for (int i = 0; i < sorted.size(); i++) {
            Cancellation.check();
            for (int j = i + 1; j < sorted.size() && energy[j] - energy[i] <= threshold.gapCm1(); j++) {
                // A semi-diagonal field knows no constant of four different modes.
                if (field.quartic().complete() || ofOneSet(sorted.get(i)) || ofOneSet(sorted.get(j))) {
                    test(sorted.get(j), sorted.get(i));
                }
            }
        }
    }

    private static boolean ofOneSet(List<Integer> manifold) {
        return manifold.get(0).equals(manifold.get(manifold.size() - 1));
    }

    /** Manifolds that share a mode differ by a resonance of fewer quanta, with that mode looking on. */
    private void test(List<Integer> one, List<Integer> other) {
        if (Math.abs(field.harmonicCm1(one) - field.harmonicCm1(other)) <= threshold.gapCm1()
                && Collections.disjoint(one, other)) {
            hamiltonian
                    .block(one, other)
                    .map(block -> Resonance.of(field, one, other, block))
                    .filter(candidate ->
                            candidate.couplingCm1() >= threshold.strengthCm1() || candidate.mixesStrongly())
                    .ifPresent(found::add);
        }
    }
}
