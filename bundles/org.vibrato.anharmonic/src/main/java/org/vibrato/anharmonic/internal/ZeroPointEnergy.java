package org.vibrato.anharmonic.internal;

import java.util.List;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;

/**
 * The ground state's energy to second order. Summed directly over the intermediate states of one and three quanta, it
 * has no difference of wavenumbers in a denominator, so no resonance can affect it.
 */
final class ZeroPointEnergy {
    private ZeroPointEnergy() {}

    static double cm1(ReducedField field) {
        List<Double> omega = field.omega();
        double energy = 0;
        for (int i = 0; i < field.size(); i++) {
            double meanForce = 0;
            for (int j = 0; j < field.size(); j++) {
                meanForce += field.cubic().get(i, j, j);
                energy += field.quartic().get(i, i, j, j) / 32;
                for (int k = 0; k < field.size(); k++) {
                    double phi = field.cubic().get(i, j, k);
                    energy -= phi * phi / (48 * (omega.get(i) + omega.get(j) + omega.get(k)));
                }
            }
            energy += omega.get(i) / 2 - meanForce * meanForce / (32 * omega.get(i));
        }
        return energy
                + field.axes().stream()
                        .mapToDouble(axis -> kinetic(field, axis))
                        .sum();
    }

    /** The mean Coriolis energy, and Watson's term -B / 4, which the Hamiltonian of a linear molecule lacks. */
    private static double kinetic(ReducedField field, CoriolisAxis axis) {
        List<Double> omega = field.omega();
        double sum = field.axes().size() == 3 ? -1 : 0;
        for (int i = 0; i < field.size(); i++) {
            for (int j = 0; j < i; j++) {
                sum += Math.pow(axis.zeta().get(i, j) * (omega.get(i) - omega.get(j)), 2)
                        / (omega.get(i) * omega.get(j));
            }
        }
        return axis.constantCm1() * sum / 4;
    }
}
