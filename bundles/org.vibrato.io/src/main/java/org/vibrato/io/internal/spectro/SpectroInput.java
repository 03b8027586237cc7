package org.vibrato.io.internal.spectro;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Atoms;
import org.vibrato.io.internal.table.Fields;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;

/**
 * What SPECTRO's input says of the molecule.
 *
 * @param derivativeOrder NDERIV, the highest derivative of the energy that the job reads
 */
record SpectroInput(Molecule molecule, int derivativeOrder, List<String> warnings) {
    private static final int NDERIV = 7;
    private static final int IN_BOHR = 1;

    /** Wide enough for a light element's average mass, and too narrow for another isotope. */
    private static final double SAME_MASS_AMU = 0.1;

    static SpectroInput read(Source source) throws IOException {
        try (var lines = new Lines(source)) {
            int order = 4;
            List<Atom> atoms = List.of();
            boolean otherMasses = false;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.contains("PROGRAM SPECTRO")) {
                    throw lines.error(
                            "this is SPECTRO's output; name its input, which has fort.15, fort.30 and fort.40 beside it");
                }
                switch (line.strip().startsWith("#") ? line.replace('#', ' ').strip() : "") {
                    case "SPECTRO" ->
                        order = Fields.integer(
                                Fields.words(lines.require("the options"), NDERIV + 1, lines)
                                        .get(NDERIV),
                                lines);
                    case "GEOM" -> atoms = geometry(lines);
                    case "WEIGHT" -> otherMasses |= hasOtherMasses(atoms, lines);
                    default -> {}
                }
            }
            if (atoms.isEmpty()) {
                throw lines.error("there is no GEOM block: the file is truncated or damaged");
            }
            return new SpectroInput(
                    new Molecule(atoms, null, null),
                    order,
                    otherMasses
                            ? List.of(
                                    "the masses in WEIGHT, often left over from another job, were not used; --isotopes changes masses")
                            : List.of());
        }
    }

    private static List<Atom> geometry(Lines lines) throws IOException {
        double[] header = lines.numbers(lines.require("the GEOM block"), 2);
        int count = Limits.atoms(header[0], lines);
        if (header[1] != IN_BOHR) {
            throw lines.error("only a geometry in bohr is read; give it so, with 1 after the number of atoms");
        }
        var atoms = new ArrayList<Atom>();
        for (int i = 0; i < count; i++) {
            double[] row = lines.numbers(lines.require("the GEOM block"), 4);
            // The dummy atoms that define linear bends have no force constants.
            if (row[0] != 0) {
                atoms.add(
                        Atoms.usual(Fields.element(row[0], lines), new Vector3(row[1], row[2], row[3]), lines::error));
            }
        }
        return atoms;
    }

    /** The block goes unused, so nothing in it is an error. */
    private static boolean hasOtherMasses(List<Atom> atoms, Lines lines) throws IOException {
        boolean other = false;
        for (String line = lines.next(); line != null && !line.contains("#"); line = lines.next()) {
            List<String> words = Fields.words(line);
            if (words.size() == 2
                    && words.get(0).matches("[1-9]\\d{0,3}")
                    && words.get(1).matches("\\d{1,3}\\.\\d*")) {
                int index = Integer.parseInt(words.get(0)) - 1;
                other |= index < atoms.size()
                        && Math.abs(atoms.get(index).massAmu() - Double.parseDouble(words.get(1))) > SAME_MASS_AMU;
            }
        }
        lines.pushBack();
        return other;
    }
}
