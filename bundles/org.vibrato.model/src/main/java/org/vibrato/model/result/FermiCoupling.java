package org.vibrato.model.result;

/**
 * The strength of a Fermi resonance.
 *
 * @param gapCm1 the fundamental's harmonic wavenumber less its partner's
 * @param couplingCm1 the magnitude of the Hamiltonian's element between the two states
 */
public record FermiCoupling(FermiResonance resonance, double gapCm1, double couplingCm1) {
    /**
     * The leading error of treating the pair by perturbation theory (Martin, Lee, Taylor and Francois, J. Chem. Phys.
     * 103, 2589 (1995)). Infinite at exact resonance.
     */
    public double martinTestCm1() {
        return couplingCm1 == 0 ? 0 : Math.pow(couplingCm1, 4) / Math.pow(Math.abs(gapCm1), 3);
    }
}
