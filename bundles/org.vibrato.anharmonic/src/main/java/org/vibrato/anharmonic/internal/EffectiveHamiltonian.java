package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.down;
import static org.vibrato.anharmonic.internal.Ladder.up;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;

/** The transformed Hamiltonian's matrix between manifolds of harmonic states, above the ground state. */
final class EffectiveHamiltonian {
    private final ReducedField field;
    private final Manifolds manifolds;
    private final StateSymmetry symmetry;
    private final QuarticOperator quartic;
    private final Matrix x;
    private final double[] fundamentals;

    /** Null for a field without the constants phi_ijkk. */
    private final @Nullable Matrix quadratic;

    EffectiveHamiltonian(
            ReducedField field,
            Manifolds manifolds,
            StateSymmetry symmetry,
            QuarticOperator quartic,
            ImaginaryModes imaginary) {
        this.field = field;
        this.manifolds = manifolds;
        this.symmetry = symmetry;
        this.quartic = quartic;
        x = quartic.x();
        double[] shifts = fundamentalShifts(x);
        fundamentals = IntStream.range(0, field.size())
                .mapToDouble(i -> field.omega().get(i) + shifts[i] + imaginary.shiftCm1(i))
                .toArray();
        quadratic = field.size() == 1 || field.quartic().knows(0, 1, 1, 1) ? quartic.quadratic() : null;
    }

    /** Eq 24 of Cornaton et al. (2016). */
    static double[] fundamentalShifts(Matrix x) {
        return IntStream.range(0, x.rows())
                .mapToDouble(i -> 1.5 * x.get(i, i) + Arrays.stream(x.row(i)).sum() / 2)
                .toArray();
    }

    /** Eqs 25 and 26, for any number of quanta. */
    static double energy(List<Integer> state, double[] fundamentals, Matrix x) {
        double sum = 0;
        for (int p = 0; p < state.size(); p++) {
            int i = state.get(p);
            sum += fundamentals[i];
            for (int j : state.subList(0, p)) {
                sum += (i == j ? 2 : 1) * x.get(i, j);
            }
        }
        return sum;
    }

    Matrix x() {
        return x;
    }

    /** See {@link QuarticOperator#quadratic}. */
    Optional<Matrix> quadratic() {
        return Optional.ofNullable(quadratic);
    }

    /** The mean energy of a manifold, which needs no off-diagonal constant. */
    double centreCm1(List<Integer> manifold) {
        return manifolds.states(manifold).stream()
                .mapToDouble(state -> energy(state, fundamentals, x))
                .average()
                .orElseThrow();
    }

    /** The matrix between two manifolds' states, made exactly symmetric; empty if the field lacks a constant for it. */
    Optional<Matrix> block(List<Integer> one, List<Integer> other) {
        List<List<Integer>> rows = manifolds.states(one);
        List<List<Integer>> columns = manifolds.states(other);
        double[] elements = new double[rows.size() * columns.size()];
        for (int at = 0; at < elements.length; at++) {
            OptionalDouble element = element(rows.get(at / columns.size()), columns.get(at % columns.size()));
            if (element.isEmpty()) {
                return Optional.empty();
            }
            elements[at] = element.getAsDouble();
        }
        return Optional.of(symmetry.project(one, other, Matrix.ofRows(rows.size(), columns.size(), elements)));
    }

    /**
     * Sums the normal-ordered terms that turn the ket into the bra. Each moves the quanta in which they differ, and may
     * also take out and put back one that they share.
     */
    private OptionalDouble element(List<Integer> bra, List<Integer> ket) {
        if (bra.equals(ket)) {
            return OptionalDouble.of(energy(bra, fundamentals, x));
        }
        var created = new ArrayList<>(bra);
        var shared = new ArrayList<Integer>();
        var removed = new ArrayList<Integer>();
        for (Integer mode : ket) {
            (created.remove(mode) ? shared : removed).add(mode);
        }
        OptionalDouble sum = term(created, removed, shared);
        if (created.size() + removed.size() == 2 && sum.isPresent()) {
            double total = sum.getAsDouble();
            for (Integer mode : new TreeSet<>(shared)) {
                var rest = new ArrayList<>(shared);
                rest.remove(mode);
                total += term(Manifolds.join(created, List.of(mode)), Manifolds.join(removed, List.of(mode)), rest)
                        .orElseThrow();
            }
            sum = OptionalDouble.of(total);
        }
        return sum.isEmpty()
                ? sum
                : OptionalDouble.of(sum.getAsDouble() * Math.sqrt(Manifolds.factorial(bra) * Manifolds.factorial(ket)));
    }

    private OptionalDouble term(List<Integer> created, List<Integer> removed, List<Integer> untouched) {
        int[] z = new int[created.size() + removed.size()];
        Arrays.setAll(z, i -> i < created.size() ? up(created.get(i)) : down(removed.get(i - created.size())));
        if (z.length == 2 ? quadratic == null : z.length == 4 && !quartic.knows(z[0], z[1], z[2], z[3])) {
            return OptionalDouble.empty();
        }
        double derivative =
                switch (z.length) {
                    case 2 -> Objects.requireNonNull(quadratic).get(created.get(0), z[1]);
                    case 3 -> field.cubic().get(Ladder.mode(z[0]), Ladder.mode(z[1]), Ladder.mode(z[2])) / Math.sqrt(8);
                    case 4 -> quartic.at(z[0], z[1], z[2], z[3]);
                    default -> 0;
                };
        return OptionalDouble.of(derivative
                / (Manifolds.factorial(created) * Manifolds.factorial(removed) * Manifolds.factorial(untouched)));
    }
}
