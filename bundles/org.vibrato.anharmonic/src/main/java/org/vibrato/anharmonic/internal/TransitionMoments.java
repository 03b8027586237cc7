package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.adjoint;
import static org.vibrato.anharmonic.internal.Ladder.mode;
import static org.vibrato.anharmonic.internal.Ladder.sign;
import static org.vibrato.anharmonic.internal.Ladder.up;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.vibrato.anharmonic.internal.ReducedField.PropertySurface;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;

/**
 * Moments of property components from the ground state, to second order: each takes the same contact transformations as
 * the Hamiltonian. Without resonances this is Rayleigh-Schroedinger theory with normalised states.
 */
final class TransitionMoments {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final List<PropertySurface> surfaces;
    private final CubicTransformation cubic;
    private final QuarticOperator quartic;
    private final Matrix quadratic;
    private final BiPredicate<Integer, List<Integer>> resonant;
    private final int operators;

    /** One row per component: the linear term P_m, and [P, S] and the quadratic term P_mn, flat. */
    private final double[][] linear;

    private final double[][] commutator;
    private final double[][] curvature;

    /** The predicate says whether a fundamental and a state are degenerate or in resonance through W. */
    TransitionMoments(
            List<PropertySurface> surfaces,
            CubicTransformation cubic,
            QuarticOperator quartic,
            Matrix quadratic,
            BiPredicate<Integer, List<Integer>> resonant) {
        this.surfaces = surfaces;
        this.cubic = cubic;
        this.quartic = quartic;
        this.quadratic = quadratic;
        this.resonant = resonant;
        operators = cubic.operators();
        Matrix slopes = Matrix.of(
                surfaces.size(), operators, (p, m) -> surfaces.get(p).first().get(mode(m), 0) / ROOT_TWO);
        linear = IntStream.range(0, surfaces.size()).mapToObj(slopes::row).toArray(double[][]::new);
        curvature = surfaces.stream()
                .map(surface -> Matrix.of(
                                operators, operators, (m, n) -> surface.second().get(mode(m), mode(n)) / 2)
                        .toRows())
                .toArray(double[][]::new);
        commutator = new double[surfaces.size()][operators * operators];
        for (int at = 0; at < operators * operators; at++) {
            for (int m = 0; m < operators; m++) {
                double generator = sign(m) * cubic.generator(at / operators, at % operators, adjoint(m));
                for (int p = 0; p < linear.length; p++) {
                    commutator[p][at] -= linear[p][m] * generator;
                }
            }
        }
    }

    /** One value per component, or empty if the field lacks a constant that this state needs. */
    Optional<double[]> to(List<Integer> state) {
        double[] moments = new double[surfaces.size()];
        int a = up(state.get(0));
        if (state.size() == 1) {
            addFundamental(a, moments);
        } else if (state.size() == 2) {
            int at = a * operators + up(state.get(1));
            Arrays.setAll(moments, p -> curvature[p][at] + commutator[p][at]);
        } else if (surfaces.get(0).third().knows(state.get(0), state.get(1), state.get(2))) {
            addThreeQuanta(state, moments);
        } else {
            return Optional.empty();
        }
        Arrays.setAll(moments, p -> moments[p] / Math.sqrt(Manifolds.factorial(state)));
        return Optional.of(moments);
    }

    /** The linear term, and half the trace over (up k, down k) of the cubic terms. */
    private void addFundamental(int a, double[] moments) {
        int i = mode(a);
        for (int p = 0; p < moments.length; p++) {
            moments[p] = linear[p][a];
            for (int k = 0; k < operators / 2; k++) {
                moments[p] += surfaces.get(p).third().get(i, k, k) / (4 * ROOT_TWO);
            }
        }
        for (int m = 0; m < operators; m++) {
            addThroughCubic(m, a, cubic.generatorTrace(adjoint(m)) / 2, moments);
            for (int n = 0; n < operators; n++) {
                addThroughCubic(m, n, cubic.generator(a, adjoint(m), adjoint(n)) / 2, moments);
            }
            if (sign(m) > 0 || !resonant.test(mode(m), List.of(i))) {
                addThroughQuartic(m, quadratic.get(i, m), cubic.energy(a), moments);
            }
        }
    }

    private void addThreeQuanta(List<Integer> state, double[] moments) {
        int a = up(state.get(0));
        int b = up(state.get(1));
        int c = up(state.get(2));
        Arrays.setAll(moments, p -> surfaces.get(p).third().get(mode(a), mode(b), mode(c)) / (2 * ROOT_TWO));
        for (int m = 0; m < operators; m++) {
            addThroughCubic(m, a, cubic.generator(b, c, adjoint(m)), moments);
            addThroughCubic(m, b, cubic.generator(a, c, adjoint(m)), moments);
            addThroughCubic(m, c, cubic.generator(a, b, adjoint(m)), moments);
            if (sign(m) > 0 || !resonant.test(mode(m), state)) {
                addThroughQuartic(
                        m, quartic.at(a, b, c, m), cubic.energy(a) + cubic.energy(b) + cubic.energy(c), moments);
            }
        }
    }

    /** One term of [quadratic P + [linear P, S] / 2, S]. */
    private void addThroughCubic(int m, int n, double generator, double[] moments) {
        int at = m * operators + n;
        for (int p = 0; p < moments.length; p++) {
            moments[p] -= sign(m) * (curvature[p][at] + commutator[p][at] / 2) * generator;
        }
    }

    /** One term of the commutator of the linear P with the second generator, which removes W's off-diagonal terms. */
    private void addThroughQuartic(int m, double element, double energy, double[] moments) {
        double gap = energy + cubic.energy(m);
        if (gap == 0 && Math.abs(element) > Resonance.ROUNDING_CM1) {
            throw new VibratoException(String.format(
                    Locale.ROOT,
                    "two states at %.1f cm-1 are in exact resonance, where plain VPT2 intensities diverge; use GVPT2",
                    energy));
        }
        for (int p = 0; p < moments.length && gap != 0; p++) {
            moments[p] -= sign(m) * linear[p][m] * element / gap;
        }
    }
}
