package org.vibrato.io.internal.xyz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.vibrato.io.CalculationReader;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Atoms;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Elements;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/** Reads one geometry in angstrom. It has no derivatives, so it is input for an engine. */
@Component
public final class XyzReader implements CalculationReader {
    private static final Pattern START =
            Pattern.compile("\\A\\s*\\d{1,6}\\h*\\R.*\\R\\h*(?:[A-Za-z]{1,2}\\d*|\\d{1,3})(?:\\h+[-+]?[.\\d]\\S*){3}");

    public XyzReader() {}

    @Override
    public String formatName() {
        return "XYZ";
    }

    @Override
    public boolean readsGeometryOnly() {
        return true;
    }

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).find();
    }

    @Override
    public Calculation read(Source source) throws IOException {
        try (var lines = new Lines(source)) {
            int count = Limits.atoms(lines.numbers(lines.requireText("its first line"), 1)[0], lines);
            String title = lines.require("its title").strip();
            var atoms = new ArrayList<Atom>();
            while (atoms.size() < count) {
                String line = lines.next();
                if (line == null) {
                    throw lines.truncated("the list of " + count + " atoms");
                }
                atoms.add(atom(line, lines));
            }
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank()) {
                    throw lines.error("the file goes on after its " + count
                            + " atoms; correct the count in line 1, or keep one geometry");
                }
            }
            return Calculation.of(
                    new Molecule(atoms, null, null),
                    new Provenance(title.isEmpty() ? null : title, null, null, null, source.fileName(), null));
        }
    }

    private static Atom atom(String line, Lines lines) {
        String[] fields = line.strip().split("\\h+", 5);
        if (fields.length < 4) {
            throw lines.error("expected an element and three coordinates, found '" + line.strip() + "'");
        }
        double[] angstrom = lines.numbers(String.join(" ", fields[1], fields[2], fields[3]), 3);
        Vector3 position = Vector3.ofAtom(angstrom, 0).times(1 / Units.ANGSTROM_PER_BOHR);
        if (fields[0].matches("\\d{1,3}")) {
            return Atoms.usual(Integer.parseInt(fields[0]), position, lines::error);
        }
        String symbol = fields[0].replaceFirst("\\d+$", "");
        if (symbol.matches("[DT]")) {
            return new Atom(
                    1, Elements.isotopeMassAmu(1, symbol.equals("D") ? 2 : 3).orElseThrow(), position);
        }
        return Atoms.usual(
                Elements.atomicNumber(symbol).orElseThrow(() -> lines.error("'" + fields[0] + "' is not an element")),
                position,
                lines::error);
    }
}
