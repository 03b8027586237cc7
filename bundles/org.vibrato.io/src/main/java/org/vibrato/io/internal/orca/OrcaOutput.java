package org.vibrato.io.internal.orca;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.io.internal.Limits;
import org.vibrato.io.internal.job.Centre;
import org.vibrato.io.internal.job.JobScan;
import org.vibrato.io.internal.job.Settings;
import org.vibrato.io.internal.table.Row;
import org.vibrato.io.internal.table.Tables;
import org.vibrato.model.Calculation;

/** ORCA's printed output, which has the modes but, outside a VPT2 job, never the Hessian. */
final class OrcaOutput extends JobScan<OrcaOutput.Job> {
    static final String BANNER = "* O   R   C   A *";

    private static final Pattern VERSION = Pattern.compile("Program Version (\\d[\\w.]*)");
    private static final Pattern INPUT_NAME = Pattern.compile("^NAME = (.*\\S)");
    private static final Pattern BASE = Pattern.compile("(?i)^\\|[ \\d]+> *%base +\"([^\"]+)\"");
    private static final Pattern BASIS = Pattern.compile("utilizes the basis: (\\S+)");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\.{4} +(-?\\d{1,4}) *$");
    private static final Pattern METHOD = Pattern.compile("(?i)^\\|[ \\d]+> *!(?:[^#]* )?((?:RI-|DLPNO-|CAM-)?"
            + "(?:HF|MP2|CCSD|B3LYP|B2PLYP|BLYP|BP|PBE|TPSS|M06|W?B97|R2SCAN|XTB)[^\\s#]*)");

    /**
     * One frequency job.
     *
     * @param baseName what the names of the job's other files start with
     * @param anharmonic whether it is a VPT2 job
     */
    record Job(Calculation calculation, String baseName, boolean anharmonic) {
        /** What the user must know if the force field has to come from the output. */
        List<String> fieldWarnings() {
            if (calculation.anharmonicField().isPresent()) {
                return List.of(
                        "the quartic constants were solved from ORCA's printed anharmonicity constants, so plain VPT2 repeats"
                                + " ORCA's; if ORCA left a resonant term out of those, GVPT2 removes it twice and misplaces the resonant bands;"
                                + " put the job's .hess and _D001.hess, _D002.hess, ... beside the output for the true constants");
            }
            return anharmonic
                    ? List.of("this VPT2 job gives no force field: that needs a minimum, and its .hess and _D001.hess,"
                            + " _D002.hess, ... files beside it, or PrintLevel 4 in %vpt2")
                    : List.of();
        }
    }

    private final Settings settings;

    private String baseName;
    private @Nullable Double energy;
    private List<Centre> centres = List.of();

    private OrcaOutput(Source source) throws IOException {
        super(source);
        settings = new Settings("ORCA", source);

        baseName = Companions.stem(source);
    }

    static Job read(Source source) throws IOException {
        var output = new OrcaOutput(source);
        Job job = output.chosen("add the keyword Freq or NumFreq");
        return new Job(job.calculation().withWarnings(output.warnings()), job.baseName(), job.anharmonic());
    }

    @Override
    protected void take(String line) throws IOException {
        if (line.startsWith("CARTESIAN COORDINATES (A.U.)")) {
            enter("a step that comes before the frequencies");
            centres = geometry();
            energy = null;
        } else if (line.startsWith("FINAL SINGLE POINT ENERGY") && !line.contains("(")) {
            energy = lines.numbers(line.substring(line.indexOf("ENERGY") + "ENERGY".length()), 1)[0];
        } else if (line.startsWith("VIBRATIONAL FREQUENCIES")) {
            add(new Job(HarmonicTables.read(lines, centres, settings).withEnergyHartree(energy), baseName, false));
        } else if (line.contains("Obtaining the initial Hessian") || line.contains("ORCA VPT2/GVPT2 Analysis")) {
            add(new Job(Vpt2Output.read(lines, settings), baseName, true));
        } else if (line.contains("ORCA TERMINATED NORMALLY")) {
            end();
        } else {
            setting(line);
        }
    }

    private void setting(String line) {
        Settings.find(line, "Program Version", VERSION).ifPresent(version -> settings.program = "ORCA " + version);
        Settings.find(line, "NAME = ", INPUT_NAME)
                .ifPresent(name ->
                        baseName = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                                .replaceFirst("\\.[^.]*$", ""));
        Settings.find(line, "%", BASE).ifPresent(name -> baseName = name);
        Settings.find(line, "!", METHOD).ifPresent(name -> settings.method = name);
        Settings.find(line, "utilizes the basis", BASIS).ifPresent(name -> settings.basis = name);
        Settings.find(line, " Total Charge  ", WHOLE_NUMBER).ifPresent(n -> settings.charge = Integer.valueOf(n));
        Settings.find(line, " Multiplicity  ", WHOLE_NUMBER).ifPresent(n -> settings.multiplicity = Integer.valueOf(n));
    }

    /** The columns are the number, label, charge (starred if an ECP lowers it), fragment, mass and position. */
    private List<Centre> geometry() throws IOException {
        var read = new ArrayList<Centre>();
        String line = Tables.firstRow(lines, "the geometry");
        while (Row.isRow(line)) {
            Row row = Row.of(line.replaceFirst("(?<=\\d)\\* ", " "), lines);
            double[] values = row.values(6);
            if (!row.word(0).equals(String.valueOf(read.size()))) {
                throw Tables.damaged(lines, "the geometry");
            }
            read.add(new Centre(values[0] == 0 ? 0 : HessFile.element(row.word(1), lines), row.position(6), values[2]));
            Limits.atoms(read.size(), lines);
            line = lines.require("the geometry");
        }
        return read;
    }
}
