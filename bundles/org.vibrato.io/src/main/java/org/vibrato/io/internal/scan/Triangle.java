package org.vibrato.io.internal.scan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/** A symmetric matrix that is printed as its lower triangle, six columns at a time. */
public final class Triangle {
    private static final int COLUMNS = 6;

    private Triangle() {}

    /** The number of rows that a matrix of this size takes. */
    public static int rowCount(int size) {
        return IntStream.iterate(size, rows -> rows > 0, rows -> rows - COLUMNS).sum();
    }

    /** The matrix in the last of these rows, if they have the right lengths. */
    public static Optional<Matrix> assemble(List<double[]> rows, int size) {
        int next = rows.size() - rowCount(size);
        if (next < 0) {
            return Optional.empty();
        }
        double[] packed = new double[size * (size + 1) / 2];
        for (int first = 0; first < size; first += COLUMNS) {
            for (int row = first; row < size; row++) {
                double[] values = rows.get(next++);
                if (values.length != Math.min(COLUMNS, row - first + 1)) {
                    return Optional.empty();
                }
                System.arraycopy(values, 0, packed, row * (row + 1) / 2 + first, values.length);
            }
        }
        return Optional.of(Matrix.ofLowerTriangle(size, packed));
    }
}
