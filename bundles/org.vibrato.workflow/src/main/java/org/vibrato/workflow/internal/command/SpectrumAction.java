package org.vibrato.workflow.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.report.CombinedReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.CombinedResult;
import org.vibrato.model.result.VibrationalState;
import org.vibrato.spectrum.BroadenedSpectrum;
import org.vibrato.spectrum.Conformer;
import org.vibrato.spectrum.Ensemble;
import org.vibrato.workflow.Analysis;
import org.vibrato.workflow.PredictedSpectrum;
import org.vibrato.workflow.internal.recipe.BandChoices;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.ModelChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.RamanChoices;
import org.vibrato.workflow.internal.recipe.SpectrumChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.recipe.Usage;
import org.vibrato.workflow.internal.recipe.WeightChoices;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Broadening;
import org.vibrato.workflow.internal.study.Goal;

/** {@code vibrato spectrum}. */
public final class SpectrumAction implements Action {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "spectrum",
                List.of("The broadened IR or Raman spectrum, harmonic beside anharmonic."),
                "A program's output or a .vib file, one per conformer; may be gzipped.",
                true,
                Syntax.joined(
                        List.of(OutputChoices.SPECTRUM),
                        SpectrumChoices.OPTIONS,
                        WeightChoices.OPTIONS,
                        InputChoices.ANALYSING,
                        BandChoices.OPTIONS,
                        ModelChoices.OPTIONS,
                        List.of(OutputChoices.JSON, InputChoices.SMILES),
                        ConformerChoices.OPTIONS,
                        LevelChoices.OPTIONS));
    }

    @Override
    public Goal goal() {
        return Goal.FIELD_ON_REQUEST;
    }

    @Override
    public void check(Choices choices) {
        InputChoices.check(choices);
        LevelChoices.check(choices);
        ConformerChoices.check(choices);
        if (choices.has(ConformerChoices.ALL)) {
            choices.refuse(
                    Syntax.joined(WeightChoices.OPTIONS, List.of(BandChoices.FLAG, OutputChoices.JSON)),
                    "cannot go with --conformers");
        }
        BandChoices.check(choices);
        SpectrumChoices.check(choices);
        if (choices.all(InputChoices.FILE).size() > 1) {
            choices.refuse(List.of(BandChoices.FLAG, OutputChoices.JSON), "can only take one FILE");
        }
        if (!choices.has(SpectrumChoices.RAMAN)) {
            choices.refuse(List.of(RamanChoices.LASER), "goes with --raman");
            if (!WeightChoices.boltzmann(choices)) {
                choices.refuse(List.of(RamanChoices.TEMPERATURE), "goes with --raman or --weights boltzmann");
            }
        }
        for (Path output : choices.all(OutputChoices.SPECTRUM)) {
            Usage.require(
                    !choices.has(SpectrumChoices.MEASURED) || !OutputChoices.endsIn(output, ".jdx"),
                    ".jdx holds one curve; with --measured write .png, .svg or .csv");
        }
    }

    @Override
    public Report run(Request request) {
        Choices choices = request.choices();
        Path output = request.required(OutputChoices.SPECTRUM);
        request.checkOutput(
                output,
                Stream.of(SpectrumChoices.MEASURED, BandChoices.FACTORS)
                        .flatMap(file -> choices.all(file).stream())
                        .toList());
        PredictedSpectrum spectrum =
                request.studies().size() == 1 ? request.study().spectrum() : Broadening.of(request.studies());
        request.warn(spectrum.warnings());
        // This is no error, because scripts write a picture and a table with the same words.
        if (choices.has(SpectrumChoices.TITLE) && OutputChoices.endsIn(output, ".csv")) {
            request.warn(List.of("a .csv file has no place for the title"));
        }
        spectrum.write(output);
        request.wrote(output);
        Calculation first = request.ask(Analyses::calculation);
        return new Report(
                () -> text(spectrum.curves(), WeightChoices.freeEnergy(choices)),
                () -> CombinedReport.json(first, bands(spectrum)));
    }

    private static List<String> text(BroadenedSpectrum spectrum, boolean freeEnergy) {
        var lines = new ArrayList<String>();
        for (Conformer conformer : spectrum.ensemble().conformers()) {
            CombinedResult combined = conformer.combined();
            if (combined != null) {
                lines.addAll(CombinedReport.text(conformer.calculation(), combined));
            }
        }
        if (spectrum.ensemble().conformers().size() > 1) {
            lines.addAll(weights(spectrum.ensemble(), freeEnergy ? "      G kJ/mol" : "  E+ZPE kJ/mol"));
        }
        spectrum.overlay()
                .ifPresent(overlay -> lines.add(String.format(
                        Locale.ROOT,
                        "%s is scaled by %.4g, to the tallest calculated peak in its range",
                        overlay.name(),
                        overlay.factor())));
        return lines;
    }

    private static List<String> weights(Ensemble ensemble, String heading) {
        List<Double> kjMol = ensemble.energiesKjMol();
        var lines = new ArrayList<String>();
        lines.add("    #  weight" + (kjMol.isEmpty() ? "" : heading) + "  file");
        for (int i = 0; i < ensemble.conformers().size(); i++) {
            String energy = kjMol.isEmpty() ? "" : String.format(Locale.ROOT, "%14.3f", kjMol.get(i));
            lines.add(String.format(
                    Locale.ROOT,
                    "%5d  %.4f%s  %s",
                    i + 1,
                    ensemble.weights().get(i),
                    energy,
                    ensemble.conformers().get(i).name()));
        }
        return lines;
    }

    /** The bands that were drawn. Without scans, each has the base model as its source. */
    private static CombinedResult bands(PredictedSpectrum spectrum) {
        Analysis analysis = spectrum.analyses().get(0);
        if (analysis instanceof Analysis.Combined combined) {
            return new CombinedResult(
                    analysis.modes(),
                    combined.result().base(),
                    combined.result().bands(),
                    spectrum.warnings());
        }
        if (analysis instanceof Analysis.Anharmonic anharmonic) {
            List<CombinedResult.Entry> bands = anharmonic.result().bands().stream()
                    .map(CombinedResult.Entry::of)
                    .toList();
            return new CombinedResult(
                    analysis.modes(), anharmonic.result().model().name(), bands, spectrum.warnings());
        }
        List<CombinedResult.Entry> fundamentals = analysis.modes().modes().stream()
                .filter(mode -> mode.cm1() > 0)
                .map(mode -> entry(VibrationalState.of(mode.number()), mode.cm1(), mode.irKmMol(), mode.ramanA4Amu()))
                .toList();
        return new CombinedResult(
                analysis.modes(),
                analysis instanceof Analysis.Scaled ? "SQM" : "harmonic",
                fundamentals,
                spectrum.warnings());
    }

    private static CombinedResult.Entry entry(
            VibrationalState state, double cm1, @Nullable Double irKmMol, @Nullable Double ramanA4Amu) {
        return new CombinedResult.Entry(state, cm1, irKmMol, ramanA4Amu, CombinedResult.Origin.BASE, cm1);
    }
}
