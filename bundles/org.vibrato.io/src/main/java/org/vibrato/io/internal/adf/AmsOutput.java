package org.vibrato.io.internal.adf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.scan.Fields;
import org.vibrato.io.internal.scan.JobScan;
import org.vibrato.io.internal.scan.Modes;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;

/** Follows the output of the AMS driver, which prints one mode at a time and no masses. */
final class AmsOutput implements JobScan {
    private static final Pattern WAVENUMBER = Pattern.compile("Frequency \\(cm-1\\):\\h*+(\\S++)");
    private static final Pattern INTENSITY = Pattern.compile("(?<!Raman )Intensity \\(km/mol\\):\\h*+(\\S++)");
    private static final Pattern ATOM_ROW = Pattern.compile("\\h*+\\d++\\h++[A-Za-z].*");
    private static final Pattern REQUEST = Pattern.compile("(?i)\\h*+NormalModes[\\h=]++(?:yes|true)\\h*+");
    private static final String MODES = "the normal modes";

    private final Source source;
    private final Lines lines;
    private final List<Mode> modes = new ArrayList<>();
    private List<Atom> atoms = List.of();
    private boolean periodic;
    private boolean requested;

    AmsOutput(Source source, Lines lines) {
        this.source = source;
        this.lines = lines;
    }

    @Override
    public @Nullable Calculation accept(String line) throws IOException {
        Matcher wavenumber = WAVENUMBER.matcher(line);
        if (wavenumber.find()) {
            readMode(Fields.number(wavenumber.group(1), lines), INTENSITY.matcher(line));
        } else if (!modes.isEmpty()) {
            return line.isBlank() || !lines.terminated() ? null : finish();
        } else if (line.contains("Index Symbol") && line.contains("x (")) {
            readGeometry(line.contains("angstrom"));
        } else if (REQUEST.matcher(line).matches()) {
            requested = true;
        } else if (line.startsWith("Lattice vectors")) {
            periodic = true;
        }
        return null;
    }

    @Override
    public @Nullable String unfinished() {
        if (!modes.isEmpty()) {
            return MODES;
        }
        return requested ? "the run, before the normal modes" : null;
    }

    private void readGeometry(boolean angstrom) throws IOException {
        atoms = new ArrayList<>();
        periodic = false;
        for (String row = lines.require("the geometry");
                ATOM_ROW.matcher(row).matches();
                row = lines.require("the geometry")) {
            List<String> words = Fields.words(row, 5, lines);
            Vector3 position = Fields.vector(words, 2, lines);
            Fields.addAtom(
                    atoms,
                    Atom.of(Fields.element(words.get(1), lines), angstrom ? Fields.bohr(position) : position),
                    lines);
        }
        lines.pushBack();
    }

    private void readMode(double cm1, Matcher intensity) throws IOException {
        if (periodic) {
            throw lines.error("this job is periodic; only molecules are read");
        }
        if (modes.size() >= 3 * atoms.size()) {
            throw lines.error("there are more modes than the geometry before them allows; the file is damaged");
        }
        Mode mode = Modes.of(cm1, intensity.find() ? Fields.intensity(intensity.group(1), lines) : null);
        if (!lines.requireText(MODES).contains("Displacements")) {
            throw lines.error("expected the mode's displacements; the file is damaged");
        }
        var displacements = new ArrayList<Vector3>();
        while (displacements.size() < atoms.size()) {
            displacements.add(Fields.vector(Fields.words(lines.require(MODES), 5, lines), 2, lines));
        }
        modes.add(Modes.withDisplacements(mode, displacements));
    }

    private Calculation finish() {
        var molecule = new Molecule(atoms, null, null);
        List<Mode> vibrations = Modes.vibrations(molecule, Modes.withoutBlankIr(modes), lines);
        modes.clear();
        requested = false;
        return Calculation.of(molecule, new Provenance(null, "AMS", null, null, source.fileName(), null))
                .withPrintedModes(PrintedModes.of(molecule, vibrations, AdfReader.REMEDY));
    }
}
