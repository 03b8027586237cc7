package org.vibrato.io.internal.psi4;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.printout.FrequencyJob;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Units;
import org.vibrato.model.VibratoException;

/** The file that {@code hessian_write} makes: the numbers of atoms and coordinates, then the Hessian. */
final class HessianFile {
    static final String REMEDY = "run the job with 'set hessian_write true', and keep its .hess file beside the output";

    /** Low modes mix with the rotations, which Psi4 projects out of the wavenumbers but not out of the file. */
    private static final double LOW_CM1 = 300;

    private static final double SAME_CM1 = 5;

    private HessianFile() {}

    /**
     * Takes the Hessian from the first file that fits.
     *
     * @param lastJob whether a file is expected to fit, as each job overwrites it
     */
    static Calculation addTo(Calculation calculation, FrequencyJob job, List<Source> files, boolean lastJob) {
        for (Source file : files) {
            Optional<Matrix> hessian =
                    read(file, job.size()).map(job::realBlock).filter(read -> fits(read, calculation));
            if (hessian.isPresent()) {
                return calculation.withHessian(hessian.get());
            }
        }
        return calculation.withWarnings(
                lastJob ? files.stream().map(Companions::ignored).toList() : List.of());
    }

    private static Optional<Matrix> read(Source file, int size) {
        try (var lines = new Lines(file)) {
            if (3 * lines.numbers(lines.requireText("the Hessian"), 2)[0] != size) {
                return Optional.empty();
            }
            DoubleStream.Builder values = DoubleStream.builder();
            for (int n = 0; n < size * size; n += 3) {
                Arrays.stream(lines.numbers(lines.requireText("the Hessian"), 3))
                        .forEach(values);
            }
            return Optional.of(Matrix.ofRows(size, size, values.build().toArray()));
        } catch (IOException | VibratoException unusable) {
            return Optional.empty();
        }
    }

    /** The file has no geometry, so the wavenumbers must tell whether it is this job's. */
    private static boolean fits(Matrix hessian, Calculation calculation) {
        Molecule molecule = calculation.molecule();
        List<Double> constants = Matrix.of(
                        hessian.rows(),
                        hessian.rows(),
                        (i, j) -> hessian.get(i, j)
                                / Math.sqrt(molecule.coordinateMassAmu(i) * molecule.coordinateMassAmu(j)))
                .symmetricEigen()
                .values();
        List<Mode> modes = calculation.printedModes().map(PrintedModes::modes).orElse(List.of());
        return IntStream.range(0, modes.size())
                .filter(k -> k == modes.size() - 1 || Math.abs(modes.get(k).cm1()) > LOW_CM1)
                .allMatch(k -> constants.stream()
                        .anyMatch(value -> Math.abs(Units.wavenumberCm1(value)
                                        - modes.get(k).cm1())
                                < SAME_CM1));
    }
}
