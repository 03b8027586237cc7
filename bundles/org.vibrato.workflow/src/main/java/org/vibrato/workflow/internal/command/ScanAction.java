package org.vibrato.workflow.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.vibrato.anharmonic.ModeScanner;
import org.vibrato.io.report.ScanReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.ModeLevels;
import org.vibrato.model.result.ScanResult;
import org.vibrato.spectrum.DiagramFormat;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.ScanChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.recipe.Usage;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Goal;

/** {@code vibrato scan}. */
public final class ScanAction implements Action {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "scan",
                List.of("The potential along normal modes, and its levels by the Numerov-Cooley method."),
                ModesAction.ANY_JOB,
                false,
                Syntax.joined(
                        List.of(ScanChoices.POLYNOMIAL, ScanChoices.LEVELS, OutputChoices.PLOT, OutputChoices.JSON),
                        ScanChoices.OPTIONS));
    }

    @Override
    public Goal goal() {
        return Goal.SCANS;
    }

    @Override
    public void check(Choices choices) {
        if (choices.has(ScanChoices.POLYNOMIAL)) {
            Usage.require(!choices.has(InputChoices.FILE), missingInput());
            choices.refuse(ScanChoices.OPTIONS, "does not go with --polynomial");
        }
        Usage.checked(() -> ScanChoices.settings(choices));
        LevelChoices.check(choices);
    }

    @Override
    public String missingInput() {
        return "give either FILE or --polynomial";
    }

    @Override
    public Report run(Request request) {
        if (request.choices().has(ScanChoices.POLYNOMIAL)) {
            return solvePolynomial(request);
        }
        Calculation calculation = points(request);
        ScanResult result = request.ask(Analyses::scans);
        request.warn(result.warnings());
        List<Integer> modes = request.ask(Analyses::wantedModes);
        for (int mode : modes) {
            plot(
                    request,
                    mode,
                    modes.size(),
                    (format, out) -> format.write(calculation.molecule().formula(), result.mode(mode), out));
        }
        return new Report(() -> ScanReport.text(calculation, result), () -> ScanReport.json(calculation, result));
    }

    private static Report solvePolynomial(Request request) {
        Choices choices = request.choices();
        ModeLevels levels = new ModeScanner().solve(choices.all(ScanChoices.POLYNOMIAL), ScanChoices.settings(choices));
        request.warn(levels.warnings());
        plot(request, 1, 1, (format, out) -> format.write("A given polynomial", levels, out));
        return new Report(() -> ScanReport.text(levels), () -> ScanReport.json(levels));
    }

    /** The calculation with the points of a scan or a shift analysis. */
    static Calculation points(Request request) {
        request.choices().get(OutputChoices.PLOT).ifPresent(request::checkOutput);
        Calculation calculation = request.computeAndSave();
        if (request.ask(Analyses::computed) && !request.choices().has(OutputChoices.COMPUTED)) {
            request.note("-o OUT.vib would keep the points for later runs");
        }
        return calculation;
    }

    /** Draws one picture. */
    @FunctionalInterface
    interface Picture {
        void write(DiagramFormat format, OutputStream out) throws IOException;
    }

    /** Does nothing without --plot. The mode names the file if there are several. */
    static void plot(Request request, int mode, int modes, Picture picture) {
        request.choices()
                .get(OutputChoices.PLOT)
                .ifPresent(name -> request.write(
                        OutputChoices.numbered(name, mode, modes),
                        out -> picture.write(DiagramFormat.forFileName(name.toString()), out)));
    }
}
