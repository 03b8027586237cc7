package org.vibrato.anharmonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.VibrationalState;

/** VPT2 is exact for the Morse oscillator, so a Morse diatomic checks the whole path from Cartesian derivatives. */
class MorseTest {
    private static final double DEPTH = 0.2;
    private static final double RANGE = 1.1;
    private static final Matrix STRETCH = Matrix.of(6, 6, (a, b) -> a % 3 != 2 || b % 3 != 2 ? 0 : a == b ? 1 : -1);

    /** The field's direction moves only the first atom, so it is no normal mode until a translation is taken off. */
    private static final Calculation HYDROGEN_FLUORIDE = Calculation.of(
                    new Molecule(List.of(Atom.of(1, new Vector3(0, 0, 1.7)), Atom.of(9, Vector3.ZERO)), 0, 1),
                    Provenance.UNKNOWN)
            .withHessian(STRETCH.times(2 * DEPTH * Math.pow(RANGE, 2)))
            .withAnharmonicField(new SemiDiagonalField(
                    Matrix.ofRows(6, 1, 0, 0, 1, 0, 0, 0),
                    new DirectionalDerivatives(
                            List.of(STRETCH.times(-6 * DEPTH * Math.pow(RANGE, 3))),
                            List.of(STRETCH.times(14 * DEPTH * Math.pow(RANGE, 4)))),
                    null));

    @ParameterizedTest
    @CsvSource({"1=H,1.00782503", "1=D,2.01410178"})
    void givesTheExactLevels(String isotope, double mass) {
        double reduced = 1822.888486 / (1 / mass + 1 / 18.99840316);
        double omega = 219474.6314 * RANGE * Math.sqrt(2 * DEPTH / reduced);
        double x = -omega * omega / (4 * DEPTH * 219474.6314);

        AnharmonicResult result = new AnharmonicAnalyzer()
                .analyze(HYDROGEN_FLUORIDE.withIsotopes(IsotopeSubstitution.parse(isotope)), AnharmonicOptions.DEFAULT);
        assertThat(result.xMatrixCm1().get(0, 0)).isCloseTo(x, within(1e-4));
        assertThat(result.band(VibrationalState.of(1)).cm1()).isCloseTo(omega + 2 * x, within(1e-3));
        assertThat(result.band(VibrationalState.of(1, 1)).cm1()).isCloseTo(2 * omega + 6 * x, within(1e-3));
        assertThat(result.zeroPointEnergyCm1()).isCloseTo(omega / 2 + x / 4, within(1e-3));
        assertThat(result.bands()).allMatch(band -> band.irKmMol() == null);
    }
}
