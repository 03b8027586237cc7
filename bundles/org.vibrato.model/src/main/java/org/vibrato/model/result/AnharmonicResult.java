package org.vibrato.model.result;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;

/**
 * An anharmonic spectrum.
 *
 * @param bands fundamentals, overtones, combinations, then states of three quanta, each in the order of their modes
 * @param xMatrixCm1 the anharmonicity constants without the resonant terms; mode i is in row i - 1. The rows of frozen
 *     modes mean nothing. Between an imaginary and a real mode X is imaginary, and this holds i X.
 * @param resonances the Fermi resonances that were taken out of the perturbation sums
 * @param frozenModes the numbers of the modes that were left out; they have no bands
 * @param zeroPointEnergyCm1 null for a transition state
 * @param rotation about the axes a, b and c, or the one constant of a linear molecule; empty for a transition state
 * @param warnings all warnings, those of the harmonic analysis included
 */
public record AnharmonicResult(
        HarmonicResult harmonic,
        AnharmonicModel model,
        List<Band> bands,
        Matrix xMatrixCm1,
        List<FermiCoupling> resonances,
        List<DarlingDennisonCoupling> darlingDennison,
        List<Integer> frozenModes,
        @Nullable Double zeroPointEnergyCm1,
        List<RotationalConstants> rotation,
        List<String> warnings) {
    public AnharmonicResult {
        bands = List.copyOf(bands);
        resonances = List.copyOf(resonances);
        darlingDennison = List.copyOf(darlingDennison);
        frozenModes = List.copyOf(frozenModes);
        rotation = List.copyOf(rotation);
        warnings = List.copyOf(warnings);
    }

    /** The band assigned to a state. */
    public Band band(VibrationalState state) {
        return bands.stream()
                .filter(band -> band.state().equals(state))
                .findFirst()
                .orElseThrow(() -> new VibratoException("there is no band " + state
                        + ": it has too many quanta, or a mode that is frozen or not among the "
                        + harmonic.modes().size()));
    }

    /** X between two modes, by their numbers; empty if one is frozen. */
    public OptionalDouble xCm1(int one, int other) {
        return frozenModes.contains(one) || frozenModes.contains(other)
                ? OptionalDouble.empty()
                : OptionalDouble.of(xMatrixCm1.get(one - 1, other - 1));
    }
}
