package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vibrato.it.ScalingSamples.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.harmonic.ScalingOptions;
import org.vibrato.io.report.ScalingReport;

class ScaleCommandTest {
    private static final Path WATER = file("water.vib");
    private static final String BANDS = "mode,wavenumber,intensity\n1,1594.7,s\n2,3657.1,w\n3,3755.9,s\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFitToWaterPredictsHeavyWater() throws IOException {
        JsonNode json = Run.vibrato(
                        "scale",
                        WATER,
                        "--isotopes",
                        "none",
                        "--measured",
                        write("h2o.csv", BANDS),
                        "--isotopes",
                        "2=D,3=D",
                        "--measured",
                        "none",
                        "--json")
                .json();
        // D2O is observed at 1178, 2672 and 2788 cm-1; it is less anharmonic than the factors assume.
        assertThat(Json.column(json.at("/molecules/1/modes"), "cm1"))
                .containsExactly(new double[] {1178, 2672, 2788}, within(45.0));
        assertThat(json.get("modes")).isEqualTo(json.at("/molecules/0/modes"));
        assertThat(json.at("/molecules/1/mean_deviation_percent").isNull()).isTrue();
    }

    @Test
    void aSpreadsheetsFileGivesTheCleanFilesResult() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"),
                "Water, gas;;\r\n\r\nMODE;Wavenumber (cm-1);Intensity\r\n1;1594,7;s\r\n;;\r\n2;3657,1;w\r\n3;3755,9;s\r\n",
                StandardCharsets.UTF_16);
        assertThat(Run.vibrato("scale", WATER, "--measured", sheet).succeeded().out())
                .contains("leave-one-out")
                .isEqualTo(Run.vibrato("scale", WATER, "--measured", write("clean.csv", BANDS))
                        .out());
    }

    @Test
    void theTableThePlotAndTheCalculationAreWritten() throws IOException {
        JsonNode json = Run.vibrato(
                        "scale",
                        WATER,
                        "--measured",
                        write("h2o.csv", BANDS),
                        "--json",
                        "-o",
                        folder.resolve("t.csv"),
                        "-o",
                        folder.resolve("p.svg"),
                        "-o",
                        folder.resolve("s.vib"))
                .json();
        double[] scaled = Json.column(json.get("modes"), "cm1");
        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(folder.resolve("t.csv"))))
                .getRecords();
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("scaled_cm1")))
                        .toArray())
                .containsExactly(scaled, within(0.005));
        assertThat(rows)
                .allMatch(CSVRecord::isConsistent)
                .extracting(row -> row.get("measured_intensity"))
                .containsExactly("s", "w", "s");
        assertThat(Run.vibrato("modes", folder.resolve("s.vib")).err()).contains("are scaled");
        assertThat(Files.readString(folder.resolve("p.svg"))).contains("mean deviation", "measured");
        assertThat(Json.column(
                        Run.vibrato("modes", folder.resolve("s.vib"), "--json")
                                .json()
                                .get("modes"),
                        "cm1"))
                .containsExactly(scaled, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "a;=1+1", "a\n=1"})
    void aNameNeverBecomesAFormula(String name) {
        var sample = new ForceFieldScaler.Sample(name, ScalingSamples.molecule("water.vib"), null);
        assertThat(ScalingReport.csv(new ForceFieldScaler().scale(List.of(sample), ScalingOptions.DEFAULT)))
                .doesNotContainPattern("(?m)(^|;)[\\s\"]*[-=+@]");
    }

    @Test
    void doubtfulInputIsWarnedOf() throws IOException {
        Path factors = write("f.factors", "vibrato-factors 1\nlevel HF/STO-3G\nstretch 0.9\n");
        assertThat(Run.vibrato(
                                "scale",
                                WATER,
                                "--factors",
                                factors,
                                "--fix",
                                "wag=0.9",
                                "--no-refine",
                                "--measured",
                                write("b.csv", "mode,wavenumber\n1,3756"))
                        .succeeded()
                        .err())
                .contains(
                        "no factor for bend H-O-H",
                        "are for HF/STO-3G",
                        "'wag' is not used",
                        "check that the modes are numbered");
        assertThat(Run.vibrato(
                                "scale",
                                file("adenine.fchk"),
                                "--uniform",
                                1,
                                "--measured",
                                write("a.csv", "mode,wavenumber\n1,242\n39,3565"))
                        .succeeded()
                        .err())
                .contains("its band at 242.0 cm-1 is left out");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path bands = write("h2o.csv", BANDS);
        Run.vibrato("scale", WATER).failedWith(2, "give --measured");
        Run.vibrato("scale", WATER, "--uniform", 96).failedWith(2, "near 1");
        Run.vibrato("scale", WATER, "--uniform", 1, "--factors", "x").failedWith(2, "not both");
        Run.vibrato("scale", WATER, "--uniform", 1, "-o", "x.txt").failedWith(2, "must end in");
        Run.vibrato("scale", WATER, WATER, "--measured", bands).failedWith(2, "one --measured for each");
        Run.vibrato("scale", WATER, "--fix", "strech=1").failedWith(2, "not a type of coordinate");
        Run.vibrato("scale", WATER, "--measured", bands, "--fix", "bend H-O-H")
                .failedWith(1, "no factor 'bend H-O-H' to fix");
        Run.vibrato("scale", WATER, "--measured", bands, "-o", bands).failedWith(1, "this is the input file");
        Run.vibrato("scale", WATER, "--measured", write("b.csv", "mode,wavenumber\n4,1000"))
                .failedWith(1, "there is no mode 4");
        Run.vibrato("scale", WATER, "--measured", write("c.csv", "wavenumber\n200"))
                .failedWith(1, "nothing can be refined");
    }
}
