package org.vibrato.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jmol.viewer.Viewer;
import org.vibrato.jmol.VibratoPlugin;

/**
 * The parts of Vibrato's interface that a release promises to keep. Each is observed as lines of text under headings,
 * in the same way on a release and on the present code.
 *
 * <p>{@link #main} records them, when it is run with a release's jars on the class path.
 */
enum ApiPart {
    TYPES,
    FLAGS,
    JSON_KEYS,
    JMOL_VERBS;

    private static final String INDENT = "  ";

    /** An entry in a list of options, with the start of its value's name if it takes one. */
    private static final Pattern OPTION =
            Pattern.compile("^ {1,8}(?:(-\\w)(?:, )?)?(--[a-z][\\w-]*)?(?:(\\[?[= ](?:<|[A-Z](?![a-z])))|\\s|$)");

    /** Between them, these give every kind of JSON result. */
    private static final List<String> JSON_COMMANDS = List.of(
            "modes water.vib --ped",
            "anharmonic formaldehyde.vib --ped",
            "anharmonic water.vib --freeze 1 --quanta 3 --model vpt2",
            "correlate water.vib --to 2=D --measured bands.csv",
            "correlate water.vib --with water.vib",
            "scale water.vib --uniform 0.9",
            "scale water.vib --measured bands.csv",
            "scan --polynomial 0,1000,10,100",
            "scan scans.vib",
            "shift scans.vib",
            "spectrum scans.vib -o out.csv",
            "spectrum formaldehyde.vib -o out.csv");

    /** One session, with every form of every verb. */
    private static final List<String> VERBS = List.of("""
            help; load --job 1 formaldehyde.vib; modes; ped; anharmonic
            anharmonic dvpt2 6=2+3 freeze=1,4 quanta=3 no-darling-dennison; load water.vib; anharmonic gvpt2
            animate 3; animate 1+2; animate off; isotopes 2=D; isotopes none
            color anharmonicity; color anharmonicity 1; color coupling 1; color off
            spectrum out.csv; movie 1 out.gif
            correlate 2 2=D; correlate 2=D; correlate all-H=D; correlate 1 --with water.vib
            scale 0.96; scale --uniform 0.96; scale --measured bands.csv --no-leave-one-out --save-factors own.factors
            scale --factors own.factors; scale --measured bands.csv --fix stretch O-H=0.9; scale --measured bands.csv --no-refine; scale off
            load scans.vib; scan; scan 1; scan 1 out.svg; shift 1; shift 1 out.svg; play 1; combined
            color scan; color scan 1; color shift 1""".split("; |\n"));

    /** Takes the folder for the lists, and an empty one to work in. */
    public static void main(String[] arguments) throws IOException {
        for (ApiPart part : values()) {
            var lines = new ArrayList<String>();
            part.observe(Path.of(arguments[1])).forEach((heading, facts) -> {
                lines.add(heading);
                facts.forEach(fact -> lines.add(INDENT + fact));
            });
            Files.write(part.file(Path.of(arguments[0])), lines);
        }
    }

    Map<String, Set<String>> recorded(Path release) throws IOException {
        var recorded = new LinkedHashMap<String, Set<String>>();
        var facts = new TreeSet<String>();
        for (String line : Files.readAllLines(file(release))) {
            if (line.startsWith(INDENT)) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                recorded.put(line, facts);
            }
        }
        return recorded;
    }

    Map<String, Set<String>> observe(Path scratch) throws IOException {
        return switch (this) {
            case TYPES -> ExportedTypes.facts();
            case FLAGS -> flags();
            case JSON_KEYS -> jsonKeys(withSamples(scratch));
            case JMOL_VERBS -> verbs(withSamples(scratch));
        };
    }

    private Path file(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt");
    }

    private static Path withSamples(Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "samples");
        Files.copy(Needs.example("water.vib"), folder.resolve("water.vib"));
        Files.copy(Needs.example("formaldehyde.vib"), folder.resolve("formaldehyde.vib"));
        Files.copy(
                Needs.ROOT.resolve("bundles/org.vibrato.io/src/test/resources/samples/version-2.vib"),
                folder.resolve("scans.vib"));
        Files.writeString(folder.resolve("bands.csv"), "mode,wavenumber\n1,1595\n2,3657\n3,3756\n");
        return folder;
    }

    private static Map<String, Set<String>> flags() {
        var flags = new LinkedHashMap<String, Set<String>>();
        flags.put("--help", options(Run.vibrato("--help")));
        for (String command :
                "modes anharmonic correlate scale scan shift spectrum derive convert jmol".split(" ", -1)) {
            flags.put(command + " --help", options(Run.vibrato(command, "--help")));
        }
        flags.put("help modes", options(Run.vibrato("help", "modes")));
        return flags;
    }

    private static Set<String> options(Run help) {
        var options = new TreeSet<String>();
        help.succeeded()
                .out()
                .lines()
                .flatMap(line -> OPTION.matcher(line).results())
                .forEach(entry -> Stream.of(entry.group(1), entry.group(2))
                        .filter(Objects::nonNull)
                        .forEach(name -> options.add(name + (entry.group(3) == null ? "" : " VALUE"))));
        return options;
    }

    private static Map<String, Set<String>> jsonKeys(Path samples) {
        var keys = new LinkedHashMap<String, Set<String>>();
        for (String command : JSON_COMMANDS) {
            Object[] words = Stream.of((command + " --json").split(" "))
                    .map(word -> word.matches(".*\\.(vib|csv)") ? samples.resolve(word) : word)
                    .toArray();
            var found = new TreeSet<String>();
            addKeys("", Run.vibrato(words).json(), found);
            keys.put(command + " --json", found);
        }
        return keys;
    }

    /** A key that was null may gain a value, but a value must keep its type. */
    private static void addKeys(String path, JsonNode node, Set<String> keys) {
        if (node.isObject()) {
            node.properties().forEach(entry -> addKeys(path + "." + entry.getKey(), entry.getValue(), keys));
        } else if (node.isArray()) {
            keys.add(path + " is a list");
            node.forEach(element -> addKeys(path + "[]", element, keys));
        } else if (!node.isNull()) {
            keys.add(path + " is a " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        if (!path.isEmpty() && !path.endsWith("[]")) {
            keys.add(path);
        }
    }

    private static Map<String, Set<String>> verbs(Path samples) {
        Viewer viewer = PlainJmol.viewer();
        VibratoPlugin.install(viewer);
        viewer.scriptWait("vibratoQuiet = true; cd \"" + samples.toString().replace('\\', '/') + "\"");
        var verbs = new LinkedHashMap<String, Set<String>>();
        for (String call : VERBS) {
            viewer.scriptWait("outcome = \"did not run\"; keys = \"\"; try { reply = vib(\"" + call + "\");"
                    + " outcome = \"returns \" + reply.type; if (reply.type == \"hash\") { keys = reply.keys.join(\" \") } }"
                    + " catch (e) { outcome = \"fails: \" + e.lines[1] }");
            var facts = new TreeSet<>(List.of(String.valueOf(viewer.evaluateExpression("outcome"))));
            Pattern.compile("\\S+")
                    .matcher(String.valueOf(viewer.evaluateExpression("keys")))
                    .results()
                    .forEach(key -> facts.add("with the key " + key.group()));
            verbs.put(call, facts);
        }
        return verbs;
    }
}
