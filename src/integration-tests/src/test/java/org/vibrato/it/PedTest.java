package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vibrato.it.ScalingSamples.file;
import static org.vibrato.it.ScalingSamples.molecule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.harmonic.InternalAnalyzer;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.EnergyDistribution;
import org.vibrato.model.result.InternalForceField;

class PedTest {
    private static EnergyDistribution ped(Calculation calculation) {
        return new InternalAnalyzer().ped(new HarmonicAnalyzer().analyze(calculation));
    }

    /** Lappi et al. name these in their discussion of single-mode anharmonicity. Their pucker is the NH2 wag. */
    @ParameterizedTest
    @CsvSource({
        "1,90,NH2 (N10) wag",
        "6,70,N9-H12 wag",
        "9,90,NH2 (N10) twist",
        "19,90,C2-H11 wag",
        "20,40,NH2 (N10) rock",
        "24,30,C8-H13 bend",
        "34,50,NH2 (N10) scissor;C6-N10 stretch",
        "37,95,N10-H14 stretch;N10-H15 stretch",
        "38,95,N9-H12 stretch",
        "39,95,N10-H14 stretch;N10-H15 stretch"
    })
    void adenineHasTheModesThatThePaperNames(int mode, int percent, String names) {
        List<String> expected = List.of(names.split(";", -1));
        List<EnergyDistribution.Part> leading =
                ped(molecule("adenine.fchk")).mode(mode).parts().subList(0, expected.size());
        assertThat(leading).extracting(EnergyDistribution.Part::label).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(100
                        * leading.stream()
                                .mapToDouble(EnergyDistribution.Part::share)
                                .sum())
                .isGreaterThan(percent);
    }

    /** Textbook assignments. */
    @ParameterizedTest
    @CsvSource({
        "carbon-dioxide,1,O2-C1-O3 linear bend 100 %",
        "carbon-dioxide,4,'C1-O2 stretch 50 %, C1-O3 stretch 50 %'",
        "benzene.fchk,30,C-H stretch",
        "benzene.fchk,5,C-H wag",
        "benzene.fchk,1,ring torsion",
        "benzene.fchk,3,ring bend",
        "formaldehyde.vib,1,CH2 (C1) wag 100 %",
        "formaldehyde.vib,2,CH2 (C1) rock",
        "formaldehyde.vib,3,CH2 (C1) scissor",
        "methane.fchk,1,H-C-H bend",
        "allene,5,C2...C3 torsion",
        "water-dimer,9,O1-H3 stretch"
    })
    void smallMoleculesGetTheirUsualNames(String name, int mode, String label) {
        assertThat(ped(molecule(name)).mode(mode).label()).startsWith(label);
    }

    @Test
    void ethanolHasEachMotionOfItsGroups() {
        assertThat(ped(molecule("ethanol")).modes())
                .extracting(mode -> mode.parts().get(0).label())
                .contains(
                        "CH3 (C1) torsion",
                        "CH3 (C1) umbrella",
                        "CH3 (C1) deformation",
                        "CH2 (C2) scissor",
                        "CH2 (C2) wag",
                        "CH2 (C2) twist",
                        "O3-H4 stretch",
                        "C2-O3 torsion");
    }

    /** Water's coordinates are not redundant, so the shares follow from F and the modes by their definition. */
    @Test
    void theSharesAreThoseOfThePotentialEnergy() {
        Calculation water = molecule("water.vib").withIsotopes(IsotopeSubstitution.parse("2=D"));
        InternalForceField field = new InternalAnalyzer().forceField(water);
        Matrix motion =
                field.wilsonB().times(new HarmonicAnalyzer().analyze(water).displacements());
        Matrix force = field.forceConstants().times(motion);
        double total = motion.transpose().times(force).get(1, 1);
        EnergyDistribution.Part leading = ped(water).mode(2).parts().get(0);
        assertThat(leading.label()).isEqualTo("O1-H2 stretch");
        assertThat(leading.share()).isCloseTo(motion.get(0, 1) * force.get(0, 1) / total, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adenine.fchk", "benzene.fchk", "ethanol", "water-dimer", "allene"})
    void turningAndRenumberingChangesNoShare(String name) {
        Calculation calculation = molecule(name);
        EnergyDistribution before = ped(calculation);
        for (EnergyDistribution.Mode after : ped(new Placement(calculation.molecule(), 11).apply(calculation))
                .modes()) {
            EnergyDistribution.Part leading =
                    before.mode(after.number()).types().get(0);
            assertThat(after.types())
                    .filteredOn(part -> part.label().equals(leading.label()))
                    .singleElement()
                    .satisfies(part -> assertThat(part.share()).isCloseTo(leading.share(), within(1e-6)));
        }
    }

    @Test
    void theCommandsLabelModesAndBands() {
        assertThat(Run.vibrato("modes", file("adenine.fchk"), "--ped")
                        .succeeded()
                        .out())
                .containsPattern("38 +365.* N9-H12 stretch 100 %");
        JsonNode json = Run.vibrato("anharmonic", file("formaldehyde.vib"), "--ped", "--json")
                .json();
        assertThat(json.at("/modes/0/ped/0/percent").asDouble()).isCloseTo(100, within(1e-6));
        assertThat(json.get("bands").findValuesAsText("assignment"))
                .hasSize(27)
                .contains("2 x CH2 (C1) wag", "CH2 (C1) rock + C1-O2 stretch");
        assertThat(Run.vibrato("anharmonic", file("formaldehyde.vib"), "--ped")
                        .succeeded()
                        .out())
                .contains("2 x CH2 (C1) wag");
    }
}
