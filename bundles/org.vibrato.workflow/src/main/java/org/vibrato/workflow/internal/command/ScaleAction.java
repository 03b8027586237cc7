package org.vibrato.workflow.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.io.FactorFiles;
import org.vibrato.io.report.ScalingReport;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.spectrum.DiagramFormat;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.ScaleChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Fitting;

/** {@code vibrato scale}. */
public final class ScaleAction implements Action {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "scale",
                List.of("Scale force constants (Pulay's SQM), and refine the factors against measured bands."),
                "Frequency jobs that share one set of factors.",
                true,
                Syntax.joined(
                        ScaleChoices.OPTIONS,
                        List.of(InputChoices.HARMONIC_FROM, OutputChoices.SCALED, OutputChoices.JSON)));
    }

    @Override
    public void check(Choices choices) {
        ScaleChoices.check(choices);
    }

    @Override
    public Report run(Request request) {
        Choices choices = request.choices();
        checkOutputs(request);
        ScalingResult result =
                request.studies().size() == 1 ? request.study().scaling() : Fitting.of(request.studies());
        request.warn(result.warnings());
        choices.get(ScaleChoices.SAVE).ifPresent(file -> {
            new FactorFiles().save(result, file);
            request.wrote(file);
        });
        for (Path output : choices.all(OutputChoices.SCALED)) {
            List<Path> files = names(output, result.molecules().size());
            for (int i = 0; i < files.size(); i++) {
                write(request, result, result.molecules().get(i), files.get(i));
            }
        }
        return new Report(() -> ScalingReport.text(result), () -> ScalingReport.json(result));
    }

    /** A refined set may replace the one that it started from; nothing else may replace an input. */
    private static void checkOutputs(Request request) {
        Choices choices = request.choices();
        int molecules = ScaleChoices.molecules(choices, request.studies().size());
        List<Path> tables = ScaleChoices.bandFiles(choices);
        List<Path> inputs = Stream.concat(tables.stream(), choices.all(ScaleChoices.FACTORS).stream())
                .toList();
        List<Path> outputs = choices.all(OutputChoices.SCALED).stream()
                .flatMap(output -> names(output, molecules).stream())
                .toList();
        outputs.forEach(output -> request.checkOutput(output, inputs));
        for (Path saved : choices.all(ScaleChoices.SAVE)) {
            request.checkOutput(saved, tables);
            if (outputs.contains(saved)) {
                throw new VibratoException(saved + ": this is named for two outputs; choose another name for one");
            }
        }
    }

    private static void write(Request request, ScalingResult result, ScaledModes molecule, Path file) {
        if (OutputChoices.endsIn(file, ".csv")) {
            request.writeText(file, ScalingReport.csv(result));
        } else if (!OutputChoices.endsIn(file, ".vib")) {
            request.write(
                    file, out -> DiagramFormat.forFileName(file.toString()).write(molecule, out));
        } else if (molecule.calculation().hessian().isPresent()) {
            request.save(molecule.calculation(), file);
        } else {
            throw new VibratoException(file + ": " + molecule.name() + " has no Hessian to save; write .csv instead");
        }
    }

    /** One table holds all the molecules; any other output is written once for each. */
    private static List<Path> names(Path output, int molecules) {
        int count = OutputChoices.endsIn(output, ".csv") ? 1 : molecules;
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> OutputChoices.numbered(output, i, count))
                .toList();
    }
}
