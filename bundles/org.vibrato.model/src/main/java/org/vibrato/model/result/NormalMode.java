package org.vibrato.model.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Vector3;

/**
 * One harmonic vibration.
 *
 * @param cm1 the wavenumber, negative if imaginary
 * @param displacements each atom's Cartesian motion in bohr per amu^1/2 bohr, so that the sum of m |d|^2 is 1;
 *     empty if the source has only wavenumbers
 * @param depolarizationRatio for plane-polarised light; null too for a Raman-inactive mode
 * @param irrep the label in the result's point group, or null if it is not known
 */
public record NormalMode(
        int number,
        double cm1,
        List<Vector3> displacements,
        @Nullable Double irKmMol,
        @Nullable Double ramanA4Amu,
        @Nullable Double depolarizationRatio,
        @Nullable String irrep) {
    public NormalMode {
        displacements = List.copyOf(displacements);
    }

    /** A mode of unknown symmetry. */
    public NormalMode(
            int number,
            double cm1,
            List<Vector3> displacements,
            @Nullable Double irKmMol,
            @Nullable Double ramanA4Amu,
            @Nullable Double depolarizationRatio) {
        this(number, cm1, displacements, irKmMol, ramanA4Amu, depolarizationRatio, null);
    }

    public NormalMode withIrrep(@Nullable String label) {
        return new NormalMode(number, cm1, displacements, irKmMol, ramanA4Amu, depolarizationRatio, label);
    }

    /** The reduced mass as Gaussian defines it: that of a Cartesian displacement of unit length. */
    public @Nullable Double reducedMassAmu() {
        return displacements.isEmpty()
                ? null
                : 1 / displacements.stream().mapToDouble(d -> d.dot(d)).sum();
    }

    /** The depolarization ratio for natural (unpolarised) light. */
    public @Nullable Double naturalDepolarizationRatio() {
        return depolarizationRatio == null ? null : 2 * depolarizationRatio / (1 + depolarizationRatio);
    }
}
