package org.vibrato.io.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vibrato.model.Atom;
import org.vibrato.model.Inertia;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/** Tidies the lists of modes that programs print. */
public final class Vibrations {
    /** The IR intensity of 1 debye^2 / (angstrom^2 amu). */
    public static final double KM_MOL_PER_DEBYE2_A2_AMU =
            Units.KM_MOL_PER_E2_AMU * Math.pow(Units.ANGSTROM_PER_BOHR / Units.DEBYE_PER_E_BOHR, 2);

    private Vibrations() {}

    /** The number of vibrations of a free molecule: 3N - 6, or 3N - 5 if it is linear. */
    public static int count(Molecule molecule) {
        return molecule.coordinateCount() - 3 - Inertia.of(molecule).axes().size();
    }

    /** With so many atoms frozen, every coordinate of the others is a vibration. */
    public static int count(Molecule molecule, int frozenAtoms) {
        return frozenAtoms == 0 ? count(molecule) : molecule.coordinateCount() - 3 * frozenAtoms;
    }

    /**
     * Drops translations and rotations until {@link #count} modes are left. It goes by their shape where every mode
     * has displacements, since a soft or imaginary vibration can lie below a rotation, and else by nearness to zero.
     */
    public static List<Mode> withoutRigidMotions(Molecule molecule, List<Mode> modes) {
        Inertia inertia = Inertia.of(molecule);
        double[] rigidity = modes.stream()
                        .allMatch(mode ->
                                mode.displacements().size() == molecule.atoms().size())
                ? modes.stream()
                        .mapToDouble(mode -> rigidShare(molecule, inertia, mode.displacements()))
                        .toArray()
                : modes.stream().mapToDouble(mode -> -Math.abs(mode.cm1())).toArray();
        return IntStream.range(0, modes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rigidity[i]))
                .limit(count(molecule))
                .sorted()
                .map(modes::get)
                .toList();
    }

    /** Displacements from a list x1, y1, z1, x2, ..., which is divided by the roots of the masses if it is weighted. */
    public static List<Vector3> displacements(Molecule molecule, double[] vector, boolean massWeighted) {
        if (vector.length != molecule.coordinateCount()) {
            throw new IllegalArgumentException(
                    "a mode has " + vector.length + " components, not " + molecule.coordinateCount());
        }
        return IntStream.range(0, molecule.atoms().size())
                .mapToObj(i -> Vector3.ofAtom(vector, i)
                        .times(
                                massWeighted
                                        ? 1 / Math.sqrt(molecule.atoms().get(i).massAmu())
                                        : 1))
                .toList();
    }

    /** The part of the kinetic energy that is momentum and angular momentum. Some programs print zeros for such modes. */
    private static double rigidShare(Molecule molecule, Inertia inertia, List<Vector3> motion) {
        Vector3 momentum = Vector3.ZERO;
        Vector3 angular = Vector3.ZERO;
        double mass = 0;
        double energy = 0;
        for (int i = 0; i < motion.size(); i++) {
            Atom atom = molecule.atoms().get(i);
            Vector3 own = motion.get(i).times(atom.massAmu());
            momentum = momentum.plus(own);
            angular =
                    angular.plus(atom.positionBohr().minus(inertia.centreBohr()).cross(own));
            mass += atom.massAmu();
            energy += own.dot(motion.get(i));
        }
        double rigid = momentum.dot(momentum) / mass;
        for (Inertia.Axis axis : inertia.axes()) {
            rigid += Math.pow(angular.dot(axis.direction()), 2) / axis.momentAmuBohr2();
        }
        return energy == 0 ? 1 : rigid / energy;
    }
}
