package org.vibrato.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.AtomicFile;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.report.MoldenText;
import org.vibrato.io.report.XyzText;
import org.vibrato.jmol.StandaloneScript;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.HarmonicResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Save a calculation, or its modes, in another format.")
final class ConvertCommand implements Callable<Integer> {
    private enum Format {
        VIB,
        MOLDEN,
        XYZ,
        SPT
    }

    @Mixin
    private InputFile input;

    @Mixin
    private Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .vib, .molden, .xyz (with vectors) or .spt (a Jmol script).")
    private Path output;

    @Override
    public Integer call() throws IOException {
        Format format = terminal.checkUsage(this::format);
        input.checkOutput(output);
        Calculation calculation = input.read();
        if (format == Format.VIB) {
            new CalculationFiles().save(calculation, output);
            terminal.warn(calculation.warnings());
        } else {
            String text = input.about(() -> text(calculation, format));
            AtomicFile.write(output, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
        terminal.note("wrote " + output);
        return 0;
    }

    private Format format() {
        return Stream.of(Format.values())
                .filter(format -> output.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> new VibratoException("'" + output + "' must end in .vib, .molden, .xyz or .spt"));
    }

    private String text(Calculation calculation, Format format) {
        HarmonicResult modes = new HarmonicAnalyzer().analyze(calculation);
        if (format == Format.SPT) {
            try {
                AnharmonicResult result = new AnharmonicAnalyzer().analyze(calculation, AnharmonicOptions.DEFAULT);
                terminal.warn(result.warnings());
                return StandaloneScript.of(result);
            } catch (VibratoException e) {
                terminal.warn(List.of("the script has no colourings: " + e.getMessage()));
            }
        }
        terminal.warn(modes.warnings());
        return format == Format.SPT
                ? StandaloneScript.of(modes)
                : format == Format.XYZ ? XyzText.modes(modes) : MoldenText.of(modes);
    }
}
