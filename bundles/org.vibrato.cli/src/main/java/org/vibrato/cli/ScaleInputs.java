package org.vibrato.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.MeasuredBandsReader;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.VibratoException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The molecules of one fit: the n-th --measured and the n-th --isotopes belong to the n-th file, or to the only one. */
final class ScaleInputs {
    private static final String NONE = "none";

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Frequency jobs that share one set of factors.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--measured",
            paramLabel = "BANDS.csv",
            description =
                    "Bands to refine against, with the column wavenumber and any of mode, intensity and weight. Once for each molecule; 'none' for one without.")
    private List<Path> measured = new ArrayList<>();

    @Option(
            names = "--isotopes",
            paramLabel = "LIST",
            description =
                    "Masses by atom number, as in 2=D,3=13C. Once for each molecule; 'none' for the file's own. One FILE may serve several.")
    private List<String> isotopes = new ArrayList<>();

    @Option(
            names = "--job",
            paramLabel = "N",
            description = "Which of each file's frequency jobs to use (default: the last).")
    private @Nullable Integer job;

    boolean hasBands() {
        return measured.stream().anyMatch(file -> !file.toString().equals(NONE));
    }

    Stream<Path> paths() {
        return Stream.concat(files.stream(), measured.stream());
    }

    /** The masses of each molecule. It fails unless the options pair up. */
    List<IsotopeSubstitution> masses() {
        int count = Math.max(files.size(), isotopes.size());
        if (files.size() > 1 && !isotopes.isEmpty() && isotopes.size() != files.size()) {
            throw new VibratoException("give --isotopes once for each of the " + files.size()
                    + " files, with 'none' for a file's own masses");
        }
        if (!measured.isEmpty() && measured.size() != count) {
            throw new VibratoException(
                    "give one --measured for each molecule, and here there are " + measured.size() + " for " + count
                            + "; write --measured none for a molecule without bands, and --isotopes none for the parent of isotopologues");
        }
        return isotopes.isEmpty()
                ? Collections.nCopies(count, IsotopeSubstitution.NONE)
                : isotopes.stream()
                        .map(list -> list.equals(NONE) ? IsotopeSubstitution.NONE : IsotopeSubstitution.parse(list))
                        .toList();
    }

    List<ForceFieldScaler.Sample> read() {
        List<Calculation> calculations = files.stream()
                .map(Source::of)
                .map(source -> new CalculationFiles().read(job == null ? source : source.withJob(job)))
                .toList();
        List<IsotopeSubstitution> masses = masses();
        var samples = new ArrayList<ForceFieldScaler.Sample>();
        for (int i = 0; i < masses.size(); i++) {
            int file = Math.min(i, files.size() - 1);
            IsotopeSubstitution change = masses.get(i);
            samples.add(new ForceFieldScaler.Sample(
                    files.get(file) + (isotopes.isEmpty() || isotopes.get(i).equals(NONE) ? "" : " " + isotopes.get(i)),
                    InputFile.about(
                            files.get(file), () -> calculations.get(file).withIsotopes(change)),
                    measured.isEmpty() || measured.get(i).toString().equals(NONE)
                            ? null
                            : new MeasuredBandsReader().read(Source.of(measured.get(i)))));
        }
        return samples;
    }
}
