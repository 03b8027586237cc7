package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.ModeField;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/** Tests that a calculation's derivatives and printed modes are one spectrum, in one orientation. */
final class Frequencies {
    /** Of examples/water.vib, from which the Gaussian and Q-Chem samples are laid out. */
    static final List<Double> WATER_CM1 = List.of(1658.868, 3751.385, 3852.776);

    static final List<Double> WATER_KM_MOL = List.of(55.749, 2.920, 20.011);

    private Frequencies() {}

    static void assertWater(Calculation calculation) {
        assertSpectrum(calculation, WATER_CM1, WATER_KM_MOL);
    }

    /** Along each printed mode, the Hessian and dipole derivatives must give the expected values too. */
    static void assertSpectrum(Calculation calculation, List<Double> cm1, List<Double> kmMol) {
        List<Mode> modes = calculation.printedModes().orElseThrow().modes();
        assertThat(modes).hasSameSizeAs(cm1);
        for (int k = 0; k < modes.size(); k++) {
            double wavenumber = cm1.get(k);
            double intensity = kmMol.get(k);
            assertThat(modes.get(k).cm1()).isCloseTo(wavenumber, within(0.02));
            assertThat(modes.get(k).irKmMol()).isCloseTo(intensity, within(0.002));
            Matrix mode = normalised(calculation.molecule(), modes.get(k));
            calculation
                    .hessian()
                    .ifPresent(hessian -> assertThat(
                                    Units.wavenumberCm1(hessian.inBasis(mode).get(0, 0)))
                            .isCloseTo(wavenumber, within(0.5)));
            calculation.dipoleDerivatives().ifPresent(dipole -> {
                Vector3 slope = Vector3.ofAtom(mode.transpose().times(dipole).row(0), 0);
                assertThat(Units.KM_MOL_PER_E2_AMU * slope.dot(slope))
                        .isCloseTo(intensity, within(0.02 + 0.01 * intensity));
            });
        }
    }

    /** Reduced constants of examples/water.vib that couple at most two modes. */
    static ModeField assertWaterField(Calculation calculation) {
        var field = (ModeField) calculation.anharmonicField().orElseThrow();
        assertThat(new double[] {
                    field.cubicCm1().get(0).get(0, 0),
                    field.cubicCm1().get(0).get(1, 0),
                    field.cubicCm1().get(1).get(2, 2),
                    field.cubicCm1().get(2).get(2, 1),
                    field.quarticCm1().get(0).get(2, 2),
                    field.quarticCm1().get(2).get(2, 2)
                })
                .containsExactly(new double[] {-299.7, 285.0, -1797.6, -1797.6, -347.4, 782.8}, within(0.5));
        return field;
    }

    private static Matrix normalised(Molecule molecule, Mode mode) {
        Matrix motion = Matrix.of(
                molecule.coordinateCount(),
                1,
                (c, column) -> mode.displacements().get(c / 3).get(c % 3));
        return motion.times(1
                / Math.sqrt(IntStream.range(0, motion.rows())
                        .mapToDouble(c -> molecule.coordinateMassAmu(c) * motion.get(c, 0) * motion.get(c, 0))
                        .sum()));
    }
}
