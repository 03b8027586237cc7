package org.vibrato.io.internal.gaussian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes.Mode;

/** Gaussian prints and stores zeros for intensities that it did not compute. */
final class Placeholders {
    private Placeholders() {}

    /** Makes unknown each kind of intensity that is zero for every mode. */
    static List<Mode> removed(List<Mode> modes, Molecule molecule) {
        boolean ir = irInactive(molecule) || modes.stream().anyMatch(mode -> nonZero(mode.irKmMol()));
        boolean raman = modes.stream().anyMatch(mode -> nonZero(mode.ramanA4Amu()));
        return modes.stream()
                .map(mode -> new Mode(
                        mode.cm1(),
                        mode.displacements(),
                        ir ? mode.irKmMol() : null,
                        raman ? mode.ramanA4Amu() : null,
                        raman ? mode.depolarizationRatio() : null))
                .toList();
    }

    /** Only a homonuclear diatomic has no IR band at all. */
    static boolean irInactive(Molecule molecule) {
        List<Atom> atoms = molecule.atoms();
        return atoms.size() == 2 && atoms.get(0).atomicNumber() == atoms.get(1).atomicNumber();
    }

    private static boolean nonZero(@Nullable Double value) {
        return value != null && value != 0;
    }
}
