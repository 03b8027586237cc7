package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/** The point group acting on manifolds of states: it labels levels, and removes the noise that would split them. */
final class StateSymmetry {
    /** Modes that the operations mix with others by more than this do not carry the group's representations. */
    private static final double LEAK = 0.02;

    private final Manifolds manifolds;

    /** For each degenerate set, by its first mode, the matrix of each operation. Empty if there is no symmetry to use. */
    private final Map<Integer, List<Matrix>> setMatrices = new HashMap<>();

    private final Map<List<Integer>, List<Matrix>> manifoldMatrices = new HashMap<>();
    private final Map<List<Long>, List<String>> labels = new HashMap<>();
    private final Function<double[], List<String>> irreps;
    private final int order;

    /**
     * Takes each operation's matrix among the modes, or none; and a function from the characters of a representation to
     * its irreps.
     */
    StateSymmetry(Manifolds manifolds, List<Matrix> operations, Function<double[], List<String>> irreps) {
        this.manifolds = manifolds;
        this.irreps = irreps;
        boolean closed = true;
        for (int first : manifolds.sets()) {
            int size = manifolds.set(first).size();
            var matrices = new ArrayList<Matrix>();
            for (Matrix operation : operations) {
                Matrix block = Matrix.of(size, size, (i, j) -> operation.get(first + i, first + j));
                Matrix orthogonal =
                        size == 1 ? Matrix.ofRows(1, 1, Math.copySign(1, block.get(0, 0))) : block.nearestOrthogonal();
                closed &= orthogonal.minus(block).largestMagnitude() < LEAK;
                matrices.add(orthogonal);
            }
            setMatrices.put(first, matrices);
        }
        order = closed ? operations.size() : 0;
    }

    /** The average over the group of a block between two manifolds. Between single states it has no degeneracy to keep. */
    Matrix project(List<Integer> one, List<Integer> other, Matrix block) {
        if (order < 2 || (block.rows() == 1 && block.columns() == 1)) {
            return block;
        }
        List<Matrix> left = matrices(one);
        List<Matrix> right = matrices(other);
        Matrix sum = block.times(0);
        for (int g = 0; g < order; g++) {
            sum = sum.plus(left.get(g).times(block).times(right.get(g).transpose()));
        }
        return sum.times(1.0 / order);
    }

    /** The irrep of the level that these columns span, or empty if they do not span exactly one. */
    Optional<String> irrep(List<Integer> manifold, Matrix vectors) {
        if (order == 0) {
            return Optional.empty();
        }
        double[] characters = new double[order];
        var key = new ArrayList<Long>();
        List<Matrix> matrices = matrices(manifold);
        for (int g = 0; g < order; g++) {
            Matrix image =
                    vectors.rows() == 1 ? matrices.get(g) : matrices.get(g).inBasis(vectors);
            for (int i = 0; i < image.rows(); i++) {
                characters[g] += image.get(i, i);
            }
            key.add(Math.round(100 * characters[g]));
        }
        List<String> found = labels.computeIfAbsent(key, unused -> irreps.apply(characters));
        return Set.copyOf(found).size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<Matrix> matrices(List<Integer> manifold) {
        return manifoldMatrices.computeIfAbsent(manifold, unused -> {
            List<List<Integer>> states = manifolds.states(manifold);
            return IntStream.range(0, order)
                    .mapToObj(g -> Matrix.of(
                            states.size(),
                            states.size(),
                            (s, t) -> permanent(g, states.get(s), states.get(t))
                                    / Math.sqrt(
                                            Manifolds.factorial(states.get(s)) * Manifolds.factorial(states.get(t)))))
                    .toList();
        });
    }

    /** Quanta are bosons, so an operation's element between two states is a permanent of its elements between modes. */
    private double permanent(int operation, List<Integer> bra, List<Integer> ket) {
        if (bra.isEmpty()) {
            return 1;
        }
        int first = manifolds.set(bra.get(0)).get(0);
        Matrix matrix = Objects.requireNonNull(setMatrices.get(first)).get(operation);
        double sum = 0;
        for (int place = 0; place < ket.size() && ket.get(place) < first + matrix.rows(); place++) {
            var rest = new ArrayList<>(ket);
            int mode = rest.remove(place);
            sum += matrix.get(bra.get(0) - first, mode - first)
                    * permanent(operation, bra.subList(1, bra.size()), rest);
        }
        return sum;
    }
}
