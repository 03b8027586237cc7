package org.vibrato.harmonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.HarmonicResult;

class HarmonicAnalyzerTest {
    private static final double CM1_PER_ROOT_AU = 5140.4871;
    private static final Vector3 AXIS = new Vector3(1, 2, 2).times(1 / 3.0);

    /** A chain of atoms along a skew axis, with springs between neighbours. */
    private static Calculation chain(double spring, double offAxis, double... masses) {
        var atoms = new ArrayList<Atom>();
        for (int i = 0; i < masses.length; i++) {
            atoms.add(new Atom(
                    6, masses[i], AXIS.times(2.0 * i).plus(new Vector3(0, 1, -1).times(i == 1 ? offAxis : 0))));
        }
        int last = masses.length - 1;
        return Calculation.of(new Molecule(atoms, 0, 1), Provenance.UNKNOWN)
                .withHessian(Matrix.of(3 * masses.length, 3 * masses.length, (a, b) -> {
                    int bonds = a / 3 == b / 3 ? (a / 3 % last == 0 ? 1 : 2) : Math.abs(a / 3 - b / 3) == 1 ? -1 : 0;
                    return spring * bonds * AXIS.get(a % 3) * AXIS.get(b % 3);
                }));
    }

    @Test
    void solvesADiatomicExactly() {
        double reduced = 19.0 / 20;
        Calculation diatomic = chain(0.6, 0, 1, 19)
                .withDipoleDerivatives(Matrix.of(6, 3, (c, axis) -> c % 3 != axis ? 0 : c < 3 ? 0.4 : -0.4));
        HarmonicResult result = new HarmonicAnalyzer().analyze(diatomic);
        assertThat(result.modes()).hasSize(1);
        assertThat(result.mode(1).cm1()).isCloseTo(CM1_PER_ROOT_AU * Math.sqrt(0.6 / reduced), within(1e-3));
        assertThat(result.mode(1).irKmMol()).isCloseTo(974.880 * 0.16 / reduced, within(1e-3));
        assertThat(result.mode(1).ramanA4Amu()).isNull();
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002})
    void keepsBothBendsOfALinearMolecule(double offAxis) {
        HarmonicResult result = new HarmonicAnalyzer().analyze(chain(1, offAxis, 16, 12, 16));
        assertThat(result.modes()).hasSize(4);
        assertThat(result.mode(3).cm1()).isCloseTo(CM1_PER_ROOT_AU * Math.sqrt(1 / 16.0), within(1e-2));
        assertThat(result.mode(4).cm1()).isCloseTo(CM1_PER_ROOT_AU * Math.sqrt(1 / 16.0 + 2 / 12.0), within(1e-2));
        assertThat(result.mode(3).reducedMassAmu()).isCloseTo(16, within(1e-4));
    }

    @Test
    void warnsOfWhatIsNotAMinimum() {
        HarmonicResult result =
                new HarmonicAnalyzer().analyze(chain(-0.1, 0, 1, 1).withGradient(Matrix.of(6, 1, (c, j) -> 0.01)));
        assertThat(result.mode(1).cm1()).isCloseTo(-CM1_PER_ROOT_AU * Math.sqrt(0.2), within(1e-3));
        assertThat(String.join("\n", result.warnings()))
                .contains("not stationary", "imaginary", "no dipole derivatives");
    }

    @Test
    void warnsOfAHessianThatResistsRigidMotion() {
        Calculation tethered = chain(1, 0, 1, 1).withHessian(Matrix.of(6, 6, (a, b) -> a == b ? 0.1 : 0));
        assertThat(new HarmonicAnalyzer().analyze(tethered).warnings())
                .anyMatch(warning -> warning.contains("instead of 0"));
    }

    @Test
    void refusesAnAtom() {
        Calculation atom = Calculation.of(new Molecule(List.of(Atom.of(2, Vector3.ZERO)), 0, 1), Provenance.UNKNOWN)
                .withHessian(Matrix.of(3, 3, (a, b) -> 0));
        assertThatThrownBy(() -> new HarmonicAnalyzer().analyze(atom)).hasMessageContaining("single atom");
    }
}
