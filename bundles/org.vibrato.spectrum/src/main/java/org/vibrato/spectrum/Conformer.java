package org.vibrato.spectrum;

import org.jspecify.annotations.Nullable;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.HarmonicResult;

/**
 * One member of an {@link Ensemble}: a calculation and its analyses.
 *
 * @param name what messages and pictures call it, such as its file's name
 */
public record Conformer(
        String name,
        Calculation calculation,
        HarmonicResult harmonic,
        @Nullable AnharmonicResult anharmonic) {
    public static Conformer of(String name, Calculation calculation, HarmonicResult result) {
        return new Conformer(name, calculation, result, null);
    }

    public static Conformer of(String name, Calculation calculation, AnharmonicResult result) {
        return new Conformer(name, calculation, result.harmonic(), result);
    }

    /** Whether it has an imaginary mode. */
    public boolean transitionState() {
        return harmonic.modes().stream().anyMatch(mode -> mode.cm1() < 0);
    }

    /** A message, led by the name if there is one. */
    String about(String message) {
        return name.isEmpty() ? message : name + ": " + message;
    }
}
