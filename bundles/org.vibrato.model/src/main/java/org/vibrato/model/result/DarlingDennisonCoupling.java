package org.vibrato.model.result;

/**
 * A resonance through the second-order Hamiltonian: between two fundamentals (1-1), two states of two quanta (2-2), or
 * a fundamental and a state of three (1-3). Degenerate modes are named by their first.
 *
 * @param gapCm1 the difference of the harmonic wavenumbers
 * @param couplingCm1 the magnitude of the Hamiltonian's element between the states
 */
public record DarlingDennisonCoupling(VibrationalState one, VibrationalState other, double gapCm1, double couplingCm1) {
    /** {@code 1-1}, {@code 2-2} or {@code 1-3}. */
    public String kind() {
        return one.quanta() + "-" + other.quanta();
    }
}
