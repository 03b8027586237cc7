package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.bioclipse.cdk.domain.ICDKMolecule;
import net.bioclipse.managers.CDKManager;
import org.jmol.viewer.Viewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vibrato.bacting.VibratoManager;
import org.vibrato.jmol.VibratoPlugin;
import org.vibrato.report.JmolScript;
import org.vibrato.workflow.Answer;
import org.vibrato.workflow.Command;
import org.vibrato.workflow.Study;

/** The command line, Jmol and Bacting are given the same words, and must print and write the same. */
class FrontEndsTest {
    private static final String SAMPLES = "bundles/org.vibrato.io/src/test/resources/samples/";

    @TempDir
    Path folder;

    /** "@name" is a file in the front end's own folder. Engines get one thread, so that they sum in one order. */
    static Stream<String> recipes() {
        return Stream.of(
                "examples/water.vib | modes --json",
                "examples/benzene.fchk | modes --ped --isotopes 7=D,1=13C",
                "examples/formaldehyde.vib | anharmonic --json",
                "examples/formaldehyde.vib | anharmonic --model dvpt2 --fermi 6=2+3 --quanta 3 --json",
                "examples/formaldehyde.vib | anharmonic --freeze 1 --resonances gaussian --fermi-test 2 --ped",
                "examples/cornaton/methanimine.vib | anharmonic --laser 785 --temperature 77 --json",
                "examples/methane.fchk | correlate --to all-H=D --json -o @diagram.svg",
                "examples/benzene.fchk | scale --measured @bands.csv --no-leave-one-out --fix wag=1 --json -o @fit.csv",
                "examples/water.vib | scale --uniform 0.96 --isotopes none --isotopes 2=D --json",
                "examples/formaldehyde.vib | spectrum --shape voigt --fwhm 4 --range 1000:3200 -o @ir.csv --json",
                "examples/cornaton/methanimine.vib | spectrum --raman --laser 1064 -o @raman.csv",
                "examples/adenine.fchk | spectrum -o @harmonic.jdx --title adenine",
                SAMPLES + "version-2.vib | spectrum --flag 1 -o @combined.csv",
                SAMPLES + "version-2.vib | scan --mode 2 --levels 3 --json",
                SAMPLES + "version-2.vib | shift --mode 1 --at 0.2 --json",
                SAMPLES
                        + "version-1-cubic.vib | scan --mode 1 --method hf --points 9 --range 0.2 --no-widen --jobs 1 --json",
                SAMPLES + "version-1-cubic.vib | derive --method hf --optimize --jobs 1 -o @field.vib",
                "examples/water.vib | convert -o @water.molden --isotopes 3=T",
                "examples/water.vib | convert -o @water.cjson",
                SAMPLES + "version-2.vib | correlate --harmonic-from @better.vib --to 2=D --json",
                "examples/formaldehyde.vib | convert -o @plain.spt",
                "| anharmonic --smiles [H][H] --method hf --basis sto-3g --jobs 1 --json",
                "| scan --polynomial -0.3,-146,3.2,29400 --json");
    }

