package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.model.Calculation;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;

class Psi4ReaderTest {
    @TempDir
    Path folder;

    private static Calculation read(String name) {
        return Samples.read(Samples.text("psi4/" + name));
    }

    @Test
    void takesTheOptimisedGeometry() {
        Calculation read = read("water-opt.out");
        WaterSamples.assertWavenumbers(read, 0, 2170.0538, 4140.0241, 4391.0808);
        assertThat(WaterSamples.modes(read)).extracting(Mode::irKmMol).containsExactly(7.2375, 44.2879, 29.9730);
        assertThat(read.molecule().atoms().get(2).positionBohr().y() * Units.ANGSTROM_PER_BOHR)
                .isCloseTo(0.758075, within(1e-6));
        assertThat(read.provenance()).isEqualTo(new Provenance(null, "Psi4 1.3.2", "scf", "STO-3G", "sample", null));
    }

    @Test
    void keepsTheReferenceGeometryOfFiniteDifferences() {
        Calculation read = new CalculationFiles().read(Samples.path("psi4/dcn.out"));
        WaterSamples.assertWavenumbers(read, 0, 759.3220, 759.3220, 2288.7327, 3133.5673);
        assertThat(read.molecule().atoms()).allMatch(atom -> atom.positionBohr().y() == 0);
        assertThat(read.molecule().atoms().get(0).massAmu()).isEqualTo(2.014101778);
        assertThat(read.hessian().orElseThrow().get(0, 0)).isEqualTo(0.0251453784);
    }

    @Test
    void ignoresTheHessianOfAnotherJob() throws IOException {
        Files.writeString(
                folder.resolve("dcn.hess"),
                Samples.text("psi4/dcn.default.12035.hess").replace("0.", "1."));
        Calculation read =
                new CalculationFiles().read(Files.copy(Samples.path("psi4/dcn.out"), folder.resolve("dcn.out")));
        assertThat(read.hessian()).isEmpty();
        assertThat(read.warnings()).singleElement().asString().contains("dcn.hess", "ignored");
    }

    @Test
    void readsATransitionStateAndItsPrintedHessian() {
        Calculation read = read("ammonia-ts.out");
        assertThat(WaterSamples.modes(read).get(0).cm1()).isEqualTo(-1081.2421);
        assertThat(read.hessian().orElseThrow().get(0, 0)).isEqualTo(1.12038278884032);
    }

    @Test
    void dropsAGhostAtomAndItsModes() {
        Calculation read = read("hydroxyl-ghost.out");
        assertThat(read.molecule().formula()).isEqualTo("HO");
        assertThat(read.molecule().multiplicity()).isEqualTo(2);
        WaterSamples.assertWavenumbers(read, 0, 4064.9313);
    }

    @Test
    void reportsACut() {
        WaterSamples.assertCutIsReported(Samples.text("psi4/dcn.out"), "  Vibration  ");
    }
}
