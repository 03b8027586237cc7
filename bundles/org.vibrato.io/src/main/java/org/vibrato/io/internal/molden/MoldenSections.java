package org.vibrato.io.internal.molden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Atoms;
import org.vibrato.io.internal.table.Fields;
import org.vibrato.model.Atom;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** The sections of a Molden file that describe vibrations, which may come in any order. */
final class MoldenSections {
    private static final Pattern DUMMY = Pattern.compile("(?i)(?:x{1,2}|q|bq|gh|du)\\d*|0");
    private static final Pattern NUMERIC = Pattern.compile("\\h*+i?[-+]?\\.?\\d");

    /** CP2K's layout. It writes [INT] in units that are not km/mol and that changed between versions. */
    private static final String CP2K_FIRST_MODE = " vibration      1";

    /** A line of a list of atoms; a dummy has no atom but still has a line in each mode. */
    private record Site(@Nullable Atom atom) {}

    private record Intensity(@Nullable Double ir, @Nullable Double raman) {}

    private final Lines lines;
    private final List<Double> cm1 = new ArrayList<>();
    private final List<Intensity> intensities = new ArrayList<>();
    private final List<List<Vector3>> vectors = new ArrayList<>();
    private final List<Site> general = new ArrayList<>();
    private final List<Site> reference = new ArrayList<>();
    private final List<String> seen = new ArrayList<>();
    private String previous = "";
    private boolean indentedFrequencies;
    private boolean fromCp2k;

