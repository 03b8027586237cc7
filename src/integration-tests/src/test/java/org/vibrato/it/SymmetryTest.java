package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.symmetry.PointGroup;

/** The expected species are those of Herzberg's tables, with Mulliken's axes. */
class SymmetryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            water.vib        | 2=H | C2v | a1 a1 b2
            water.vib        | 2=D | Cs  | a' a' a'
            formaldehyde.vib | 3=H | C2v | b1 b2 a1 a1 a1 b2
            methane.fchk     | 2=H | Td  | t2 t2 t2 e e a1 t2 t2 t2
            methane.fchk     | 2=D | C3v | e e a1 e e a1 a1 e e
            """)
    void modesPrintsTheGroupAndIrreps(String file, String isotopes, String group, String irreps) {
        JsonNode json = Run.vibrato("modes", Needs.example(file), "--isotopes", isotopes, "--json")
                .json();
        assertThat(json.get("point_group").asText()).isEqualTo(group);
        assertThat(json.get("modes").findValuesAsText("irrep")).containsExactly(irreps.split(" "));
        assertThat(Run.vibrato("modes", Needs.example(file), "--isotopes", isotopes)
                        .out())
                .contains("Point group: " + group, " " + irreps.split(" ", -1)[0] + " ");
    }

    @Test
    void aChanceCoincidenceIsNoDegenerateSet() {
        HarmonicResult result = new HarmonicAnalyzer()
                .analyze(new CalculationFiles()
                        .read(Needs.example("benzene.fchk"))
                        .withIsotopes(IsotopeSubstitution.parse("7=D,9=D,11=D")));
        // Modes 9 to 11 of the paper's table, e'' and a2'', all lie at 934 cm-1.
        assertThat(result.degenerateSets().stream()
                        .filter(set -> Math.abs(set.get(0).cm1() - 934) < 1.5)
                        .map(set -> set.size() + set.get(0).irrep()))
                .containsExactlyInAnyOrder("2e''", "1a2''");
    }

    @Test
    void theOperationsInModesDecomposeAsTheModesAreLabelled() {
        HarmonicResult result =
                new HarmonicAnalyzer().analyze(new CalculationFiles().read(Needs.example("methane.fchk")));
        PointGroup group = result.pointGroup();
        double[] bend = group.inModes(result.displacements()).stream()
                .mapToDouble(matrix -> matrix.get(0, 0) + matrix.get(1, 1) + matrix.get(2, 2))
                .toArray();
        assertThat(group.decompose(bend)).containsExactly("t2");
        assertThat(group.decompose(DoubleStream.of(bend).map(x -> x * x).toArray()))
                .containsExactly("a1", "e", "t1", "t2");
    }

    @Test
    void frozenAtomsLeaveTheSymmetryUnknown() {
        HarmonicResult result = new HarmonicAnalyzer()
                .analyze(new CalculationFiles().read(Needs.example("water.vib")).withFrozenAtoms(List.of(2)));
        assertThat(result.pointGroup()).isNull();
        assertThat(result.modes()).allMatch(mode -> mode.irrep() == null);
    }
}
