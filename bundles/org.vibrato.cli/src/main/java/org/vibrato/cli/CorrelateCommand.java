package org.vibrato.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vibrato.correlation.CorrelationOptions;
import org.vibrato.correlation.ModeCorrelator;
import org.vibrato.io.AtomicFile;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.MeasuredBandsReader;
import org.vibrato.io.Source;
import org.vibrato.io.report.JsonReport;
import org.vibrato.io.report.TextReport;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.CorrelationResult;
import org.vibrato.model.result.ModeCorrelation;
import org.vibrato.spectrum.DiagramFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "correlate", description = "Follow each mode to an isotopomer, a conformer or another level of theory.")
final class CorrelateCommand implements Callable<Integer> {
    @Mixin
    private InputFile input;

    @Mixin
    private Terminal terminal;

    @Option(
            names = "--to",
            paramLabel = "LIST",
            description = "New masses, as in 7=D,8=D, or all-H=D for every distinct H/D isotopomer (at most "
                    + CorrelationOptions.ISOTOPOMER_LIMIT + "). May be repeated.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--with", paramLabel = "OTHER_FILE", description = "Another calculation of the same molecule.")
    private @Nullable Path other;

    @Option(
            names = "--measured",
            paramLabel = "PARENT.csv",
            description = "The parent's bands (columns mode, wavenumber), whose scale factors each target takes.")
    private @Nullable Path measured;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Draw the correlation diagram as .svg or .png; several are numbered OUT-1, OUT-2, ...")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        CorrelationOptions options = terminal.checkUsage(this::checkedTargets);
        if (output != null) {
            input.checkOutput(output);
        }
        Calculation calculation = input.read();
        CorrelationOptions complete = withFiles(options);
        CorrelationResult result = input.about(() -> new ModeCorrelator().correlate(calculation, complete));
        terminal.warn(result.warnings());
        if (output != null) {
            draw(calculation.description(), result.correlations(), output);
        }
        if (json) {
            terminal.print(JsonReport.correlation(calculation, result));
        } else {
            terminal.print(TextReport.correlation(calculation, result));
        }
        return 0;
    }

    private CorrelationOptions checkedTargets() {
        if (targets.isEmpty() && other == null) {
            throw new VibratoException("give --to, as in --to 2=D or --to all-H=D, or --with OTHER_FILE");
        }
        if (output != null) {
            var unused = DiagramFormat.forFileName(output.toString());
        }
        CorrelationOptions options = CorrelationOptions.DEFAULT;
        for (String target : targets) {
            options = options.withTarget(target);
        }
        return options;
    }

    private CorrelationOptions withFiles(CorrelationOptions options) {
        CorrelationOptions paired =
                other == null ? options : options.withOther(other.toString(), new CalculationFiles().read(other));
        return measured == null ? paired : paired.withMeasured(new MeasuredBandsReader().read(Source.of(measured)));
    }

    private void draw(String title, List<ModeCorrelation> correlations, Path name) throws IOException {
        DiagramFormat format = DiagramFormat.forFileName(name.toString());
        for (int i = 0; i < correlations.size(); i++) {
            Path file = InputFile.numbered(name, correlations.size()).get(i);
            ModeCorrelation correlation = correlations.get(i);
            input.checkOutput(file);
            AtomicFile.write(file, out -> format.write(title, correlation, out));
            terminal.note("wrote " + file);
        }
    }
}
