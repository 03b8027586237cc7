package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.model.Atom;
import org.vibrato.model.CoordinateType;
import org.vibrato.model.FactorSet;
import org.vibrato.model.InternalCoordinate;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

class FactorFilesTest {
    private static FactorSet read(String text) {
        return new FactorFiles().read(Source.of("set", text.getBytes(StandardCharsets.UTF_16)));
    }

    private static FactorSet.Factor factor(String type, double value, boolean fixed) {
        return new FactorSet.Factor(CoordinateType.parse(type), value, fixed);
    }

    /** The sample must never change: every release has to open it. */
    @Test
    void versionOneOpensAndSurvivesSaving(@TempDir Path folder) {
        FactorSet set = new FactorFiles().read(Source.of(Path.of("src/test/resources/samples/version-1.factors")));
        assertThat(set)
                .isEqualTo(new FactorSet(
                        List.of(
                                factor("stretch C-H", 0.9190327, false),
                                factor("bend X-*-H", 0.9623, true),
                                factor("linear-bend", 1, false),
                                factor("wag H-N-X-X", 0.92, false),
                                factor("torsion", 1.02, false),
                                factor("link", 0.8, false),
                                factor("all", 0.95, false)),
                        "B3LYP/6-31G(d)"));
        new FactorFiles().save(set, folder.resolve("saved"));
        assertThat(new FactorFiles().read(Source.of(folder.resolve("saved")))).isEqualTo(set);
    }

    @Test
    void anEditedFileMeansTheSame() {
        assertThat(read("# mine\r\n\r\nVibrato-Factors 1\r\n\tSTRETCH\u00a0h\u2013c\t0,92  Fixed # mine\r\n")
                        .factors())
                .containsExactly(factor("stretch C-H", 0.92, true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wag 1|line 1: this is not a set of factors", "vibrato-factors 2|use a newer Vibrato",
                        "vibrato-factors 1|there are no factors",
                "vibrato-factors 1;wag|line 2: 'wag' is not a type and a factor",
                        "vibrato-factors 1;wag 92|between 0.1 and 10", "vibrato-factors 1;bend C-H 1|needs 3 atoms",
                "vibrato-factors 1;stretch C1-H 1|'c1' is not an element",
                        "vibrato-factors 1;stretch C-H 1;stretch H-C 1|line 3: 'stretch H-C' already has a factor"
            })
    void mistakesAreNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theMostSpecificTypeWins() {
        FactorSet set = read("vibrato-factors 1\nall 1\nstretch 2\nstretch H-X 3\nstretch O-H 4\nstretch X-X 5");
        var atoms = new Molecule(
                IntStream.of(8, 1, 6, 1).mapToObj(z -> Atom.of(z, Vector3.ZERO)).toList(), null, null);
        assertThat(Stream.of(
                                stretch(2, 1, false),
                                stretch(3, 2, false),
                                stretch(1, 3, false),
                                stretch(2, 4, false),
                                stretch(1, 2, true))
                        .map(coordinate ->
                                set.factorFor(coordinate, atoms).orElseThrow().value()))
                .containsExactly(4.0, 3.0, 5.0, 2.0, 1.0);
    }

    private static InternalCoordinate stretch(int one, int other, boolean link) {
        return new InternalCoordinate(InternalCoordinate.Kind.STRETCH, List.of(one, other), link);
    }
}
