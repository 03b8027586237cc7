package org.vibrato.model;

import java.util.Optional;

/** The rotational invariants of a polarizability derivative (Cornaton et al. 2016, eqs 32 and 33), in A^4 / amu. */
public record RamanInvariants(double meanSquared, double anisotropySquared) {
    /** Below this activity a ratio would compare rounding errors. */
    private static final double INACTIVE_A4_AMU = 1e-5;

    /** From the components xx, xy, yy, xz, yz, zz in bohr^2 / amu^1/2. */
    public static RamanInvariants of(double[] slope) {
        double xx = slope[0];
        double yy = slope[2];
        double zz = slope[5];
        double mean = (xx + yy + zz) / 3;
        double anisotropy = ((xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx)) / 2
                + 3 * (slope[1] * slope[1] + slope[3] * slope[3] + slope[4] * slope[4]);
        double unit = Math.pow(Units.ANGSTROM_PER_BOHR, 4);
        return new RamanInvariants(unit * mean * mean, unit * anisotropy);
    }

    public double activityA4Amu() {
        return 45 * meanSquared + 7 * anisotropySquared;
    }

    /** For plane-polarised light. */
    public Optional<Double> depolarizationRatio() {
        return activityA4Amu() < INACTIVE_A4_AMU
                ? Optional.empty()
                : Optional.of(3 * anisotropySquared / (45 * meanSquared + 4 * anisotropySquared));
    }
}
