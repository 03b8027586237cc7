package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.adjoint;
import static org.vibrato.anharmonic.internal.Ladder.down;
import static org.vibrato.anharmonic.internal.Ladder.mode;
import static org.vibrato.anharmonic.internal.Ladder.sign;
import static org.vibrato.anharmonic.internal.Ladder.up;

import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Matrix;
import org.vibrato.model.SymmetricTensor;

/**
 * The second-order Hamiltonian W = quartic potential + Coriolis energy + [U, S] that the {@link CubicTransformation}
 * leaves. Its diagonal gives eqs 27 and 28 of Cornaton et al. (2016), less the resonant fractions.
 */
final class QuarticOperator {
    private final ReducedField field;
    private final CubicTransformation cubic;
    private final ImaginaryModes imaginary;
    private final int size;

    /** For each axis, sqrt(2 B) times the vibrational angular momentum pi at (a, b), over i. */
    private final double[][] momentum;

    QuarticOperator(ReducedField field, CubicTransformation cubic, ImaginaryModes imaginary) {
        this.field = field;
        this.cubic = cubic;
        this.imaginary = imaginary;
        size = field.size();
        momentum = field.axes().stream()
                .map(axis -> Matrix.of(2 * size, 2 * size, (a, b) -> momentum(axis, a, b))
                        .toRows())
                .toArray(double[][]::new);
    }

    boolean knows(int a, int b, int c, int d) {
        return field.quartic().knows(mode(a), mode(b), mode(c), mode(d));
    }

    /** The fourth derivative of W with respect to four ladder operators. */
    double at(int a, int b, int c, int d) {
        return direct(a, b, c, d) + exchange(a, b, c, d) + exchange(a, c, b, d) + exchange(a, d, b, c);
    }

    /** The anharmonicity constants X. */
    Matrix x() {
        return SymmetricTensor.of(
                        2, size, ij -> at(up(ij[0]), down(ij[0]), up(ij[1]), down(ij[1])) / (ij[0] == ij[1] ? 4 : 1))
                .toMatrix();
    }

    /**
     * At (i, b), the coefficient of z_up(i) z_b in the normal-ordered W: half the sum over modes k of W at (up i, b, up
     * k, down k). For b = down(j) it couples the fundamentals i and j.
     */
    Matrix quadratic() {
        Matrix loops = loops();
        return Matrix.of(size, 2 * size, (i, b) -> {
            int a = up(i);
            double sum = loops.get(a, b) + loops.get(b, a);
            for (int k = 0; k < size; k++) {
                sum += direct(a, b, up(k), down(k));
            }
            for (int m = 0; m < 2 * size; m++) {
                sum -= sign(m)
                        * (cubic.source(a, b, m) * cubic.generatorTrace(adjoint(m))
                                + cubic.sourceTrace(m) * cubic.generator(a, b, adjoint(m)));
            }
            return sum / 2;
        });
    }

    /** The part of [U, S] at (a, b, c, d) in which a and b come from one factor, and c and d from the other. */
    private double exchange(int a, int b, int c, int d) {
        double sum = 0;
        for (int m = 0; m < 2 * size; m++) {
            sum -= sign(m)
                    * (cubic.source(a, b, m) * cubic.generator(c, d, adjoint(m))
                            + cubic.source(c, d, m) * cubic.generator(a, b, adjoint(m)));
        }
        return sum;
    }

    /** The quartic potential, the Coriolis energy (the sum of B pi^2 over the axes), and what imaginary modes add. */
    private double direct(int a, int b, int c, int d) {
        double sum = field.quartic().get(mode(a), mode(b), mode(c), mode(d)) / 4;
        int row = 2 * size;
        for (double[] pi : momentum) {
            sum -= pi[a * row + b] * pi[c * row + d]
                    + pi[a * row + c] * pi[b * row + d]
                    + pi[a * row + d] * pi[b * row + c];
        }
        return imaginary.modes().isEmpty()
                ? sum
                : sum
                        + imaginary.exchange(a, b, c, d)
                        + imaginary.exchange(a, c, b, d)
                        + imaginary.exchange(a, d, b, c);
    }

    private double momentum(CoriolisAxis axis, int a, int b) {
        double first = cubic.energy(a);
        double second = cubic.energy(b);
        return axis.zeta().get(mode(a), mode(b))
                * (second - first)
                * Math.sqrt(axis.constantCm1() / (2 * Math.abs(first * second)));
    }

    /**
     * Minus the sum over m and n of sign(m) U_amn S_bm'n', with primes for adjoints. It is the one step that costs
     * M^4, so it runs as matrix products. Terms in which m and n differ in sign cancel.
     */
    private Matrix loops() {
        int operators = 2 * size;
        Matrix sum = Matrix.of(operators, operators, (a, b) -> 0);
        for (int operator = 0; operator < operators; operator++) {
            Cancellation.check();
            int m = operator;
            int count = mode(m) + 1;
            Matrix source =
                    Matrix.of(operators, count, (a, k) -> -sign(m) * (k == 0 ? 1 : 2) * cubic.source(a, m, m - 2 * k));
            Matrix generator =
                    Matrix.of(count, operators, (k, b) -> cubic.generator(b, adjoint(m), adjoint(m - 2 * k)));
            sum = sum.plus(source.times(generator));
        }
        return sum;
    }
}
