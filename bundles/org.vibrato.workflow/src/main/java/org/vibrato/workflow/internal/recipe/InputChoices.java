package org.vibrato.workflow.internal.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vibrato.model.IsotopeSubstitution;

/** What a command starts from, and the masses to use. */
public final class InputChoices {
    public static final Option<Path> FILE = Option.file("FILE", "FILE", "");
    public static final Option<String> SMILES =
            Option.text("--smiles", "TEXT", "Instead of FILE: build this structure, and optimise it.");
    public static final Option<IsotopeSubstitution> ISOTOPES =
            Option.of("--isotopes", "LIST", "Masses by atom number, as in 2=D,3=13C.", InputChoices::isotopes);
    public static final Option<Integer> JOB =
            Option.whole("--job", "N", "Which of a file's frequency jobs to use (default: the last).");

    public static final List<Option<?>> READING = List.of(ISOTOPES, JOB);

    public static final Option<Optional<Path>> HARMONIC_FROM = Option.<Optional<Path>>naming(
                    "--harmonic-from",
                    "FILE",
                    "Take the geometry and the harmonic part from this better calculation, or none. May be repeated; each FILE takes the one of its conformer.",
                    (word, files) -> word.equalsIgnoreCase(InputChoices.NONE)
                            ? Optional.empty()
                            : Optional.of(files.apply(word)))
            .repeated();

    /** What a command takes that analyses a force field. */
    public static final List<Option<?>> ANALYSING = List.of(ISOTOPES, JOB, HARMONIC_FROM);

    static final String NONE = "none";

    private InputChoices() {}

    static IsotopeSubstitution isotopes(String list) {
        return list.equalsIgnoreCase(NONE) ? IsotopeSubstitution.NONE : IsotopeSubstitution.parse(list);
    }

    /** The files that may give the harmonic part. */
    public static List<Path> harmonicFiles(Choices choices) {
        return choices.all(HARMONIC_FROM).stream().flatMap(Optional::stream).toList();
    }

    public static void check(Choices choices) {
        if (choices.has(SMILES)) {
            Usage.require(!choices.has(FILE), "give either FILE or --smiles");
            choices.refuse(List.of(JOB), "needs a file");
        }
    }
}
