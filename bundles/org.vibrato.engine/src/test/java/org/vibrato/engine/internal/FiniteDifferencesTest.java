package org.vibrato.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

class FiniteDifferencesTest {
    private static final Molecule DIATOMIC =
            new Molecule(List.of(new Atom(1, 2, new Vector3(0, 0, 1)), new Atom(1, 2, Vector3.ZERO)), null, null);

    private interface AtMinimum extends HessianProgram {
        @Override
        default Molecule optimize(Molecule molecule, Path place) {
            return molecule;
        }
    }

    @TempDir
    Path folder;

    /** V = x^2 / 2 + x^3 + x^4 and mu = x^3 in the bond's extension x, which central differences take exactly. */
    private static Calculation polynomial(Molecule molecule, Path place) {
        double x = molecule.atoms().get(0).positionBohr().z()
                - molecule.atoms().get(1).positionBohr().z()
                - 1;
        Matrix bond = Matrix.ofRows(6, 1, 0, 0, 1, 0, 0, -1);
        return Calculation.of(molecule, Provenance.UNKNOWN)
                .withGradient(bond.times(x))
                .withHessian(bond.times(bond.transpose()).times(1 + 6 * x + 12 * x * x))
                .withDipoleDerivatives(bond.times(Matrix.ofRows(1, 3, 0, 0, 3 * x * x)));
    }

    private Calculation derive(AtMinimum program, Molecule molecule) {
        return new FiniteDifferences(
                        program, DeriveOptions.of("m", "b").withJobs(2).withWorkFolder(folder), step -> {})
                .derive(molecule);
    }

    @Test
    void recoversAPolynomial() {
        var field = (SemiDiagonalField) derive(FiniteDifferencesTest::polynomial, DIATOMIC)
                .anharmonicField()
                .orElseThrow();
        assertThat(field.directions().get(2, 0)).isCloseTo(0.5, within(1e-12));
        assertThat(field.hessian().first().get(0).get(2, 2)).isCloseTo(6, within(1e-9));
        assertThat(field.hessian().second().get(0).get(2, 2)).isCloseTo(24, within(1e-9));
        assertThat(field.dipole().second().get(0).get(2, 2)).isCloseTo(6, within(1e-9));
    }

    @Test
    void refusesAGeometryThatIsNotStationary() {
        Molecule stretched = DIATOMIC.withAtoms(
                List.of(new Atom(1, 2, new Vector3(0, 0, 1.1)), DIATOMIC.atoms().get(1)));
        assertThatThrownBy(() -> derive(FiniteDifferencesTest::polynomial, stretched))
                .hasMessageContaining("--optimize");
    }

    @Test
    void refusesAnImpossibleSpin() {
        assertThatThrownBy(() -> derive(FiniteDifferencesTest::polynomial, new Molecule(DIATOMIC.atoms(), 0, 2)))
                .hasMessageContaining("cannot have multiplicity 2");
    }

    @Test
    void oneFailedPointEndsTheOthersProcesses() {
        var started = new CountDownLatch(1);
        AtMinimum program = (molecule, place) -> {
            if (place.endsWith("mode-1-plus")) {
                started.countDown();
                ChildProcess.run(new ProcessBuilder("sleep", "600"));
            } else if (place.endsWith("mode-1-minus")) {
                started.await();
                throw new VibratoException("no convergence");
            }
            return polynomial(molecule, place);
        };
        assertThatThrownBy(() -> derive(program, DIATOMIC)).hasMessage("no convergence");
        assertThat(ProcessHandle.current().children())
                .allSatisfy(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(20)));
    }
}
