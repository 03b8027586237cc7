package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.VibrationalState;
import org.vibrato.workflow.Recipe;
import org.vibrato.workflow.Studies;
import org.vibrato.workflow.Study;

/** The built-in engine's quartic field of adenine, beside the matrix-isolation bands of Lappi et al. (2002). */
class AdenineFieldTest {
    /** Nothing is fitted here, while the one factor is fitted to these very bands. */
    @Test
    void gvpt2IsNearerThanTheBestSingleScaleFactor() throws IOException {
        Path table = Needs.example("adenine-measured.csv");
        Study study = new Studies().open(Needs.example("adenine.vib.gz"), Recipe.parse("--freeze 1"));
        AnharmonicResult result = study.anharmonic();

        double[] percent = Files.readAllLines(table).stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(",", -1))
                .mapToDouble(row -> 100
                        * Math.abs(result.band(VibrationalState.of(Integer.parseInt(row[0])))
                                                .cm1()
                                        / Double.parseDouble(row[1])
                                - 1))
                .toArray();

        double scaled = Run.vibrato(
                        "scale",
                        Needs.example("adenine.vib.gz"),
                        "--measured",
                        table,
                        "--uniform",
                        1,
                        "--no-leave-one-out",
                        "--json")
                .json()
                .get("mean_deviation_percent")
                .asDouble();
        assertThat(percent).hasSize(30);
        assertThat(Arrays.stream(percent).average().orElseThrow()).isLessThan(scaled);
        assertThat(result.bands())
                .anyMatch(band -> band.state().quanta() == 2 && band.irKmMol() != null && band.irKmMol() > 1);
    }
}
