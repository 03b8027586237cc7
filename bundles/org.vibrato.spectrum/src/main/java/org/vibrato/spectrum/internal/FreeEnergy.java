package org.vibrato.spectrum.internal;

import org.vibrato.model.Inertia;
import org.vibrato.model.Units;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.symmetry.PointGroup;

/**
 * The part of a gas molecule's free energy that differs between conformers, without the electronic and the zero-point energy:
 *
 * <pre>
 * G = sum over the modes of (U - T S)  -  k T ln(sqrt(Ia Ib Ic) / h)
 * </pre>
 *
 * U and S are a mode's thermal energy and entropy, I the moments of inertia, and h the order of the point group. That one
 * factor holds both the symmetry number and the mirror image: a chiral conformer has two forms and the symmetry number h,
 * and any other has one form and h / 2.
 *
 * <p>A harmonic entropy grows without limit as a mode gets soft. So it is blended with that of a free rotor of the same
 * lowest level, as by S. Grimme, Chem. Eur. J. 18, 9955 (2012).
 */
public final class FreeEnergy {
    /** At this wavenumber a mode is half a rotor. */
    private static final double BLEND_CM1 = 100;

    /** The rotational constant of Grimme's largest moment of inertia, 1e-44 kg m^2. */
    private static final double SMALLEST_CONSTANT_CM1 = 0.0279927;

    private FreeEnergy() {}

    public static double cm1(HarmonicResult modes, double temperatureK) {
        if (temperatureK == 0) {
            return 0;
        }
        double thermal = Units.CM1_PER_KELVIN * temperatureK;
        double vibrations = modes.modes().stream()
                .mapToDouble(mode -> ofMode(Math.max(1, Math.abs(mode.cm1())), thermal))
                .sum();
        double moments = Inertia.of(modes.molecule()).axes().stream()
                .mapToDouble(axis -> Math.log(axis.momentAmuBohr2()) / 2)
                .sum();
        return vibrations
                - thermal
                        * (moments
                                - Math.log(PointGroup.of(modes.molecule())
                                        .operations()
                                        .size()));
    }

    /** The entropies are in units of k. A rotor of the constant B has 1/2 + ln sqrt(pi k T / B), and here B is omega. */
    private static double ofMode(double cm1, double thermal) {
        double x = cm1 / thermal;
        double quanta = 1 / Math.expm1(x);
        double harmonic = x * quanta - Math.log1p(-Math.exp(-x));
        double rotor = 0.5 + Math.log(Math.PI * thermal / (cm1 + SMALLEST_CONSTANT_CM1)) / 2;
        double weight = 1 / (1 + Math.pow(BLEND_CM1 / cm1, 4));
        return cm1 * quanta - thermal * (weight * harmonic + (1 - weight) * rotor);
    }
}
