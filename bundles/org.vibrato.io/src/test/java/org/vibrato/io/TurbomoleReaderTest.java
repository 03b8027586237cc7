package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;

class TurbomoleReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"aoforce.out", "control", "coord", "hessian", "dipgrad", "vibspectrum"})
    void readsTheJobFromAnyOfItsFiles(String name) throws IOException {
        Calculation read = SampleFolder.copy("turbomole", folder).read(name);
        SampleFolder.assertHessianGives(read, List.of(1658.74, 3751.10, 3852.48));
        assertThat(read.dipoleDerivatives().orElseThrow().get(0, 0)).isEqualTo(-0.6671597648);
        assertThat(read.provenance().level()).contains("b3-lyp/cc-pVDZ");
        assertThat(read.molecule().charge()).isZero();
        assertThat(SampleFolder.modes(read)).hasSize(3);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void takesMassesFromTheListOfAtoms() throws IOException {
        var job = SampleFolder.copy("turbomole", folder);
        job.replace("control", "basis =h cc-pVDZ", "basis =h cc-pVDZ \\\n   mass =2.0141");
        assertThat(job.read("control").molecule().atoms())
                .extracting(Atom::massAmu)
                .containsExactly(15.9994, 2.0141, 2.0141);
    }

    @Test
    void noticesThatTheGeometryHasMovedOn() throws IOException {
        var job = SampleFolder.copy("turbomole", folder);
        job.replace("coord", "0.244115", "0.294115");
        job.assertRefused("control", "not for the geometry");
        assertThat(job.read("coord").hessian()).isEmpty();
        Calculation output = job.read("aoforce.out");
        assertThat(output.hessian()).isPresent();
        assertThat(output.warnings()).singleElement().asString().contains("control");
    }

    @Test
    void namesAMissingFile() throws IOException {
        var job = SampleFolder.copy("turbomole", folder);
        job.delete("coord");
        job.assertRefused("control", "'coord'");
    }

    @Test
    void choosesAmongSeveralRuns() {
        String run = Samples.text("turbomole/aoforce.out");
        assertThat(Samples.read(run + run).warnings())
                .singleElement()
                .asString()
                .contains("2 frequency jobs");
        assertThatThrownBy(() -> Samples.read(run + run.substring(0, 300))).hasMessageContaining("truncated");
    }
}
