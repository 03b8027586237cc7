package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.Matrix;
import org.vibrato.model.SymmetricTensor;

/** A wavefunction in explicit oscillator states, by the quantum numbers of all modes. It shares no formula with the product. */
record Ket(Map<List<Integer>, Double> terms) {
    Ket() {
        this(new HashMap<>());
    }

    Ket add(double factor, Ket other) {
        other.terms.forEach((state, value) -> terms.merge(state, factor * value, Double::sum));
        return this;
    }

    double dot(Ket other) {
        return terms.entrySet().stream()
                .mapToDouble(term -> term.getValue() * other.terms.getOrDefault(term.getKey(), 0.0))
                .sum();
    }

    /** Applies 1/n! times the sum, over all n-tuples of modes, of the derivative times their coordinates. */
    Ket taylorTerm(SymmetricTensor derivative, int... chosen) {
        if (chosen.length == derivative.order()) {
            return new Ket().add(derivative.get(chosen), this);
        }
        var result = new Ket();
        // Coordinates commute, so ascending tuples stand for all their permutations.
        for (int mode = chosen.length == 0 ? 0 : chosen[chosen.length - 1]; mode < derivative.dimension(); mode++) {
            int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
            int last = mode;
            longer[chosen.length] = mode;
            result.add(
                    1.0 / Arrays.stream(longer).filter(other -> other == last).count(),
                    ladder(mode, 1).taylorTerm(derivative, longer));
        }
        return result;
    }

    /** Applies the quartic potential and the Coriolis energy. */
    Ket secondOrderTerms(RandomField field) {
        Ket result = taylorTerm(field.quartic());
        for (CoriolisAxis axis : field.axes()) {
            result.add(-axis.constantCm1(), angularMomentumOverI(field, axis).angularMomentumOverI(field, axis));
        }
        return result;
    }

    static double harmonic(RandomField field, List<Integer> state) {
        return IntStream.range(0, field.size())
                .mapToDouble(i -> field.omega().get(i) * (state.get(i) + 0.5))
                .sum();
    }

    /** IR intensity in km/mol and Raman activity in A^4/amu, from the nine moments and the literature's factors. */
    static double[] intensities(double cm1, double[] moments) {
        double ir = 2.50664
                * cm1
                * Arrays.stream(moments, 0, 3)
                        .map(moment -> Math.pow(2.541746 * moment, 2))
                        .sum();
        Matrix alpha = Matrix.ofLowerTriangle(3, Arrays.copyOfRange(moments, 3, 9));
        double trace = alpha.get(0, 0) + alpha.get(1, 1) + alpha.get(2, 2);
        double anisotropy = (3 * Arrays.stream(alpha.toRows()).map(x -> x * x).sum() - trace * trace) / 2;
        // The mean square of a mass-weighted coordinate is 16.85763 / nu in amu A^2, and a moment is in bohr^3.
        return new double[] {ir, (5 * trace * trace + 7 * anisotropy) * Math.pow(0.52917721, 6) * cm1 / 16.85763};
    }

    private Ket angularMomentumOverI(RandomField field, CoriolisAxis axis) {
        var result = new Ket();
        for (int j = 0; j < field.size(); j++) {
            Ket kicked = ladder(j, -1);
            for (int i = 0; i < field.size(); i++) {
                if (axis.zeta().get(i, j) != 0) {
                    result.add(
                            axis.zeta().get(i, j)
                                    * Math.sqrt(
                                            field.omega().get(j) / field.omega().get(i)),
                            kicked.ladder(i, 1));
                }
            }
        }
        return result;
    }

    /** (a+ + sign a) / sqrt 2, which is q for +1 and p / i for -1. */
    private Ket ladder(int mode, int sign) {
        var result = new Ket();
        terms.forEach((state, value) -> {
            int n = state.get(mode);
            result.terms.merge(with(state, mode, n + 1), value * Math.sqrt((n + 1) / 2.0), Double::sum);
            if (n > 0) {
                result.terms.merge(with(state, mode, n - 1), sign * value * Math.sqrt(n / 2.0), Double::sum);
            }
        });
        return result;
    }

    private static List<Integer> with(List<Integer> state, int mode, int quanta) {
        var changed = new ArrayList<>(state);
        changed.set(mode, quanta);
        return changed;
    }
}
