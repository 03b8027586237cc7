package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.correlation.ModeCorrelator;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.report.JsonReport;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.CorrelationResult;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.model.result.NormalMode;

class CorrelationTest {
    private static final Path BENZENE = Needs.example("benzene.fchk");
    private static final Path MOLECULES = Needs.ROOT.resolve("src/integration-tests/src/test/resources/molecules");

    private static ModeCorrelation follow(Calculation calculation, String target) {
        return new ModeCorrelator()
                .correlate(calculation, CorrelationOptions.DEFAULT.withTarget(target))
                .correlations()
                .get(0);
    }

    @Test
    void anAvoidedCrossingIsWhereAFineScanFindsIt() {
        Calculation benzene = new CalculationFiles().read(BENZENE);
        ModeCorrelation correlation = follow(benzene, "7=D,8=D");
        ModeCorrelation.AvoidedCrossing crossing = correlation.avoidedCrossings().stream()
                .filter(each -> each.lowerMode() == 12)
                .findFirst()
                .orElseThrow();
        double light = benzene.molecule().atoms().get(6).massAmu();
        double heavy = correlation.target().molecule().atoms().get(6).massAmu();
        double narrowest = Double.POSITIVE_INFINITY;
        double position = 0;
        for (double t = 0.25; t < 0.35; t += 0.001) {
            double mass = light + t * (heavy - light);
            double[] pair = new HarmonicAnalyzer()
                            .analyze(benzene.withIsotopes(IsotopeSubstitution.parse("7=" + mass + ",8=" + mass)))
                            .modes()
                            .stream()
                            .filter(mode -> "b2".equals(mode.irrep()) && mode.cm1() > 900)
                            .mapToDouble(NormalMode::cm1)
                            .toArray();
            if (pair[1] - pair[0] < narrowest) {
                narrowest = pair[1] - pair[0];
                position = t;
            }
        }
        assertThat(crossing.gapCm1()).isCloseTo(narrowest, within(0.03));
        assertThat(crossing.position()).isCloseTo(position, within(0.002));
        assertThat(correlation.row(12).overlap()).isLessThan(0.2);
        assertThat(correlation.row(12).closestMode())
                .isEqualTo(correlation.row(crossing.upperMode()).to().number());
    }

