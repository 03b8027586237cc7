package org.vibrato.model;

import java.util.Arrays;
import java.util.BitSet;

/** The one-to-one matching of largest total weight, by the Hungarian method with shortest augmenting paths. */
public final class Assignment {
    private static final int NONE = -1;

    private final Matrix weights;
    private final int size;
    private final int[] rowOfColumn;
    private final double[] rowPrice;
    private final double[] columnPrice;

    private Assignment(Matrix weights) {
        this.weights = weights;
        size = weights.rows();
        rowOfColumn = new int[size];
        Arrays.fill(rowOfColumn, NONE);
        rowPrice = new double[size];
        columnPrice = new double[size];
    }

    /** The row matched to each column of a square matrix. */
    public static int[] maximise(Matrix weights) {
        weights.requireShape("the weights", weights.rows(), weights.rows());
        var assignment = new Assignment(weights);
        for (int row = 0; row < weights.rows(); row++) {
            assignment.insert(row);
        }
        return assignment.rowOfColumn;
    }

    /** Dijkstra's search from a new row to a free column. The prices keep every reduced cost non-negative. */
    private void insert(int newRow) {
        double[] distance = new double[size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] previous = new int[size];
        var settled = new BitSet(size);
        int column = NONE;
        int row = newRow;
        double reach = 0;
        while (row != NONE) {
            int nearest = settled.nextClearBit(0);
            for (int j = nearest; j < size; j = settled.nextClearBit(j + 1)) {
                double candidate = reach + rowPrice[row] + columnPrice[j] - weights.get(row, j);
                if (candidate < distance[j]) {
                    distance[j] = candidate;
                    previous[j] = column;
                }
                if (distance[j] < distance[nearest]) {
                    nearest = j;
                }
            }
            column = nearest;
            settled.set(column);
            reach = distance[column];
            row = rowOfColumn[column];
        }
        rowPrice[newRow] -= reach;
        for (int j = settled.nextSetBit(0); j >= 0; j = settled.nextSetBit(j + 1)) {
            if (j != column) {
                columnPrice[j] += reach - distance[j];
                rowPrice[rowOfColumn[j]] -= reach - distance[j];
            }
        }
        for (; column != NONE; column = previous[column]) {
            rowOfColumn[column] = previous[column] == NONE ? newRow : rowOfColumn[previous[column]];
        }
    }
}
