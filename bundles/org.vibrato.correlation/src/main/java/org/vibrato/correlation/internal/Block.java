package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.symmetry.Irrep;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.model.symmetry.SymmetryOperation;

/**
 * The motions of one irrep of a path's group. Modes of different blocks never mix, so their crossings are allowed.
 *
 * @param basis orthonormal Cartesian columns, each moving one set of equivalent atoms, so that it has one mass
 * @param atoms for each column, one of those atoms
 * @param onVectors the irrep's projector for translations
 * @param onRotations its projector for rotations
 */
record Block(String irrep, int degeneracy, Matrix basis, List<Integer> atoms, Matrix onVectors, Matrix onRotations) {
    /** Without a group there is one block of everything. */
    static List<Block> of(@Nullable PointGroup group, int atomCount) {
        int size = 3 * atomCount;
        if (group == null || group.operations().size() == 1) {
            List<Integer> atoms = IntStream.range(0, size).mapToObj(c -> c / 3).toList();
            return List.of(new Block("a", 1, Matrix.identity(size), atoms, Matrix.identity(3), Matrix.identity(3)));
        }
        List<List<Integer>> orbits = IntStream.range(0, atomCount)
                .mapToObj(atom -> group.operations().stream()
                        .map(operation -> operation.images().get(atom))
                        .distinct()
                        .sorted()
                        .toList())
                .distinct()
                .toList();
        return group.irreps().stream()
                .map(irrep -> of(irrep, group.operations(), orbits, size))
                .filter(block -> !block.atoms().isEmpty())
                .toList();
    }

    private static Block of(Irrep irrep, List<SymmetryOperation> operations, List<List<Integer>> orbits, int size) {
        var columns = new ArrayList<double[]>();
        var atoms = new ArrayList<Integer>();
        for (List<Integer> orbit : orbits) {
            Matrix.Eigen eigen = projector(
                            irrep,
                            operations,
                            3 * orbit.size(),
                            operation -> (i, j) ->
                                    operation.images().get(orbit.get(j / 3)).equals(orbit.get(i / 3))
                                            ? operation.rotation().get(i % 3, j % 3)
                                            : 0)
                    .symmetricEigen();
            for (int k = 0; k < eigen.values().size(); k++) {
                if (eigen.values().get(k) > 0.5) {
                    double[] column = new double[size];
                    for (int i = 0; i < 3 * orbit.size(); i++) {
                        column[3 * orbit.get(i / 3) + i % 3] = eigen.vectors().get(i, k);
                    }
                    columns.add(column);
                    atoms.add(orbit.get(0));
                }
            }
        }
        return new Block(
                irrep.label(),
                irrep.dimension(),
                Matrix.of(size, columns.size(), (c, k) -> columns.get(k)[c]),
                atoms,
                projector(irrep, operations, 3, operation -> operation.rotation()::get),
                projector(
                        irrep,
                        operations,
                        3,
                        operation ->
                                operation.rotation().times(operation.rotation().determinant())::get));
    }

    private static Matrix projector(
            Irrep irrep,
            List<SymmetryOperation> operations,
            int size,
            Function<SymmetryOperation, Matrix.Element> representation) {
        List<Matrix.Element> matrices = operations.stream().map(representation).toList();
        double[] elements = new double[matrices.size()];
        return Matrix.of(size, size, (i, j) -> {
            Arrays.setAll(elements, g -> matrices.get(g).at(i, j));
            return irrep.dimension() * irrep.multiplicity(elements);
        });
    }

    /**
     * The block's vibrations (Wu and Cremer, eq 1).
     *
     * @param hessian the Hessian in this block's basis
     * @param excluded orthonormal mass-weighted Cartesian motions to project out
     */
    Snapshot solve(double position, Matrix hessian, Molecule masses, Matrix excluded) {
        int size = atoms.size();
        double[] weight = new double[size];
        Arrays.setAll(weight, k -> 1 / Math.sqrt(masses.coordinateMassAmu(3 * atoms.get(k))));
        Matrix weighted = Matrix.of(size, size, (i, j) -> hessian.get(i, j) * weight[i] * weight[j]);
        Matrix rigidRows = excluded.transpose().times(basis);
        Matrix rigid = rigidRows.transpose();
        // P K P + top (1 - P), as an update of low rank, lifts the excluded motions above every vibration.
        double top = 1 + size * weighted.largestMagnitude();
        Matrix coupling = weighted.times(rigid);
        Matrix update = rigid.times(rigidRows.times(coupling))
                .plus(rigid.times(top))
                .times(0.5)
                .minus(coupling)
                .times(rigidRows);
        Matrix.Eigen eigen = weighted.plus(update.plus(update.transpose())).symmetricEigen();
        double rank = 0;
        for (double element : rigid.toRows()) {
            rank += element * element;
        }
        return Snapshot.of(position, eigen, size - (int) Math.round(rank));
    }
}
