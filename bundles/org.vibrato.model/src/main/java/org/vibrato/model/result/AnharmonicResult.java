package org.vibrato.model.result;

import java.util.List;
import org.vibrato.model.Matrix;
import org.vibrato.model.VibratoException;

/**
 * An anharmonic spectrum.
 *
 * @param bands fundamentals, then overtones, then combinations, each in the order of their mode numbers
 * @param xMatrixCm1 the anharmonicity constants without the resonant terms; mode i is in row i - 1
 * @param resonances the Fermi resonances that were taken out of the perturbation sums
 * @param warnings all warnings, those of the harmonic analysis included
 */
public record AnharmonicResult(
        HarmonicResult harmonic,
        AnharmonicModel model,
        List<Band> bands,
        Matrix xMatrixCm1,
        List<FermiCoupling> resonances,
        double zeroPointEnergyCm1,
        List<String> warnings) {
    public AnharmonicResult {
        bands = List.copyOf(bands);
        resonances = List.copyOf(resonances);
        warnings = List.copyOf(warnings);
    }

    /** The band assigned to a state. */
    public Band band(VibrationalState state) {
        return bands.stream()
                .filter(band -> band.state().equals(state))
                .findFirst()
                .orElseThrow(() -> new VibratoException(
                        "there is no band " + state + ": bands have one or two quanta of modes 1 to "
                                + harmonic.modes().size()));
    }
}
