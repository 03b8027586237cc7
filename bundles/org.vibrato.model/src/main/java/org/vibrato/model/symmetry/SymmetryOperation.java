package org.vibrato.model.symmetry;

import java.util.List;
import org.vibrato.model.Matrix;

/**
 * A rotation or rotation-reflection about the centre of mass that maps a molecule onto itself.
 *
 * @param rotation the orthogonal 3 by 3 matrix, in the molecule's own axes
 * @param images for each atom, the atom (from 0) whose place it takes
 */
public record SymmetryOperation(Matrix rotation, List<Integer> images) {
    public SymmetryOperation {
        images = List.copyOf(images);
    }

    /** Transforms displacements of the atoms, plain or mass-weighted, one to a column. */
    public Matrix apply(Matrix displacements) {
        if (displacements.rows() != 3 * images.size()) {
            throw new IllegalArgumentException("the displacements are not for " + images.size() + " atoms");
        }
        int[] source = new int[images.size()];
        for (int atom = 0; atom < source.length; atom++) {
            source[images.get(atom)] = 3 * atom;
        }
        double[] r = rotation.toRows();
        return Matrix.of(displacements.rows(), displacements.columns(), (c, k) -> {
            int row = 3 * (c % 3);
            int from = source[c / 3];
            return r[row] * displacements.get(from, k)
                    + r[row + 1] * displacements.get(from + 1, k)
                    + r[row + 2] * displacements.get(from + 2, k);
        });
    }
}
