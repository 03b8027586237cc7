package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.anharmonic.HybridBuilder;
import org.vibrato.cdk.StructureBuilder;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/** A force field with the harmonic part of another calculation. */
class HybridTest {
    @TempDir
    Path folder;

    private static Calculation read(Path file) {
        return new CalculationFiles().read(file);
    }

    /** Cartesian, semi-diagonal and printed fields, with and without degenerate modes. */
    private static Calculation field(String name) {
        return switch (name) {
            case "methanimine" -> read(Needs.example("cornaton/methanimine.vib"));
            case "ammonia fchk" -> read(Needs.corpus().resolve("gaussian/nh3_g16_anharm/nh3.fchk.gz"));
            case "methane fchk" -> read(Needs.corpus().resolve("gaussian/ch4_g16_anharm/ch4.fchk.gz"));
            case "water log" -> read(Needs.corpus().resolve("qchem/h2o_qchem54_anharm/water_ir_anharm.out.gz"));
            case "furan log" -> read(Needs.corpus().resolve("orca/furan_orca6_vpt2/VPT2_furan_vpt2.out.gz"));
            case "acetylene" -> read(Needs.shared("experiment/fields/acetylene.vib.gz"));
            default -> ForceFields.named(name);
        };
    }

    private static Calculation coupledCluster(String name) {
        return read(Needs.shared("experiment/ccsdt/" + name + ".vib"));
    }

    private static Calculation hybrid(Calculation field, Calculation harmonic) {
        return new HybridBuilder().build(field, harmonic);
    }

    private static List<Band> bands(Calculation calculation) {
        return ForceFields.analyse(calculation, AnharmonicOptions.DEFAULT).bands();
    }

    private static double[] levels(Calculation calculation) {
        return bands(calculation).stream().mapToDouble(Band::cm1).sorted().toArray();
    }

    private static double[] harmonic(Calculation calculation) {
        return new HarmonicAnalyzer()
                .analyze(calculation).modes().stream()
                        .mapToDouble(NormalMode::cm1)
                        .toArray();
    }

