package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.Calculation;
import org.vibrato.model.Provenance;

class GamessReaderTest {
    private static final String OUTPUT = Samples.text("gamess/water.out");
    private static final String PUNCH = Samples.text("gamess/water.dat");

    @TempDir
    Path folder;

    @Test
    void readsTheOutputAlone() {
        Calculation read = Samples.read(OUTPUT);
        WaterSamples.assertModes(read);
        WaterSamples.assertDerivatives(read, 1e-6);
        assertThat(read.provenance())
                .isEqualTo(new Provenance("water", "GAMESS 30 SEP 2018 (R3)", "B3LYP", null, "sample", null));
    }

    @Test
    void takesThePreciseHessianFromThePunchFile() {
        WaterSamples.assertDerivatives(Samples.read(PUNCH), 1e-8);
        WaterSamples.assertDerivatives(new CalculationFiles().read(Samples.path("gamess/water.out")), 1e-8);
    }

    @Test
    void needsTheOutputForAPunchFileWithSymmetry() throws IOException {
        Path punch = Files.writeString(
                folder.resolve("water.dat"),
                PUNCH.replaceFirst("H  +1\\.0 .*\n", "").replace("C1       0", "CNV      2\n"));
        assertThatThrownBy(() -> new CalculationFiles().read(punch))
                .hasMessageContainingAll("symmetry-unique", "water.out");
        Files.writeString(folder.resolve("water.log"), OUTPUT);
        WaterSamples.assertDerivatives(new CalculationFiles().read(punch), 1e-8);
    }

    @Test
    void passesOverAnOptimisersHessian() {
        assertThatThrownBy(() -> Samples.read(PUNCH.replace(" $HESS", "CAUTION, APPROXIMATE HESSIAN!\n $HESS")))
                .hasMessageContaining("RUNTYP=HESSIAN");
    }

    @Test
    void findsFrozenAtomsByTheirEmptyRows() {
        String frozen = PUNCH.replaceAll("(?m)^( [123]  1).*", "$1" + " 1.00000000E-08".repeat(5));
        assertThat(Samples.read(frozen).frozenAtoms()).containsExactly(1);
    }

    @Test
    void reportsCuts() {
        WaterSamples.assertCutIsReported(OUTPUT, "FREQUENCY:");
        WaterSamples.assertCutIsReported(PUNCH, " $DIPDR");
    }
}
