package org.vibrato.response.internal.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.model.symmetry.SymmetryOperation;

/**
 * The operations that leave the nuclei as they are, used as by M. Dupuis and H. F. King, Int. J. Quantum Chem. 11, 613
 * (1977). Of the quartets of atoms or the grid points that the operations turn into each other, only one is computed,
 * and is counted as often as there are such images. The result is a <em>skeleton</em>, and its {@link GroupAverage} is
 * the whole sum.
 *
 * @param operations none if the symmetry is not used
 */
public record Symmetry(List<SymmetryOperation> operations) {
    public static final Symmetry NONE = new Symmetry(List.of());

    /** A geometry that is symmetric to this changes a force constant by about one part in 10^4. */
    private static final double EXACT_BOHR = 5e-5;

    /** Below this, an element of a rotation is zero but for the rounding of a geometry. */
    private static final double ALIGNED = 1e-4;

    /** The electrons do not tell isotopes apart, so the masses do not matter. */
    public static Symmetry of(Molecule molecule) {
        Molecule nuclei = molecule.withAtoms(molecule.atoms().stream()
                .map(atom -> atom.withMassAmu(atom.atomicNumber()))
                .toList());
        Vector3 centre = Inertia.of(nuclei).centreBohr();
        IntFunction<Vector3> position =
                atom -> nuclei.atoms().get(atom).positionBohr().minus(centre);
        List<SymmetryOperation> group = PointGroup.of(nuclei).operations();
        boolean exact = group.stream()
                .allMatch(operation -> IntStream.range(0, nuclei.atoms().size())
                        .allMatch(atom -> turned(operation.rotation(), position.apply(atom))
                                        .minus(position.apply(operation.images().get(atom)))
                                        .length()
                                < EXACT_BOHR));
        return exact && group.size() > 1 && !Inertia.of(nuclei).linear() ? new Symmetry(group) : NONE;
    }

    static Vector3 turned(Matrix rotation, Vector3 vector) {
        return Vector3.ofAtom(
                rotation.times(Matrix.ofRows(3, 1, vector.x(), vector.y(), vector.z()))
                        .column(0),
                0);
    }

    /** How often the integrals (ab|cd) over four atoms count: 0 unless they come first among their images. */
    public int quartetWeight(int a, int b, int c, int d) {
        long own = key(a, b, c, d);
        int unchanged = 0;
        for (SymmetryOperation operation : operations) {
            List<Integer> to = operation.images();
            long image = key(to.get(a), to.get(b), to.get(c), to.get(d));
            if (image < own) {
                return 0;
            }
            unchanged += image == own ? 1 : 0;
        }
        return operations.isEmpty() ? 1 : operations.size() / unchanged;
    }

    /** The same number for all eight arrangements of a quartet. */
    private static long key(int a, int b, int c, int d) {
        long bra = (long) Math.max(a, b) << 12 | Math.min(a, b);
        long ket = (long) Math.max(c, d) << 12 | Math.min(c, d);
        return Math.max(bra, ket) << 24 | Math.min(bra, ket);
    }

    /**
     * How often the points in each direction from an atom count. A Lebedev sphere has the symmetry of a cube, so of the
     * operations that leave the atom in place only those serve that permute the axes.
     */
    public ToIntFunction<Vector3> directionWeights(int atom) {
        int atoms = quartetWeight(atom, atom, atom, atom);
        List<Matrix> rotations = ofGrid().operations().stream()
                .filter(operation -> operation.images().get(atom) == atom)
                .map(SymmetryOperation::rotation)
                .map(rotation -> Matrix.of(3, 3, (i, j) -> Math.rint(rotation.get(i, j))))
                .toList();
        return direction -> {
            int unchanged = 0;
            for (Matrix rotation : rotations) {
                int sign = compare(turned(rotation, direction), direction);
                if (sign < 0) {
                    return 0;
                }
                unchanged += sign == 0 ? 1 : 0;
            }
            return rotations.isEmpty() ? atoms : atoms * rotations.size() / unchanged;
        };
    }

    /** The subgroup of the operations that permute the axes, and so keep every grid. */
    public Symmetry ofGrid() {
        return new Symmetry(operations.stream()
                .filter(operation -> Arrays.stream(operation.rotation().toRows())
                        .allMatch(x -> Math.abs(x - Math.rint(x)) < ALIGNED))
                .toList());
    }

    /** By x, then y, then z. Permuting the axes is exact, so equal directions have equal numbers. */
    private static int compare(Vector3 one, Vector3 other) {
        for (int axis = 0; axis < 3; axis++) {
            if (one.get(axis) != other.get(axis)) {
                return one.get(axis) < other.get(axis) ? -1 : 1;
            }
        }
        return 0;
    }

    /** The number of different ways in which the operations permute the atoms. */
    public long permutations() {
        return Math.max(
                1, operations.stream().map(SymmetryOperation::images).distinct().count());
    }
}
