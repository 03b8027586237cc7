package org.vibrato.harmonic.internal;

import org.vibrato.model.Atom;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** Translations and rotations in mass-weighted Cartesian coordinates. */
public final class RigidMotions {
    private RigidMotions() {}

    /** Orthonormal columns: three translations, then a rotation about each principal axis. */
    public static Matrix of(Molecule molecule) {
        Inertia inertia = Inertia.of(molecule);
        if (inertia.axes().size() < 2) {
            throw new VibratoException(
                    molecule.atoms().size() == 1 ? "a single atom has no vibrations" : "all atoms are in one place");
        }
        double totalMass = molecule.atoms().stream().mapToDouble(Atom::massAmu).sum();
        return Matrix.of(molecule.coordinateCount(), 3 + inertia.axes().size(), (c, motion) -> {
            Atom atom = molecule.atoms().get(c / 3);
            if (motion < 3) {
                return c % 3 == motion ? Math.sqrt(atom.massAmu() / totalMass) : 0;
            }
            Inertia.Axis axis = inertia.axes().get(motion - 3);
            Vector3 velocity = axis.direction().cross(atom.positionBohr().minus(inertia.centreBohr()));
            return velocity.get(c % 3) * Math.sqrt(atom.massAmu() / axis.momentAmuBohr2());
        });
    }
}
