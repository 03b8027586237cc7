package org.vibrato.workflow.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.Execution;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.ConformerChoices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.Option;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.recipe.Syntax;
import org.vibrato.workflow.internal.recipe.Usage;

/** Has an engine compute a force field where one is wanted, and saves it before any analysis can fail. */
record Derivation(Services services, Input input, Goal goal, Choices choices) {
    /** The calculation as it is, or a new one. */
    Calculation complete(Calculation start) {
        if (!input.guessed()) {
            ConformerChoices.refuseForGeometry(choices);
        }
        if (wanted(start)) {
            return derive(start, false).get(0);
        }
        choices.refuse(
                Syntax.joined(LevelChoices.OPTIONS, LevelChoices.FIELD, List.of(OutputChoices.COMPUTED)),
                "would only serve to compute a new field; ask for that with --method");
        return start;
    }

    private boolean wanted(Calculation start) {
        // A program's output without a Hessian is a mistaken file, not a wish for hours of computing.
        boolean bare = start.hessian().isEmpty()
                && start.printedModes().isEmpty()
                && start.provenance().program() == null;
        return goal == Goal.FIELD
                || (goal == Goal.FIELD_IF_MISSING && bare)
                || input.guessed()
                || LevelChoices.named(choices)
                || choices.has(LevelChoices.OPTIMIZE);
    }

    /** The fields of all conformers that matter, the lowest first. They are saved as OUT-1, OUT-2, ... */
    List<Calculation> conformers(Calculation start) {
        if (!input.guessed()) {
            ConformerChoices.refuseForGeometry(choices);
        }
        return derive(start, true);
    }

    private List<Calculation> derive(Calculation start, boolean all) {
        Choices level = level(start);
        Engine engine = Usage.checked(() -> services.engines().named(LevelDefaults.engine(level)));
        DeriveOptions chosen = Failures.located(() -> LevelChoices.settings(level));
        // Only the derive command takes a geometry for stationary without being told.
        DeriveOptions asked = chosen.withOptimization(chosen.optimize() || goal != Goal.FIELD || input.guessed());
        Optional<Path> output = choices.get(OutputChoices.COMPUTED);
        // Checkpoints are few and short-lived, so they need no folder of the user's.
        Optional<Path> checkpoints = output.filter(file -> engine.keepsCheckpoints()
                        && asked.workFolder().isEmpty()
                        && asked.execution() instanceof Execution.Local)
                .map(file -> Path.of(file + ".checkpoint"));
        DeriveOptions options = checkpoints.map(asked::withWorkFolder).orElse(asked);
        Molecule molecule = LevelChoices.inChosenState(level, start.molecule());
        List<Molecule> geometries = new StartGeometries(services, engine, options, choices)
                .of(molecule, start.warnings(), input.guessed(), all);
        var results = new ArrayList<Calculation>();
        for (Molecule geometry : geometries) {
            Calculation computed = engine.derive(geometry, options, services.progress());
            Provenance made = computed.provenance();
            Calculation result = computed.withProvenance(new Provenance(
                    start.provenance().title(),
                    made.program(),
                    made.method(),
                    made.basis(),
                    input.source(),
                    made.procedure()));
            results.add(result);
            output.ifPresent(
                    file -> services.save(result, OutputChoices.numbered(file, results.size(), geometries.size())));
        }
        checkpoints.ifPresent(engine::discardCheckpoints);
        return results;
    }

    /** Says which level is used, unless the user named all of it. */
    private Choices level(Calculation start) {
        Choices kept = LevelDefaults.keeping(start, choices);
        Choices level = goal == Goal.FIELD ? kept : LevelDefaults.usual(kept, choices);
        List<Option<?>> parts = List.of(LevelChoices.METHOD, LevelChoices.BASIS);
        if (!level.agreesWith(choices, parts)) {
            services.progress()
                    .accept("computing the force field at "
                            + level.get(LevelChoices.METHOD).orElse("")
                            + level.get(LevelChoices.BASIS)
                                    .map(basis -> "/" + basis)
                                    .orElse(""));
        }
        return level;
    }
}
