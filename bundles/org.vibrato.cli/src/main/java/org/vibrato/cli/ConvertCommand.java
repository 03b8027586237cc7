package org.vibrato.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Save a calculation in another format.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    private InputFile input;

    @Mixin
    private Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .vib.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        terminal.checkUsage(() -> {
            if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".vib")) {
                throw new VibratoException("'" + output + "' must end in .vib");
            }
            return output;
        });
        input.checkOutput(output);
        Calculation calculation = input.read();
        new CalculationFiles().save(calculation, output);
        terminal.warn(calculation.warnings());
        terminal.note("wrote " + output);
        return 0;
    }
}
