package org.vibrato.anharmonic.internal;

/** Numbers the ladder operators z: 2k raises mode k and 2k + 1 lowers it, so that q_k = (z_2k + z_2k+1) / sqrt 2. */
final class Ladder {
    private Ladder() {}

    static int up(int mode) {
        return 2 * mode;
    }

    static int down(int mode) {
        return 2 * mode + 1;
    }

    static int mode(int operator) {
        return operator >> 1;
    }

    static int adjoint(int operator) {
        return operator ^ 1;
    }

    /** The change in the quantum number, +1 or -1. It is also the commutator of the adjoint with the operator. */
    static int sign(int operator) {
        return 1 - 2 * (operator & 1);
    }
}
