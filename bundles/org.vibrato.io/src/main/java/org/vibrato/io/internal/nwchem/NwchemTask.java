package org.vibrato.io.internal.nwchem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Elements;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/** Collects the tables of one frequency task, and the gradient before it. */
final class NwchemTask {
    private static final double DEBYE_ANGSTROM_PER_E = Units.DEBYE_PER_E_BOHR / Units.ANGSTROM_PER_BOHR;

    /** The gradient table prints coordinates to six decimals. */
    private static final double SAME_POSITION_BOHR = 2e-6;

    private static final Pattern DIPOLE_ROW = Pattern.compile("d_dipole_[xyz]/<atom=.*\\[(.*)]");
    private static final Pattern ATOM_ROW = Pattern.compile("\\s*([A-Za-z]+)\\S*\\s+\\d+(.*)");
    private static final Pattern GRADIENT_ROW = Pattern.compile("\\s*\\d+ \\S+([-\\d. ]+)");

    private boolean started;
    private boolean quiet;
    private List<Atom> atoms = List.of();
    private final List<double[]> gradientRows = new ArrayList<>();
    private final List<Double> dipoleRows = new ArrayList<>();
    private @Nullable Matrix weightedHessian;
    private @Nullable Matrix modes;
    private @Nullable Matrix modeDipoles;

    boolean started() {
        return started || analysed();
    }

    boolean analysed() {
        return !atoms.isEmpty();
    }

    /** Under "print low" the projected modes are the last thing that a task, or the run, prints. */
    boolean endedQuietly() {
        return quiet;
    }

    void observe(String line, Lines lines) throws IOException {
        if (line.contains("Nuclear Hessian and Frequency Analysis")) {
            started = true;
            dipoleRows.clear();
        } else if (line.contains("ENERGY GRADIENTS") && !started) {
            readGradient(lines);
        } else if (line.contains("d_dipole_")) {
            readDipoleRow(line, lines);
        } else if (line.contains("-- Atom information --")) {
            readAtoms(lines);
        } else if (!analysed()) {
            return;
        } else if (line.contains("MASS-WEIGHTED NUCLEAR HESSIAN")) {
            weightedHessian = readHessian(lines);
        } else if (line.contains("(Frequencies expressed in cm-1)")) {
            modes = readModes(lines);
        } else if (line.contains("(Projected Frequencies expressed in cm-1)")) {
            readModes(lines);
            quiet = modeDipoles == null;
        } else if (line.contains("Derivative Dipole Moments") && !line.contains("Projected")) {
            modeDipoles = readModeDipoles(lines);
        }
    }

    Calculation calculation(NwchemSettings settings, String fileName) {
        Molecule molecule = settings.molecule(atoms);
        Matrix weighted = weightedHessian;
        return Calculation.of(molecule, settings.provenance(fileName))
                .withGradient(gradient())
                // The printed Hessian is mass-weighted per 1000 amu.
                .withHessian(
                        weighted == null
                                ? null
                                : Matrix.of(
                                        size(),
                                        size(),
                                        (a, b) -> weighted.get(a, b)
                                                * Math.sqrt(
                                                        molecule.coordinateMassAmu(a) * molecule.coordinateMassAmu(b))
                                                / 1000))
                .withDipoleDerivatives(dipoleDerivatives());
    }

    private int size() {
        return 3 * atoms.size();
    }

    /** The last gradient counts only if it was taken at the Hessian's geometry. */
    private @Nullable Matrix gradient() {
        boolean same = gradientRows.size() == atoms.size()
                && IntStream.range(0, size())
                        .allMatch(c -> Math.abs(gradientRows.get(c / 3)[c % 3]
                                        - atoms.get(c / 3).positionBohr().get(c % 3))
                                < SAME_POSITION_BOHR);
        return same ? Matrix.of(size(), 1, (c, column) -> gradientRows.get(c / 3)[3 + c % 3]) : null;
    }

    private @Nullable Matrix dipoleDerivatives() {
        return dipoleRows.size() == 3 * size()
                ? Matrix.of(size(), 3, (c, axis) -> dipoleRows.get(axis * size() + c) / DEBYE_ANGSTROM_PER_E)
                : null;
    }

