package org.vibrato.workflow.internal.study;

import org.jspecify.annotations.Nullable;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.MethodName;
import org.vibrato.model.Calculation;
import org.vibrato.model.Laser;
import org.vibrato.model.LevelOfTheory;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.LevelChoices;
import org.vibrato.workflow.internal.recipe.Option;
import org.vibrato.workflow.internal.recipe.RamanChoices;

/** Fills in what the user left open of a level of theory. One rule serves force fields, scans and shifts alike. */
final class LevelDefaults {
    private static final String BUILTIN = "builtin";
    private static final String XTB = "xtb";
    private static final String METHOD = "b3lyp";
    private static final String BASIS = "cc-pVDZ";

    private LevelDefaults() {}

    static String engine(Choices choices) {
        return choices.get(LevelChoices.ENGINE).orElse(BUILTIN);
    }

    /**
     * Keeps the calculation's own level. The engine is the built-in one, which every user has, unless the level is
     * tight binding, which only xtb does.
     */
    static Choices keeping(Calculation start, Choices given) {
        LevelOfTheory level = start.levelOfTheory().orElse(null);
        if (level == null) {
            return given;
        }
        Choices choices =
                level.tightBinding() && !LevelChoices.named(given) ? given.with(LevelChoices.ENGINE, XTB) : given;
        if (level.tightBinding() != XTB.equalsIgnoreCase(engine(choices))) {
            return choices;
        }
        choices = orElse(choices, LevelChoices.METHOD, level.method());
        if (!given.has(LevelChoices.BASIS) && !level.tightBinding()) {
            LevelOfTheory.Shells shells = level.shells();
            choices = orElse(choices, LevelChoices.BASIS, level.basis());
            choices = orElse(
                    choices, LevelChoices.SHELLS, shells == null ? null : DeriveOptions.Shells.valueOf(shells.name()));
        }
        // Another engine has other names for its grids, and may have no laser.
        if (!engine(choices).equalsIgnoreCase(level.engine())) {
            return choices;
        }
        if (level.method().equalsIgnoreCase(choices.get(LevelChoices.METHOD).orElseThrow())) {
            choices = orElse(choices, LevelChoices.GRID, level.grid());
        }
        return given.has(LevelChoices.NO_RAMAN)
                ? choices
                : orElse(
                        choices,
                        RamanChoices.LASER,
                        start.laser().map(Laser::wavelengthNm).orElse(null));
    }

    /** Gives the built-in engine its usual level where none is known. A file's method never gets a basis set by guess. */
    static Choices usual(Choices kept, Choices given) {
        if (!BUILTIN.equalsIgnoreCase(engine(kept))) {
            return kept;
        }
        boolean methodOfFile = kept.has(LevelChoices.METHOD) && !given.has(LevelChoices.METHOD);
        return methodOfFile ? kept : orElse(orElse(kept, LevelChoices.METHOD, METHOD), LevelChoices.BASIS, BASIS);
    }

    /**
     * The same level for ranking conformers, which needs no polarizability. The built-in engine's own default grid is finer than
     * that needs, too.
     */
    static DeriveOptions forSearch(DeriveOptions options, Engine engine) {
        DeriveOptions search = options.withoutLaser().withRaman(false).withExact(false);
        boolean hasGrid = !MethodName.parse(options.method()).base().matches("(?i)hf|rhf|scf");
        return BUILTIN.equals(engine.name()) && hasGrid && options.grid().isEmpty()
                ? search.withGrid("medium")
                : search;
    }

    private static <T> Choices orElse(Choices choices, Option<T> option, @Nullable T value) {
        return choices.has(option) ? choices : choices.with(option, value);
    }
}
