package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vibrato.model.Calculation;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Provenance;

class DaltonReaderTest {
    private static final String OUTPUT = Samples.text("dalton/water.out");

    @Test
    void readsTheJob() {
        Calculation read = Samples.read(OUTPUT);
        WaterSamples.assertModes(read);
        WaterSamples.assertDerivatives(read, 1e-6);
        assertThat(read.provenance())
                .isEqualTo(new Provenance(null, "Dalton 2015.0", "B3LYP", "cc-pVDZ", "sample", null));
    }

    @Test
    void tellsElementsByMass() {
        assertThat(Samples.read(OUTPUT.replace("\n H ", "\n HO")).molecule().formula())
                .isEqualTo("H2O");
    }

    @Test
    void leavesAHessianInSymmetryCoordinates() {
        Calculation read = Samples.read(OUTPUT.replaceFirst("(Hessian \\(au\\)\n.*\n)", "$1\n   Symmetry 1\n"));
        WaterSamples.assertModes(read);
        assertThatThrownBy(() -> read.requireHessian("this")).hasMessageContaining("NoSymmetry");
    }

    @Test
    void addsTheTwoRamanIntensities() {
        String raman = "      Vibrational Raman intensities\n" + OUTPUT.replace(" >>>>", """
                 Mode    Freq.     Alpha**2   Beta(a)**2   Pol.Int.   Depol.Int.  Dep. Ratio

                    1   3852.78    0.000000    1.000000    4.000000    3.000000    0.750000
                    2   3751.39    1.000000    1.000000   49.000000    3.000000    0.061224
                    3   1658.87    0.000000    2.000000    8.000000    6.000000    0.750000

                 >>>>""");
        assertThat(WaterSamples.modes(Samples.read(raman)))
                .extracting(Mode::ramanA4Amu)
                .containsExactly(14.0, 52.0, 7.0);
        WaterSamples.assertCutIsReported(raman, "Mode    Freq.");
    }
}
