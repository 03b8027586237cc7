package org.vibrato.workflow.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vibrato.model.Bonds;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.symmetry.PointGroup;
import org.vibrato.model.symmetry.SymmetryOperation;

/** Small operations on geometries that Vibrato built itself, and so is free to change. */
final class Geometries {
    private Geometries() {}

    /** Whether any two bonded atoms both have further neighbours. */
    static boolean hasTorsion(Molecule molecule) {
        List<List<Integer>> neighbours = Bonds.neighbours(molecule);
        return neighbours.stream()
                .anyMatch(own -> own.size() > 1
                        && own.stream().anyMatch(other -> neighbours.get(other).size() > 1));
    }

    static Molecule withoutMethylHydrogens(Molecule molecule) {
        List<List<Integer>> neighbours = Bonds.neighbours(molecule);
        IntPredicate hydrogen = atom -> molecule.atoms().get(atom).atomicNumber() == 1;
        IntPredicate methyl =
                atom -> neighbours.get(atom).stream().filter(hydrogen::test).count() == 3;
        return molecule.withAtoms(IntStream.range(0, neighbours.size())
                .filter(atom ->
                        !hydrogen.test(atom) || neighbours.get(atom).stream().noneMatch(methyl::test))
                .mapToObj(molecule.atoms()::get)
                .toList());
    }

    /**
     * Makes a near symmetry exact, by averaging each atom with its images, and lays the principal axes along x, y and z. Only
     * then can an engine use the point group, and a grid keep it.
     */
    static Molecule tidied(Molecule molecule) {
        // The electrons do not tell isotopes apart.
        Molecule nuclei = molecule.withAtoms(molecule.atoms().stream()
                .map(atom -> atom.withMassAmu(atom.atomicNumber()))
                .toList());
        if (Inertia.of(nuclei).axes().size() < 2) {
            return molecule;
        }
        Vector3 centre = Inertia.of(nuclei).centreBohr();
        Matrix positions = Matrix.of(
                molecule.coordinateCount(),
                1,
                (c, unused) ->
                        molecule.atoms().get(c / 3).positionBohr().minus(centre).get(c % 3));
        List<SymmetryOperation> group = PointGroup.of(nuclei).operations();
        double[] mean = group.stream()
                .map(operation -> operation.apply(positions).times(1.0 / group.size()))
                .reduce(Matrix::plus)
                .orElseThrow()
                .column(0);
        List<Inertia.Axis> axes = Inertia.of(nuclei.withPositionsBohr(atom -> Vector3.ofAtom(mean, atom)))
                .axes();
        // Two equal moments leave their axes open. One is then laid through an atom, and so in a mirror plane if there
        // is one.
        boolean oblate = axes.size() == 3 && alike(axes.get(0), axes.get(1));
        boolean top = oblate || (axes.size() == 3 && alike(axes.get(1), axes.get(2)));
        Vector3 x = axes.get(oblate ? 2 : 0).direction();
        Vector3 y = top ? towardsFarthest(x, mean) : axes.get(1).direction();
        return molecule.withPositionsBohr(atom -> {
            Vector3 r = Vector3.ofAtom(mean, atom);
            return new Vector3(r.dot(x), r.dot(y), r.dot(x.cross(y)));
        });
    }

    private static boolean alike(Inertia.Axis one, Inertia.Axis other) {
        return Math.abs(one.momentAmuBohr2() / other.momentAmuBohr2() - 1) < 1e-9;
    }

    /** The unit vector from an axis to the atom that is farthest from it. */
    private static Vector3 towardsFarthest(Vector3 axis, double[] positions) {
        Vector3 arm = IntStream.range(0, positions.length / 3)
                .mapToObj(atom -> axis.cross(Vector3.ofAtom(positions, atom)).cross(axis))
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow();
        return arm.times(1 / arm.length());
    }
}
