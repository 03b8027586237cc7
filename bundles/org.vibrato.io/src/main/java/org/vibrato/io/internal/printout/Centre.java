package org.vibrato.io.internal.printout;

import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Atom;
import org.vibrato.model.Elements;
import org.vibrato.model.Vector3;

/**
 * A row of a printed geometry.
 *
 * @param atomicNumber 0 for a ghost or dummy atom
 * @param massAmu null if it was not printed
 */
public record Centre(
        int atomicNumber, Vector3 positionBohr, @Nullable Double massAmu) {
    /** The element of a label that is a symbol and then anything but a letter, such as {@code CL2}. */
    public static int element(String label, Lines lines) {
        return Elements.atomicNumber(label.replaceFirst("[^A-Za-z].*", ""))
                .orElseThrow(() -> lines.error("the atom label '" + label + "' names no element"));
    }

    public boolean real() {
        return atomicNumber > 0;
    }

    public Atom atom() {
        return massAmu == null ? Atom.of(atomicNumber, positionBohr) : new Atom(atomicNumber, massAmu, positionBohr);
    }
}
