package org.vibrato.io.internal.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.openscience.cdk.config.Isotopes;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;

/** For the programs that weigh an atom as its element's natural mixture, and do not print that. */
public final class AverageMasses {
    private AverageMasses() {}

    public static Atom atom(int atomicNumber, Vector3 positionBohr) {
        Atom atom = Atom.of(atomicNumber, positionBohr);
        try {
            return atom.withMassAmu(Isotopes.getInstance().getNaturalMass(atomicNumber));
        } catch (IOException e) {
            throw new UncheckedIOException("CDK's isotope table cannot be read", e);
        }
    }

    public static Molecule of(Molecule molecule) {
        return molecule.withAtoms(molecule.atoms().stream()
                .map(atom -> atom(atom.atomicNumber(), atom.positionBohr()))
                .toList());
    }
}
