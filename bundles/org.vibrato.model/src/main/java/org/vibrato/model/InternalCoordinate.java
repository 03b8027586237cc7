package org.vibrato.model;

import java.util.List;
import java.util.Locale;

/**
 * A primitive internal coordinate, in bohr or radians.
 *
 * @param atoms their numbers, from 1, in the order that the kind describes
 * @param link whether it runs over a contact between two fragments, such as a hydrogen bond
 */
public record InternalCoordinate(Kind kind, List<Integer> atoms, boolean link) {
    /** What is measured between the atoms a, b, c and d. */
    public enum Kind {
        /** The distance a-b. */
        STRETCH(2),
        /** The angle a-b-c. */
        BEND(3),
        /** One of the two perpendicular bends of a nearly straight a-b-c. They follow each other in a list. */
        LINEAR_BEND(3),
        /** The angle between the bond from b to a and the plane of b, c and d. */
        WAG(4),
        /** The dihedral angle a-b-c-d. A straight chain may lie between b and c. */
        TORSION(4);

        private final int atomCount;

        Kind(int atomCount) {
            this.atomCount = atomCount;
        }

        public int atomCount() {
            return atomCount;
        }

        /** The name in a factor file, such as {@code linear-bend}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public InternalCoordinate {
        atoms = List.copyOf(atoms);
        if (atoms.size() != kind.atomCount()) {
            throw new IllegalArgumentException(
                    "a " + kind.word() + " has " + kind.atomCount() + " atoms, not " + atoms);
        }
    }
}
