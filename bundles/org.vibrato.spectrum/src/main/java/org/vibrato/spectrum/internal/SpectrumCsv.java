package org.vibrato.spectrum.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.vibrato.spectrum.IrSpectrum;
import org.vibrato.spectrum.Trace;

/** Writes a spectrum as one row per wavenumber, with a column of molar absorption coefficients per trace. */
public final class SpectrumCsv {
    private static final List<String> COLUMNS = List.of("wavenumber_cm1", "harmonic_l_mol_cm", "anharmonic_l_mol_cm");

    private SpectrumCsv() {}

    public static void write(IrSpectrum spectrum, OutputStream out) throws IOException {
        var printer = new CSVPrinter(
                new OutputStreamWriter(out, StandardCharsets.UTF_8),
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        printer.printRecord(COLUMNS.subList(0, 1 + spectrum.traces().size()));
        for (double cm1 : spectrum.gridCm1()) {
            printer.print(String.format(Locale.ROOT, "%.2f", cm1));
            for (Trace trace : spectrum.traces()) {
                printer.print(String.format(Locale.ROOT, "%.6g", trace.absorptionAt(cm1)));
            }
            printer.println();
        }
        printer.flush();
    }
}
