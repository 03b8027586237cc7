package org.vibrato.io.internal.gamess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.printout.Centre;
import org.vibrato.io.internal.printout.FrequencyJob;
import org.vibrato.io.internal.printout.Progress;
import org.vibrato.io.internal.printout.Row;
import org.vibrato.io.internal.printout.Settings;
import org.vibrato.io.internal.printout.Tables;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;
import org.vibrato.model.Units;

/** The punch file ({@code .dat}). Its own list of modes does not mark imaginary ones, so only the masses are used. */
final class PunchFile {
    private static final String ANALYSIS = "the results of the Hessian run";
    private static final Pattern ATOM = Pattern.compile("^.{1,12} -?\\d{1,3}\\.\\d(?: *-?\\d{1,5}\\.\\d{5,}){3} *$");

    /**
     * One Hessian.
     *
     * @param calculation null if the file lists only the symmetry-unique atoms
     */
    record Job(Matrix hessian, @Nullable Calculation calculation) {}

    private final Lines lines;
    private final Settings settings;
    private final Progress<Job> progress;
    private List<Centre> centres = List.of();
    private @Nullable Matrix hessian;
    private @Nullable Matrix dipole;
    private boolean approximate;

    private PunchFile(Source source, Lines lines) {
        this.lines = lines;
        settings = new Settings("GAMESS", source);
        progress = new Progress<>(source);
        // The file has no closing line.
        progress.end();
    }

    static Job read(Source source) throws IOException {
        try (var lines = new Lines(source)) {
            var file = new PunchFile(source, lines);
            for (String line = lines.next(); line != null; line = file.progress.next(lines)) {
                file.take(line.strip());
            }
            Job job = file.progress.chosen(lines, "unless the file is truncated, " + GamessOutput.KEYWORD);
            Calculation alone = job.calculation();
            return new Job(job.hessian(), alone == null ? null : alone.withWarnings(file.progress.warnings()));
        }
    }

    private void take(String line) throws IOException {
        if (line.equals("$DATA")) {
            data();
        } else if (line.startsWith("COORDINATES OF SYMMETRY UNIQUE ATOMS (ANGS)")) {
            centres = GamessOutput.moved(centres, lines);
            hessian = null;
            dipole = null;
        } else if (line.contains("APPROXIMATE HESSIAN")) {
            approximate = true;
        } else if (line.equals("$HESS")) {
            if (!approximate) {
                progress.enter(ANALYSIS);
                hessian = hessian();
            }
            approximate = false;
        } else if (line.equals("$DIPDR")) {
            double[] values = group("$DIPDR", 0);
            dipole = Matrix.ofRows(values.length / 3, 3, values).times(FrequencyJob.E_PER_DEBYE_ANGSTROM);
        } else if (line.equals("ATOMIC MASSES") && hessian != null) {
            progress.add(finish(hessian));
        }
    }

    private void data() throws IOException {
        String title = lines.require("$DATA").strip();
        settings.title = title.isEmpty() ? null : title;
        var read = new ArrayList<Centre>();
        for (String line = lines.require("$DATA"); !line.contains("$END"); line = lines.require("$DATA")) {
            if (ATOM.matcher(line).matches() && !line.startsWith("  ")) {
                read.add(GamessOutput.centre(Row.of(line, lines), 1 / Units.ANGSTROM_PER_BOHR));
                Limits.atoms(read.size(), lines);
            }
        }
        centres = read;
    }

    private Matrix hessian() throws IOException {
        lines.require("$HESS");
        double[] values = group("$HESS", 5);
        int size = 3 * Limits.atoms(Math.rint(Math.sqrt(values.length) / 3), lines);
        if (values.length != size * size) {
            throw Tables.damaged(lines, "$HESS");
        }
        return Matrix.ofRows(size, size, values).symmetrized();
    }

    /** The numbers up to $END, without the first columns of each line, which count the lines. */
    private double[] group(String name, int skipped) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        for (String line = lines.require(name); !line.contains("$END"); line = lines.require(name)) {
            double[] numbers = lines.numbers(line.substring(Math.min(skipped, line.length())));
            count = Limits.arrayLength(count + numbers.length, lines);
            Arrays.stream(numbers).forEach(values);
        }
        return values.build().toArray();
    }

    private Job finish(Matrix constants) throws IOException {
        DoubleStream.Builder read = DoubleStream.builder();
        for (String line = lines.require(ANALYSIS); !line.startsWith("MODE"); line = lines.require(ANALYSIS)) {
            Arrays.stream(lines.numbers(line)).forEach(read);
        }
        if (3 * centres.size() < constants.rows()) {
            return new Job(constants, null);
        }
        var job = new FrequencyJob(centres, lines);
        job.setMasses(read.build().toArray());
        job.hessian = constants;
        job.dipole = dipole;
        return new Job(constants, job.finish(settings, GamessOutput.HESSIAN_REMEDY));
    }
}