    /** Two atoms on springs to a frozen one. Along x they have k = 1 and 0.75, so they meet when the first has mass 4/3. */
    private static Calculation springs(double coupling) {
        double[] constants = {1, 3, 8, 0.75, 5, 12, 0, 0, 0};
        List<Atom> atoms = List.of(
                new Atom(1, 1, new Vector3(2, 0, 0)), new Atom(1, 1, new Vector3(0, 3, 0)), Atom.of(6, Vector3.ZERO));
        return Calculation.of(new Molecule(atoms, null, null), Provenance.UNKNOWN)
                .withHessian(Matrix.of(9, 9, (i, j) -> i == j ? constants[i] : i * j == 0 && i + j == 3 ? coupling : 0))
                .withFrozenAtoms(List.of(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-7})
    void theNarrowestAvoidedCrossingIsNotSteppedOver(double coupling) {
        ModeCorrelation correlation = follow(springs(coupling), "1=1.5");
        double split = coupling / Math.sqrt(4.0 / 3);

        assertThat(correlation.row(1).to().number()).isEqualTo(1);
        assertThat(correlation.avoidedCrossings()).singleElement().satisfies(crossing -> {
            assertThat(crossing.position()).isCloseTo(2.0 / 3, within(1e-3));
            assertThat(crossing.gapCm1())
                    .isCloseTo(
                            Units.wavenumberCm1(0.75 + split) - Units.wavenumberCm1(0.75 - split), withinPercentage(1));
        });
        assertThat(correlation.productRules().get(0).expected()).isCloseTo(Math.pow(1.5, -1.5), within(1e-12));
    }

    @Test
    void modesThatDoNotInteractCrossWithinOneIrrep() {
        ModeCorrelation correlation = follow(springs(0), "1=1.5");
        assertThat(correlation.row(1).to().number()).isEqualTo(2);
        assertThat(correlation.rows()).allMatch(row -> row.overlap() > 0.999);
        assertThat(correlation.avoidedCrossings()).isEmpty();
    }

    /** Half way from 1,2,4-d3 to 3,5,6-d3 all hydrogens weigh the same, and the pairs of D6h meet. */
    @Test
    void levelsCrossWhereThePathPassesThroughHigherSymmetry() {
        ModeCorrelation correlation = follow(
                new CalculationFiles().read(BENZENE).withIsotopes(IsotopeSubstitution.parse("7=D,8=D,10=D")),
                "7=H,8=H,10=H,9=D,11=D,12=D");
        assertThat(correlation.pathGroup()).isEqualTo("Cs");
        assertThat(correlation.rows().stream()
                        .filter(row -> row.from().number() != row.to().number()))
                .hasSize(20);
    }

    @Test
    void theEndsAreTheModesOfEveryOtherCommand() {
        var random = new Random(1);
        Calculation benzene = new CalculationFiles()
                .read(BENZENE)
                .withPolarizabilityDerivatives(Matrix.of(36, 6, (i, j) -> random.nextGaussian()));
        HarmonicResult direct = new HarmonicAnalyzer().analyze(benzene.withIsotopes(IsotopeSubstitution.parse("7=T")));
        JsonNode rows = Json.parse(JsonReport.correlation(
                        benzene, new ModeCorrelator().correlate(benzene, CorrelationOptions.DEFAULT.withTarget("7=T"))))
                .at("/isotopomers/0/rows");

        assertThat(Json.column(rows, "to_mode")).hasSize(30).doesNotHaveDuplicates();
        for (JsonNode row : rows) {
            NormalMode mode = direct.mode(row.get("to_mode").asInt());
            assertThat(row.get("to_cm1").asDouble()).isEqualTo(mode.cm1());
            assertThat(row.get("to_ir_km_mol").asDouble()).isEqualTo(mode.irKmMol());
            assertThat(row.get("to_raman_a4_amu").asDouble()).isEqualTo(mode.ramanA4Amu());
            assertThat(row.get("to_irrep").asText())
                    .isEqualTo(row.get("path_irrep").asText());
            assertThat(row.get("scaled_cm1").isNull()).isTrue();
        }
    }

    @Test
    void theProductRuleHoldsInEveryIrrep() {
        for (Path file : List.of(BENZENE, Needs.example("methane.fchk"), MOLECULES.resolve("acetylene.vib"))) {
            assertThat(new ModeCorrelator()
                            .correlate(
                                    new CalculationFiles().read(file), CorrelationOptions.DEFAULT.withTarget("all-H=D"))
                            .correlations())
                    .flatMap(ModeCorrelation::productRules)
                    .isNotEmpty()
                    .allSatisfy(rule -> assertThat(rule.found()).isCloseTo(rule.expected(), withinPercentage(0.1)));
        }
    }

    @Test
    void aLinearMoleculeKeepsItsAngularMomentum() {
        ModeCorrelation correlation = follow(new CalculationFiles().read(MOLECULES.resolve("acetylene.vib")), "3=D");
        assertThat(correlation.pathGroup()).isEqualTo("Cinfv");
        assertThat(correlation.rows().stream()
                        .map(row -> row.from().irrep() + " " + row.to().irrep()))
                .containsExactlyInAnyOrder(
                        "pig pi", "pig pi", "piu pi", "piu pi", "sigmag+ sigma+", "sigmag+ sigma+", "sigmau+ sigma+");
    }

    @Test
    void aHessianWithoutTheGeometrysSymmetryIsNotAveraged() {
        Calculation methane = new CalculationFiles().read(Needs.example("methane.fchk"));
        Matrix hessian = methane.hessian().orElseThrow();
        CorrelationResult result = new ModeCorrelator()
                .correlate(
                        methane.withHessian(
                                Matrix.of(15, 15, (i, j) -> hessian.get(i, j) * (i == 3 && j == 3 ? 2 : 1))),
                        CorrelationOptions.DEFAULT.withTarget("all-H=D"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("without symmetry"));
        assertThat(result.correlations())
                .hasSize(16)
                .allMatch(each -> each.pathGroup().equals("C1"));
    }

    @Test
    void tooManyIsotopomersAreRefusedWithTheirCount() {
        var random = new Random(2);
        List<Atom> atoms = Stream.generate(() -> Atom.of(
                        1, new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(9)))
                .limit(70)
                .toList();
        Calculation cloud = Calculation.of(new Molecule(atoms, null, null), Provenance.UNKNOWN)
                .withHessian(Matrix.identity(210));
        assertThatThrownBy(() -> follow(cloud, "all-H=D"))
                .hasMessageContaining(BigInteger.TWO.pow(70) + " isotopomers, and the limit is 500");
    }

    @Test
    void measuredBandsScaleTheirDegenerateSetAndNoOtherMode(@TempDir Path folder) throws IOException {
        Path bands = Files.writeString(folder.resolve("m.csv"), "mode,wavenumber,weight\n2,1306,\n6,100,0\n,1534,\n");
        Run run = Run.vibrato("correlate", Needs.example("methane.fchk"), "--to", "2=D", "--measured", bands, "--json");
        JsonNode rows = run.json().at("/isotopomers/0/rows");
        for (JsonNode row : rows) {
            if (row.get("from_mode").asInt() <= 3) {
                assertThat(row.get("scaled_cm1").asDouble())
                        .isCloseTo(
                                row.get("to_cm1").asDouble()
                                        * 1306
                                        / row.get("from_cm1").asDouble(),
                                within(0.01));
            } else {
                assertThat(row.get("scaled_cm1").isNull()).isTrue();
            }
        }
        assertThat(run.err()).contains("1534.0 cm-1 has no mode number");
        Files.writeString(bands, "mode,wavenumber\n31,1306\n");
        Run.vibrato("correlate", BENZENE, "--to", "7=D", "--measured", bands).failedWith(1, "mode 31");
        Files.writeString(bands, "wavenumber\n1306\n");
        Run.vibrato("correlate", BENZENE, "--to", "7=D", "--measured", bands).failedWith(1, "column 'mode'");
    }

    @Test
    void diagramsAreWritten(@TempDir Path folder) throws IOException {
        Run.vibrato("correlate", BENZENE, "--to", "7=D,8=D", "--to", "7=D", "-o", folder.resolve("d.svg"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("d-1.svg"))).contains("avoided crossing", "25: 2348 b2", ">a2<");
        assertThat(folder.resolve("d-2.svg")).exists();
        Run.vibrato("correlate", Needs.example("water.vib"), "--to", "2=D", "-o", folder.resolve("d.png"))
                .succeeded();
        assertThat(ImageIO.read(folder.resolve("d.png").toFile()).getWidth()).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource({
        "--json,2,give --to",
        "--to=7,2,ATOM=ISOTOPE",
        "--to=all-H,2,all-ELEMENT=ISOTOPE",
        "--to=all-C=D,2,not an isotope of C",
        "--to=all-N=15N,1,no N atom",
        "--to=1=D,1,atom 1 is C",
        "--to=13=D,1,no atom 13",
        "--to=7=D --output=d.pdf,2,.png or .svg",
        "--with=missing.fchk,1,missing.fchk"
    })
    void badRequestsAreExplained(String arguments, int status, String cause) {
        Run.vibrato(Stream.concat(Stream.of("correlate", BENZENE), Stream.of(arguments.split(" ")))
                        .toArray())
                .failedWith(status, cause);
    }
}
