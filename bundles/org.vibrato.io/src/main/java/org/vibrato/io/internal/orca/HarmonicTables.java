package org.vibrato.io.internal.orca;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vibrato.io.internal.Lines;
import org.vibrato.io.internal.job.Centre;
import org.vibrato.io.internal.job.FrequencyJob;
import org.vibrato.io.internal.job.Settings;
import org.vibrato.io.internal.table.Tables;
import org.vibrato.model.Calculation;
import org.vibrato.model.Matrix;

/** The tables from VIBRATIONAL FREQUENCIES to the thermochemistry. Modes count from 0, and rigid motions are 0.00. */
final class HarmonicTables {
    private static final String PART = "the vibrational analysis";
    private static final Pattern SCALE = Pattern.compile("= *(\\d+\\.\\d+)");
    private static final Pattern MODE = Pattern.compile("^ *(\\d{1,5}): +(-?\\d+\\.\\d+)(.*)");

    private final Lines lines;
    private final FrequencyJob job;
    private final double[] cm1;
    private double scale = 1;

    private HarmonicTables(Lines lines, List<Centre> centres) {
        this.lines = lines;
        job = new FrequencyJob(centres, lines);
        cm1 = new double[job.size()];
    }

    static Calculation read(Lines lines, List<Centre> centres, Settings settings) throws IOException {
        return new HarmonicTables(lines, centres).read(settings);
    }

    private Calculation read(Settings settings) throws IOException {
        wavenumbers();
        Matrix vectors = null;
        Map<Integer, Double> ir = Map.of();
        Map<Integer, Double> raman = Map.of();
        var depolarization = new HashMap<Integer, Double>();
        for (String line = lines.require(PART); !ends(line); line = lines.require(PART)) {
            if (line.startsWith("NORMAL MODES")) {
                vectors = Tables.rectangle(lines, cm1.length, cm1.length, "the normal modes");
            } else if (line.startsWith("IR SPECTRUM")) {
                // Version 4 heads its km/mol column T**2.
                boolean hasEpsilon = lines.skipTo("Mode", PART).contains("eps");
                ir = column(spectrum(hasEpsilon ? 3 : 1), hasEpsilon ? 1 : 0);
            } else if (line.startsWith("RAMAN SPECTRUM")) {
                Map<Integer, double[]> rows = spectrum(2);
                raman = column(rows, 0);
                depolarization.putAll(column(rows, 1));
            }
        }
        lines.pushBack();
        for (int k = 0; k < cm1.length; k++) {
            if (cm1[k] != 0) {
                double[] motion = vectors == null ? new double[0] : vectors.column(k);
                job.addMode(cm1[k] / scale, motion, ir.get(k), raman.get(k), depolarization.get(k));
            }
        }
        return job.finish(settings, HessFile.REMEDY)
                .withWarnings(
                        scale == 1
                                ? List.of()
                                : List.of("ORCA scaled its wavenumbers by " + scale + "; these are unscaled"));
    }

    private static boolean ends(String line) {
        return line.startsWith("THERMOCHEMISTRY")
                || line.startsWith("CARTESIAN COORDINATES")
                || line.startsWith("VIBRATIONAL FREQUENCIES")
                || line.contains("ORCA TERMINATED NORMALLY");
    }

    private void wavenumbers() throws IOException {
        String line = Tables.firstRow(lines, PART);
        if (line.contains("Scaling factor")) {
            scale = Settings.find(line, "=", SCALE).map(Double::valueOf).orElseThrow(() -> Tables.damaged(lines, PART));
            line = Tables.firstRow(lines, PART);
        }
        for (int k = 0; k < cm1.length; k++) {
            Matcher row = MODE.matcher(line);
            if (!row.matches()
                    || Integer.parseInt(row.group(1)) != k
                    || !row.group(3).startsWith(" cm")) {
                throw Tables.damaged(lines, "the frequencies");
            }
            cm1[k] = Double.parseDouble(row.group(2));
            line = lines.require(PART);
        }
        if (MODE.matcher(line).matches()) {
            throw Tables.damaged(lines, "the frequencies");
        }
    }

    /** The numbers after each mode's wavenumber. The table starts after the imaginary modes, and runs to the last. */
    private Map<Integer, double[]> spectrum(int columns) throws IOException {
        var rows = new HashMap<Integer, double[]>();
        Matcher row = MODE.matcher(Tables.firstRow(lines, PART));
        int last = -1;
        while (row.matches()) {
            int mode = Integer.parseInt(row.group(1));
            if (last >= 0 && mode != last + 1) {
                throw Tables.damaged(lines, "the intensities");
            }
            last = mode;
            String numbers = row.group(3).split("\\(", 2)[0];
            if (!numbers.contains("nan") && !numbers.contains("inf")) {
                rows.put(mode, lines.numbers(numbers, columns));
            }
            row = MODE.matcher(lines.require(PART));
        }
        if (last != cm1.length - 1) {
            throw Tables.damaged(lines, "the intensities");
        }
        return rows;
    }

    private static Map<Integer, Double> column(Map<Integer, double[]> rows, int column) {
        return rows.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, row -> row.getValue()[column]));
    }
}
