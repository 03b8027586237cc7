package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.correlation.ModeCorrelator;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.model.result.NormalMode;

/** Reproduces the tables of Wu and Cremer. */
class CorrelationPaperTest {
    private static final Path TABLES = Needs.ROOT.resolve("src/integration-tests/src/test/resources/wu-cremer");
    private static final Calculation BENZENE = new CalculationFiles().read(Needs.example("benzene.fchk"));
    private static final Calculation METHANE = new CalculationFiles().read(Needs.example("methane.fchk"));
    private static final Map<String, String> METHANES =
            Map.of("CH4", "", "CH3D", "1", "CH2D2", "12", "CHD3", "123", "CD4", "1234");

    private record Level(double cm1, String irrep) {}

    /** Seed 0 leaves the files as they are. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void everyRowOfTablesOneAndTwo(long seed) throws IOException {
        Map<String, List<Level>> methane = table("methane-isotopomers.csv");
        Map<String, List<Level>> benzene = table("benzene-isotopomers.csv");
        assertThat(List.of(methane.size(), benzene.size())).containsExactly(5, 13);

        methane.forEach((name, levels) ->
                compare(name, methane.get("CH4"), levels, correlated(METHANE, METHANES.get(name), seed)));
        benzene.forEach((name, levels) ->
                compare(name, benzene.get("none"), levels, correlated(BENZENE, name.replace("none", ""), seed)));
    }

    private static ModeCorrelation correlated(Calculation original, String positions, long seed) {
        Calculation heavy = original.withIsotopes(IsotopeSubstitution.parse(hydrogens(original, positions)));
        Calculation parent = original;
        if (seed != 0) {
            var placement = new Placement(original.molecule(), seed);
            var random = new Random(seed);
            int size = original.molecule().coordinateCount();
            heavy = placement.apply(heavy);
            parent = placement.apply(original);
            parent = parent.withHessian(parent.hessian()
                    .orElseThrow()
                    .plus(Matrix.ofLowerTriangle(
                            size,
                            DoubleStream.generate(() -> 1e-5 * random.nextGaussian())
                                    .limit(size * (size + 1L) / 2)
                                    .toArray())));
        }
        List<Atom> atoms = heavy.molecule().atoms();
        return follow(
                parent,
                IntStream.range(0, atoms.size())
                        .mapToObj(i -> (i + 1) + "=" + atoms.get(i).massAmu())
                        .collect(Collectors.joining(",")));
    }

    /** D at the given positions, and H at the others. Both files list their hydrogens last. */
    private static String hydrogens(Calculation calculation, String positions) {
        List<Atom> atoms = calculation.molecule().atoms();
        int carbons =
                (int) atoms.stream().filter(atom -> atom.atomicNumber() == 6).count();
        return IntStream.rangeClosed(1, atoms.size() - carbons)
                .mapToObj(i -> (carbons + i) + (positions.contains(String.valueOf(i)) ? "=D" : "=H"))
                .collect(Collectors.joining(","));
    }

    private static ModeCorrelation follow(Calculation calculation, String target) {
        return new ModeCorrelator()
                .correlate(calculation, CorrelationOptions.DEFAULT.withTarget(target))
                .correlations()
                .get(0);
    }

    private static void compare(String name, List<Level> parent, List<Level> paper, ModeCorrelation found) {
        assertThat(found.rows()).hasSameSizeAs(paper);
        for (int i = 0; i < parent.size(); i++) {
            assertThat(found.row(i + 1).from().cm1()).isCloseTo(parent.get(i).cm1(), within(2.5));
            assertThat(found.row(i + 1).from().irrep()).isEqualTo(parent.get(i).irrep());
        }
        // Only in these groups do the numbers on b depend on a free choice of axes.
        List<String> numberings =
                switch (String.valueOf(found.target().pointGroup())) {
                    case "C2v" -> List.of("123", "213");
                    case "D2h" -> List.of("123", "132", "213", "231", "312", "321");
                    default -> List.of("123");
                };
        assertThat(numberings).as(name).anySatisfy(numbering -> {
            for (Level set : Set.copyOf(parent)) {
                int[] rows = IntStream.range(0, parent.size())
                        .filter(i -> parent.get(i).equals(set))
                        .toArray();
                Comparator<Level> order = Comparator.comparing(Level::irrep).thenComparingDouble(Level::cm1);
                List<Level> expected =
                        IntStream.of(rows).mapToObj(paper::get).sorted(order).toList();
                List<Level> ours = IntStream.of(rows)
                        .mapToObj(i -> found.row(i + 1).to())
                        .map(mode -> new Level(mode.cm1(), renumbered(mode.irrep(), numbering)))
                        .sorted(order)
                        .toList();
                assertThat(ours).as("%s from %s", name, set).zipSatisfy(expected, (one, other) -> {
                    assertThat(one.irrep()).isEqualTo(other.irrep());
                    assertThat(one.cm1()).isCloseTo(other.cm1(), within(2.5));
                });
            }
        });
    }

