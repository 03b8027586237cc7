package org.vibrato.anharmonic.internal;

import java.util.List;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.VibrationalState;

/**
 * The vibrational Hamiltonian and dipole in dimensionless normal coordinates.
 *
 * @param omega the harmonic wavenumbers
 * @param cubic phi_ijk
 * @param quartic phi_ijkk
 * @param dipole its x, y and z components in e bohr, or none if the higher derivatives are unknown
 */
public record ReducedField(
        List<Double> omega,
        Tensor3 cubic,
        Tensor3 quartic,
        List<CoriolisAxis> axes,
        List<PropertySurface> dipole,
        List<String> warnings) {
    /** A principal axis: its rotational constant B and antisymmetric Coriolis matrix zeta. */
    record CoriolisAxis(double constantCm1, Matrix zeta) {}

    /** One component P of a property: P_i as a column, P_ij, and P_ikk at row i and column k. */
    record PropertySurface(Matrix first, Matrix second, Matrix third) {}

    int size() {
        return omega.size();
    }

    /** The harmonic energy of a state above the ground state. */
    double harmonicCm1(VibrationalState state) {
        return state.modes().stream().mapToDouble(mode -> omega.get(mode - 1)).sum();
    }
}
