package org.vibrato.workflow.internal.recipe;

import java.util.List;

/** Which conformers of a structure that was built from its bonds are wanted. */
public final class ConformerChoices {
    public static final Option<Boolean> NO_SEARCH = Option.flag(
            "--no-search", "Optimise a structure as it was built, without searching for its lowest conformer.");
    public static final Option<Boolean> ALL = Option.flag(
            "--conformers", "Compute every conformer of a built structure that matters, weighted by free energy.");

    public static final List<Option<?>> OPTIONS = List.of(NO_SEARCH, ALL);

    private ConformerChoices() {}

    public static void check(Choices choices) {
        Usage.require(!choices.has(ALL) || !choices.has(NO_SEARCH), "--conformers and --no-search exclude each other");
        if (choices.has(InputChoices.FILE)) {
            refuseForGeometry(choices);
        }
    }

    public static void refuseForGeometry(Choices choices) {
        choices.refuse(OPTIONS, "is for a structure without a geometry, such as --smiles gives");
    }
}
