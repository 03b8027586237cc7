package org.vibrato.harmonic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.NormalMode;

/** Signs that a calculation's normal modes are not those of a free molecule at a minimum. */
public final class HarmonicWarnings {
    /** About twice the largest force that the common optimisers accept by default. */
    private static final double STATIONARY_HARTREE_BOHR = 1e-3;

    /** Grid noise and loose geometries give rigid motions up to about 100 cm-1. */
    private static final double RIGID_CM1 = 150;

    private HarmonicWarnings() {}

    /** Takes the largest wavenumber that the Hessian gives a rigid motion. */
    public static List<String> of(Calculation calculation, double rigidCm1, List<NormalMode> modes) {
        var warnings = new ArrayList<String>();
        double force = calculation.gradient().map(Matrix::largestMagnitude).orElse(0.0);
        if (!calculation.frozenAtoms().isEmpty()) {
            warnings.add(
                    calculation.frozenAtoms().size()
                            + " of the atoms are frozen: the others vibrate against them, and no rigid motion is projected out");
        } else if (force > STATIONARY_HARTREE_BOHR) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the geometry is not stationary (largest force %.1e hartree/bohr); optimise it first",
                    force));
        } else if (rigidCm1 > RIGID_CM1) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "a translation or rotation has %.0f cm-1 instead of 0: the geometry is not stationary, atoms were frozen, or the Hessian belongs to another geometry",
                    rigidCm1));
        }
        long imaginary = modes.stream().filter(mode -> mode.cm1() < 0).count();
        if (imaginary > 0) {
            warnings.add((imaginary == 1 ? "mode 1 is" : "modes 1 to " + imaginary + " are")
                    + " imaginary (shown negative): the geometry is not a minimum");
        }
        if (modes.stream().allMatch(mode -> mode.irKmMol() == null)) {
            warnings.add("there are no dipole derivatives, so IR intensities are not known");
        }
        return warnings;
    }
}