    MoldenSections(Lines lines) throws IOException {
        this.lines = lines;
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.strip().toLowerCase(Locale.ROOT);
            String name = text.startsWith("[") ? text.substring(0, text.indexOf(']') + 1) : "";
            if (Set.of("[freq]", "[int]", "[fr-coord]", "[fr-norm-coord]").contains(name)) {
                if (seen.contains(name)) {
                    throw lines.error(
                            "there is a second " + line.strip() + " section; keep one set of modes in a file");
                }
                seen.add(name);
            }
            switch (name) {
                case "[freq]" -> {
                    indentedFrequencies = line.startsWith(" [");
                    readWavenumbers();
                }
                case "[int]" -> readIntensities();
                case "[fr-norm-coord]" -> readVectors();
                case "[fr-coord]" -> readCentres(reference, 1, false);
                case "[atoms]" -> readCentres(general, 3, text.contains("ang"));
                default -> {}
            }
        }
    }

    List<Atom> atoms() {
        return centres().stream().map(Site::atom).filter(Objects::nonNull).toList();
    }

    List<Mode> modes() {
        if (!seen.contains("[freq]")) {
            throw lines.error("this Molden file has no [FREQ] section; name the one that the frequency job wrote");
        }
        List<Site> centres = centres();
        if (centres.isEmpty()) {
            throw incomplete("there are no atoms in [FR-COORD] or [Atoms]");
        }
        if (cm1.isEmpty() || vectors.size() != cm1.size()) {
            throw incomplete("[FREQ] has " + cm1.size() + " modes and [FR-NORM-COORD] has " + vectors.size());
        }
        if (seen.contains("[int]") && intensities.size() != cm1.size()) {
            throw incomplete("[FREQ] has " + cm1.size() + " modes and [INT] has " + intensities.size());
        }

        var modes = new ArrayList<Mode>();
        for (int k = 0; k < cm1.size(); k++) {
            List<Vector3> vector = vectors.get(k);
            if (vector.size() != centres.size()) {
                throw incomplete("vibration " + (k + 1) + " moves " + vector.size() + " atoms, not " + centres.size());
            }
            Intensity both = intensities.isEmpty() || fromCp2k ? new Intensity(null, null) : intensities.get(k);
            modes.add(new Mode(
                    cm1.get(k),
                    IntStream.range(0, vector.size())
                            .filter(i -> centres.get(i).atom() != null)
                            .mapToObj(vector::get)
                            .toList(),
                    both.ir(),
                    both.raman(),
                    null));
        }
        return modes;
    }

    List<String> warnings() {
        return fromCp2k && !intensities.isEmpty()
                ? List.of(
                        "[INT] was left out: the file is laid out as CP2K's, whose unit is not km/mol; name CP2K's output for intensities")
                : List.of();
    }

    private List<Site> centres() {
        return seen.contains("[fr-coord]") ? reference : general;
    }

    private VibratoException incomplete(String cause) {
        return lines.error(cause + ": the file is truncated or damaged; copy or write it again");
    }

    private void readWavenumbers() throws IOException {
        for (String row = numericRow("[FREQ]"); row != null; row = numericRow("[FREQ]")) {
            Arrays.stream(Fields.wavenumbers(row, lines)).forEach(cm1::add);
            Limits.coordinates(cm1.size(), lines);
        }
    }

    private void readIntensities() throws IOException {
        for (String row = numericRow("[INT]"); row != null; row = numericRow("[INT]")) {
            List<String> words = Fields.words(row, 1, lines);
            intensities.add(new Intensity(
                    Fields.intensity(words.get(0), lines),
                    words.size() > 1 ? Fields.intensity(words.get(1), lines) : null));
            Limits.coordinates(intensities.size(), lines);
        }
    }

    private void readVectors() throws IOException {
        for (String row = row();
                row != null && row.strip().toLowerCase(Locale.ROOT).startsWith("vibration");
                row = row()) {
            fromCp2k |= indentedFrequencies && row.stripTrailing().equals(CP2K_FIRST_MODE);
            var vector = new ArrayList<Vector3>();
            for (row = numericRow("[FR-NORM-COORD]"); row != null; row = numericRow("[FR-NORM-COORD]")) {
                Fields.addAtom(vector, Vector3.ofAtom(lines.numbers(row, 3), 0), lines);
            }
            vectors.add(vector);
            Limits.coordinates(vectors.size(), lines);
        }
        lines.pushBack();
    }

    private void readCentres(List<Site> centres, int firstCoordinate, boolean angstrom) throws IOException {
        centres.clear();
        for (String row = row(); row != null; row = row()) {
            List<String> words = Fields.words(row);
            if (words.size() < firstCoordinate + 3
                    || !NUMERIC.matcher(words.get(firstCoordinate)).lookingAt()) {
                break;
            }
            requireWhole(row, "the list of atoms");
            Vector3 position = Fields.vector(words, firstCoordinate, lines);
            String label = words.get(0);
            // The number in [Atoms] is a charge, which an ECP lowers, so the label decides.
            Atom atom = DUMMY.matcher(label).matches()
                    ? null
                    : Atoms.usual(
                            NUMERIC.matcher(label).lookingAt()
                                    ? Fields.element(Fields.number(label, lines), lines)
                                    : Fields.element(label, lines),
                            angstrom ? Fields.bohr(position) : position,
                            lines::error);
            Fields.addAtom(centres, new Site(atom), lines);
        }
        lines.pushBack();
    }

    private @Nullable String row() throws IOException {
        String line = lines.next();
        while (line != null && line.isBlank()) {
            line = lines.next();
        }
        return line;
    }

    /** The next row of numbers, or null where something else ends the list. */
    private @Nullable String numericRow(String part) throws IOException {
        String row = row();
        if (row == null || !(NUMERIC.matcher(row).lookingAt() || row.strip().matches("\\*{2,20}"))) {
            lines.pushBack();
            return null;
        }
        requireWhole(row, part);
        return row;
    }

    /** Not every writer ends the last line. It is whole if it has as many decimals as the one before. */
    private void requireWhole(String row, String part) {
        if (!lines.terminated()
                && (tail(row) < tail(previous)
                        || Fields.words(row).size() < Fields.words(previous).size())) {
            throw lines.truncated(part);
        }
        previous = row;
    }

    private static int tail(String row) {
        return row.contains(".") ? row.stripTrailing().length() - row.lastIndexOf('.') : 0;
    }
}