    /** The largest departure of dipole derivatives from the table along the modes, whose signs are not reliable. */
    Optional<Double> dipoleMismatch(Matrix derivatives) {
        Matrix printed = modeDipoles;
        if (modes == null || printed == null) {
            return Optional.empty();
        }
        Matrix slopes = modes.transpose().times(derivatives);
        return Optional.of(Matrix.of(
                        size(),
                        3,
                        (mode, axis) -> Math.abs(slopes.get(mode, axis))
                                - Math.abs(printed.get(mode, axis)) / DEBYE_ANGSTROM_PER_E)
                .largestMagnitude());
    }

    private void readGradient(Lines lines) throws IOException {
        gradientRows.clear();
        lines.requireText("the gradient");
        lines.require("the gradient");
        for (Matcher row = GRADIENT_ROW.matcher(lines.require("the gradient"));
                row.matches();
                row = GRADIENT_ROW.matcher(lines.require("the gradient"))) {
            gradientRows.add(lines.numbers(row.group(1), 6));
        }
    }

    private void readDipoleRow(String line, Lines lines) {
        Matcher row = DIPOLE_ROW.matcher(line);
        if (row.find()) {
            dipoleRows.add(lines.numbers(row.group(1), 1)[0]);
        }
    }

    private void readAtoms(Lines lines) throws IOException {
        String part = "the atoms of the frequency analysis";
        lines.skipTo("-----", part);
        var found = new ArrayList<Atom>();
        for (String line = lines.requireText(part); !line.contains("-----"); line = lines.requireText(part)) {
            Matcher row = ATOM_ROW.matcher(line);
            OptionalInt element = row.matches() ? Elements.atomicNumber(row.group(1)) : OptionalInt.empty();
            if (element.isEmpty()) {
                throw lines.error("expected an element, its number, position and mass; found '" + line.strip() + "'");
            }
            double[] values = lines.numbers(row.group(2), 4);
            found.add(new Atom(element.getAsInt(), values[3], Vector3.ofAtom(values, 0)));
        }
        atoms = found;
    }

    private Matrix readHessian(Lines lines) throws IOException {
        String part = "the Hessian";
        lines.skipTo("-----", part);
        double[] triangle = new double[size() * (size() + 1) / 2];
        for (int first = 0; first < size(); ) {
            int width = columns(lines, first, part);
            lines.requireText(part);
            for (int row = first; row < size(); row++) {
                int count = Math.min(width, row - first + 1);
                System.arraycopy(
                        numberedRow(lines, lines.requireText(part), row, count),
                        1,
                        triangle,
                        row * (row + 1) / 2 + first,
                        count);
            }
            first += width;
        }
        return Matrix.ofLowerTriangle(size(), triangle);
    }

    private Matrix readModes(Lines lines) throws IOException {
        String part = "the normal modes";
        double[] vectors = new double[size() * size()];
        for (int first = 0; first < size(); ) {
            int width = columns(lines, first, part);
            lines.requireText(part);
            for (int row = 0; row < size(); row++) {
                System.arraycopy(
                        numberedRow(lines, lines.requireText(part), row, width),
                        1,
                        vectors,
                        row * size() + first,
                        width);
            }
            first += width;
        }
        return Matrix.ofRows(size(), size(), vectors);
    }

    private Matrix readModeDipoles(Lines lines) throws IOException {
        String part = "the dipole derivatives";
        lines.skipTo("-----", part);
        double[] slopes = new double[3 * size()];
        for (int mode = 0; mode < size(); mode++) {
            System.arraycopy(
                    numberedRow(lines, lines.requireText(part).replace("||", " "), mode, 4), 2, slopes, 3 * mode, 3);
        }
        return Matrix.ofRows(size(), 3, slopes);
    }

    /** Reads a block's column numbers, and returns how many there are. */
    private int columns(Lines lines, int first, String part) throws IOException {
        double[] numbers = lines.numbers(lines.requireText(part));
        if (numbers.length == 0 || numbers[0] != first + 1 || first + numbers.length > size()) {
            throw lines.error("expected the columns of " + part + " from " + (first + 1) + "; the file is damaged");
        }
        return numbers.length;
    }

    private static double[] numberedRow(Lines lines, String line, int row, int count) {
        double[] numbers = lines.numbers(line, count + 1);
        if (numbers[0] != row + 1) {
            throw lines.error("expected row " + (row + 1) + "; the file is damaged");
        }
        return numbers;
    }
}
