package org.vibrato.io.internal.orca;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Centre;
import org.vibrato.io.internal.job.FrequencyJob;
import org.vibrato.io.internal.job.Settings;
import org.vibrato.io.internal.table.Fields;
import org.vibrato.io.internal.table.Row;
import org.vibrato.io.internal.table.Tables;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;

/**
 * The output of ORCA 6's VPT2 module. With PrintLevel 4 it has the Hessian, then a pair of opposite displacements for
 * each mode, then their Hessians. The geometry with precise masses comes last.
 */
final class Vpt2Output {
    private static final String PART = "the VPT2 job";
    private static final String PROCEDURE = "cubic constants from ORCA's printed Hessians; quartic constants that"
            + " reproduce its printed anharmonicity constants, and so absorb any resonant term that it left out";

    private final Lines lines;
    private final List<Matrix> hessians = new ArrayList<>();
    private final List<double[]> geometries = new ArrayList<>();
    private final List<double[]> anharmonicity = new ArrayList<>();
    private List<Intensity> intensities = List.of();
    private List<Centre> centres = List.of();
    private double[] cm1 = {};
    private @Nullable Matrix dipole;

    private record Intensity(double cm1, @Nullable Double kmMol) {}

    private Vpt2Output(Lines lines) {
        this.lines = lines;
    }

    static Calculation read(Lines lines, Settings settings) throws IOException {
        var output = new Vpt2Output(lines);
        String line = lines.require(PART);
        while (!line.startsWith("Fundamental transitions")) {
            output.take(line);
            line = lines.require(PART);
        }
        output.cm1 = output.rowsToRule().stream()
                .mapToDouble(row -> row.values(3)[0])
                .toArray();
        return output.finish(settings);
    }

    private void take(String line) throws IOException {
        int size = intensities.size();
        if (line.strip().equals("IR Intensities") && size == 0) {
            intensities = intensities();
        } else if (line.startsWith("Hessian :")) {
            Limits.arrayLength((hessians.size() + 1.0) * size * size, lines);
            hessians.add(Tables.rectangle(lines, size, size, "a Hessian"));
        } else if (line.startsWith("Displacement ") && line.strip().endsWith(":")) {
            geometries.add(
                    Tables.rectangle(lines, size / 3, 3, "a displaced geometry").toRows());
        } else if (line.startsWith("dipole derivative at equilib")) {
            dipole = Tables.rectangle(lines, size, 3, "the dipole derivatives");
        } else if (line.startsWith("Atom ") && line.contains("Mass [u]")) {
            centres = Tables.list(lines, "the geometry").stream()
                    .map(row -> new Centre(
                            HessFile.element(row.word(0), lines),
                            Vector3.ofAtom(row.values(4), 0).times(1 / Units.ANGSTROM_PER_BOHR),
                            row.values(4)[3]))
                    .toList();
        } else if (line.startsWith("Anharmonic constants")) {
            rowsToRule().forEach(row -> anharmonicity.add(row.values(1)));
        }
    }

    private List<Row> rowsToRule() throws IOException {
        var rows = new ArrayList<Row>();
        for (String line = Tables.firstRow(lines, PART); Row.isRow(line); line = lines.require(PART)) {
            rows.add(Row.of(line, lines));
        }
        return rows;
    }

    /** All 3N modes, unprojected. An imaginary one has "nan" for its intensity. */
    private List<Intensity> intensities() throws IOException {
        var read = new ArrayList<Intensity>();
        lines.skipTo("km/mol", PART);
        for (String line = Tables.firstRow(lines, PART); Row.isRow(line); line = lines.require(PART)) {
            List<String> words = Fields.words(line);
            if (words.size() < 3 || !words.get(0).equals(String.valueOf(read.size()))) {
                throw Tables.damaged(lines, "the intensities");
            }
            read.add(new Intensity(
                    lines.numbers(words.get(1), 1)[0],
                    words.get(2).contains("nan") || words.get(2).contains("inf")
                            ? null
                            : lines.numbers(words.get(2), 1)[0]));
        }
        Limits.atoms(read.size() / 3.0, lines);
        return read;
    }

    private Calculation finish(Settings settings) {
        var job = new FrequencyJob(centres, lines);
        job.hessian = hessians.isEmpty() ? null : hessians.get(0);
        job.dipole = dipole;
        int count = cm1.length;
        boolean displaced = !geometries.isEmpty() && hessians.size() > 1;
        if (displaced
                && (geometries.size() != 2 * count
                        || hessians.size() != 2 * count + 1
                        || anharmonicity.size() != count * (count + 1) / 2)) {
            throw lines.error("the displaced Hessians or anharmonicity constants do not cover the " + count
                    + " modes: modes were skipped, or the file is damaged");
        }
        var steps = new ArrayList<double[]>();
        for (int k = 0; k < count; k++) {
            steps.add(displaced ? step(k) : new double[0]);
            job.addMode(cm1[k], steps.get(k), intensity(k), null, null);
        }
        Calculation harmonic = job.finish(settings, HessFile.REMEDY);
        if (!displaced
                || Arrays.stream(cm1).anyMatch(value -> value <= 0)
                || harmonic.molecule().coordinateCount() != job.size()) {
            return harmonic;
        }
        Matrix chi = Matrix.ofLowerTriangle(
                count, anharmonicity.stream().mapToDouble(row -> row[0]).toArray());
        Provenance from = harmonic.provenance();
        return harmonic.withAnharmonicField(
                        new PrintedField(harmonic.molecule(), cm1, steps).of(hessians.subList(1, hessians.size()), chi))
                .withProvenance(
                        new Provenance(null, from.program(), from.method(), from.basis(), from.source(), PROCEDURE));
    }

    private double[] step(int mode) {
        double[] plus = geometries.get(2 * mode);
        double[] minus = geometries.get(2 * mode + 1);
        return IntStream.range(0, plus.length)
                .mapToDouble(c -> (plus[c] - minus[c]) / 2)
                .toArray();
    }

    /** Both tables ascend, and the one with intensities has the rigid motions too. */
    private @Nullable Double intensity(int mode) {
        int index = intensities.size() - cm1.length + mode;
        return index >= 0 && Math.abs(intensities.get(index).cm1() - cm1[mode]) < 0.02
                ? intensities.get(index).kmMol()
                : null;
    }
}
