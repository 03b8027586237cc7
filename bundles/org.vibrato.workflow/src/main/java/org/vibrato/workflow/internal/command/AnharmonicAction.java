package org.vibrato.workflow.internal.command;

import java.util.List;
import java.util.Optional;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.RamanConditions;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.ModelChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.RamanChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Goal;

/** {@code vibrato anharmonic}. */
public final class AnharmonicAction implements Action {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "anharmonic",
                List.of(
                        "Fundamentals, overtones and combinations with anharmonic IR and Raman intensities.",
                        "A bare geometry or --smiles is optimised and its field computed first, by default at B3LYP/cc-pVDZ."),
                DeriveAction.ANY_STRUCTURE,
                false,
                Syntax.joined(
                        List.of(InputChoices.SMILES),
                        InputChoices.ANALYSING,
                        ModelChoices.OPTIONS,
                        List.of(RamanChoices.LASER, RamanChoices.TEMPERATURE, OutputChoices.PED, OutputChoices.JSON),
                        LevelChoices.OPTIONS,
                        List.of(LevelChoices.OPTIMIZE, ConformerChoices.NO_SEARCH, OutputChoices.COMPUTED)));
    }

    @Override
    public Goal goal() {
        return Goal.FIELD_IF_MISSING;
    }

    @Override
    public void check(Choices choices) {
        InputChoices.check(choices);
        RamanChoices.conditions(choices, Optional.empty());
        LevelChoices.check(choices);
        ConformerChoices.check(choices);
        if (choices.has(LevelChoices.NO_RAMAN)) {
            choices.refuse(List.of(RamanChoices.TEMPERATURE), "has no effect with --no-raman");
        }
    }

    @Override
    public String missingInput() {
        return DeriveAction.NO_STRUCTURE;
    }

    @Override
    public Report run(Request request) {
        // A file that cannot be read must not be found out only after the field has been computed.
        request.study().readHarmonicFiles();
        Calculation calculation = request.computeAndSave();
        AnharmonicResult result = request.ask(AnharmonicAction::bands);
        request.warn(result.warnings());
        RamanConditions raman = ramanConditions(request, calculation, result);
        if (!request.choices().has(OutputChoices.PED)) {
            return new Report(
                    () -> TextReport.anharmonic(calculation, result, raman),
                    () -> JsonReport.anharmonic(calculation, result, raman));
        }
        EnergyDistribution ped = request.ask(Analyses::ped);
        request.warn(ped.warnings());
        return new Report(
                () -> TextReport.anharmonic(calculation, result, raman, ped),
                () -> JsonReport.anharmonic(calculation, result, raman, ped));
    }

    /** A plain frequency job is the first file that most users try, so its refusal names the shortest way on. */
    private static AnharmonicResult bands(Analyses study) {
        try {
            return study.anharmonic();
        } catch (VibratoException e) {
            if (study.calculation().anharmonicField().isPresent()
                    || study.calculation().levelOfTheory().isEmpty()) {
                throw e;
            }
            throw new VibratoException(
                    e.getMessage()
                            + ". To have Vibrato do that now, at the file's level of theory, add --optimize -o OUT.vib",
                    e);
        }
    }

    private static RamanConditions ramanConditions(Request request, Calculation calculation, AnharmonicResult result) {
        boolean activities = result.bands().stream().anyMatch(band -> band.ramanA4Amu() != null);
        // A field that took hours is not refused for an option that came to nothing.
        if (!activities && !request.ask(Analyses::computed)) {
            request.choices()
                    .refuse(
                            List.of(RamanChoices.LASER, RamanChoices.TEMPERATURE),
                            "would have no effect: the bands have no Raman activities, and so no cross-sections");
        }
        RamanConditions raman = RamanChoices.conditions(request.choices(), calculation.laser());
        request.warn(RamanChoices.mismatch(raman, calculation.laser()).stream().toList());
        return raman;
    }
}
