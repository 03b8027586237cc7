package org.vibrato.workflow.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vibrato.anharmonic.CombineOptions;
import org.vibrato.io.FactorFiles;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.workflow.Analysis;
import org.vibrato.workflow.Study;
import org.vibrato.workflow.internal.recipe.BandChoices;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ModelChoices;

/** The one rule that decides which analysis gives a study's bands. {@link Study#analysis()} states it. */
public final class Fallback {
    private Fallback() {}

    public static Analysis forBands(Analyses study) {
        return choose(study, Optional::empty);
    }

    /** A spectrum also needs intensities, which many force fields come without. */
    static Analysis forSpectrum(Analyses study, boolean raman) {
        return choose(study, () -> withoutIntensities(study, raman));
    }

    private static Analysis choose(Analyses study, Supplier<Optional<String>> obstacle) {
        Choices choices = study.choices();
        HarmonicResult modes = study.modes();
        if (!choices.has(BandChoices.HARMONIC) && combines(study)) {
            return new Analysis.Combined(study.combined());
        }
        if (choices.has(BandChoices.SCALING)) {
            return new Analysis.Scaled(modes);
        }
        if (choices.has(BandChoices.HARMONIC)) {
            return new Analysis.Harmonic(modes, Optional.empty());
        }
        if (choices.demands(ModelChoices.SETTINGS)) {
            return new Analysis.Anharmonic(study.anharmonic());
        }
        Optional<String> reason = obstacle.get().or(() -> refusal(study));
        return reason.isPresent()
                ? new Analysis.Harmonic(modes, reason.map(OptionName::asFlags))
                : new Analysis.Anharmonic(study.anharmonic());
    }

    private static boolean combines(Analyses study) {
        Choices choices = study.choices();
        return choices.hasAny(List.of(BandChoices.COMBINING, BandChoices.FACTORS, BandChoices.FLAG))
                || (!choices.has(BandChoices.NO_SCANS) && !study.scannedModes().isEmpty());
    }

    /** Why perturbation theory cannot be done, if it cannot. */
    public static Optional<String> refusal(Analyses study) {
        try {
            study.anharmonic();
            return Optional.empty();
        } catch (VibratoException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Found from the data alone where that is possible, which saves an analysis that could not be drawn. */
    private static Optional<String> withoutIntensities(Analyses study, boolean raman) {
        Calculation calculation = study.calculation();
        if (!(raman ? calculation.givesAnharmonicRaman() : calculation.givesAnharmonicIr())) {
            return Optional.of("there is no anharmonic force field with " + (raman ? "polarizability" : "dipole")
                    + " derivatives");
        }
        boolean imaginary = study.harmonic().modes().stream().anyMatch(mode -> mode.cm1() < 0);
        // The analysis leaves an imaginary torsion out by itself, and then has intensities.
        if (imaginary
                && !study.choices().has(ModelChoices.SETTINGS)
                && refusal(study).isEmpty()
                && study.anharmonic().bands().stream()
                        .allMatch(band -> (raman ? band.ramanA4Amu() : band.irKmMol()) == null)) {
            return Optional.of(
                    "a transition state has no anharmonic intensities unless --freeze leaves its imaginary modes out");
        }
        return Optional.empty();
    }

    /** The model for the modes that take no scan: SQM if there are factors, else perturbation theory if it can be done. */
    static CombineOptions baseModel(Analyses study) {
        Choices choices = study.choices();
        CombineOptions options = choices.get(BandChoices.COMBINING).orElse(CombineOptions.DEFAULT);
        if (choices.demands(ModelChoices.SETTINGS)
                || (choices.has(ModelChoices.SETTINGS) && refusal(study).isEmpty())) {
            options = choices.apply(options, ModelChoices.SETTINGS, CombineOptions::withModel);
        }
        options = choices.apply(options, BandChoices.SCALING, CombineOptions::withFactors);
        options = choices.apply(
                options,
                BandChoices.FACTORS,
                (now, file) -> now.withFactors(Failures.located(() -> new FactorFiles().read(Source.of(file)))));
        return choices.has(BandChoices.FLAG) ? options.withFlaggedModes(choices.all(BandChoices.FLAG)) : options;
    }
}
