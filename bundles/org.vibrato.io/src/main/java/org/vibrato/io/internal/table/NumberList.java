package org.vibrato.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Matrix;

/** Collects an array whose length the file does not declare. */
public final class NumberList {
    /** Files of force constants are written as F20.10 or F15.10. */
    public static final int DECIMALS = 10;

    private final long most;
    private double[] values = new double[16];
    private int size;

    /** Takes the length that the molecule allows, so that another job's file cannot fill the memory. */
    public NumberList(long most) {
        this.most = most;
    }

    public void add(double[] more, Lines lines) {
        int length = Limits.arrayLength((double) size + more.length, lines);
        if (length > most) {
            throw lines.error("there are more than the " + most
                    + " numbers that the molecule allows: the file is damaged or from another job");
        }
        if (length > values.length) {
            values = Arrays.copyOf(values, Math.max(length, size + size / 2));
        }
        System.arraycopy(more, 0, values, size, more.length);
        size = length;
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The values as a Hessian of whole atoms, row by row. */
    public Matrix toHessian(Lines lines) {
        int rows = (int) Math.rint(Math.sqrt(size));
        if (size == 0 || rows * rows != size || rows % 3 != 0) {
            throw lines.error(
                    "the Hessian has " + size + " elements, which fits no number of atoms: it is truncated or damaged");
        }
        return Matrix.of(rows, rows, (row, column) -> values[row * rows + column]);
    }

    /** Reads exactly so many numbers, and stops at the line that has the last. */
    public static double[] read(Lines lines, long count, String part) throws IOException {
        Limits.arrayLength((double) count, lines);
        var list = new NumberList(count);
        while (list.size < count) {
            list.add(lines.numbers(Fields.requireRow(lines, part, DECIMALS)), lines);
        }

        return list.toArray();
    }

    /** Reads a file in CFOUR's FCMFINAL layout, which Psi4 shares: a line that starts with the number of atoms, then the rows. */
    public static Matrix readHessianFile(Source file, int size) throws IOException {
        try (var lines = new Lines(file)) {
            if (3
                            * Fields.number(
                                    Fields.words(lines.requireText("its header"), 1, lines)
                                            .get(0),
                                    lines)
                    != size) {
                throw lines.error("the Hessian is for another number of atoms");
            }
            return Matrix.ofRows(size, size, read(lines, (long) size * size, "the Hessian"));
        }
    }
}
