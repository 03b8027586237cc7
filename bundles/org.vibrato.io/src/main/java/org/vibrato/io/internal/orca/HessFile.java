package org.vibrato.io.internal.orca;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Centre;
import org.vibrato.io.internal.job.FrequencyJob;
import org.vibrato.io.internal.job.Settings;
import org.vibrato.io.internal.table.Fields;
import org.vibrato.io.internal.table.Tables;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;

/** ORCA's {@code .hess} file: sections that start with a dollar sign, in atomic units. */
final class HessFile {
    static final String BANNER = "$orca_hessian_file";
    static final String REMEDY = "put the job's .hess file beside the output, or name that file";

    /** Where xx, xy, yy, xz, yz, zz are among ORCA's xx, yy, zz, xy, xz, yz. */
    private static final List<Integer> POLARIZABILITY_COLUMNS = List.of(0, 3, 1, 4, 5, 2);

    private final Lines lines;
    private final Settings settings;
    private List<Centre> centres = List.of();
    private @Nullable Matrix hessian;
    private @Nullable Matrix dipole;
    private @Nullable Matrix polarizability;
    private @Nullable Matrix vectors;
    private double[] cm1 = {};
    private List<double[]> ir = List.of();
    private List<double[]> raman = List.of();
    private boolean scaled;

    private HessFile(Source source, Lines lines) {
        this.lines = lines;
        settings = new Settings("ORCA", source);
    }

    static Calculation read(Source source) throws IOException {
        try (var lines = new Lines(source)) {
            var file = new HessFile(source, lines);
            String line = lines.next();
            while (line == null || !line.strip().equals("$end")) {
                if (line == null) {
                    throw lines.truncated("the sections before $end");
                }
                file.section(line.strip());
                line = lines.next();
            }
            var jobs = new Jobs<Calculation>(source);
            jobs.add(file.finish());
            return jobs.chosen(REMEDY);
        }
    }

    /** The element of an atom's label, or 0 for a ghost atom ({@code H:}), a dummy atom or a point charge. */
    static int element(String label, Lines lines) {
        return label.contains(":") || List.of("DA", "X", "XX", "Xx", "Q", "-").contains(label)
                ? 0
                : Fields.element(label, lines);
    }

    private void section(String name) throws IOException {
        switch (name) {
            case "$hessian" -> hessian = square(name);
            case "$normal_modes" -> vectors = square(name);
            case "$vibrational_frequencies" ->
                cm1 = Tables.rectangle(lines, size(name), 1, name).column(0);
            case "$dipole_derivatives" -> dipole = Tables.rectangle(lines, size(name), 3, name);
            case "$polarizability_derivatives" -> {
                Matrix read = Tables.rectangle(lines, size(name), 6, name);
                polarizability = Matrix.of(read.rows(), 6, (i, j) -> read.get(i, POLARIZABILITY_COLUMNS.get(j)));
            }
            case "$ir_spectrum" -> ir = Tables.block(lines, size(name), name);
            case "$raman_spectrum" -> raman = Tables.block(lines, size(name), name);
            case "$multiplicity" -> settings.multiplicity = (int) number(name);
            case "$frequency_scale_factor" -> scaled = number(name) != 1;
            case "$atoms" -> atoms(name);
            default -> {}
        }
    }

    private void atoms(String name) throws IOException {
        int count = Limits.atoms(number(name), lines);
        centres = Tables.list(lines, name).stream()
                .map(row -> new Centre(element(row.word(0), lines), row.position(4), row.values(4)[0]))
                .toList();
        if (centres.size() != count) {
            throw Tables.damaged(lines, name);
        }
    }

    private Matrix square(String name) throws IOException {
        int size = size(name);
        return Tables.rectangle(lines, size, size, name);
    }

    private int size(String name) throws IOException {
        return 3 * Limits.atoms(number(name) / 3, lines);
    }

    private double number(String name) throws IOException {
        return lines.numbers(lines.requireText(name).strip().split("\\s", 2)[0], 1)[0];
    }

    private Calculation finish() {
        if (hessian == null || centres.isEmpty()) {
            throw lines.error("there is no " + (hessian == null ? "$hessian" : "$atoms") + "; the file is damaged");
        }
        var job = new FrequencyJob(centres, lines);
        job.hessian = hessian;
        job.dipole = dipole;
        job.polarizability = polarizability;
        if (vectors != null && vectors.columns() == cm1.length && !scaled) {
            for (int k = 0; k < cm1.length; k++) {
                if (cm1[k] != 0) {
                    // ORCA 5 put a column before km/mol. Imaginary modes get a false zero.
                    Double intensity = cm1[k] < 0 ? null : cell(ir, ir.size() == 6 ? 2 : 1, k);
                    job.addMode(cm1[k], vectors.column(k), intensity, cell(raman, 1, k), cell(raman, 2, k));
                }
            }
        }
        return job.finish(settings, REMEDY);
    }

    private @Nullable Double cell(List<double[]> table, int column, int mode) {
        return column < table.size() && table.get(column).length == cm1.length ? table.get(column)[mode] : null;
    }
}