    @Test
    void theTableHasEveryCommand() {
        assertThat(recipes().map(row -> row.split("\\| ", -1)[1].split(" ", -1)[0]))
                .containsAll(Stream.of(Command.values()).map(Command::word).toList());
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void allThreeGiveTheSameNumbers(String row) throws Exception {
        String job = row.split("\\|", -1)[0].strip();
        String words = row.split("\\|", -1)[1].strip();

        Path forShell = workspace("shell", job);
        var arguments = new ArrayList<>(List.of(words.split(" ", -1)));
        arguments.replaceAll(word ->
                word.startsWith("@") ? forShell.resolve(word.substring(1)).toString() : word);
        if (!job.isEmpty()) {
            arguments.add(forShell.resolve("job").toString());
        }
        Run shell = Run.vibrato(arguments.toArray()).succeeded();

        Path forJmol = workspace("jmol", job);
        Viewer viewer = jmolIn(forJmol, !job.isEmpty());
        String printed = vib(viewer, words.replace("@", ""));

        Path forBacting = workspace("bacting", job);
        var manager = new VibratoManager(forBacting.toString(), warning -> {});
        Answer answer = job.isEmpty() ? manager.run(words) : manager.run(manager.load("/job"), words.replace("@", "/"));

        List<String> expected = comparable(shell.out().lines());
        assertThat(comparable(answer.lines().stream())).isEqualTo(expected);
        assertThat(comparable(
                        printed.lines().filter(line -> !line.startsWith("warning: ") && !line.startsWith("wrote "))))
                .isEqualTo(expected);
        assertThat(written(forJmol)).isEqualTo(written(forShell));
        assertThat(written(forBacting)).isEqualTo(written(forShell));
        assertThat(expected.size() + written(forShell).size()).isGreaterThan(5);
        answer.warnings().forEach(warning -> assertThat(printed).contains(warning));
        answer.warnings().forEach(warning -> assertThat(shell.err()).contains(warning));
    }

    @Test
    void theReleasedShortFormsMeanTheFlags() throws Exception {
        Viewer viewer = jmolIn(workspace("jmol", "examples/formaldehyde.vib"), true);

        assertThat(vib(viewer, "anharmonic DVPT2 6=2+3 freeze=1 quanta=3"))
                .isEqualTo(vib(viewer, "anharmonic --model dvpt2 --fermi 6=2+3 --freeze 1 --quanta 3"))
                .isEqualTo(vib(viewer, "anharmonic"))
                .contains("DVPT2");
        assertThat(vib(viewer, "correlate 2 3=D, 4=D")).isEqualTo(vib(viewer, "correlate --to 3=D,4=D"));
        assertThat(vib(viewer, "scale 0.9")).isEqualTo(vib(viewer, "scale job --uniform 0.9"));
    }

    @Test
    void aHybridStaysInForceInJmolUntilItIsEnded() throws Exception {
        Viewer viewer = jmolIn(workspace("jmol", SAMPLES + "version-1-cubic.vib"), true);
        vib(viewer, "derive --method hf --basis 6-31G* --optimize --order 2 -o larger.vib");
        String larger = firstWavenumber(viewer);
        vib(viewer, "load job");
        String own = firstWavenumber(viewer);

        vib(viewer, "modes --harmonic-from larger.vib");
        assertThat(firstWavenumber(viewer)).isEqualTo(larger).isNotEqualTo(own);
        vib(viewer, "modes --harmonic-from none");
        assertThat(firstWavenumber(viewer)).isEqualTo(own);
    }

    private static String firstWavenumber(Viewer viewer) {
        return String.format(
                Locale.ROOT,
                "%.3f",
                Json.parse(vib(viewer, "modes --json")).at("/modes/0/cm1").asDouble());
    }

    @Test
    void anOptionIsNeverTakenForAFileName() throws Exception {
        Path workspace = workspace("jmol", "examples/cornaton/methanimine.vib");
        vib(jmolIn(workspace, true), "spectrum --raman r.csv");
        Run.vibrato("spectrum", workspace.resolve("job"), "--raman", "-o", folder.resolve("r.csv"))
                .succeeded();

        assertThat(workspace.resolve("r.csv")).hasSameTextualContentAs(folder.resolve("r.csv"));
    }

    @Test
    void whatJmolComputesBecomesItsJob() throws Exception {
        Path workspace = workspace("jmol", "");
        Files.writeString(workspace.resolve("h2.xyz"), "2\n\nH 0 0 0\nH 0 0 0.72\n");
        Viewer viewer = jmolIn(workspace, false);
        viewer.scriptWait("load h2.xyz");

        vib(viewer, "anharmonic --method hf --basis sto-3g");
        vib(viewer, "scan --mode 1 --points 9 --range 0.2 --no-widen");
        vib(viewer, "play 1");

        assertThat(viewer.ms.mc).isGreaterThanOrEqualTo(9);
        // Szabo and Ostlund give 5481 cm-1 for H2 in this basis.
        assertThat(Json.parse(vib(viewer, "modes --json")).at("/modes/0/cm1").asDouble())
                .isCloseTo(5481, within(1.0));
    }

    @Test
    void bactingComputesFromAStructureOfTheCdkManager() throws Exception {
        var manager = new VibratoManager(folder.toString(), warning -> {});
        Study study =
                manager.study(new CDKManager(folder.toString()).fromSMILES("[H][H]"), "--method hf --basis sto-3g");

        assertThat(manager.modes(manager.molecule(study)).mode(1).cm1()).isCloseTo(5481, within(1.0));
    }

    @Test
    void bactingDrawsStoredScans() throws Exception {
        var manager = new VibratoManager(
                workspace("bacting", SAMPLES + "version-2.vib").toString(), warning -> {});
        ICDKMolecule water = manager.load("/job");
        manager.plot(manager.shifts(water, 1), "/shifts.svg");
        manager.plot(manager.levels(water).mode(2), "/levels.svg");
        manager.spectrum(water, "/combined.svg");

        assertThat(Files.readString(folder.resolve("bacting/shifts.svg"))).contains("along mode 1");
        assertThat(Files.readString(folder.resolve("bacting/levels.svg"))).contains("v = 1");
        assertThat(Files.readString(folder.resolve("bacting/combined.svg"))).contains("scan+shift");
    }

    private Path workspace(String frontEnd, String job) throws IOException {
        Path workspace = Files.createDirectory(folder.resolve(frontEnd));
        if (!job.isEmpty()) {
            Files.copy(Needs.ROOT.resolve(job), workspace.resolve("job"));
        }
        Files.copy(Needs.example("benzene-measured.csv"), workspace.resolve("bands.csv"));
        Files.copy(Needs.example("water.vib"), workspace.resolve("better.vib"));
        return workspace;
    }

    private static Viewer jmolIn(Path workspace, boolean loadJob) {
        Needs.fonts();
        Viewer viewer = PlainJmol.viewer();
        VibratoPlugin.install(viewer);
        viewer.setStringProperty("defaultDirectory", workspace.toString());
        if (loadJob) {
            vib(viewer, "load job");
        }
        return viewer;
    }

    /** What the console shows. */
    private static String vib(Viewer viewer, String words) {
        viewer.scriptWait("reply = javascript(" + JmolScript.literal("vibrato:" + words + "\n") + ")");
        String reply = String.valueOf(viewer.evaluateExpression("reply"));
        JsonNode json = Json.parse(reply);
        assertThat(json.has("error")).as(reply).isFalse();
        return json.get("text").asText();
    }

    /** A molecule in Bacting has no file, so reports that name one are compared without the name. */
    private List<String> comparable(Stream<String> lines) {
        String names = Pattern.quote(folder.toString()) + "/\\w+/job|C6H6|H2O";
        return lines.map(line -> line.replaceAll(names, "").replaceAll("\\s+", " "))
                .toList();
    }

    private List<String> written(Path workspace) throws IOException {
        var lines = new ArrayList<String>();
        try (Stream<Path> files = Files.list(workspace)) {
            for (Path file : files.sorted().toList()) {
                if (!List.of("job", "bands.csv", "better.vib")
                        .contains(file.getFileName().toString())) {
                    lines.add(file.getFileName().toString());
                    lines.addAll(
                            comparable(Files.readAllLines(file).stream().filter(line -> !line.contains("\"source\""))));
                }
            }
        }
        return lines;
    }
}
