package org.vibrato.workflow.internal.command;

import java.util.List;
import org.vibrato.io.report.JsonReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.RamanChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.study.Analyses;
import org.vibrato.workflow.internal.study.Goal;

/** {@code vibrato derive}. */
public final class DeriveAction implements Action {
    static final String ANY_STRUCTURE = "An XYZ, MOL or SDF file, a program's output or a .vib file; may be gzipped.";
    static final String NO_STRUCTURE = "give either FILE or --smiles";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "derive",
                List.of("Compute a force field, with dipole and polarizability derivatives.", "It needs -o OUT.vib."),
                ANY_STRUCTURE,
                false,
                Syntax.joined(
                        List.of(InputChoices.SMILES, OutputChoices.COMPUTED),
                        InputChoices.READING,
                        LevelChoices.FIELD,
                        ConformerChoices.OPTIONS,
                        List.of(RamanChoices.LASER),
                        LevelChoices.OPTIONS));
    }

    @Override
    public Goal goal() {
        return Goal.FIELD;
    }

    @Override
    public void check(Choices choices) {
        InputChoices.check(choices);
        LevelChoices.check(choices);
        ConformerChoices.check(choices);
    }

    @Override
    public String missingInput() {
        return NO_STRUCTURE;
    }

    @Override
    public Report run(Request request) {
        request.required(OutputChoices.COMPUTED);
        Calculation field = request.computeAndSave();
        HarmonicResult modes = request.ask(Analyses::harmonic);
        for (Analyses conformer : request.study().conformers().stream().skip(1).toList()) {
            conformer
                    .harmonic()
                    .warnings()
                    .forEach(warning -> request.warn(List.of(conformer.input().name() + ": " + warning)));
        }
        request.warn(modes.warnings());
        return new Report(List::of, () -> JsonReport.modes(field, modes));
    }
}
