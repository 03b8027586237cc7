package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.result.VibrationalState;

/** Textbook Rayleigh-Schroedinger sums over explicit oscillator states. It shares no formula with the product. */
final class BruteForce {
    /** A wavefunction: coefficients by the quantum numbers of all modes. */
    private record Ket(Map<List<Integer>, Double> terms) {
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

        /** (a+ + sign a) / sqrt 2, which is q for +1 and p / i for -1. */
        Ket ladder(int mode, int sign) {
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
    }

    /** The wavefunction by order, and the energy to second order. */
    private record Perturbed(List<Ket> orders, double energy) {}

    private final RandomField field;
    private final Perturbed ground;
    private final Map<List<Integer>, Perturbed> solved = new HashMap<>();

    BruteForce(RandomField field) {
        this.field = field;
        ground = perturb(Collections.nCopies(field.size, 0));
    }

    double zeroPointEnergyCm1() {
        return ground.energy()
                - field.axes.stream().mapToDouble(CoriolisAxis::constantCm1).sum() / 4;
    }

    double cm1(VibrationalState state) {
        return excited(state).energy() - ground.energy();
    }

    double moment(VibrationalState state, int axis) {
        double sum = 0;
        for (int property = 0; property <= 2; property++) {
            for (int lower = 0; property + lower <= 2; lower++) {
                Ket moved = taylorTerm(ground.orders().get(lower), property + 1, modes -> field.dipole(axis, modes));
                for (int upper = 0; property + lower + upper <= 2; upper++) {
                    sum += excited(state).orders().get(upper).dot(moved);
                }
            }
        }
        return sum;
    }

    private Perturbed excited(VibrationalState state) {
        return solved.computeIfAbsent(
                IntStream.rangeClosed(1, field.size)
                        .mapToObj(mode -> Collections.frequency(state.modes(), mode))
                        .toList(),
                this::perturb);
    }

    private Perturbed perturb(List<Integer> state) {
        var zeroth = new Ket(Map.of(state, 1.0));
        Ket first = resolvent(state, taylorTerm(zeroth, 3, field::potential));
        Ket source = taylorTerm(first, 3, field::potential).add(1, taylorTerm(zeroth, 4, field::potential));
        for (CoriolisAxis axis : field.axes) {
            source.add(-axis.constantCm1(), angularMomentumOverI(axis, angularMomentumOverI(axis, zeroth)));
        }
        Ket second = resolvent(state, source).add(-first.dot(first) / 2, zeroth);
        return new Perturbed(List.of(zeroth, first, second), harmonic(state) + zeroth.dot(source));
    }

    private Ket resolvent(List<Integer> state, Ket source) {
        var result = new Ket();
        source.terms()
                .forEach((other, value) -> result.terms()
                        .put(other, other.equals(state) ? 0 : value / (harmonic(state) - harmonic(other))));
        return result;
    }

    private Ket angularMomentumOverI(CoriolisAxis axis, Ket ket) {
        var result = new Ket();
        for (int i = 0; i < field.size; i++) {
            for (int j = 0; j < field.size; j++) {
                result.add(
                        axis.zeta().get(i, j) * Math.sqrt(field.omega.get(j) / field.omega.get(i)),
                        ket.ladder(j, -1).ladder(i, 1));
            }
        }
        return result;
    }

    /** Applies 1/n! times the sum, over all n-tuples of modes, of the derivative times their coordinates. */
    private Ket taylorTerm(Ket ket, int order, ToDoubleFunction<int[]> derivative, int... chosen) {
        if (chosen.length == order) {
            return new Ket().add(derivative.applyAsDouble(chosen), ket);
        }
        var result = new Ket();
        for (int mode = 0; mode < field.size; mode++) {
            int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
            longer[chosen.length] = mode;
            result.add(1.0 / longer.length, taylorTerm(ket.ladder(mode, 1), order, derivative, longer));
        }
        return result;
    }

    private double harmonic(List<Integer> state) {
        return IntStream.range(0, field.size)
                .mapToDouble(i -> field.omega.get(i) * (state.get(i) + 0.5))
                .sum();
    }

    private static List<Integer> with(List<Integer> state, int mode, int quanta) {
        var changed = new ArrayList<>(state);
        changed.set(mode, quanta);
        return changed;
    }
}
