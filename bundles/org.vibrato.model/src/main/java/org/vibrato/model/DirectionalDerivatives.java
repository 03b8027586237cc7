package org.vibrato.model;

import java.util.List;

/**
 * How a matrix A changes along each direction d of a {@link SemiDiagonalField}: the first and second derivatives of
 * A(x + t d) with respect to t.
 */
public record DirectionalDerivatives(List<Matrix> first, List<Matrix> second) {
    public DirectionalDerivatives {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }

    DirectionalDerivatives symmetrized() {
        return new DirectionalDerivatives(
                first.stream().map(Matrix::symmetrized).toList(),
                second.stream().map(Matrix::symmetrized).toList());
    }

    void requireShape(String what, int directions, int rows, int columns) {
        for (List<Matrix> order : List.of(first, second)) {
            if (order.size() != directions) {
                throw new IllegalArgumentException(what + " cover " + order.size() + " directions, not " + directions);
            }
            order.forEach(matrix -> matrix.requireShape(what, rows, columns));
        }
    }
}
