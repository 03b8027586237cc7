package org.vibrato.model;

import org.jspecify.annotations.Nullable;

/**
 * The anharmonic derivatives that Hessians at displaced geometries give: every cubic constant, and the quartic
 * constants that repeat a direction. They suffice for VPT2 when the directions are the normal modes.
 *
 * @param directions one Cartesian displacement in bohr per column, of any length
 * @param hessian derivatives of the Cartesian Hessian along the directions
 * @param dipole derivatives of the 3N by 3 dipole derivative matrix along the directions, or null if unknown
 * @param polarizability the same for the 3N by 6 polarizability derivative matrix
 */
public record SemiDiagonalField(
        Matrix directions,
        DirectionalDerivatives hessian,
        @Nullable DirectionalDerivatives dipole,
        @Nullable DirectionalDerivatives polarizability)
        implements AnharmonicField {
    public SemiDiagonalField {
        int size = directions.rows();
        hessian.requireShape("the Hessian's derivatives", directions.columns(), size, size);
        hessian = hessian.symmetrized();
        if (dipole != null) {
            dipole.requireShape("the higher dipole derivatives", directions.columns(), size, 3);
        }
        if (polarizability != null) {
            polarizability.requireShape("the higher polarizability derivatives", directions.columns(), size, 6);
        }
    }

    /** A field without Raman data. */
    public SemiDiagonalField(
            Matrix directions, DirectionalDerivatives hessian, @Nullable DirectionalDerivatives dipole) {
        this(directions, hessian, dipole, null);
    }

    @Override
    public boolean givesIrIntensities() {
        return dipole != null;
    }

    @Override
    public boolean givesRamanActivities() {
        return polarizability != null;
    }
}
