package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Calculation;
import org.vibrato.model.Provenance;

class NwchemReaderTest {
    private static final String OUTPUT = Samples.text("nwchem/water.out");
    private static final Calculation PRINTED = Samples.read(OUTPUT);

    @TempDir
    Path folder;

    private Calculation readWith(String companion, byte[] content) throws IOException {
        Files.write(folder.resolve(companion), content);
        return new CalculationFiles().read(Files.writeString(folder.resolve("renamed.log"), OUTPUT));
    }

    @Test
    void readsTheJobsSettings() {
        assertThat(PRINTED.provenance())
                .isEqualTo(new Provenance(null, "NWChem 7.0.2", "RHF", "cc-pVDZ", "sample", null));
        assertThat(PRINTED.molecule().charge()).isZero();
        assertThat(PRINTED.molecule().multiplicity()).isOne();
        assertThat(PRINTED.gradient()).isPresent();
        assertThat(PRINTED.warnings()).isEmpty();
    }

    @Test
    void takesFullPrecisionFromCompanionsFoundByThePrefix() throws IOException {
        Files.copy(Samples.path("nwchem/water.fd_ddipole"), folder.resolve("water.fd_ddipole"));
        Calculation read =
                readWith("water.hess.gz", Samples.gzip(Files.readAllBytes(Samples.path("nwchem/water.hess"))));
        assertThat(read.hessian().orElseThrow().get(1, 1)).isEqualTo(line("nwchem/water.hess", 2));
        assertThat(read.dipoleDerivatives().orElseThrow().get(4, 2)).isEqualTo(line("nwchem/water.fd_ddipole", 14));
        assertThat(read.warnings()).isEmpty();
    }

    private static double line(String sample, int index) {
        return Double.parseDouble(
                Samples.text(sample).lines().toList().get(index).replace('D', 'E'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"water.hess", "water.fd_ddipole"})
    void ignoresACompanionOfAnotherJob(String name) throws IOException {
        Calculation read = readWith(
                name, Samples.text("nwchem/" + name).replace("D-01", "D-02").getBytes(StandardCharsets.UTF_8));
        assertThat(read.hessian()).isEqualTo(PRINTED.hessian());
        assertThat(read.dipoleDerivatives()).isEqualTo(PRINTED.dipoleDerivatives());
        assertThat(read.warnings()).singleElement().asString().contains(name, "ignored");
    }

    @Test
    void saysThatItTookTheLastOfSeveralJobs() {
        Calculation read = Samples.read(OUTPUT.replace("1.0078250D+00", "2.0141000D+00") + OUTPUT);
        assertThat(read.molecule()).isEqualTo(PRINTED.molecule());
        assertThat(read.warnings()).containsExactly("the file has 2 frequency jobs; this is the last");
    }

    @Test
    void refusesARunWithoutFrequencies() {
        String singlePoint = OUTPUT.substring(0, OUTPUT.indexOf("NWChem Nuclear Hessian"))
                + OUTPUT.substring(OUTPUT.indexOf("CITATION"));
        assertThatThrownBy(() -> Samples.read(singlePoint)).hasMessageContaining("no frequency task");
    }
}
