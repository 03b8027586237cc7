package org.vibrato.response.internal.math;

import java.util.Arrays;
import org.vibrato.model.Matrix;

/** Mutable matrices as arrays of rows. */
public final class Dense {
    /** Stands for a matrix of zeros. */
    public static final double[][] NONE = new double[0][];

    private static final int MANY_ROWS = 24;
    private static final int SLICE = 256;

    private Dense() {}

    public static int columns(double[][] a) {
        return a.length == 0 ? 0 : a[0].length;
    }

    /** Unlike {@code new double[rows][columns]}, this is compiled to inline allocations. */
    public static double[][] zeros(int rows, int columns) {
        double[][] result = new double[rows][];
        for (int i = 0; i < rows; i++) {
            result[i] = new double[columns];
        }
        return result;
    }

    public static double[][] diagonal(double[] elements) {
        double[][] result = zeros(elements.length, elements.length);
        for (int i = 0; i < elements.length; i++) {
            result[i][i] = elements[i];
        }
        return result;
    }

    public static double[][] product(double[][] a, double[][] b) {
        double[][] c = zeros(a.length, columns(b));
        addProduct(a, b, c);
        return c;
    }

    /** c += a b. */
    public static void addProduct(double[][] a, double[][] b, double[][] c) {
        Rows.addProduct(a, 0, b, b.length, columns(b), c);
    }

    /** The dot product of each row of a with each row of b. */
    public static double[][] dots(double[][] a, double[][] b, int length) {
        double[][] c = zeros(a.length, b.length);
        addDots(a, b, length, c);
        return c;
    }

    /** Adds the same to c. Sums do not vectorise, so for many rows it pays to transpose b and multiply. */
    public static void addDots(double[][] a, double[][] b, int length, double[][] c) {
        if (a.length < MANY_ROWS || b.length < MANY_ROWS) {
            Rows.addDots(a, 0, b, length, c);
            return;
        }
        double[][] slice = zeros(Math.min(length, SLICE), b.length);
        for (int from = 0; from < length; from += SLICE) {
            int count = Math.min(SLICE, length - from);
            transpose(b, from, count, slice);
            Rows.addProduct(a, from, slice, count, b.length, c);
        }
    }

    public static double[][] transpose(double[][] a) {
        double[][] result = zeros(columns(a), a.length);
        transpose(a, 0, result.length, result);
        return result;
    }

    /** Writes some columns of a as the first rows of the result. */
    public static void transpose(double[][] a, int firstColumn, int count, double[][] result) {
        // Eight rows at a time fill whole cache lines of the result.
        for (int first = 0; first < a.length; first += 8) {
            int last = Math.min(a.length, first + 8);
            for (int j = 0; j < count; j++) {
                double[] row = result[j];
                for (int i = first; i < last; i++) {
                    row[i] = a[i][firstColumn + j];
                }
            }
        }
    }

    /** a += factor b. */
    public static void add(double[][] a, double factor, double[][] b) {
        for (int i = 0; i < b.length; i++) {
            Rows.addScaled(a[i], factor, b[i]);
        }
    }

    public static double[][] scaled(double factor, double[][] a) {
        double[][] result = zeros(a.length, columns(a));
        add(result, factor, a);
        return result;
    }

    /** The symmetric part for parity 1, and the antisymmetric part for -1. */
    public static double[][] part(double[][] a, int parity) {
        double[][] result = scaled(0.5, a);
        add(result, 0.5 * parity, transpose(a));
        return result;
    }

    public static double[][] block(double[][] a, int row, int rows, int column, int columns) {
        double[][] result = new double[rows][];
        Arrays.setAll(result, i -> Arrays.copyOfRange(a[row + i], column, column + columns));
        return result;
    }

    /** Some rows, which are not copied. */
    public static double[][] rows(double[][] a, int[] chosen) {
        double[][] result = new double[chosen.length][];
        Arrays.setAll(result, i -> a[chosen[i]]);
        return result;
    }

    /** The elements between some rows and the columns of the same numbers. */
    public static double[][] among(double[][] a, int[] chosen) {
        double[][] result = zeros(chosen.length, chosen.length);
        for (int i = 0; i < chosen.length; i++) {
            double[] row = a[chosen[i]];
            for (int j = 0; j < chosen.length; j++) {
                result[i][j] = row[chosen[j]];
            }
        }
        return result;
    }

    /** A block, with its rows joined. */
    public static double[] flat(double[][] a, int row, int rows, int column, int columns) {
        double[] result = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(a[row + i], column, result, i * columns, columns);
        }
        return result;
    }

    public static double[] flat(double[][] a) {
        return flat(a, 0, a.length, 0, columns(a));
    }

    /** The lower triangle with its rows joined, and with the elements off the diagonal multiplied by a factor. */
    public static double[] triangle(double[][] a, double offDiagonal) {
        double[] result = new double[a.length * (a.length + 1) / 2];
        for (int i = 0, at = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                result[at++] = (i == j ? 1 : offDiagonal) * a[i][j];
            }
        }
        return result;
    }

    /** The inverse of {@link #flat(double[][])}. */
    public static double[][] folded(double[] flat, int rows) {
        int columns = flat.length / Math.max(1, rows);
        double[][] result = new double[rows][];
        Arrays.setAll(result, i -> Arrays.copyOfRange(flat, i * columns, (i + 1) * columns));
        return result;
    }

    public static Matrix toMatrix(double[][] a) {
        return Matrix.ofRows(a.length, columns(a), flat(a));
    }

    public static double[][] of(Matrix matrix) {
        return folded(matrix.toRows(), matrix.rows());
    }
}
