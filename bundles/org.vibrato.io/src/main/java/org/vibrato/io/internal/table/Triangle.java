package org.vibrato.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/** A symmetric matrix that is printed as its lower triangle, a few columns at a time. */
public final class Triangle {
    /** Gives the printed rows in turn. */
    @FunctionalInterface
    public interface Rows {
        /** Exactly so many values of a row. A block starts where the row is its first column; both count from 0. */
        double[] next(int row, int firstColumn, int count) throws IOException;
    }

    private Triangle() {}

    /** Memory grows with the rows that are there, not with those announced. */
    public static Matrix read(int size, int width, Rows source) throws IOException {
        var rows = new ArrayList<double[]>();
        for (int first = 0; first < size; first += width) {
            for (int row = first; row < size; row++) {
                rows.add(source.next(row, first, Math.min(width, row - first + 1)));
            }
        }
        return ofLast(rows, size, width).orElseThrow();
    }

    /** The matrix in the last of these rows, if they have the right lengths. */
    public static Optional<Matrix> ofLast(List<double[]> rows, int size, int width) {
        int next = rows.size()
                - IntStream.iterate(size, left -> left > 0, left -> left - width)
                        .sum();
        if (next < 0) {
            return Optional.empty();
        }
        double[] packed = new double[size * (size + 1) / 2];
        for (int first = 0; first < size; first += width) {
            for (int row = first; row < size; row++) {
                double[] values = rows.get(next++);
                if (values.length != Math.min(width, row - first + 1)) {
                    return Optional.empty();
                }
                System.arraycopy(values, 0, packed, row * (row + 1) / 2 + first, values.length);
            }
        }
        return Optional.of(Matrix.ofLowerTriangle(size, packed));
    }
}
