package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;
import org.vibrato.model.CubicField;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;

/** The built-in engine as its users meet it. */
class BuiltinEngineTest {
    static final Path REFERENCE = Needs.ROOT.resolve("src/integration-tests/src/test/resources/builtin");

    @TempDir
    Path folder;

    private Path output() {
        return folder.resolve("out.vib");
    }

    private Run derive(Path input, String words) {
        return Run.vibrato(Stream.concat(Stream.of("derive", input, "-o", output()), Stream.of(words.split(" ", -1)))
                .toArray());
    }

    private JsonNode vpt2() {
        return Run.vibrato("anharmonic", output(), "--model", "vpt2", "--json").json();
    }

    private Path xyz(String atoms) throws IOException {
        return Files.writeString(
                folder.resolve("start.xyz"), atoms.split(";", -1).length + "\n\n" + atoms.replace(';', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource({"water-hf,0.05,0.3", "formaldehyde-hf,0.05,0.3", "water-b3lyp,0.5,1.5"})
    void fieldsGiveTheReferenceWavenumbers(String name, double harmonic, double anharmonic) throws IOException {
        JsonNode reference = Json.parse(Files.readString(REFERENCE.resolve(name + ".json")));
        // The optimiser starts a few hundredths of an angstrom away.
        Path start = Files.writeString(
                folder.resolve("start.xyz"),
                Files.readString(REFERENCE.resolve(name + ".xyz")).replaceAll("(\\.\\d)\\d+", "$1"));

        derive(
                        start,
                        "--optimize --no-raman --method "
                                + reference.get("method").asText() + " --basis "
                                + reference.get("basis").asText())
                .succeeded();

        JsonNode result = vpt2();
        assertThat(Json.fundamentals(result, "harmonic_cm1"))
                .containsExactly(Json.numbers(reference.get("harmonic_cm1")), within(harmonic));
        assertThat(Json.fundamentals(result, "cm1"))
                .containsExactly(Json.numbers(reference.get("vpt2_fundamentals_cm1")), within(anharmonic));
        assertThat(result.at("/bands/0/raman_a4_amu").isNull()).isTrue();
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactlyInAnyOrder(start, output());
        }
    }

    @Test
    void turningTheMoleculeAgainstTheGridMovesNoFundamental() throws IOException {
        Path upright = REFERENCE.resolve("water-b3lyp.xyz");
        Molecule water = new CalculationFiles().read(upright).molecule();
        Matrix turn =
                Matrix.ofRows(3, 3, new Random(3).doubles(9, -1, 1).toArray()).nearestOrthogonal();
        Matrix positions = Matrix.of(
                        3,
                        3,
                        (atom, axis) -> water.atoms().get(atom).positionBohr().get(axis) * Units.ANGSTROM_PER_BOHR)
                .times(turn);
        Path turned = xyz(IntStream.range(0, 3)
                .mapToObj(a -> water.atoms().get(a).symbol() + " " + positions.get(a, 0) + " " + positions.get(a, 1)
                        + " " + positions.get(a, 2))
                .collect(Collectors.joining(";")));

        derive(upright, "--no-raman --method b3lyp --basis cc-pVDZ").succeeded();
        double[] expected = Json.fundamentals(vpt2(), "cm1");
        derive(turned, "--no-raman --method b3lyp --basis cc-pVDZ").succeeded();

        assertThat(Json.fundamentals(vpt2(), "cm1")).containsExactly(expected, within(0.5));
    }

    @Test
    void lowerOrdersKeepWhatTheyHaveAndSayWhatIsMissing() {
        Path water = REFERENCE.resolve("water-hf.xyz");
        derive(water, "--method hf --basis cc-pVDZ --laser 514").succeeded();
        var full = (CartesianField)
                new CalculationFiles().read(output()).anharmonicField().orElseThrow();
        double[] raman =
                Json.column(Run.vibrato("modes", output(), "--json").json().get("modes"), "raman_a4_amu");

        derive(water, "--method hf --basis cc-pVDZ --laser 514 --order 3").succeeded();
        var cubic = (CubicField)
                new CalculationFiles().read(output()).anharmonicField().orElseThrow();
        assertThat(cubic.cubic().packed()).containsExactly(full.cubic().packed(), within(1e-7));
        assertThat(cubic.dipole().get(2).packed())
                .containsExactly(full.dipole().get(2).second().packed(), within(1e-7));
        assertThat(cubic.polarizability().get(4).packed())
                .containsExactly(full.polarizability().get(4).second().packed(), within(1e-6));
        Run.vibrato("anharmonic", output()).failedWith(1, "--order 4");

        derive(water, "--method hf --basis cc-pVDZ --laser 514 --order 2").succeeded();
        assertThat(Json.column(Run.vibrato("modes", output(), "--json").json().get("modes"), "raman_a4_amu"))
                .containsExactly(raman, within(1e-4));
        Run.vibrato("anharmonic", output()).failedWith(1, "no cubic and quartic");
    }

    @Test
    void anharmonicStartsFromASmilesOrAGeometry() throws IOException {
        double[] expected = Json.numbers(
                Json.parse(Files.readString(REFERENCE.resolve("water-hf.json"))).get("vpt2_fundamentals_cm1"));

        JsonNode built = Run.vibrato(
                        "anharmonic",
                        "--smiles",
                        "O",
                        "--method",
                        "hf",
                        "--basis",
                        "cc-pVDZ",
                        "--model",
                        "vpt2",
                        "--json",
                        "-o",
                        output())
                .json();
        JsonNode read = Run.vibrato(
                        "anharmonic", Needs.example("water.xyz"), "--method", "hf", "--model", "vpt2", "--json")
                .json();

        for (JsonNode result : List.of(built, read, vpt2())) {
            assertThat(Json.fundamentals(result, "cm1")).containsExactly(expected, within(0.3));
            assertThat(Json.fundamentals(result, "raman_a4_amu")).doesNotContain(0);
        }
        Run.vibrato("anharmonic", output(), "--jobs", "2").failedWith(2, "--jobs");
    }

    @Test
    void aBasisFileServesLikeTheSetOfThatName() throws IOException {
        Path basis = Files.writeString(
                folder.resolve("mine.nw"),
                "basis\nH S\n3.42525091 0.15432897\n0.62391373 0.53532814\n0.16885540 0.44463454\nend\n");

        derive(xyz("H 0 0 0;H 0 0 0.8"), "--optimize --method hf --basis " + basis)
                .succeeded();

        // The minimum of H2 in STO-3G, from Szabo and Ostlund's Modern Quantum Chemistry.
        Calculation result = new CalculationFiles().read(output());
        assertThat(result.molecule()
                        .atoms()
                        .get(0)
                        .positionBohr()
                        .minus(result.molecule().atoms().get(1).positionBohr())
                        .length())
                .isCloseTo(1.346, within(0.0005));
        assertThat(result.provenance().basis()).isEqualTo("mine.nw");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "O 0 0 0;H 0 0 1|--method hf --basis STO-3G --optimize|degenerate state",
                "O 0 0 0;O 0 0 1.2|--method hf --basis STO-3G --multiplicity 2|multiplicity",
                "O 0 0 0;O 0 0 1.2|--method blyp --grid coarse --basis STO-3G|SCF did not converge",
                "I 0 0 0;H 0 0 1.6|--method hf --basis cc-pVDZ|no functions for I",
                "F 0 0 0;H 0 0 1.1|--method hf --basis STO-3G|add --optimize",
                "F 0 0 0;H 0 0 0|--method hf --basis STO-3G|one place",
                "F 0 0 0;H 0 0 1|--method mp2 --basis STO-3G|choose from: hf, lda",
                "F 0 0 0;H 0 0 1|--method hf --basis def2-QZVP|neither a built-in basis set",
                "F 0 0 0;H 0 0 1|--method hf --basis STO-3G --grid fine|no grid",
                "F 0 0 0;H 0 0 1|--method hf --basis STO-3G --timeout 5m|outside programs",
                "F 0 0 0;H 0 0 1|--method hf --basis STO-3G --step 0.01|no step",
                "H 0 0 0;H 0 0 1|--method hf --basis STO-3G --charge -4|do not fit",
                "H 0 0 0;H 0 0 0.7|--method hf --basis STO-3G --optimize --laser 30|beyond the lowest electronic excitation"
            })
    void whatCannotBeDoneIsExplained(String atoms, String words, String cause) throws IOException {
        derive(xyz(atoms), words).failedWith(1, cause);
        assertThat(output()).doesNotExist();
    }

    /** DIIS alone finds this solution only by luck of rounding. */
    @ParameterizedTest
    @CsvSource({"1.14,1", "1.16,2", "1.18,3", "1.22,1"})
    void aRadicalWhoseOrbitalsStallStillConverges(String angstrom, int threads) throws IOException {
        derive(xyz("C 0 0 0;N 0 0 " + angstrom), "--method hf --basis STO-3G --optimize --order 2 --jobs " + threads)
                .succeeded();

        assertThat(output()).exists();
    }

    /** The UHF wave function of CN is a textbook case of spin contamination, and that of NH2 has hardly any. */
    @Test
    void radicalsGetRamanActivitiesAndAWarningIfTheirSpinIsImpure() throws IOException {
        assertThat(derive(xyz("C 0 0 0;N 0 0 1.2"), "--method hf --basis STO-3G --optimize --order 2")
                        .succeeded()
                        .err())
                .contains("spin contamination");
        assertThat(derive(xyz("N 0 0 0;H 0 0.8 0.6;H 0 -0.8 0.6"), "--method hf --basis STO-3G --optimize")
                        .succeeded()
                        .err())
                .contains("<S^2> is 0.75")
                .doesNotContain("contamination");

        assertThat(Json.fundamentals(vpt2(), "raman_a4_amu")).hasSize(3).doesNotContain(0);
    }

    @Test
    void aJobBeyondTheHeapIsRefusedBeforeItStarts() throws IOException {
        Path chain =
                xyz(IntStream.range(0, 40).mapToObj(i -> "C 0 0 " + 1.3 * i).collect(Collectors.joining(";")));

        derive(chain, "--method hf --basis cc-pVTZ").failedWith(1, "-Xmx");
    }

    /** Time-dependent Hartree-Fock puts formaldehyde's first band near 4.5 eV, or 275 nm. */
    @Test
    void aLaserNearAnExcitationIsWarnedOfOrRefused() {
        Path formaldehyde = REFERENCE.resolve("formaldehyde-hf.xyz");

        assertThat(derive(formaldehyde, "--method hf --basis 6-31G* --order 2 --laser 325")
                        .succeeded()
                        .err())
                .containsPattern("near the lowest electronic excitation .*\\(2[67]\\d nm\\)");
        derive(formaldehyde, "--method hf --basis 6-31G* --order 2 --laser 275")
                .failedWith(1, "choose a wavelength above");
    }

    @Test
    void aKilledRunGoesOnFromItsCheckpoint() throws Exception {
        List<String> command = List.of(
                Distribution.home().resolve("bin/vibrato").toString(),
                "derive",
                REFERENCE.resolve("formaldehyde-hf.xyz").toString(),
                "--method",
                "hf",
                "--basis",
                "6-31G*",
                "--optimize",
                "-o",
                output().toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(lines.lines().anyMatch(line -> line.startsWith("assembling")))
                    .isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(output()).doesNotExist();

        Run resumed = Run.vibrato(command.subList(1, command.size()).toArray()).succeeded();

        assertThat(resumed.err()).contains("checkpoint").doesNotContain("optimising", "of order 2");
        assertThat(Json.fundamentals(vpt2(), "cm1"))
                .containsExactly(
                        Json.numbers(Json.parse(Files.readString(REFERENCE.resolve("formaldehyde-hf.json")))
                                .get("vpt2_fundamentals_cm1")),
                        within(0.3));
    }
}
