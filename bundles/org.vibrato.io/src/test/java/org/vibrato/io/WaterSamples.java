package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.vibrato.model.Calculation;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.VibratoException;

/** Checks for the samples that were laid out from examples/water.vib. */
final class WaterSamples {
    private static final Calculation ORIGINAL = new CalculationFiles().read(Path.of("../../examples/water.vib"));

    private WaterSamples() {}

    static List<Mode> modes(Calculation read) {
        return read.printedModes().orElseThrow().modes();
    }

    static void assertWavenumbers(Calculation read, double tolerance, double... cm1) {
        assertThat(modes(read).stream().mapToDouble(Mode::cm1).toArray()).containsExactly(cm1, within(tolerance));
    }

    /** The values are from a diagonalisation with NumPy. */
    static void assertModes(Calculation read) {
        assertWavenumbers(read, 0.01, 1658.868, 3751.385, 3852.776);
        assertThat(modes(read).get(0).irKmMol()).isCloseTo(55.749, within(0.01));
        assertThat(modes(read).get(2).irKmMol()).isCloseTo(20.011, within(0.01));
    }

    static void assertDerivatives(Calculation read, double tolerance) {
        assertThat(read.hessian().orElseThrow().toRows())
                .containsExactly(ORIGINAL.hessian().orElseThrow().toRows(), within(tolerance));
        assertThat(read.dipoleDerivatives().orElseThrow().toRows())
                .containsExactly(ORIGINAL.dipoleDerivatives().orElseThrow().toRows(), within(tolerance));
        assertThat(read.molecule().atoms().get(1).positionBohr().y()).isCloseTo(1.4298837, within(1e-6));
        assertThat(read.warnings()).isEmpty();
    }

    static void assertCutIsReported(String text, String before) {
        assertThatThrownBy(() -> Samples.read(text.substring(0, text.lastIndexOf(before))))
                .isInstanceOf(VibratoException.class)
                .hasMessageContainingAll("sample: line ", "truncated");
    }
}
