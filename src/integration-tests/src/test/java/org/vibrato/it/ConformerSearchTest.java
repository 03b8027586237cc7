package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.cdk.StructureBuilder;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.workflow.Recipe;
import org.vibrato.workflow.Studies;

/** Structures from SMILES against the conformers that microwave spectra and electron diffraction have found. */
class ConformerSearchTest {
    @TempDir
    Path folder;

    /** Atoms count from 1, in the order of the SMILES. */
    private static double torsionDegrees(Molecule molecule, int... atoms) {
        List<Vector3> bonds = IntStream.range(0, 3)
                .mapToObj(i -> molecule.atoms()
                        .get(atoms[i + 1] - 1)
                        .positionBohr()
                        .minus(molecule.atoms().get(atoms[i] - 1).positionBohr()))
                .toList();
        Vector3 one = bonds.get(0).cross(bonds.get(1));
        Vector3 other = bonds.get(1).cross(bonds.get(2));
        return Math.toDegrees(Math.atan2(bonds.get(1).length() * bonds.get(0).dot(other), one.dot(other)));
    }

    /** The Z ester, the trans amide, and the acid whose hydrogen faces its C=O. */
    @ParameterizedTest
    @CsvSource({"COC=O,1,2,3,4", "CNC(C)=O,1,2,3,5", "[H]OC(C)=O,1,2,3,5"})
    void theLowestConformerIsAMinimum(String smiles, int a, int b, int c, int d) {
        Needs.program("xtb");

        HarmonicResult modes = new Studies()
                .fromSmiles(smiles, Recipe.parse("--engine xtb --order 2 --no-raman --jobs 2"))
                .harmonic();

        assertThat(torsionDegrees(modes.molecule(), a, b, c, d)).isCloseTo(0, within(15.0));
        assertThat(modes.mode(1).cm1()).isPositive();
    }

    @Test
    void aGeometryOfTheUsersStaysOnItsSaddlePoint() {
        var flat = new Molecule(
                List.of(
                        Atom.of(1, new Vector3(1.7, 1.8, 0)),
                        Atom.of(8, new Vector3(0, 1.3, 0)),
                        Atom.of(8, new Vector3(0, -1.3, 0)),
                        Atom.of(1, new Vector3(-1.7, -1.8, 0))),
                0,
                1);
        Recipe level = Recipe.parse("--method hf --basis 6-31G* --order 2 --no-raman --optimize");

        HarmonicResult given = new Studies()
                .of(Calculation.of(flat, Provenance.UNKNOWN), level)
                .harmonic();
        HarmonicResult searched = new Studies().fromSmiles("[H]OO[H]", level).harmonic();

        assertThat(given.mode(1).cm1()).isNegative();
        assertThat(searched.mode(1).cm1()).isPositive();
        // The measured angle is 112 degrees.
        assertThat(Math.abs(torsionDegrees(searched.molecule(), 1, 2, 3, 4))).isCloseTo(112, within(10.0));
    }

    @Test
    void otherShapesKeepAnOpenCentreAndADoubleBondAndAreTheSameEachTime() {
        var builder = new StructureBuilder();
        Molecule built = builder.fromSmiles("FC(Cl)(O)C=CF").molecule();

        List<Molecule> shapes = builder.otherShapes(built);

        assertThat(shapes)
                .hasSizeGreaterThan(10)
                .isEqualTo(builder.otherShapes(built))
                .allSatisfy(shape -> {
                    assertThat(torsionDegrees(shape, 1, 2, 3, 4) * torsionDegrees(built, 1, 2, 3, 4))
                            .isPositive();
                    assertThat(Math.abs(torsionDegrees(shape, 2, 5, 6, 7)))
                            .isCloseTo(Math.abs(torsionDegrees(built, 2, 5, 6, 7)), within(30.0));
                });
    }

    /** xtb's own thermochemistry has the same blend of entropies and the symmetry number, but not the mirror image. */
    @Test
    void butanesConformersAreWeightedByFreeEnergy() throws Exception {
        Needs.program("xtb");
        Run.vibrato(
                        "derive",
                        "--smiles",
                        "CCCC",
                        "--engine",
                        "xtb",
                        "--order",
                        2,
                        "--no-raman",
                        "--jobs",
                        2,
                        "--conformers",
                        "-o",
                        folder.resolve("butane.vib"))
                .succeeded();
        List<Path> files = List.of(folder.resolve("butane-1.vib"), folder.resolve("butane-2.vib"));
        List<Molecule> found = files.stream()
                .map(file -> new CalculationFiles().read(file).molecule())
                .toList();

        String table = Run.vibrato(
                        "spectrum",
                        files.get(0),
                        files.get(1),
                        "--weights",
                        "free-energy",
                        "-o",
                        folder.resolve("ir.csv"))
                .succeeded()
                .out();

        assertThat(Math.abs(torsionDegrees(found.get(0), 1, 2, 3, 4))).isCloseTo(180, within(1.0));
        assertThat(Math.abs(torsionDegrees(found.get(1), 1, 2, 3, 4))).isCloseTo(65, within(10.0));
        double mirror = 8.314462e-3 * 298.15 * Math.log(2);
        assertThat(Double.parseDouble(table.lines().toList().get(2).strip().split(" +", -1)[2]))
                .isCloseTo(xtbFreeEnergyKjMol(found.get(1)) - xtbFreeEnergyKjMol(found.get(0)) - mirror, within(0.05));
    }

    private double xtbFreeEnergyKjMol(Molecule molecule) throws Exception {
        Path work = Files.createTempDirectory(folder, "xtb");
        Files.writeString(
                work.resolve("coord"),
                molecule.atoms().stream()
                        .map(atom -> String.format(
                                Locale.ROOT,
                                "%.10f %.10f %.10f %s\n",
                                atom.positionBohr().x(),
                                atom.positionBohr().y(),
                                atom.positionBohr().z(),
                                atom.symbol()))
                        .collect(Collectors.joining("", "$coord\n", "$thermo\n sthr=100\n$end\n")));
        String output = Run.process(work, "env", "OMP_NUM_THREADS=1", "xtb", "coord", "--hess", "--acc", "0.001")
                .succeeded()
                .out();
        return Units.KJ_MOL_PER_HARTREE
                * Double.parseDouble(Pattern.compile("TOTAL FREE ENERGY +(\\S+)")
                        .matcher(output)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1));
    }

    @Test
    void aSpectrumAveragesTheConformersOfASmiles() {
        Run run = Run.vibrato(
                "spectrum",
                "--smiles",
                "[H]ON=O",
                "--method",
                "hf",
                "--basis",
                "sto-3g",
                "--no-raman",
                "--conformers",
                "-o",
                folder.resolve("ir.csv"));

        assertThat(run.succeeded().out()).contains("G kJ/mol", "conformer 1", "conformer 2");
        Run.vibrato("derive", Needs.example("water.xyz"), "--conformers", "-o", folder.resolve("water.vib"))
                .failedWith(2, "--conformers is for a structure without a geometry");
    }
}
