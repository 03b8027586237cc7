package org.vibrato.correlation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.symmetry.SymmetryOperation;

/**
 * Expresses a target's displacements in the parent's atom numbers and axes.
 *
 * <p>One rotation of the whole molecule would not do. When an OH group has turned about its single bond, its stretch
 * points another way but is still the same motion. So each atom has its own rotation R, which best lays its bonds in
 * the target on those in the parent. This is Kabsch's problem:
 *
 * <pre>{@code
 * maximise the sum over bonds of u . R v,     solved by the orthogonal matrix nearest to C = sum of u v^T
 * }</pre>
 *
 * where u and v are a bond's directions in the parent and in the target. The code calls C the covariance.
 *
 * @param atoms for each of the parent's atoms, the target's (from 0)
 * @param rotation the best fit of the whole molecule, from the atoms' positions
 * @param atomRotations for each of the parent's atoms, what takes the target's displacement of it to the parent's axes
 */
public record Alignment(List<Integer> atoms, Matrix rotation, List<Matrix> atomRotations, List<String> warnings) {
    /**
     * Bonds count as collinear if the second singular value of their covariance is below this; they then do not fix the
     * rotation about their line. Two bonds at an angle a give 1 + cos a, so this is about 25 degrees from straight.
     */
    private static final double IN_LINE = 0.1;

    private static final double FLAT_BOHR2 = 1e-6;

    static Alignment none(int atomCount) {
        return new Alignment(
                IntStream.range(0, atomCount).boxed().toList(),
                Matrix.identity(3),
                Collections.nCopies(atomCount, Matrix.identity(3)),
                List.of());
    }

    static Alignment of(Molecule parent, Molecule target) {
        var own = new BondGraph(parent);
        var theirs = new BondGraph(target);
        return of(own, theirs, AtomMatching.of(own, theirs));
    }

    /** For two geometries of one conformer, which may be mirror images. */
    public static Alignment closest(Molecule parent, Molecule target) {
        var own = new BondGraph(parent);
        var theirs = new BondGraph(target);
        List<Integer> atoms = AtomMatching.closest(own, theirs);
        Matrix covariance = covariance(own, theirs, atoms);
        // A flat molecule fits with either hand, and keeps its own.
        double gain = agreement(fit(covariance, -1), covariance) - agreement(fit(covariance, 1), covariance);
        return of(own, theirs, new AtomMatching.Match(atoms, gain > FLAT_BOHR2 ? -1 : 1, List.of()));
    }

    /** What Kabsch's problem maximises. */
    private static double agreement(Matrix rotation, Matrix covariance) {
        Matrix product = rotation.transpose().times(covariance);
        return product.get(0, 0) + product.get(1, 1) + product.get(2, 2);
    }

    private static Matrix covariance(BondGraph own, BondGraph theirs, List<Integer> atoms) {
        return Matrix.of(
                3,
                3,
                (i, j) -> IntStream.range(0, atoms.size())
                        .mapToDouble(atom ->
                                own.at(atom).get(i) * theirs.at(atoms.get(atom)).get(j))
                        .sum());
    }

    private static Alignment of(BondGraph own, BondGraph theirs, AtomMatching.Match match) {
        List<Integer> atoms = match.atoms();
        Matrix whole = fit(covariance(own, theirs, atoms), match.hand());
        var atomRotations = new ArrayList<Matrix>();
        for (int atom = 0; atom < atoms.size(); atom++) {
            Matrix bonds = Matrix.of(3, 3, (i, j) -> 0);
            // An atom with one bond, or bonds in line, borrows those of its neighbours.
            Set<Integer> centres = Set.of(atom);
            for (int reached = 0; reached < centres.size() && inLine(bonds); ) {
                reached = centres.size();
                bonds = bondCovariance(centres, own, theirs, atoms);
                centres = own.withNeighbours(centres);
            }
            atomRotations.add(inLine(bonds) ? whole : fit(bonds, match.hand()));
        }
        return new Alignment(atoms, whole, atomRotations, match.warnings());
    }

    private static Matrix bondCovariance(Set<Integer> centres, BondGraph own, BondGraph theirs, List<Integer> atoms) {
        return Matrix.of(3, 3, (i, j) -> {
            double sum = 0;
            for (int centre : centres) {
                for (int end : own.neighbours(centre)) {
                    sum += own.direction(centre, end).get(i)
                            * theirs.direction(atoms.get(centre), atoms.get(end))
                                    .get(j);
                }
            }
            return sum;
        });
    }

    private static boolean inLine(Matrix covariance) {
        return covariance
                        .transpose()
                        .times(covariance)
                        .symmetricEigen()
                        .values()
                        .get(1)
                < IN_LINE * IN_LINE;
    }

    /**
     * Kabsch's solution with the given determinant, which is -1 for a mirror image. If the nearest orthogonal matrix
     * has the other sign, it is reflected along the direction of the smallest singular value, where that costs least.
     */
    private static Matrix fit(Matrix covariance, int hand) {
        Matrix best = covariance.nearestOrthogonal();
        if (best.determinant() * hand > 0) {
            return best;
        }
        double[] least = covariance
                .transpose()
                .times(covariance)
                .symmetricEigen()
                .vectors()
                .column(0);
        return best.times(Matrix.of(3, 3, (i, j) -> (i == j ? 1 : 0) - 2 * least[i] * least[j]));
    }

    /** Takes the target's displacements, one to a column, to the parent's axes and numbering. */
    public Matrix toParent(Matrix displacements) {
        return Matrix.of(displacements.rows(), displacements.columns(), (c, k) -> {
            double sum = 0;
            for (int j = 0; j < 3; j++) {
                sum += atomRotations.get(c / 3).get(c % 3, j) * displacements.get(3 * atoms.get(c / 3) + j, k);
            }
            return sum;
        });
    }

    Matrix toTarget(Matrix displacements) {
        List<Integer> inverse =
                IntStream.range(0, atoms.size()).mapToObj(atoms::indexOf).toList();
        List<Matrix> back = inverse.stream()
                .map(atom -> atomRotations.get(atom).transpose())
                .toList();
        return new Alignment(inverse, rotation.transpose(), back, warnings).toParent(displacements);
    }

    /** Whether an operation of the parent and one of the target exchange the same atoms. */
    boolean movesAlike(SymmetryOperation own, SymmetryOperation theirs) {
        return IntStream.range(0, atoms.size())
                .allMatch(atom ->
                        atoms.get(own.images().get(atom)).equals(theirs.images().get(atoms.get(atom))));
    }

    /** How far two operations that move the atoms alike differ on any atom's displacement, once it is aligned. */
    double mismatch(SymmetryOperation own, SymmetryOperation theirs) {
        return IntStream.range(0, atoms.size())
                .mapToDouble(atom -> atomRotations
                        .get(own.images().get(atom))
                        .times(theirs.rotation())
                        .minus(own.rotation().times(atomRotations.get(atom)))
                        .largestMagnitude())
                .max()
                .orElseThrow();
    }
}
