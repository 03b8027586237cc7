package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;

class SpectroReaderTest {
    @TempDir
    Path folder;

    @Test
    void readsTheForceField() throws IOException {
        Calculation read = SampleFolder.copy("spectro", folder).read("spectro.in");
        var field = (CartesianField) read.anharmonicField().orElseThrow();
        double[] stretch = {0, 0, 0, 0, 0, 1};
        assertThat(read.hessian().orElseThrow().get(2, 5)).isEqualTo(-0.6);
        assertThat(field.cubic().contract(stretch).toMatrix().get(2, 5)).isEqualTo(2.2);
        assertThat(field.quartic()
                        .contract(stretch)
                        .contract(stretch)
                        .toMatrix()
                        .get(2, 2))
                .isEqualTo(7);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void takesIsotopesFromWeight() throws IOException {
        var job = SampleFolder.copy("spectro", folder);
        job.replace("spectro.in", "1.007825", "2.014102");
        Calculation read = job.read("spectro.in");
        assertThat(read.molecule().atoms().get(1).massAmu()).isCloseTo(2.014102, within(1e-6));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void leavesOutTheWholeOfAWeightBlockForOtherAtoms() throws IOException {
        var job = SampleFolder.copy("spectro", folder);
        job.replace("spectro.in", "1.007825", "2.014102");
        job.replace("spectro.in", "18.998403", "34.968853");
        Calculation read = job.read("spectro.in");
        assertThat(read.molecule().atoms().get(1).massAmu()).isCloseTo(1.007825, within(1e-6));
        assertThat(read.warnings()).singleElement().asString().contains("WEIGHT");
    }

    @Test
    void needsOnlyTheHessian() throws IOException {
        var job = SampleFolder.copy("spectro", folder);
        job.cutAt("fort.40", "7.0");
        assertThat(job.read("spectro.in").anharmonicField()).isEmpty();
        assertThat(job.read("spectro.in").warnings()).anyMatch(warning -> warning.startsWith("fort.40"));
        job.delete("fort.15");
        job.assertRefused("spectro.in", "fort.15");
    }

    @Test
    void refusesAHessianInAnotherFrame() throws IOException {
        var job = SampleFolder.copy("spectro", folder);
        job.replace("spectro.in", "0.0000000000      1.7500000000", "1.7500000000      0.0000000000");
        job.assertRefused("spectro.in", "not for the geometry");
    }
}
