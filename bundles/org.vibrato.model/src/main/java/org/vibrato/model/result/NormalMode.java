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
 */
public record NormalMode(
        int number,
        double cm1,
        List<Vector3> displacements,
        @Nullable Double irKmMol,
        @Nullable Double ramanA4Amu,
        @Nullable Double depolarizationRatio) {
    public NormalMode {
        displacements = List.copyOf(displacements);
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
