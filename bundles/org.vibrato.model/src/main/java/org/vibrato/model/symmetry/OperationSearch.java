package org.vibrato.model.symmetry;

import static org.vibrato.model.symmetry.Skeleton.TOLERANCE_BOHR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.vibrato.model.Matrix;
import org.vibrato.model.Vector3;

/**
 * Finds a molecule's symmetry operations. An operation is fixed by its hand and by where it sends two atoms that are
 * not in line with the centre, so every such choice is tried.
 */
final class OperationSearch {
    /** Eightfold rotations tell angular momenta 0 to 3 apart. */
    static final int LINEAR_ORDER = 8;

    /** A trial matrix comes from two atoms, whose errors it magnifies. Still less than half of any bond. */
    private static final double TRIAL_BOHR = 0.4;

    private record Found(SymmetryOperation operation, int hand, double errorBohr) {}

    private final Skeleton skeleton;
    private final int first;
    private final int second;

    private OperationSearch(Skeleton skeleton) {
        this.skeleton = skeleton;
        first = skeleton.indices()
                .boxed()
                .max(Comparator.comparingDouble(i -> skeleton.at(i).length()))
                .orElseThrow();
        Vector3 arm = skeleton.at(first);
        second = skeleton.indices()
                .boxed()
                .max(Comparator.comparingDouble(i -> skeleton.at(i).cross(arm).length()))
                .orElseThrow();
    }

    /** The operations, identity first, whose matrices form a group to rounding. */
    static List<SymmetryOperation> of(Skeleton skeleton) {
        return skeleton.inertia().linear() ? linear(skeleton) : new OperationSearch(skeleton).search();
    }

    private static List<SymmetryOperation> linear(Skeleton skeleton) {
        var axes = skeleton.inertia().axes();
        Matrix toFrame = Rotations.frame(axes.get(0).direction(), axes.get(1).direction(), 1)
                .transpose();
        List<Integer> same = skeleton.indices().boxed().toList();
        var operations = new ArrayList<SymmetryOperation>();
        for (int hand : new int[] {1, -1}) {
            for (int k = 0; k < LINEAR_ORDER; k++) {
                double cos = Math.cos(2 * Math.PI * k / LINEAR_ORDER);
                double sin = Math.sin(2 * Math.PI * k / LINEAR_ORDER);
                Matrix turn = Matrix.ofRows(3, 3, cos, -hand * sin, 0, sin, hand * cos, 0, 0, 0, 1);
                operations.add(new SymmetryOperation(turn.inBasis(toFrame), same));
            }
        }
        // A reflection, because the atoms may lie a little off the axis.
        Matrix mirror = Matrix.ofRows(3, 3, 1, 0, 0, 0, 1, 0, 0, 0, -1).inBasis(toFrame);
        skeleton.match(mirror, TOLERANCE_BOHR)
                .ifPresent(flip -> List.copyOf(operations)
                        .forEach(operation -> operations.add(
                                new SymmetryOperation(operation.rotation().times(mirror), flip.images()))));
        return operations;
    }

    private List<SymmetryOperation> search() {
        var found = new ArrayList<Found>();
        found.add(new Found(
                new SymmetryOperation(
                        Rotations.IDENTITY, skeleton.indices().boxed().toList()),
                1,
                0));
        double apart = skeleton.at(first).minus(skeleton.at(second)).length();
        int[] seconds = candidates(second);
        for (int a : candidates(first)) {
            for (int b : seconds) {
                if (Math.abs(skeleton.at(a).minus(skeleton.at(b)).length() - apart) < 2 * TOLERANCE_BOHR
                        && skeleton.at(a).cross(skeleton.at(b)).length() > 1e-9) {
                    attempt(a, b, -1).ifPresent(found::add);
                    if (a != first || b != second) {
                        attempt(a, b, 1).ifPresent(found::add);
                    }
                }
            }
        }
        // At the edge of the tolerance the operations may not be closed, and the worst give way.
        found.sort(Comparator.comparingDouble(Found::errorBohr));
        while (true) {
            Optional<int[][]> products = products(found);
            if (products.isPresent()) {
                return exact(found, products.get());
            }
            found.remove(found.size() - 1);
        }
    }

