package org.vibrato.jmol.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.spectrum.BroadenedSpectrum;
import org.vibrato.spectrum.SpectrumOptions;

/**
 * The calculation that Jmol is showing, analysed.
 *
 * @param ped null if the modes have none, as without displacements
 * @param anharmonic null if there is none, and then {@code whyHarmonic} says why
 */
public record Subject(
        Calculation calculation,
        HarmonicResult harmonic,
        @Nullable EnergyDistribution ped,
        @Nullable AnharmonicResult anharmonic,
        String whyHarmonic) {
    private static final String SCALED = "the modes are scaled; vib(\"scale off\") undoes that";

    static Subject analyze(Calculation calculation, AnharmonicOptions options) {
        HarmonicResult harmonic = new HarmonicAnalyzer().analyze(calculation);
        EnergyDistribution ped = ped(harmonic);
        try {
            return new Subject(calculation, harmonic, ped, new AnharmonicAnalyzer().analyze(calculation, options), "");
        } catch (VibratoException e) {
            return new Subject(calculation, harmonic, ped, null, String.valueOf(e.getMessage()));
        }
    }

    /** Shows the scaled modes. The calculation stays unscaled, so that a later scaling starts afresh. */
    Subject withScaled(HarmonicResult modes) {
        return new Subject(calculation, modes, ped(modes), null, SCALED);
    }

    private static @Nullable EnergyDistribution ped(HarmonicResult modes) {
        try {
            return new InternalAnalyzer().ped(modes);
        } catch (VibratoException e) {
            // The verb, which computes it again, gives the reason.
            return null;
        }
    }

    AnharmonicResult requireAnharmonic() {
        if (anharmonic == null) {
            throw new VibratoException(whyHarmonic);
        }
        return anharmonic;
    }

    public List<String> warnings() {
        return anharmonic == null ? harmonic.warnings() : anharmonic.warnings();
    }

    /** Harmonic beside anharmonic, or harmonic alone. */
    public BroadenedSpectrum spectrum() {
        SpectrumOptions options = SpectrumOptions.DEFAULT.withTitle(
                calculation.description() + (whyHarmonic.equals(SCALED) ? ", scaled" : ""));
        return anharmonic == null ? BroadenedSpectrum.of(harmonic, options) : BroadenedSpectrum.of(anharmonic, options);
    }
}
