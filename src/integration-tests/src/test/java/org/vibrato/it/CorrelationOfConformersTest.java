package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.correlation.ModeCorrelator;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Molecule;
import org.vibrato.model.result.ModeCorrelation;

class CorrelationOfConformersTest {
    private static Calculation read(String name) {
        return new CalculationFiles()
                .read(Needs.ROOT.resolve("src/integration-tests/src/test/resources/molecules/" + name + ".vib"));
    }

    private static ModeCorrelation follow(Calculation one, Calculation other) {
        return new ModeCorrelator()
                .correlate(one, CorrelationOptions.DEFAULT.withOther("other", other))
                .correlations()
                .get(0);
    }

    @Test
    void aStifferCopyWithOtherAxesAndNumberingHasTheSameModes() {
        for (Calculation original : List.of(
                new CalculationFiles().read(Needs.example("benzene.fchk")),
                new CalculationFiles().read(Needs.example("methane.fchk")),
                read("acetylene"),
                read("dichloroethane-gauche"))) {
            for (long seed = 1; seed <= 3; seed++) {
                Calculation moved = new Placement(original.molecule(), seed).apply(original);
                ModeCorrelation correlation = follow(
                        original,
                        moved.withHessian(moved.hessian().orElseThrow().times(1.21)));
                assertThat(correlation.pathGroup())
                        .isEqualTo(String.valueOf(correlation.target().pointGroup()));
                assertThat(correlation.rows()).allSatisfy(row -> {
                    assertThat(row.to().cm1()).isCloseTo(1.1 * row.from().cm1(), within(0.05));
                    assertThat(row.overlap()).isGreaterThan(0.999);
                });
            }
        }
    }

    @Test
    void aMirrorImageHasTheSameModes() {
        Calculation gauche = read("dichloroethane-gauche");
        Molecule inverted = gauche.molecule()
                .withAtoms(gauche.molecule().atoms().stream()
                        .map(atom -> atom.withPositionBohr(atom.positionBohr().times(-1)))
                        .toList());
        ModeCorrelation correlation = follow(
                gauche,
                Calculation.of(inverted, gauche.provenance())
                        .withHessian(gauche.hessian().orElseThrow()));
        assertThat(correlation.superposition().rotation().determinant()).isNegative();
        assertThat(correlation.rows()).allMatch(row -> row.overlap() > 0.999);
    }

    @Test
    void aTurnedHydroxylKeepsItsStretchAndTheTorsionCrossesTheBend() {
        ModeCorrelation correlation = follow(read("formic-acid-trans"), read("formic-acid-cis"));
        assertThat(correlation.pathGroup()).isEqualTo("Cs");
        assertThat(correlation.row(9).overlap()).isGreaterThan(0.99);
        assertThat(correlation.row(2).from().irrep()).isEqualTo("a''");
        assertThat(correlation.row(2).to().number()).isEqualTo(1);
        assertThat(correlation.productRules()).isEmpty();
    }

    @Test
    void antiAndGaucheShareTheirTwofoldAxisInEitherDirection() {
        Calculation anti = read("dichloroethane-anti");
        Calculation gauche = read("dichloroethane-gauche");
        Calculation renumbered = new Placement(gauche.molecule(), 4).apply(gauche);
        ModeCorrelation there = follow(anti, gauche);
        ModeCorrelation back = follow(renumbered, anti);

        assertThat(there.pathGroup()).isEqualTo("C2");
        assertThat(there.rows()).allSatisfy(row -> {
            assertThat(row.from().irrep()).startsWith(row.to().irrep());
            assertThat(back.row(row.to().number()).to().number())
                    .isEqualTo(row.from().number());
            assertThat(back.row(row.to().number()).overlap()).isCloseTo(row.overlap(), within(1e-3));
        });
    }

    @Test
    void massesAndForceConstantsChangeTogether() {
        Calculation cis = read("formic-acid-cis");
        ModeCorrelation correlation = new ModeCorrelator()
                .correlate(
                        read("formic-acid-trans"),
                        CorrelationOptions.DEFAULT.withOther("cis", cis).withTarget("5=D"))
                .correlations()
                .get(0);
        assertThat(correlation.target().modes())
                .isEqualTo(new HarmonicAnalyzer()
                        .analyze(cis.withIsotopes(IsotopeSubstitution.parse("5=D")))
                        .modes());
        // The O-D stretch has dropped below the C-H stretch.
        assertThat(correlation.row(9).closestMode()).isEqualTo(8);
        assertThat(correlation.avoidedCrossings()).anyMatch(each -> each.lowerMode() == 8 && each.upperMode() == 9);
    }

    @Test
    void anotherMoleculeIsRefused() {
        Run.vibrato("correlate", Needs.example("water.vib"), "--with", Needs.example("methane.fchk"))
                .failedWith(1, "it is CH4, not H2O");
    }
}
