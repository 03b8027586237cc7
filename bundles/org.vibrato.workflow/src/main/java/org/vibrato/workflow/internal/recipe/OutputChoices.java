package org.vibrato.workflow.internal.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vibrato.model.VibratoException;

/** What a command prints and writes. */
public final class OutputChoices {
    public static final Option<Boolean> JSON = Option.flag("--json", "Print JSON instead of tables.");
    public static final Option<Boolean> PED =
            Option.flag("--ped", "Name each band by the potential energy distribution of its modes.");

    public static final Option<Path> COMPUTED = Option.<Path>naming(
                    "--output",
                    "OUT.vib",
                    "Save what was computed, for other commands and later runs.",
                    (word, files) -> {
                        Usage.require(
                                endsIn(files.apply(word), ".vib"),
                                "'" + word + "' must end in .vib; in scan and shift, pictures go to --plot");
                        return files.apply(word);
                    })
            .withShortName("-o");
    public static final Option<Path> SPECTRUM =
            output("OUT", "The file to write: .png, .svg, .csv or .jdx. Required.", ".png", ".svg", ".csv", ".jdx");
    public static final Option<Path> CONVERTED = output(
            "OUT",
            "The file to write: .vib, .molden, .xyz (with vectors), .spt (a Jmol script), .json (QCSchema) or .cjson (Avogadro). Required.",
            ".vib",
            ".molden",
            ".xyz",
            ".spt",
            ".json",
            ".cjson");
    public static final Option<Path> DIAGRAM = output(
            "OUT",
            "Draw the correlation diagram as .svg or .png; several are numbered OUT-1, OUT-2, ...",
            ".png",
            ".svg");
    public static final Option<Path> SCALED = output(
                    "OUT",
                    "Write the table (.csv), the plot (.png, .svg) or the scaled calculation (.vib). May be repeated. Those of several molecules are numbered OUT-1, OUT-2, ...",
                    ".csv",
                    ".png",
                    ".svg",
                    ".vib")
            .repeated();
    public static final Option<Path> PLOT = ending(
            "--plot",
            "OUT",
            "Draw to .png or .svg; for several modes to OUT-1, OUT-2, ... by mode.",
            List.of(".png", ".svg"));

    private OutputChoices() {}

    /** The name of one of several outputs of a kind: OUT-1, OUT-2, ..., or just OUT if there is only one. */
    public static Path numbered(Path name, int number, int count) {
        return count == 1 ? name : Path.of(name.toString().replaceFirst("(?=\\.\\w+$)", "-" + number));
    }

    public static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static Option<Path> output(String label, String help, String... endings) {
        return ending("--output", label, help, List.of(endings)).withShortName("-o");
    }

    private static Option<Path> ending(String name, String label, String help, List<String> endings) {
        return Option.naming(name, label, help, (word, files) -> {
            Path file = files.apply(word);
            if (endings.stream().noneMatch(ending -> endsIn(file, ending))) {
                throw new VibratoException("'" + word + "' must end in " + Words.alternatives(endings));
            }
            return file;
        });
    }
}
