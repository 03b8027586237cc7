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
 * Lays a target on the parent. Each atom has its own rotation, fitted to its bonds, so that a stretch in a group that
 * has turned about a single bond is still the same motion.
 *
 * @param atoms for each of the parent's atoms, the target's (from 0)
 * @param rotation the best fit of the whole
 * @param turns for each of the parent's atoms, what takes the target's displacement of it to the parent's axes
 */
record Alignment(List<Integer> atoms, Matrix rotation, List<Matrix> turns, List<String> warnings) {
    /** Bonds whose directions spread less than this (about 25 degrees from straight) say nothing of the turn about them. */
    private static final double IN_LINE = 0.1;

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
        AtomMatching.Match match = AtomMatching.of(own, theirs);
        List<Integer> atoms = match.atoms();
        Matrix spread = Matrix.of(
                3,
                3,
                (i, j) -> IntStream.range(0, atoms.size())
                        .mapToDouble(atom ->
                                own.at(atom).get(i) * theirs.at(atoms.get(atom)).get(j))
                        .sum());
        Matrix whole = fit(spread, match.hand());
        var turns = new ArrayList<Matrix>();
        for (int atom = 0; atom < atoms.size(); atom++) {
            Matrix bonds = Matrix.of(3, 3, (i, j) -> 0);
            // An atom with one bond, or bonds in line, borrows those of its neighbours.
            Set<Integer> centres = Set.of(atom);
            for (int reached = 0; reached < centres.size() && inLine(bonds); ) {
                reached = centres.size();
                bonds = bondSpread(centres, own, theirs, atoms);
                centres = own.withNeighbours(centres);
            }
            turns.add(inLine(bonds) ? whole : fit(bonds, match.hand()));
        }
        return new Alignment(atoms, whole, turns, match.warnings());
    }

    private static Matrix bondSpread(Set<Integer> centres, BondGraph own, BondGraph theirs, List<Integer> atoms) {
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

    private static boolean inLine(Matrix spread) {
        return spread.transpose().times(spread).symmetricEigen().values().get(1) < IN_LINE * IN_LINE;
    }

    /** Kabsch's rotation, with the given determinant. */
    private static Matrix fit(Matrix spread, int hand) {
        Matrix best = spread.nearestOrthogonal();
        if (best.determinant() * hand > 0) {
            return best;
        }
        double[] least =
                spread.transpose().times(spread).symmetricEigen().vectors().column(0);
        return best.times(Matrix.of(3, 3, (i, j) -> (i == j ? 1 : 0) - 2 * least[i] * least[j]));
    }

    /** Takes the target's displacements, one to a column, to the parent's axes and numbering. */
    Matrix toParent(Matrix displacements) {
        return Matrix.of(displacements.rows(), displacements.columns(), (c, k) -> {
            double sum = 0;
            for (int j = 0; j < 3; j++) {
                sum += turns.get(c / 3).get(c % 3, j) * displacements.get(3 * atoms.get(c / 3) + j, k);
            }
            return sum;
        });
    }

    Matrix toTarget(Matrix displacements) {
        List<Integer> inverse =
                IntStream.range(0, atoms.size()).mapToObj(atoms::indexOf).toList();
        List<Matrix> back =
                inverse.stream().map(atom -> turns.get(atom).transpose()).toList();
        return new Alignment(inverse, rotation.transpose(), back, warnings).toParent(displacements);
    }

    /** Whether an operation of the parent and one of the target exchange the same atoms. */
    boolean movesAlike(SymmetryOperation own, SymmetryOperation theirs) {
        return IntStream.range(0, atoms.size())
                .allMatch(atom ->
                        atoms.get(own.images().get(atom)).equals(theirs.images().get(atoms.get(atom))));
    }

    /** How far two such operations differ on any atom's displacement. */
    double mismatch(SymmetryOperation own, SymmetryOperation theirs) {
        return IntStream.range(0, atoms.size())
                .mapToDouble(atom -> turns.get(own.images().get(atom))
                        .times(theirs.rotation())
                        .minus(own.rotation().times(turns.get(atom)))
                        .largestMagnitude())
                .max()
                .orElseThrow();
    }
}
