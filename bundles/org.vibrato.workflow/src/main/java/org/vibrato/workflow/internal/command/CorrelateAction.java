package org.vibrato.workflow.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.CorrelationResult;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.spectrum.DiagramFormat;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.CorrelationChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Analyses;

/** {@code vibrato correlate}. */
public final class CorrelateAction implements Action {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "correlate",
                List.of("Follow each mode to an isotopomer, a conformer or another level of theory."),
                ModesAction.ANY_JOB,
                false,
                Syntax.joined(
                        CorrelationChoices.OPTIONS,
                        InputChoices.ANALYSING,
                        List.of(OutputChoices.DIAGRAM, OutputChoices.JSON)));
    }

    @Override
    public void check(Choices choices) {
        CorrelationChoices.check(choices);
    }

    @Override
    public Report run(Request request) {
        Optional<Path> diagram = request.choices().get(OutputChoices.DIAGRAM);
        diagram.ifPresent(request::checkOutput);
        CorrelationResult result = request.study().correlation();
        Calculation calculation = request.ask(Analyses::calculation);
        request.warn(result.warnings());
        diagram.ifPresent(name -> draw(request, calculation.description(), result.correlations(), name));
        return new Report(
                () -> TextReport.correlation(calculation, result), () -> JsonReport.correlation(calculation, result));
    }

    private static void draw(Request request, String title, List<ModeCorrelation> correlations, Path name) {
        DiagramFormat format = DiagramFormat.forFileName(name.toString());
        for (int i = 0; i < correlations.size(); i++) {
            Path file = OutputChoices.numbered(name, i + 1, correlations.size());
            ModeCorrelation correlation = correlations.get(i);
            request.checkOutput(file);
            request.write(file, out -> format.write(title, correlation, out));
        }
    }
}