    private static String renumbered(String irrep, String numbering) {
        return irrep.matches("b\\d.*") ? "b" + numbering.charAt(irrep.charAt(1) - '1') + irrep.substring(2) : irrep;
    }

    private static Map<String, List<Level>> table(String file) throws IOException {
        var table = new LinkedHashMap<String, List<Level>>();
        for (List<String> row : rows(file)) {
            String irrep = row.get(3);
            // The misprints: two out-of-plane modes labelled a', and a'' for a2'' in D3h.
            if (row.get(0).equals("124") && Set.of("6", "11").contains(row.get(1))) {
                irrep = "a''";
            } else if (row.get(0).equals("135") && irrep.equals("a''")) {
                irrep = "a2''";
            }
            table.computeIfAbsent(row.get(0), unused -> new ArrayList<>())
                    .add(new Level(Double.parseDouble(row.get(2)), irrep));
        }
        return table;
    }

    private static List<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(TABLES.resolve(file)).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"135,2,11.9", "123456,4,9.8"})
    void scaledPredictionsOfTableThree(String positions, int column, double paperDeviation) throws IOException {
        double[] scaled = Json.column(
                Run.vibrato(
                                "correlate",
                                Needs.example("benzene.fchk"),
                                "--to",
                                hydrogens(BENZENE, positions),
                                "--measured",
                                Needs.example("benzene-measured.csv"),
                                "--json")
                        .json()
                        .at("/isotopomers/0/rows"),
                "scaled_cm1");
        List<List<String>> paper = rows("benzene-scaled.csv");
        double[] errors = new double[paper.size()];
        for (int i = 0; i < paper.size(); i++) {
            assertThat(scaled[i]).isCloseTo(Double.parseDouble(paper.get(i).get(column)), within(2.5));
            errors[i] = scaled[i] - Double.parseDouble(paper.get(i).get(column + 1));
        }
        // About the mean, which is how the paper's own columns give its 11.9 and 9.8.
        double mean = DoubleStream.of(errors).average().orElseThrow();
        double squares =
                DoubleStream.of(errors).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(Math.sqrt(squares / (paper.size() - 1))).isCloseTo(paperDeviation, within(1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "benzene,'',124",
        "benzene,1,135",
        "benzene,12,2456",
        "benzene,124,356",
        "benzene,14,123456",
        "benzene,1,4",
        "methane,'',12",
        "methane,1,234",
        "methane,12,13"
    })
    void thereAndBackIsTheIdentity(String molecule, String from, String to) {
        Calculation light = molecule.equals("benzene") ? BENZENE : METHANE;
        Calculation start = light.withIsotopes(IsotopeSubstitution.parse(hydrogens(light, from)));
        ModeCorrelation there = follow(start, hydrogens(light, to));
        ModeCorrelation back =
                follow(light.withIsotopes(IsotopeSubstitution.parse(hydrogens(light, to))), hydrogens(light, from));

        for (List<NormalMode> set : there.target().degenerateSets()) {
            List<Integer> middle = set.stream().map(NormalMode::number).toList();
            assertThat(middle.stream()
                            .mapToDouble(mode -> back.row(mode).to().cm1())
                            .sorted()
                            .toArray())
                    .containsExactly(
                            there.rows().stream()
                                    .filter(row -> middle.contains(row.to().number()))
                                    .mapToDouble(row -> row.from().cm1())
                                    .toArray(),
                            within(0.05));
        }
        assertThat(back.avoidedCrossings()).hasSameSizeAs(there.avoidedCrossings());
    }

    @Test
    void theIsotopomersAreThoseOfThePaper() {
        JsonNode benzene = Run.vibrato("correlate", Needs.example("benzene.fchk"), "--to", "all-H=D", "--json")
                .json();
        assertThat(benzene.get("isotopomers")
                        .valueStream()
                        .map(each -> each.get("label").asText().replace("=D", "") + " "
                                + each.get("point_group").asText()))
                .containsExactly(
                        "parent D6h",
                        "7 C2v",
                        "7,8 C2v",
                        "7,9 C2v",
                        "7,10 D2h",
                        "7,8,9 C2v",
                        "7,8,10 Cs",
                        "7,9,11 D3h",
                        "7,8,9,10 C2v",
                        "7,8,9,11 C2v",
                        "7,8,10,11 D2h",
                        "7,8,9,10,11 C2v",
                        "7,8,9,10,11,12 D6h");
        assertThat(Run.vibrato("correlate", Needs.example("methane.fchk"), "--to", "all-H=D")
                        .succeeded()
                        .out())
                .containsPattern("Td +C3v +C2v +C3v +Td\\R")
                .contains("2,3,4=D");
    }
}
