package org.vibrato.io.internal.cfour;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.job.Atoms;
import org.vibrato.io.internal.job.HessianFit;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.io.internal.table.Fields;
import org.vibrato.io.internal.table.NumberList;
import org.vibrato.io.internal.table.Triangle;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.PrintedModes;
import org.vibrato.model.PrintedModes.Mode;
import org.vibrato.model.Provenance;

/** Follows a CFOUR output. Only a run's first analysis is at the reference geometry. */
final class CfourOutput extends JobScan<Calculation> {
    private static final Pattern PARAMETER = Pattern.compile(
            "\\h++(CALC_?LEVEL|BASIS|CHARGE|MULTIPLICI?TY|VIBRATION|ANHARMONIC)\\h++I[A-Z]++\\h++(\\S++)");
    private static final String REMEDY = "put the job's FCMFINAL beside the output";

    private String program = "CFOUR";
    private @Nullable String method;
    private @Nullable String basis;
    private @Nullable Integer charge;
    private @Nullable Integer multiplicity;
    private String vibration = "NO";
    private boolean anharmonic;
    private boolean analysed;
    private boolean weighed;
    private List<Atom> atoms = List.of();
    private List<double[]> hessianRows = List.of();
    private List<double[]> dipoleRows = List.of();

    CfourOutput(Source source) throws IOException {
        super(source);
    }

    @Override
    protected void take(String line) throws IOException {
        // An anharmonic run goes on to whole frequency jobs at displaced geometries.
        if (line.contains("CFOUR Control Parameters") && !(analysed && anharmonic)) {
            analysed = false;
            weighed = false;
            atoms = List.of();
            hessianRows = List.of();
            dipoleRows = List.of();
        }
        if (analysed) {
            return;
        }
        Matcher parameter = PARAMETER.matcher(line);
        if (parameter.lookingAt() && lines.terminated()) {
            note(parameter.group(1), parameter.group(2));
        } else if (atoms.isEmpty() && line.strip().matches("Version \\d\\S*")) {
            program = "CFOUR " + Fields.after(line, "Version");
        } else if (line.contains("Z-matrix") && line.contains("Coordinates (in bohr)")) {
            if (atoms.isEmpty() || !vibration.equals("FINDIF")) {
                atoms = CfourTables.geometry(lines);
                weighed = false;
            }
        } else if (line.strip().equalsIgnoreCase("Molecular hessian")) {
            hessianRows = CfourTables.derivatives(lines, "the molecular Hessian");
            dipoleRows = List.of();
        } else if (line.contains("Total dipole moment derivatives")) {
            dipoleRows = CfourTables.derivatives(lines, "the dipole derivatives");
        } else if (line.contains("masses used (in AMU) in vibrational analysis")) {
            atoms = CfourTables.withMasses(atoms, lines);
            weighed = true;
        } else if (line.contains("Normal Coordinate Analysis")) {
            analysed = true;
            add(finish());
        }
    }

    private void note(String name, String value) {
        switch (name) {
            case "BASIS" -> basis = value.equals("SPECIAL") ? null : value;
            case "CHARGE" -> charge = Fields.integer(value, lines);
            case "MULTIPLICTY", "MULTIPLICITY" -> multiplicity = Fields.integer(value, lines);
            case "VIBRATION" -> {
                vibration = value;
                expect(!value.equals("NO"), "the derivatives, before the normal coordinate analysis");
            }
            case "ANHARMONIC" -> anharmonic = !value.equals("OFF");
            default -> method = value;
        }
    }

    private Calculation finish() throws IOException {
        if (atoms.isEmpty()) {
            throw lines.error("no geometry comes before the analysis; the file is damaged");
        }
        var molecule = new Molecule(
                weighed
                        ? atoms
                        : atoms.stream()
                                .map(atom -> Atoms.usual(atom.atomicNumber(), atom.positionBohr(), lines::error))
                                .toList(),
                charge,
                multiplicity);
        List<Mode> modes = CfourTables.vibrations(molecule, lines);
        int size = molecule.coordinateCount();
        // With symmetry the derivative program may order the atoms otherwise, which this test notices.
        Predicate<Matrix> fits = matrix -> HessianFit.gives(molecule, matrix, modes);
        Optional<Matrix> printed = Triangle.ofLast(hessianRows, size, 6).filter(fits);
        var companions = new Companions(source);
        Optional<Matrix> stored = companions.read("FCMFINAL", file -> NumberList.readHessianFile(file, size), fits);
        return Calculation.of(molecule, new Provenance(null, program, method, basis, source.fileName(), null))
                .withHessian(stored.or(() -> printed).orElse(null))
                .withDipoleDerivatives(printed.isPresent() ? dipoleDerivatives(size) : null)
                .withPrintedModes(PrintedModes.of(molecule, modes, REMEDY))
                .withWarnings(companions.warnings());
    }

    private @Nullable Matrix dipoleDerivatives(int size) {
        List<double[]> rows = dipoleRows.subList(Math.max(0, dipoleRows.size() - size), dipoleRows.size());
        return rows.size() == size && rows.stream().allMatch(row -> row.length == 3)
                ? Matrix.of(size, 3, (row, axis) -> rows.get(row)[axis])
                : null;
    }
}
