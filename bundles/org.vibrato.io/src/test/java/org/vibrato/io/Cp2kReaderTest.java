package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.Calculation;
import org.vibrato.model.PrintedModes.Mode;

class Cp2kReaderTest {
    private static final List<Double> CM1 = List.of(1339.30, 2529.37, 2619.26);
    private static final List<Double> KM_MOL = List.of(82.92, 262.14, 27.19);

    @TempDir
    Path folder;

    @Test
    void undoesTheWeightingOfTheHessian() {
        Calculation read = Samples.read(Samples.text("cp2k/water.out"));
        SampleFolder.assertPrinted(read, CM1, KM_MOL);
        SampleFolder.assertHessianGives(read, CM1);
        assertThat(read.provenance().program()).isEqualTo("CP2K 2023.1");
    }

    @Test
    void fillsInFixedAtoms() {
        Calculation read = Samples.read(Samples.text("cp2k/fixed.out"));
        assertThat(read.frozenAtoms()).containsExactly(2);
        assertThat(SampleFolder.modes(read)).hasSize(6);
        SampleFolder.assertHessianGives(read, List.of(572.26, 1059.27, 2537.64));
    }

    @Test
    void takesAGeometryThatIsNotPrintedFromTheMoldenFile() throws IOException {
        var job = SampleFolder.copy("cp2k", folder);
        SampleFolder.assertPrinted(job.read("low.out"), CM1, KM_MOL);
        job.delete("low-VIBRATIONS-1.mol");
        job.assertRefused("low.out", "low-VIBRATIONS-1.mol");
    }

    @Test
    void leavesAnOverflowedIntensityUnknown() {
        Calculation read = Samples.read(Samples.text("cp2k/water.out").replace("  262.138479", "************"));
        assertThat(SampleFolder.modes(read)).extracting(Mode::irKmMol).containsExactly(82.922302, null, 27.193979);
    }
}
