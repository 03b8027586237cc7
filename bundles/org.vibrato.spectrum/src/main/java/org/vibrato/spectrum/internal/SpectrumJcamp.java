package org.vibrato.spectrum.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.vibrato.model.RamanConditions;
import org.vibrato.spectrum.BroadenedSpectrum;
import org.vibrato.spectrum.Trace;

/** Writes the last trace of a spectrum as JCAMP-DX 4.24, in plain decimal (AFFN) form. */
public final class SpectrumJcamp {
    private static final int PER_LINE = 6;

    /** Ordinates are whole multiples of a factor, with this many steps up to the largest. */
    private static final double STEPS = 1e8;

    private static final int LONGEST_TITLE = 70;

    /** In cm^2/sr per cm-1 itself, the factor would underflow in readers that use single precision. */
    private static final double RAMAN_UNIT = 1e-30;

    private SpectrumJcamp() {}

    public static void write(BroadenedSpectrum spectrum, OutputStream out) throws IOException {
        Trace trace = spectrum.traces().get(spectrum.traces().size() - 1);
        double[] x = spectrum.gridCm1();
        RamanConditions raman = spectrum.options().raman().orElse(null);
        double[] y = Arrays.stream(spectrum.curves().get(spectrum.traces().size() - 1))
                .map(value -> raman == null ? value : value / RAMAN_UNIT)
                .toArray();
        double largest = Arrays.stream(y).max().orElseThrow();
        double factor = largest > 0 ? largest / STEPS : 1;
        // The format is ASCII, and gives a meaning to ## and $$.
        String title = (spectrum.options().title() + " (" + trace.name() + ")")
                .replaceAll("[^ -~]|[#$]", "_")
                .strip();

        var text = new StringBuilder(String.format(
                Locale.ROOT,
                """
                ##TITLE=%s
                ##JCAMP-DX=4.24
                ##DATA TYPE=%s SPECTRUM
                ##ORIGIN=calculated with Vibrato
                ##OWNER=
                $$ %s
                ##XUNITS=1/CM
                ##YUNITS=%s
                ##RESOLUTION=%.2f
                ##XFACTOR=1
                ##YFACTOR=%.9E
                ##FIRSTX=%.2f
                ##LASTX=%.2f
                ##NPOINTS=%d
                ##FIRSTY=%.9E
                ##XYDATA=(X++(Y..Y))""",
                title.substring(0, Math.min(title.length(), LONGEST_TITLE)),
                raman == null ? "INFRARED" : "RAMAN",
                raman == null
                        ? "Absorbance of a 1 mol/L solution over 1 cm."
                        : Captions.conditions(raman) + ", in 1E-30 cm2/sr per cm-1.",
                raman == null ? "ABSORBANCE" : "ARBITRARY UNITS",
                trace.shape().fwhmCm1(),
                factor,
                x[0],
                x[x.length - 1],
                x.length,
                y[0]));
        for (int i = 0; i < x.length; i++) {
            text.append(i % PER_LINE == 0 ? String.format(Locale.ROOT, "\n%.2f ", x[i]) : " ")
                    .append(Math.round(y[i] / factor));
        }
        out.write(text.append("\n##END=\n").toString().getBytes(StandardCharsets.US_ASCII));
    }
}
