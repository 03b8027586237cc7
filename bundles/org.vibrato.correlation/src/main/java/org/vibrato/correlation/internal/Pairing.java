package org.vibrato.correlation.internal;

import java.util.Arrays;
import java.util.List;
import org.vibrato.model.Matrix;

/** Pairs the rows of a square table of scores with its columns. */
final class Pairing {
    private Pairing() {}

    /** For each row its column, best scores first. A row and column that prefer each other are such a pair. */
    static List<Integer> greedy(Matrix scores) {
        int size = scores.rows();
        int[] columnOf = new int[size];
        Arrays.fill(columnOf, -1);
        boolean[] taken = new boolean[size];
        for (int left = size; left > 0; ) {
            for (int row = 0; row < size; row++) {
                if (columnOf[row] >= 0) {
                    continue;
                }
                int column = -1;
                for (int j = 0; j < size; j++) {
                    if (!taken[j] && (column < 0 || scores.get(row, j) > scores.get(row, column))) {
                        column = j;
                    }
                }
                boolean mutual = true;
                for (int i = 0; i < size && mutual; i++) {
                    mutual = columnOf[i] >= 0 || scores.get(i, column) <= scores.get(row, column);
                }
                if (mutual) {
                    columnOf[row] = column;
                    taken[column] = true;
                    left--;
                }
            }
        }
        return Arrays.stream(columnOf).boxed().toList();
    }
}
