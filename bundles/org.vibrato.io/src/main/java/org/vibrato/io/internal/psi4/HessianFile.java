package org.vibrato.io.internal.psi4;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vibrato.io.Source;
import org.vibrato.io.internal.job.FrequencyJob;
import org.vibrato.io.internal.table.NumberList;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Units;

/** The file that {@code hessian_write} makes: the numbers of atoms and coordinates, then the Hessian. */
final class HessianFile {
    static final String REMEDY = "run the job with 'set hessian_write true', and keep its .hess file beside the output";

    /** Low modes mix with the rotations, which Psi4 projects out of the wavenumbers but not out of the file. */
    private static final double LOW_CM1 = 300;

    private static final double SAME_CM1 = 5;

    private HessianFile() {}

    /** The calculation with the file's Hessian, if that fits. */
    static Optional<Calculation> addTo(Calculation calculation, FrequencyJob job, Source file) throws IOException {
        return Optional.of(job.realBlock(NumberList.readHessianFile(file, job.size())))
                .filter(hessian -> fits(hessian, calculation))
                .map(calculation::withHessian);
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
