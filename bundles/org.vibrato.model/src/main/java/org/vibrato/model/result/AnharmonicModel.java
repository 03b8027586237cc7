package org.vibrato.model.result;

import java.util.stream.Stream;
import org.vibrato.model.VibratoException;

/** How second-order vibrational perturbation theory treats Fermi resonances. */
public enum AnharmonicModel {
    /** Not at all: near-singular terms stay. */
    VPT2,
    /** Deperturbed: the resonant terms are left out. */
    DVPT2,
    /** Generalised: the resonant terms are left out, then restored by diagonalisation. */
    GVPT2;

    /** Reads a model's name in any letter case. */
    public static AnharmonicModel parse(String text) {
        return Stream.of(values())
                .filter(model -> model.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new VibratoException("'" + text + "' is not vpt2, dvpt2 or gvpt2"));
    }
}
