package org.vibrato.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.harmonic.ScalingOptions;
import org.vibrato.io.AtomicFile;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.FactorFiles;
import org.vibrato.io.Source;
import org.vibrato.io.report.ScalingReport;
import org.vibrato.model.FactorSet;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.spectrum.DiagramFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scale",
        description = "Scale force constants (Pulay's SQM), and refine the factors against measured bands.")
final class ScaleCommand implements Callable<Integer> {
    @Mixin
    private ScaleInputs inputs;

    @Mixin
    private Terminal terminal;

    @Option(
            names = "--factors",
            paramLabel = "FILE",
            description = "A set of factors to apply, or to start refining from.")
    private @Nullable Path factors;

    @Option(
            names = "--uniform",
            paramLabel = "FACTOR",
            description = "One factor for all wavenumbers, as in 0.96, to apply or to start refining from.")
    private @Nullable Double uniform;

    @Option(
            names = "--fix",
            paramLabel = "TYPE[=VALUE]",
            description = "Keep a factor out of the refinement, as in wag or 'stretch C-H=0.92'. May be repeated.")
    private List<String> fixed = new ArrayList<>();

    @Option(names = "--no-refine", description = "Only compare with the measured bands.")
    private boolean compareOnly;

    @Option(names = "--no-leave-one-out", description = "Do not repeat the fit without each band.")
    private boolean quick;

    @Option(names = "--raman", description = "The measured intensities are Raman activities.")
    private boolean raman;

    @Option(names = "--save-factors", paramLabel = "FILE", description = "Write the resulting set of factors.")
    private @Nullable Path saved;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Write the table (.csv), the plot (.png, .svg) or the scaled calculation (.vib). May be repeated. Those of several molecules are numbered OUT-1, OUT-2, ...")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        ScalingOptions options = terminal.checkUsage(this::checkedOptions);
        checkOutputs();
        ScalingResult result = new ForceFieldScaler()
                .scale(
                        inputs.read(),
                        factors == null ? options : options.withFactors(new FactorFiles().read(Source.of(factors))));
        terminal.warn(result.warnings());
        if (saved != null) {
            new FactorFiles().save(result, saved);
            terminal.note("wrote " + saved);
        }
        outputs.forEach(output -> write(result, output));
        if (json) {
            terminal.print(ScalingReport.json(result));
        } else {
            terminal.print(ScalingReport.text(result));
        }
        return 0;
    }

    private ScalingOptions checkedOptions() {
        var unused = inputs.masses();
        if (factors != null && uniform != null) {
            throw new VibratoException("give --factors or --uniform, not both");
        }
        if (factors == null && uniform == null && fixed.isEmpty() && !inputs.hasBands()) {
            throw new VibratoException(
                    "give --measured BANDS.csv to refine factors, or --factors FILE or --uniform FACTOR to apply them");
        }
        for (Path output : outputs) {
            if (Stream.of(".csv", ".png", ".svg", ".vib").noneMatch(ending -> ends(output, ending))) {
                throw new VibratoException("'" + output + "' must end in .csv, .png, .svg or .vib");
            }
        }
        ScalingOptions options = ScalingOptions.DEFAULT
                .withRefinement(!compareOnly)
                .withLeaveOneOut(!quick)
                .withRaman(raman);
        for (String fix : fixed) {
            options = options.withFixed(fix);
        }
        return uniform == null ? options : options.withFactors(FactorSet.uniform(uniform));
    }

    /** A refined set may replace the one that it started from; nothing else may replace an input. */
    private void checkOutputs() throws IOException {
        int count = inputs.masses().size();
        List<Path> results = outputs.stream()
                .flatMap(output -> names(output, count).stream())
                .toList();
        for (Path output : results) {
            InputFile.checkOutput(
                    output,
                    Stream.concat(inputs.paths(), Stream.ofNullable(factors)).toList());
        }
        if (saved != null) {
            InputFile.checkOutput(saved, inputs.paths().toList());
            if (results.contains(saved)) {
                throw new VibratoException(saved + ": this is named for two outputs; choose another name for one");
            }
        }
    }

    private void write(ScalingResult result, Path output) {
        List<Path> files = names(output, result.molecules().size());
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            ScaledModes molecule = result.molecules().get(i);
            if (ends(file, ".csv")) {
                AtomicFile.write(
                        file, out -> out.write(ScalingReport.csv(result).getBytes(StandardCharsets.UTF_8)));
            } else if (ends(file, ".vib")) {
                if (molecule.calculation().hessian().isEmpty()) {
                    throw new VibratoException(
                            file + ": " + molecule.name() + " has no Hessian to save; write .csv instead");
                }
                new CalculationFiles().save(molecule.calculation(), file);
            } else {
                AtomicFile.write(
                        file, out -> DiagramFormat.forFileName(file.toString()).write(molecule, out));
            }
            terminal.note("wrote " + file);
        }
    }

    private static List<Path> names(Path output, int molecules) {
        return InputFile.numbered(output, ends(output, ".csv") ? 1 : molecules);
    }

    private static boolean ends(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
