package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;

/**
 * A manifold with the Hamiltonian diagonalised within it: the deperturbed levels. For modes that are not degenerate it
 * is one state.
 *
 * @param states the harmonic states, which also name the sublevels in ascending order of energy
 * @param vectors the sublevels in those states, as columns
 * @param split false if the field lacks a constant that the splitting needs, so that all lie at the centre
 */
record Sublevels(
        List<Integer> manifold, List<List<Integer>> states, Matrix vectors, List<Sublevel> levels, boolean split) {
    static final double SAME_LEVEL_CM1 = 1e-3;

    /** Degenerate sublevels share the index of the first of them. */
    record Sublevel(
            double cm1, int firstDegenerate, @Nullable String irrep) {}

    static Sublevels of(
            List<Integer> manifold, Manifolds manifolds, EffectiveHamiltonian hamiltonian, StateSymmetry symmetry) {
        List<List<Integer>> states = manifolds.states(manifold);
        int size = states.size();
        Optional<Matrix> block = size == 1 ? Optional.empty() : hamiltonian.block(manifold, manifold);
        Matrix.Eigen eigen = block.map(Matrix::symmetricEigen)
                .orElseGet(() -> new Matrix.Eigen(
                        Collections.nCopies(size, hamiltonian.centreCm1(manifold)),
                        Matrix.of(size, size, (i, j) -> i == j ? 1 : 0)));
        var levels = new ArrayList<Sublevel>();
        while (levels.size() < size) {
            int first = levels.size();
            List<Double> equal = eigen.values().subList(first, size).stream()
                    .takeWhile(cm1 -> cm1 - eigen.values().get(first) < SAME_LEVEL_CM1)
                    .toList();
            String irrep = symmetry.irrep(
                            manifold,
                            Matrix.of(
                                    size,
                                    equal.size(),
                                    (i, j) -> eigen.vectors().get(i, first + j)))
                    .orElse(null);
            levels.addAll(Collections.nCopies(
                    equal.size(),
                    new Sublevel(
                            equal.stream().mapToDouble(cm1 -> cm1).average().orElseThrow(), first, irrep)));
        }
        return new Sublevels(manifold, states, eigen.vectors(), levels, size == 1 || block.isPresent());
    }

    int size() {
        return states.size();
    }
}
