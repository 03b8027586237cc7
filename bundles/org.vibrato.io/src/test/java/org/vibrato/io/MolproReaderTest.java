package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vibrato.model.Calculation;
import org.vibrato.model.Provenance;

class MolproReaderTest {
    private static final String OUTPUT = Samples.text("molpro/water.out");

    @Test
    void readsTheJob() {
        Calculation read = Samples.read(OUTPUT);
        WaterSamples.assertModes(read);
        WaterSamples.assertDerivatives(read, 1e-7);
        assertThat(read.provenance()).isEqualTo(new Provenance(null, "Molpro 2018.2", "B3LYP", "VDZ", "sample", null));
        assertThat(read.molecule().charge()).isZero();
        assertThat(read.molecule().multiplicity()).isOne();
    }

    @Test
    void signsImaginaryModes() {
        Calculation read = Samples.read(OUTPUT.replace(" Normal Modes\n", " Normal Modes of imaginary frequencies\n"));
        WaterSamples.assertWavenumbers(read, 0.01, -3852.78, -3751.39, -1658.87);
    }

    @Test
    void reportsACut() {
        WaterSamples.assertCutIsReported(OUTPUT, "Normal Modes of low");
    }
}
