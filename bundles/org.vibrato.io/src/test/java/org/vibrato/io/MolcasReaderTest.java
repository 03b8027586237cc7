package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.Calculation;

class MolcasReaderTest {
    private static final List<Double> CM1 = List.of(2170.05, 4140.0, 4391.06);
    private static final List<Double> KM_MOL = List.of(7.24, 44.29, 29.97);

    @TempDir
    Path folder;

    @Test
    void completesASymmetricJobFromItsCompanions() throws IOException {
        var job = SampleFolder.copy("molcas", folder);
        Files.move(folder.resolve("water.out"), folder.resolve("renamed.log"));
        Calculation read = job.read("renamed.log");
        SampleFolder.assertPrinted(read, CM1, KM_MOL);
        SampleFolder.assertHessianGives(read, CM1);
        SampleFolder.assertCartesianVectors(read);
    }

    @Test
    void givesNoVectorsWhereOnlyTheUniqueAtomsArePrinted() {
        Calculation read = Samples.read(Samples.text("molcas/water.out"));
        SampleFolder.assertPrinted(read, CM1, KM_MOL);
        assertThat(SampleFolder.modes(read))
                .allMatch(mode -> mode.displacements().isEmpty());
    }

    @Test
    void readsFiniteDifferences() {
        Calculation read = Samples.read(Samples.text("molcas/numerical.out"));
        SampleFolder.assertPrinted(read, List.of(2016.64, 3614.90, 3841.22), List.of(2.71, 69.59, 53.79));
        SampleFolder.assertCartesianVectors(read);
        assertThat(read.provenance().program()).isEqualTo("OpenMolcas 22.10");
    }

    @Test
    void saysWhereAJobDied() throws IOException {
        var job = SampleFolder.copy("molcas", folder);
        job.cutAt("water.out", "Harmonic frequencies");
        job.assertRefused("water.out", "ends inside the second derivatives");
    }
}