    private static double total(Calculation calculation, Function<Band, Double> intensity) {
        return bands(calculation).stream()
                .map(intensity)
                .filter(Objects::nonNull)
                .mapToDouble(x -> x)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methanimine",
                "formaldehyde",
                "acetylene",
                "methane",
                "ammonia fchk",
                "methane fchk",
                "water log",
                "furan log"
            })
    void aFileWithItselfIsUnchanged(String name) {
        Calculation field = field(name);

        Calculation same = hybrid(field, field);

        assertThat(levels(same)).containsExactly(levels(field), within(0.01));
        assertThat(harmonic(same)).containsExactly(harmonic(field), within(0.01));
        assertThat(same.warnings()).noneMatch(warning -> warning.contains("poorly"));
    }

    /** The placed copy brings its own dipole and polarizability derivatives, which must be turned back. */
    @ParameterizedTest
    @ValueSource(strings = {"methanimine", "formaldehyde", "methanol", "acetylene", "methane", "ammonia fchk"})
    void aTurnedAndRenumberedCopyChangesNothing(String name) {
        Calculation field = field(name);
        for (long seed = 1; seed <= 4; seed++) {
            Calculation copy = new Placement(field.molecule(), seed)
                    .apply(field.withAnharmonicField(null))
                    .withLaser(field.laser().orElse(null));

            Calculation same = hybrid(field, copy);

            // The grid leaves equivalent atoms slightly unlike, and the match may exchange them.
            assertThat(levels(same)).containsExactly(levels(field), within(0.1));
            assertThat(total(same, Band::irKmMol)).isCloseTo(total(field, Band::irKmMol), within(0.1));
            assertThat(total(same, Band::ramanA4Amu)).isCloseTo(total(field, Band::ramanA4Amu), within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"formaldehyde", "methanol", "methane"})
    void placingEitherFileChangesNothing(String name) {
        Calculation field = field(name);
        Calculation better = coupledCluster(name);
        double[] expected = levels(hybrid(field, better));

        assertThat(levels(hybrid(new Placement(field.molecule(), 5).apply(field), better)))
                .containsExactly(expected, within(0.1));
        assertThat(levels(hybrid(field, new Placement(better.molecule(), 6).apply(better))))
                .containsExactly(expected, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "formaldehyde,formaldehyde",
        "ammonia fchk,ammonia",
        "methane fchk,methane",
        "water log,water",
        "acetylene,acetylene"
    })
    void theHarmonicPartIsTheBetterOneAndSurvivesSaving(String name, String better) {
        Calculation made = hybrid(field(name), coupledCluster(better));
        new CalculationFiles().save(made, folder.resolve("hybrid.vib"));

        assertThat(harmonic(made)).containsExactly(harmonic(coupledCluster(better)), within(0.05));
        assertThat(levels(read(folder.resolve("hybrid.vib")))).containsExactly(levels(made), within(1e-6));
    }

    /**
     * Raising the force constant by a factor f^2 raises omega by f. With the dimensionless constants kept, the quartic part
     * of X stays and the cubic part falls as 1 / f, in X = phi_iiii / 16 - 5 phi_iii^2 / (48 omega).
     */
    @Test
    void aDiatomicKeepsItsDimensionlessConstants() {
        Path file = folder.resolve("h2.vib");
        Run.vibrato("derive", "--smiles", "[H][H]", "--method", "hf", "--basis", "sto-3g", "-o", file)
                .succeeded();
        Calculation field = read(file);
        var full = (CartesianField) field.anharmonicField().orElseThrow();
        HarmonicResult modes = new HarmonicAnalyzer().analyze(field);
        double omega = modes.mode(1).cm1();
        Matrix q = modes.displacements().times(Units.oscillatorLength(omega));
        double cubic = Units.CM1_PER_HARTREE * full.cubic().inBasis(q).get(0, 0, 0);
        double quartic = Units.CM1_PER_HARTREE * full.quartic().inBasis(q).get(0, 0, 0, 0);

        Calculation stiffer =
                hybrid(field, field.withHessian(field.hessian().orElseThrow().times(1.1 * 1.1)));

        assertThat(levels(stiffer)[0])
                .isCloseTo(1.1 * omega + 2 * (quartic / 16 - 5 * cubic * cubic / (48 * 1.1 * omega)), within(1e-6));
    }

    @Test
    void printedModesGiveTheWavenumbers() {
        Calculation field = field("methanimine");
        List<PrintedModes.Mode> rounded = new HarmonicAnalyzer()
                .analyze(field).modes().stream()
                        .map(mode -> new PrintedModes.Mode(
                                0.98 * mode.cm1(),
                                mode.displacements().stream()
                                        .map(d -> new Vector3(
                                                Math.rint(100 * d.x()), Math.rint(100 * d.y()), Math.rint(100 * d.z())))
                                        .toList(),
                                null,
                                null,
                                null))
                        .toList();
        Calculation printed = Calculation.of(field.molecule(), Provenance.UNKNOWN)
                .withPrintedModes(PrintedModes.of(field.molecule(), rounded, "none"));
        Calculation scaled = field.withHessian(field.hessian().orElseThrow().times(0.98 * 0.98));

        Calculation made = hybrid(field, printed);

        assertThat(levels(made)).containsExactly(levels(hybrid(field, scaled)), within(1e-3));
        assertThat(made.warnings()).anyMatch(warning -> warning.contains("has no Hessian"));
    }

    @Test
    void aGaussianLogKeepsItsIntensities() {
        Calculation log = read(Needs.corpus().resolve("gaussian/h2co_g09_nosymm_anharm/output.dat.gz"));

        Calculation same = hybrid(log, log);

        assertThat(total(log, Band::irKmMol)).isGreaterThan(100);
        assertThat(total(same, Band::irKmMol)).isCloseTo(total(log, Band::irKmMol), within(0.1));
    }

    @Test
    void anotherMoleculeConformerOrStateIsRefused() {
        Calculation staggered = field("nitromethane-staggered");
        Calculation water = read(Needs.example("water.vib"));
        Calculation cation = Calculation.of(new Molecule(water.molecule().atoms(), 1, 2), Provenance.UNKNOWN);

        assertThatThrownBy(() -> hybrid(staggered, water)).hasMessageContaining("it is H2O, not CH3NO2");
        assertThatThrownBy(() -> hybrid(water, cation)).hasMessageContaining("its charge is 1, not 0");
        assertThatThrownBy(() -> hybrid(conformer("Cl/C=C/Cl"), conformer("Cl/C=C\\Cl")))
                .hasMessageContaining("another conformer or stereoisomer");
        assertThatThrownBy(() -> hybrid(conformer("CCO"), conformer("COC"))).hasMessageContaining("it is an isomer");
        // The two rotamers of a sixfold barrier are only 30 degrees apart.
        assertThat(hybrid(staggered, field("nitromethane-eclipsed")).warnings())
                .anyMatch(warning -> warning.contains("check that they are the same conformer"));
    }

    private static Calculation conformer(String smiles) {
        return new StructureBuilder().fromSmiles(smiles);
    }

    @Test
    void modesOfAnotherShapeGetAWarning() {
        Calculation field = field("methanimine");
        // One hydrogen atom is bound four times as stiffly as it should be, in every direction.
        int hydrogen =
                field.molecule().atoms().stream().map(Atom::symbol).toList().indexOf("H");
        Matrix stretch = Matrix.of(15, 15, (a, b) -> a != b ? 0 : 1 + (a / 3 == hydrogen ? 1 : 0));

        Calculation made =
                hybrid(field, field.withHessian(field.hessian().orElseThrow().inBasis(stretch)));

        assertThat(made.warnings()).anyMatch(warning -> warning.contains("match poorly"));
    }

    @Test
    void theCommandLineSaysWhereEachPartIsFromAndKeepsTheBetterFile() throws IOException {
        Path field = Needs.example("formaldehyde.vib");
        Path better = Files.copy(Needs.shared("experiment/ccsdt/formaldehyde.vib"), folder.resolve("better.vib"));

        Run run = Run.vibrato(
                "anharmonic", field, "--harmonic-from", Needs.example("water.vib"), "--harmonic-from", better);

        assertThat(run.succeeded().err()).contains("harmonic part from " + better, "IR intensities from " + field);
        Run.vibrato("convert", field, "--harmonic-from", better, "-o", better).failedWith(1, "this is the input file");
        Run.vibrato("modes", Needs.example("water.vib"), "--harmonic-from", better)
                .failedWith(1, "cannot take the harmonic part from " + better);
    }
}
