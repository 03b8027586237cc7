package org.vibrato.anharmonic.internal;

import static org.vibrato.anharmonic.internal.Ladder.down;
import static org.vibrato.anharmonic.internal.Ladder.mode;
import static org.vibrato.anharmonic.internal.Ladder.sign;
import static org.vibrato.anharmonic.internal.Ladder.up;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vibrato.model.VibratoException;

/**
 * The first contact transformation, exp(S), which removes the cubic potential except for its resonant terms. Operators
 * are symmetrically ordered polynomials in the {@link Ladder} operators, held as their derivative tensors.
 */
final class CubicTransformation {
    private static final double PER_LADDER_CUBED = 1 / Math.sqrt(8);

    private final Tensor3 cubic;
    private final int size;
    private final double[] energy;
    private final BitSet resonant = new BitSet();
    private final double[] generatorTrace;
    private final double[] sourceTrace;

    CubicTransformation(ReducedField field, Manifolds manifolds, List<Resonance> resonances) {
        cubic = field.cubic();
        size = field.size();
        energy = IntStream.range(0, 2 * size)
                .mapToDouble(a -> sign(a) * field.omega().get(mode(a)))
                .toArray();
        for (Resonance resonance : resonances) {
            for (int mode : manifolds.set(resonance.one().get(0))) {
                manifolds
                        .states(resonance.other())
                        .forEach(pair -> resonant.set(index(mode, pair.get(0), pair.get(1))));
            }
        }
        generatorTrace = new double[2 * size];
        sourceTrace = new double[2 * size];
        for (int a = 0; a < 2 * size; a++) {
            for (int k = 0; k < size; k++) {
                generatorTrace[a] += generator(a, up(k), down(k));
                sourceTrace[a] += source(a, up(k), down(k));
            }
        }
    }

    /** The number of ladder operators. */
    int operators() {
        return 2 * size;
    }

    /** The harmonic energy that a ladder operator adds. */
    double energy(int a) {
        return energy[a];
    }

    /** S_abc, which solves V + [H0, S] = 0 for the terms of the cubic potential V that are not resonant. */
    double generator(int a, int b, int c) {
        double potential = potential(a, b, c);
        if (potential == 0 || isResonant(a, b, c)) {
            return 0;
        }
        double gap = energy[a] + energy[b] + energy[c];
        if (gap == 0) {
            if (Math.abs(potential) < Resonance.ROUNDING_CM1) {
                return 0;
            }
            throw new VibratoException(String.format(
                    Locale.ROOT,
                    "the modes at %.1f, %.1f and %.1f cm-1 are in exact Fermi resonance, where plain VPT2 diverges; use GVPT2 with that resonance",
                    Math.abs(energy[a]),
                    Math.abs(energy[b]),
                    Math.abs(energy[c])));
        }
        return -potential / gap;
    }

    /** U_abc, such that [U, S] is the second-order Hamiltonian: a removed term counts half, a resonant one in full. */
    double source(int a, int b, int c) {
        return isResonant(a, b, c) ? potential(a, b, c) : potential(a, b, c) / 2;
    }

    /** The sum over modes k of S at (a, up k, down k). */
    double generatorTrace(int a) {
        return generatorTrace[a];
    }

    /** The sum over modes k of U at (a, up k, down k). */
    double sourceTrace(int a) {
        return sourceTrace[a];
    }

    private double potential(int a, int b, int c) {
        return PER_LADDER_CUBED * cubic.get(mode(a), mode(b), mode(c));
    }

    /** A resonant term moves the fundamental's quantum one way and its partner's two the other. */
    private boolean isResonant(int a, int b, int c) {
        if (sign(b) == sign(c)) {
            return sign(a) != sign(b) && resonant.get(index(mode(a), mode(b), mode(c)));
        }
        return resonant.get(sign(a) == sign(c) ? index(mode(b), mode(a), mode(c)) : index(mode(c), mode(a), mode(b)));
    }

    private int index(int fundamental, int j, int k) {
        return (fundamental * size + Math.min(j, k)) * size + Math.max(j, k);
    }
}
