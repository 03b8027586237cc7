package org.vibrato.workflow.internal.command;

import java.util.List;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Analyses;

/** {@code vibrato modes}. */
public final class ModesAction implements Action {
    static final String ANY_JOB = "A program's output or a .vib file; may be gzipped.";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "modes",
                List.of("Harmonic modes with IR intensities and Raman activities."),
                ANY_JOB,
                false,
                Syntax.joined(InputChoices.ANALYSING, List.of(OutputChoices.PED, OutputChoices.JSON)));
    }

    @Override
    public Report run(Request request) {
        Calculation calculation = request.ask(Analyses::calculation);
        HarmonicResult modes = request.ask(Analyses::modes);
        request.warn(modes.warnings());
        if (!request.choices().has(OutputChoices.PED)) {
            return new Report(() -> TextReport.modes(calculation, modes), () -> JsonReport.modes(calculation, modes));
        }
        EnergyDistribution ped = request.ask(Analyses::ped);
        request.warn(ped.warnings());
        return new Report(
                () -> TextReport.modes(calculation, modes, ped), () -> JsonReport.modes(calculation, modes, ped));
    }
}
