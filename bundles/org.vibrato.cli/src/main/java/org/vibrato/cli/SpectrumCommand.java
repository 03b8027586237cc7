package org.vibrato.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.AtomicFile;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.spectrum.IrSpectrum;
import org.vibrato.spectrum.SpectrumFormat;
import org.vibrato.spectrum.SpectrumOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "spectrum", description = "The broadened IR spectrum, harmonic beside anharmonic.")
final class SpectrumCommand implements Callable<Integer> {
    private static final Pattern RANGE = Pattern.compile("(\\d+(?:\\.\\d+)?)[-:](\\d+(?:\\.\\d+)?)");

    @Mixin
    private InputFile input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .png, .svg, .csv or .jdx.")
    private Path output;

    @Mixin
    private ModelOptions model;

    @Mixin
    private Terminal terminal;

    @Option(names = "--harmonic", description = "Draw the harmonic spectrum alone.")
    private boolean harmonicOnly;

    @Option(names = "--fwhm", paramLabel = "CM1", description = "The bands' full width at half maximum (default: 10).")
    private @Nullable Double fwhm;

    @Option(
            names = "--range",
            paramLabel = "FROM:TO",
            description = "The wavenumbers to show (default: all visible bands).")
    private @Nullable String range;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title (default: formula and level of theory).")
    private @Nullable String title;

    @Override
    public Integer call() throws IOException {
        SpectrumFormat format = terminal.checkUsage(() -> SpectrumFormat.forFileName(output.toString()));
        SpectrumOptions options = terminal.checkUsage(this::options);
        input.checkOutput(output);
        Calculation calculation = input.read();
        IrSpectrum spectrum = input.about(
                () -> spectrum(calculation, options.withTitle(title == null ? calculation.description() : title)));
        AtomicFile.write(output, out -> format.write(spectrum, out));
        terminal.note("wrote " + output);
        return 0;
    }

    private SpectrumOptions options() {
        if (harmonicOnly && model.given()) {
            throw new VibratoException("--harmonic cannot go with --model or --fermi");
        }
        SpectrumOptions options = fwhm == null ? SpectrumOptions.DEFAULT : SpectrumOptions.DEFAULT.withFwhmCm1(fwhm);
        if (range == null) {
            return options;
        }
        Matcher ends = RANGE.matcher(range);
        if (!ends.matches()) {
            throw new VibratoException("'" + range + "' is not a range; write for example 400:4000");
        }
        return options.withRangeCm1(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
    }

    private IrSpectrum spectrum(Calculation calculation, SpectrumOptions options) {
        if (model.given() || (!harmonicOnly && calculation.givesAnharmonicIr())) {
            AnharmonicResult result = model.analyze(calculation);
            IrSpectrum spectrum = IrSpectrum.of(result, options);
            terminal.warn(result.warnings());
            return spectrum;
        }
        HarmonicResult result = new HarmonicAnalyzer().analyze(calculation);
        IrSpectrum spectrum = IrSpectrum.of(result, options);
        terminal.warn(result.warnings());
        if (!harmonicOnly) {
            terminal.warn(List.of(
                    "there is no anharmonic force field with dipole derivatives, so the spectrum is harmonic only"));
        }
        return spectrum;
    }
}
