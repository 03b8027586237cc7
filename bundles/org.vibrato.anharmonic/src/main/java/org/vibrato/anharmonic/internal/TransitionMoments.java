package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.adjoint;
import static org.vibrato.anharmonic.internal.Ladder.mode;
import static org.vibrato.anharmonic.internal.Ladder.sign;
import static org.vibrato.anharmonic.internal.Ladder.up;

import java.util.Arrays;
import org.vibrato.anharmonic.internal.ReducedField.PropertySurface;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.VibrationalState;

/**
 * Moments of one property component from the ground state, to second order: the property takes the same contact
 * transformations as the Hamiltonian. Without resonances this is Rayleigh-Schroedinger theory with normalised states.
 */
final class TransitionMoments {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final PropertySurface surface;
    private final CubicTransformation cubic;
    private final SecondOrderHamiltonian hamiltonian;
    private final CloseFundamentals close;

    /** [P, S] for the linear part of the property P. */
    private final Matrix commutator;

    TransitionMoments(
            PropertySurface surface,
            CubicTransformation cubic,
            SecondOrderHamiltonian hamiltonian,
            CloseFundamentals close) {
        this.surface = surface;
        this.cubic = cubic;
        this.hamiltonian = hamiltonian;
        this.close = close;
        commutator = Matrix.of(cubic.operators(), cubic.operators(), (a, b) -> {
            double sum = 0;
            for (int m = 0; m < cubic.operators(); m++) {
                sum -= sign(m) * linear(m) * cubic.generator(a, b, adjoint(m));
            }
            return sum;
        });
    }

    double to(VibrationalState state) {
        int i = state.modes().get(0) - 1;
        if (state.quanta() == 1) {
            return linear(up(i))
                    + Arrays.stream(surface.third().row(i)).sum() / (4 * ROOT_TWO)
                    + throughCubic(up(i))
                    + throughQuartic(i);
        }
        int j = state.modes().get(1) - 1;
        return (quadratic(up(i), up(j)) + commutator.get(up(i), up(j))) / (i == j ? ROOT_TWO : 1);
    }

    private double linear(int a) {
        return surface.first().get(mode(a), 0) / ROOT_TWO;
    }

    private double quadratic(int a, int b) {
        return surface.second().get(mode(a), mode(b)) / 2;
    }

    /** From [quadratic P + [linear P, S] / 2, S]. */
    private double throughCubic(int a) {
        double sum = 0;
        for (int m = 0; m < cubic.operators(); m++) {
            double term = (quadratic(m, a) + commutator.get(m, a) / 2) * cubic.generatorTrace(adjoint(m));
            for (int n = 0; n < cubic.operators(); n++) {
                term += (quadratic(m, n) + commutator.get(m, n) / 2) * cubic.generator(a, adjoint(m), adjoint(n));
            }
            sum -= sign(m) * term;
        }
        return sum / 2;
    }

    /** From the commutator of the linear P with the second generator, which removes W's off-diagonal terms. */
    private double throughQuartic(int i) {
        double sum = 0;
        for (int b = 0; b < cubic.operators(); b++) {
            if (sign(b) > 0 || !close.contains(i, mode(b))) {
                sum -= sign(b) * linear(b) * hamiltonian.quadratic(i, b) / (cubic.energy(up(i)) + cubic.energy(b));
            }
        }
        return sum;
    }
}
