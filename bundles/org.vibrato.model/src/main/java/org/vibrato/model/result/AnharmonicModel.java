package org.vibrato.model.result;

/** How second-order vibrational perturbation theory treats Fermi resonances. */
public enum AnharmonicModel {
    /** Not at all: near-singular terms stay. */
    VPT2,
    /** Deperturbed: the resonant terms are left out. */
    DVPT2,
    /** Generalised: the resonant terms are left out, then restored by diagonalisation. */
    GVPT2
}
