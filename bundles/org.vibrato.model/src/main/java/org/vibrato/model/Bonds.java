package org.vibrato.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The bonds of a geometry, from CDK's covalent radii. */
public final class Bonds {
    /** What Jmol, too, allows beyond the sum of the covalent radii. */
    private static final double TOLERANCE_ANGSTROM = 0.45;

    private static final double UNKNOWN_RADIUS_ANGSTROM = 1.5;

    private Bonds() {}

    /** For each atom, its bonded neighbours in ascending order. Both are indices into the molecule's atoms, from 0. */
    public static List<List<Integer>> neighbours(Molecule molecule) {
        List<Atom> atoms = molecule.atoms();
        return IntStream.range(0, atoms.size())
                .mapToObj(a -> IntStream.range(0, atoms.size())
                        .filter(b -> a != b && bonded(atoms.get(a), atoms.get(b)))
                        .boxed()
                        .toList())
                .toList();
    }

    private static boolean bonded(Atom one, Atom other) {
        return one.positionBohr().minus(other.positionBohr()).length() * Units.ANGSTROM_PER_BOHR
                < radius(one) + radius(other) + TOLERANCE_ANGSTROM;
    }

    private static double radius(Atom atom) {
        return Objects.requireNonNullElse(
                org.openscience.cdk.config.Elements.ofNumber(atom.atomicNumber())
                        .covalentRadius(),
                UNKNOWN_RADIUS_ANGSTROM);
    }
}
