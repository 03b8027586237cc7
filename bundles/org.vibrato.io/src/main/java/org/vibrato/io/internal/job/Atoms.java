package org.vibrato.io.internal.job;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.vibrato.model.Atom;
import org.vibrato.model.Elements;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** Atoms for which a file gives no mass. An element without a natural isotope has none, and the error says where. */
public final class Atoms {
    private Atoms() {}

    /** An atom whose mass the file gives further on. */
    public static Atom unweighed(int atomicNumber, Vector3 positionBohr) {
        return new Atom(atomicNumber, 1, positionBohr);
    }

    /** An atom of the most abundant isotope. */
    public static Atom usual(int atomicNumber, Vector3 positionBohr, Function<String, VibratoException> located) {
        try {
            return Atom.of(atomicNumber, positionBohr);
        } catch (VibratoException noIsotope) {
            throw located.apply(String.valueOf(noIsotope.getMessage()));
        }
    }

    /** For the programs that weigh an atom as its element's natural mixture, and do not print that. */
    public static Atom average(int atomicNumber, Vector3 positionBohr, Function<String, VibratoException> located) {
        return averaged(usual(atomicNumber, positionBohr, located));
    }

    /** Gives average masses to a molecule of {@link #usual} atoms. */
    public static Molecule averaged(Molecule molecule) {
        return molecule.withAtoms(molecule.atoms().stream().map(Atoms::averaged).toList());
    }

    /** The exact mass of the element's isotope that has nearly this mass, if there is one. */
    public static OptionalDouble isotopeNear(int atomicNumber, double amu, double toleranceAmu) {
        return Elements.isotopeMassAmu(atomicNumber, (int) Math.round(amu)).stream()
                .filter(exact -> Math.abs(exact - amu) < toleranceAmu)
                .findFirst();
    }

    private static Atom averaged(Atom atom) {
        return atom.withMassAmu(Elements.averageMassAmu(atom.atomicNumber()));
    }
}
