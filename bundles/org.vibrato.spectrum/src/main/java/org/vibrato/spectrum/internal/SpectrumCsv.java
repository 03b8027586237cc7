package org.vibrato.spectrum.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.vibrato.spectrum.BroadenedSpectrum;
import org.vibrato.spectrum.Overlay;

/** Writes a spectrum as one row per wavenumber, with a column per trace and one for an overlay. */
public final class SpectrumCsv {
    private static final List<String> TRACES = List.of("harmonic", "anharmonic");

    private SpectrumCsv() {}

    public static void write(BroadenedSpectrum spectrum, OutputStream out) throws IOException {
        var printer = new CSVPrinter(
                new OutputStreamWriter(out, StandardCharsets.UTF_8),
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        boolean raman = spectrum.options().raman().isPresent();
        String unit = raman ? "_cm2_sr_cm1" : "_l_mol_cm";
        double[] grid = spectrum.gridCm1();
        List<double[]> curves = spectrum.curves();
        Optional<Overlay> overlay = spectrum.overlay();

        printer.print(raman ? "raman_shift_cm1" : "wavenumber_cm1");
        for (String trace : TRACES.subList(0, curves.size())) {
            printer.print(trace + unit);
        }
        if (overlay.isPresent()) {
            printer.print("measured_scaled");
        }
        printer.println();
        for (int i = 0; i < grid.length; i++) {
            printer.print(String.format(Locale.ROOT, "%.2f", grid[i]));
            for (double[] curve : curves) {
                printer.print(number(curve[i]));
            }
            if (overlay.isPresent()) {
                OptionalDouble measured = overlay.get().at(grid[i]);
                printer.print(measured.isPresent() ? number(measured.getAsDouble()) : "");
            }
            printer.println();
        }
        printer.flush();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.6g", value);
    }
}
