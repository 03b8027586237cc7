package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.adjoint;
import static org.vibrato.anharmonic.internal.Ladder.down;
import static org.vibrato.anharmonic.internal.Ladder.mode;
import static org.vibrato.anharmonic.internal.Ladder.sign;
import static org.vibrato.anharmonic.internal.Ladder.up;

import java.util.Arrays;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.Cancellation;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.VibrationalState;

/**
 * The quartic operator W = quartic potential + Coriolis energy + [U, S] that the {@link CubicTransformation} leaves.
 * Its diagonal gives eqs 27 and 28 of Cornaton et al. (2016), less the resonant fractions.
 */
final class SecondOrderHamiltonian {
    private final ReducedField field;
    private final CubicTransformation cubic;
    private final int size;
    private final Matrix x;
    private final Matrix quadratic;

    SecondOrderHamiltonian(ReducedField field, CubicTransformation cubic) {
        this.field = field;
        this.cubic = cubic;
        size = field.size();
        x = Matrix.of(size, size, (i, j) -> diagonal(i, j) / (i == j ? 4 : 1)).symmetrized();
        Matrix loops = loops();
        quadratic = Matrix.of(size, 2 * size, (i, b) -> contracted(up(i), b, loops));
    }

    /** The anharmonicity constants X. */
    Matrix x() {
        return x;
    }

    /** The coefficient of z_up(i) z_b in the normal-ordered W. For b = down(j) it couples fundamentals i and j. */
    double quadratic(int i, int b) {
        return quadratic.get(i, b);
    }

    /** The energy of a state of one or two quanta above the ground state (Cornaton et al., eqs 24 to 26). */
    double energyCm1(VibrationalState state) {
        double energy = field.harmonicCm1(state);
        for (int number : state.modes()) {
            energy += 1.5 * x.get(number - 1, number - 1)
                    + Arrays.stream(x.row(number - 1)).sum() / 2;
        }
        if (state.quanta() == 2) {
            int i = state.modes().get(0) - 1;
            int j = state.modes().get(1) - 1;
            energy += (i == j ? 2 : 1) * x.get(i, j);
        }
        return energy;
    }

    /** W at (up i, down i, up j, down j). */
    private double diagonal(int i, int j) {
        return direct(up(i), down(i), j)
                + exchange(up(i), down(i), up(j), down(j))
                + exchange(up(i), up(j), down(i), down(j))
                + exchange(up(i), down(j), down(i), up(j));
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

    /** The quartic potential and the Coriolis energy, the sum of B pi^2 over the axes, at (a, b, up k, down k). */
    private double direct(int a, int b, int k) {
        double sum = field.quartic().get(mode(a), mode(b), k) / 4;
        for (CoriolisAxis axis : field.axes()) {
            sum -= 2
                    * axis.constantCm1()
                    * (momentum(axis, a, up(k)) * momentum(axis, b, down(k))
                            + momentum(axis, a, down(k)) * momentum(axis, b, up(k)));
        }
        return sum;
    }

    /** The vibrational angular momentum pi at (a, b), over i. */
    private double momentum(CoriolisAxis axis, int a, int b) {
        double first = cubic.energy(a);
        double second = cubic.energy(b);
        return axis.zeta().get(mode(a), mode(b)) * (second - first) / (2 * Math.sqrt(Math.abs(first * second)));
    }

    /** Half the sum over modes k of W at (a, b, up k, down k). */
    private double contracted(int a, int b, Matrix loops) {
        double sum = loops.get(a, b) + loops.get(b, a);
        for (int k = 0; k < size; k++) {
            sum += direct(a, b, k);
        }
        for (int m = 0; m < 2 * size; m++) {
            sum -= sign(m)
                    * (cubic.source(a, b, m) * cubic.generatorTrace(adjoint(m))
                            + cubic.sourceTrace(m) * cubic.generator(a, b, adjoint(m)));
        }
        return sum / 2;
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
