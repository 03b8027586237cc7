package org.vibrato.spectrum;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.VibrationalState;

/**
 * A broadened IR spectrum: the harmonic one, and beside it the anharmonic one if there is one.
 *
 * <pre>{@code
 * IrSpectrum spectrum = IrSpectrum.of(anharmonicResult, SpectrumOptions.DEFAULT);
 * SpectrumFormat.SVG.write(spectrum, out);
 * }</pre>
 */
public final class IrSpectrum {
    /** The default range shows the mid infrared, and every band with this fraction of the strongest one's intensity. */
    private static final double VISIBLE_FRACTION = 0.01;

    private static final SpectrumOptions.Range MID_INFRARED = new SpectrumOptions.Range(400, 4000);

    private final List<Trace> traces;
    private final SpectrumOptions options;
    private final SpectrumOptions.Range range;

    private IrSpectrum(List<Trace> traces, SpectrumOptions options) {
        this.traces = traces;
        this.options = options;
        range = options.range().orElseGet(() -> visibleRange(traces, options.fwhmCm1()));
    }

    /** The harmonic spectrum alone. Imaginary modes absorb nothing, and are left out. */
    public static IrSpectrum of(HarmonicResult result, SpectrumOptions options) {
        return new IrSpectrum(List.of(harmonic(result, options)), options);
    }

    /** The harmonic and the anharmonic spectrum. */
    public static IrSpectrum of(AnharmonicResult result, SpectrumOptions options) {
        List<Trace.Line> lines = result.bands().stream()
                .filter(band -> band.cm1() > 0)
                .map(band -> line(band.state(), band.cm1(), band.irKmMol(), "higher dipole derivatives"))
                .toList();
        return new IrSpectrum(
                List.of(
                        harmonic(result.harmonic(), options),
                        new Trace(result.model().name(), lines, options.fwhmCm1())),
                options);
    }

    private static Trace harmonic(HarmonicResult result, SpectrumOptions options) {
        List<Trace.Line> lines = result.modes().stream()
                .filter(mode -> mode.cm1() > 0)
                .map(mode -> line(VibrationalState.of(mode.number()), mode.cm1(), mode.irKmMol(), "dipole derivatives"))
                .toList();
        return new Trace("harmonic", lines, options.fwhmCm1());
    }

    private static Trace.Line line(VibrationalState state, double cm1, @Nullable Double irKmMol, String needed) {
        if (irKmMol == null) {
            throw new VibratoException("there are no " + needed + ", so the IR spectrum cannot be drawn");
        }
        return new Trace.Line(state, cm1, irKmMol);
    }

    private static SpectrumOptions.Range visibleRange(List<Trace> traces, double fwhmCm1) {
        List<Trace.Line> lines =
                traces.stream().flatMap(trace -> trace.lines().stream()).toList();
        double strongest = lines.stream().mapToDouble(Trace.Line::irKmMol).max().orElse(0);
        double margin = Math.max(100, 3 * fwhmCm1);
        double from = MID_INFRARED.fromCm1();
        double to = MID_INFRARED.toCm1();
        for (Trace.Line line : lines) {
            if (line.state().quanta() == 1 || line.irKmMol() > VISIBLE_FRACTION * strongest) {
                from = Math.min(from, 100 * Math.floor((line.cm1() - margin) / 100));
                to = Math.max(to, 100 * Math.ceil((line.cm1() + margin) / 100));
            }
        }
        return new SpectrumOptions.Range(Math.max(from, 0), Math.min(to, SpectrumOptions.HIGHEST_CM1));
    }

    /** The harmonic trace, then the anharmonic one if there is one. */
    public List<Trace> traces() {
        return traces;
    }

    public String title() {
        return options.title();
    }

    /** Ascending wavenumbers, 1 cm-1 apart, or closer where narrow bands need it. */
    public double[] gridCm1() {
        double perCm1 = options.fwhmCm1() >= 5 ? 1 : options.fwhmCm1() >= 0.5 ? 10 : 50;
        int steps = (int) Math.floor((range.toCm1() - range.fromCm1()) * perCm1 + 1e-9);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> range.fromCm1() + i / perCm1)
                .toArray();
    }
}
