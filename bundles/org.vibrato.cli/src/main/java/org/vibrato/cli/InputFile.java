package org.vibrato.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.AtomicFile;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.VibratoException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, and the masses to use. */
final class InputFile {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A program's output, a .vib file, or for derive a geometry; may be gzipped.")
    private Path file;

    @Option(names = "--isotopes", paramLabel = "LIST", description = "Masses by atom number, as in 2=D,3=13C.")
    private IsotopeSubstitution isotopes = IsotopeSubstitution.NONE;

    @Option(
            names = "--job",
            paramLabel = "N",
            description = "Which of the file's frequency jobs to use (default: the last).")
    private @Nullable Integer job;

    Path path() {
        return file;
    }

    Calculation read() {
        Source source = Source.of(file);
        Calculation calculation = new CalculationFiles().read(job == null ? source : source.withJob(job));
        return about(() -> calculation.withIsotopes(isotopes));
    }

    /** Runs a step that does not know the file, and names the file in its error. */
    <T> T about(Supplier<T> step) {
        try {
            return step.get();
        } catch (VibratoException e) {
            throw new VibratoException(file + ": " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new VibratoException(
                    file + ": the values are out of range (" + e.getMessage() + "); the file is damaged", e);
        }
    }

    /** Fails before any work if the output cannot be written, or would destroy the input. */
    void checkOutput(Path output) throws IOException {
        AtomicFile.requireWritable(output);
        if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
            throw new VibratoException(output + ": this is the input file; choose another name for the output");
        }
    }
}
