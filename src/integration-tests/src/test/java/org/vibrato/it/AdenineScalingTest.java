package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vibrato.it.ScalingSamples.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.result.Comparison;

/** Against Table 2 of Lappi et al. */
class AdenineScalingTest {
    private static final Path ADENINE = file("adenine.fchk");
    private static final Path MEASURED = file("adenine-measured.csv");

    @TempDir
    Path folder;

    private static List<CSVRecord> table() throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(ScalingSamples.RESOURCES.resolve("lappi/adenine-b3lyp.csv"))))
                .getRecords();
    }

    private static List<CSVRecord> observed() throws IOException {
        return table().stream()
                .filter(row -> !row.get("experiment_cm1").isEmpty())
                .toList();
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theUnscaledModesAreThePapers() throws IOException {
        JsonNode modes = Run.vibrato("modes", ADENINE, "--json").json().get("modes");
        assertThat(table()).hasSize(39).allSatisfy(row -> {
            JsonNode mode = modes.get(Integer.parseInt(row.get("mode")) - 1);
            assertThat(mode.get("cm1").asDouble()).isCloseTo(number(row, "unscaled_cm1"), within(1.7));
            assertThat(mode.get("ir_km_mol").asDouble()).isCloseTo(number(row, "unscaled_ir_km_mol"), within(3.0));
        });
    }

    @Test
    void nineFactorsBeatThePaperAndAreTheShippedSet() throws IOException {
        Path saved = folder.resolve("fitted.factors");
        JsonNode fit = Run.vibrato("scale", ADENINE, "--measured", MEASURED, "--save-factors", saved, "--json")
                .json();
        double[] scaled = Json.column(fit.get("modes"), "cm1");
        double mean = observed().stream()
                .mapToDouble(row -> 100
                        * Math.abs(scaled[Integer.parseInt(row.get("mode")) - 1] / number(row, "experiment_cm1") - 1))
                .average()
                .orElseThrow();
        assertThat(fit.get("factors").findValuesAsText("status")).hasSize(9).containsOnly("refined");
        assertThat(mean).isLessThanOrEqualTo(0.65);
        assertThat(fit.get("mean_deviation_percent").asDouble()).isCloseTo(mean, within(1e-9));
        assertThat(fit.get("leave_one_out_percent").asDouble()).isBetween(mean, 1.1);
        for (Path set : List.of(saved, file("b3lyp-6-31gd-adenine.factors"))) {
            assertThat(Json.column(
                            Run.vibrato("scale", ADENINE, "--factors", set, "--json")
                                    .json()
                                    .get("modes"),
                            "cm1"))
                    .containsExactly(scaled, within(0.01));
        }
    }

    /**
     * The weighted mean of the table's "% dev" column is 41.3. It has 3 for mode 21, whose intensities of 17 and 13 give 31,
     * with 3 of the 82 units of weight. The 30 entries of its "% diff" column average 0.675, although 0.77 stands below them.
     */
    @Test
    void thePapersOwnColumnsGiveItsMeans() throws IOException {

        assertThat(papersTable(true).iawpe()).isCloseTo(41.3 + (31 - 3) * 3.0 / 82, within(0.1));
        assertThat(papersTable(false).meanDeviationPercent()).isCloseTo(0.675, within(0.01));
    }

    private static Comparison papersTable(boolean weighted) throws IOException {
        return new Comparison(
                observed().stream()
                        .map(row -> new Comparison.Row(
                                Integer.parseInt(row.get("mode")),
                                false,
                                new MeasuredBands.Entry(
                                        null,
                                        number(row, "experiment_cm1"),
                                        new MeasuredBands.Amount(number(row, "experiment_ir_km_mol")),
                                        weighted ? number(row, "quality_weight") : 1),
                                number(row, "unscaled_cm1"),
                                number(row, "sqm_cm1"),
                                number(row, "sqm_ir_km_mol"),
                                null))
                        .toList(),
                List.of(),
                false);
    }

    /** The paper's scaled modes 6 and 7 have changed places: its strong one is the unscaled 6, and matches 513 cm-1. */
    @Test
    void theBandsAreAssignedWithoutModeNumbers() throws IOException {
        Path bands = Files.writeString(
                folder.resolve("bands.csv"),
                Files.readString(MEASURED).replaceAll("(?m)^(mode|\\d+),", "") + "2340,40\n");
        JsonNode fit = Run.vibrato("scale", ADENINE, "--measured", bands, "--no-leave-one-out", "--json")
                .json();
        var found = new HashMap<Double, Integer>();
        fit.get("comparison")
                .forEach(row -> found.put(
                        row.get("measured_cm1").asDouble(), row.get("mode").asInt()));
        for (CSVRecord row : observed()) {
            int mode = Integer.parseInt(row.get("mode"));
            assertThat(found).containsEntry(number(row, "experiment_cm1"), mode == 6 || mode == 7 ? 13 - mode : mode);
        }
        assertThat(Json.column(fit.get("unassigned"), "measured_cm1")).containsExactly(2340);
    }
}