    private int[] candidates(int atom) {
        double radius = skeleton.at(atom).length();
        return skeleton.indices()
                .filter(i -> skeleton.alike(atom, i) && Math.abs(skeleton.at(i).length() - radius) < TOLERANCE_BOHR)
                .toArray();
    }

    private Optional<Found> attempt(int a, int b, int hand) {
        Matrix from = Rotations.frame(skeleton.at(first), skeleton.at(second), 1);
        Matrix to = Rotations.frame(skeleton.at(a), skeleton.at(b), hand);
        return skeleton.match(to.times(from.transpose()), TRIAL_BOHR)
                .filter(trial ->
                        trial.images().get(first) == a && trial.images().get(second) == b)
                .map(trial -> fitted(trial, hand))
                .filter(fit -> fit.errorBohr() < TOLERANCE_BOHR);
    }

    /** The least-squares matrix for all atoms. A little of the trial matrix keeps the hand of a planar molecule. */
    private Found fitted(SymmetryOperation trial, int hand) {
        List<Integer> images = trial.images();
        Matrix rotation = Matrix.of(3, 3, (i, j) -> {
                    double sum = 0.1 * trial.rotation().get(i, j);
                    for (int atom = 0; atom < images.size(); atom++) {
                        sum += skeleton.at(images.get(atom)).get(i)
                                * skeleton.at(atom).get(j);
                    }
                    return sum;
                })
                .nearestOrthogonal();
        double error = skeleton.indices()
                .mapToDouble(atom -> Rotations.turn(rotation, skeleton.at(atom))
                        .minus(skeleton.at(images.get(atom)))
                        .length())
                .max()
                .orElseThrow();
        return new Found(
                new SymmetryOperation(rotation, images),
                hand,
                Rotations.sign(rotation) == hand ? error : Double.POSITIVE_INFINITY);
    }

    /** The multiplication table, if the operations are closed. */
    private Optional<int[][]> products(List<Found> found) {
        var index = new HashMap<Long, Integer>();
        for (int g = 0; g < found.size(); g++) {
            index.put(key(found.get(g), found.get(0)), g);
        }
        int[][] table = new int[found.size()][found.size()];
        for (int g = 0; g < table.length; g++) {
            for (int h = 0; h < table.length; h++) {
                Integer product = index.get(key(found.get(g), found.get(h)));
                if (product == null) {
                    return Optional.empty();
                }
                table[g][h] = product;
            }
        }
        return Optional.of(table);
    }

    private long key(Found g, Found h) {
        List<Integer> outer = g.operation().images();
        List<Integer> inner = h.operation().images();
        return (1L + (long) outer.get(inner.get(first)) * outer.size() + outer.get(inner.get(second)))
                * g.hand()
                * h.hand();
    }

    /** Averaging R(gh) R(h)' over h squares the error of a nearly exact representation. */
    private static List<SymmetryOperation> exact(List<Found> found, int[][] products) {
        List<Matrix> matrices =
                found.stream().map(each -> each.operation().rotation()).toList();
        double change = 1;
        for (int pass = 0; pass < 8 && change > 1e-7; pass++) {
            double[][] old = matrices.stream().map(Matrix::toRows).toArray(double[][]::new);
            var better = new ArrayList<Matrix>();
            change = 0;
            for (int[] row : products) {
                Matrix mean = Matrix.of(3, 3, (i, j) -> {
                            double sum = 0;
                            for (int h = 0; h < row.length; h++) {
                                for (int k = 0; k < 3; k++) {
                                    sum += old[row[h]][3 * i + k] * old[h][3 * j + k];
                                }
                            }
                            return sum;
                        })
                        .nearestOrthogonal();
                change =
                        Math.max(change, mean.minus(matrices.get(better.size())).largestMagnitude());
                better.add(mean);
            }
            matrices = better;
        }
        var operations = new ArrayList<SymmetryOperation>();
        for (int g = 0; g < found.size(); g++) {
            operations.add(new SymmetryOperation(
                    matrices.get(g), found.get(g).operation().images()));
        }
        return operations;
    }
}
