package org.vibrato.spectrum.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.vibrato.spectrum.BroadenedSpectrum;

/**
 * A picture's vertical axis.
 *
 * @param unit the value that the axis shows as 1
 * @param peak the tallest value of all traces, in that unit
 */
record Ordinate(String label, double unit, double peak) {
    /** These keep the rounding noise of a molecule without bands from filling the panel. */
    private static final double LEAST_ABSORPTION = 0.01;

    private static final double LEAST_CROSS_SECTION = 1e-40;

    static Ordinate of(BroadenedSpectrum spectrum) {
        double tallest =
                spectrum.curves().stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
        if (spectrum.options().raman().isEmpty()) {
            return new Ordinate("ε / L mol⁻¹ cm⁻¹", 1, Math.max(tallest, LEAST_ABSORPTION));
        }
        double peak = Math.max(tallest, LEAST_CROSS_SECTION);
        int power = (int) Math.floor(Math.log10(peak));
        double unit = Math.pow(10, power);
        return new Ordinate("dσ/dΩ / 10" + superscript(power) + " cm² sr⁻¹ per cm⁻¹", unit, peak / unit);
    }

    private static String superscript(int number) {
        return Integer.toString(number)
                .chars()
                .mapToObj(digit -> digit == '-' ? "⁻" : Character.toString("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                .collect(Collectors.joining());
    }
}
