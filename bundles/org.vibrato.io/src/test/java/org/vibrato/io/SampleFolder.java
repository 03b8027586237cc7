package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** A copy of one folder of samples, to be changed and read. */
record SampleFolder(Path folder) {
    /** What the Hessian and dipole derivatives in examples/water.vib give. */
    static final List<Double> WATER_CM1 = List.of(1658.87, 3751.39, 3852.78);

    static final List<Double> WATER_KM_MOL = List.of(55.75, 2.92, 20.01);

    static SampleFolder copy(String samples, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Samples.path(samples))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return new SampleFolder(folder);
    }

    Calculation read(String name) {
        return new CalculationFiles().read(folder.resolve(name));
    }

    void delete(String... names) throws IOException {
        for (String name : names) {
            Files.delete(folder.resolve(name));
        }
    }

    void replace(String name, String text, String replacement) throws IOException {
        String content = Files.readString(folder.resolve(name));
        assertThat(content).contains(text);
        Files.writeString(folder.resolve(name), content.replace(text, replacement));
    }

    void cutAt(String name, String text) throws IOException {
        String content = Files.readString(folder.resolve(name));
        Files.writeString(folder.resolve(name), content.substring(0, content.indexOf(text)));
    }

    void assertRefused(String name, String cause) {
        assertThatThrownBy(() -> read(name))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining(cause);
    }

    static List<Mode> modes(Calculation calculation) {
        return calculation.printedModes().orElseThrow().modes();
    }

    static void assertPrinted(Calculation calculation, List<Double> cm1, List<Double> kmMol) {
        assertClose(modes(calculation).stream().map(Mode::cm1).toList(), cm1, 0.1);
        assertClose(
                modes(calculation).stream()
                        .map(mode -> Objects.requireNonNull(mode.irKmMol()))
                        .toList(),
                kmMol,
                0.02);
        assertThat(calculation.warnings()).isEmpty();
    }

    /** Checks the Hessian's unit, weighting and masses by its highest wavenumbers. */
    static void assertHessianGives(Calculation calculation, List<Double> cm1) {
        Molecule molecule = calculation.molecule();
        Matrix hessian = calculation.hessian().orElseThrow();
        List<Double> all = Matrix.of(
                        hessian.rows(),
                        hessian.rows(),
                        (a, b) -> hessian.get(a, b)
                                / Math.sqrt(molecule.coordinateMassAmu(a) * molecule.coordinateMassAmu(b)))
                .symmetricEigen()
                .values()
                .stream()
                .map(Units::wavenumberCm1)
                .sorted()
                .toList();
        assertClose(all.subList(all.size() - cm1.size(), all.size()), cm1, 0.2);
    }

    /** Cartesian displacements keep the centre of mass still, and mass-weighted ones do not. */
    static void assertCartesianVectors(Calculation calculation) {
        List<Atom> atoms = calculation.molecule().atoms();
        for (Mode mode : modes(calculation)) {
            assertThat(IntStream.range(0, atoms.size())
                            .mapToObj(i -> mode.displacements()
                                    .get(i)
                                    .times(atoms.get(i).massAmu()))
                            .reduce(Vector3.ZERO, Vector3::plus)
                            .length())
                    .isLessThan(0.1);
        }
    }

    private static void assertClose(List<Double> actual, List<Double> expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i)).isCloseTo(expected.get(i), within(tolerance));
        }
    }
}
