package org.vibrato.response.internal.dft;

import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.series.MatrixSeries;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;

/** A series of density matrices as one patch needs it: between its functions, and in its variables. That of a closed shell counts both spins. */
final class PatchDensity {
    final ActiveFunctions functions;
    final GridFrame frame;
    private final MatrixSeries matrices;
    private final List<Tuple> tuples;
    private final DensityTerms.Buffers buffers;

    private PatchDensity(
            int spins,
            MatrixSeries density,
            Truncation known,
            ActiveFunctions functions,
            GridFrame frame,
            DensityTerms.Buffers buffers) {
        this.functions = functions;
        this.frame = frame;
        this.buffers = buffers;
        Monomials monomials = known.monomials();
        tuples = known.tuples().stream()
                .filter(tuple -> density.has(tuple.start()) && !monomials.mirrored(tuple))
                .toList();
        var selected = new MatrixSeries(monomials, functions.size());
        tuples.forEach(tuple -> IntStream.range(tuple.start(), tuple.end())
                .forEach(m -> selected.set(m, functions.selectBoth(1.0 / spins, density.get(m)))));
        matrices = frame.owner() == 0 ? selected : selected.substituted(frame.changeOfVariables());
    }

    static List<PatchDensity> of(
            List<MatrixSeries> spins,
            Truncation known,
            ActiveFunctions functions,
            GridFrame frame,
            DensityTerms.Buffers buffers) {
        return spins.stream()
                .map(density -> new PatchDensity(spins.size(), density, known, functions, frame, buffers))
                .toList();
    }

    /** The tuples that the density has, without mirror images. */
    List<Tuple> tuples() {
        return tuples;
    }

    /** Any known term; a mirror image has the same symmetric part. */
    double[][] matrix(int m) {
        return matrices.get(matrices.has(m) ? m : matrices.monomials().mirror(m));
    }

    /** Valid until the next call. */
    DensityTerms terms(FunctionValues values, int m) {
        return new DensityTerms(
                values,
                Dense.among(matrices.get(m), values.functions.placesIn(functions)),
                frame,
                matrices.monomials(),
                buffers);
    }
}
