package org.vibrato.workflow.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.io.AtomicFile;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;
import org.vibrato.workflow.UsageException;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.InputChoices;
import org.vibrato.workflow.internal.recipe.Option;
import org.vibrato.workflow.internal.recipe.OutputChoices;
import org.vibrato.workflow.internal.study.Analyses;

/** One run of a command: its choices and studies, and the warnings and files that it has produced so far. */
public final class Request {
    private final Choices choices;
    private final List<Analyses> studies;
    private final Consumer<String> progress;
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    public Request(Choices choices, List<Analyses> studies, Consumer<String> progress) {
        this.choices = choices;
        this.studies = studies;
        this.progress = progress;
    }

    Choices choices() {
        return choices;
    }

    List<Analyses> studies() {
        return studies;
    }

    Analyses study() {
        return studies.get(0);
    }

    /** Asks the only study, and names its input in a refusal. */
    <T> T ask(Function<Analyses, T> question) {
        return study().naming(() -> question.apply(study()));
    }

    /** The only study's calculation. What an engine computes for it goes to the {@code -o} file, which is checked first. */
    Calculation computeAndSave() {
        Optional<Path> output = choices.get(OutputChoices.COMPUTED);
        output.ifPresent(this::checkOutput);
        Calculation calculation = ask(Analyses::calculation);
        int count = study().conformers().size();
        output.ifPresent(file ->
                IntStream.rangeClosed(1, count).forEach(i -> files.add(OutputChoices.numbered(file, i, count))));
        return calculation;
    }

    Path required(Option<Path> output) {
        return choices.get(output)
                .orElseThrow(() -> new UsageException("--output is missing; name the file to write with -o"));
    }

    void note(String line) {
        progress.accept(line);
    }

    void warn(List<String> more) {
        warnings.addAll(more);
    }

    /** Fails before any work if an output cannot be written, or would destroy a study's file. */
    void checkOutput(Path output) {
        checkOutput(output, List.of());
    }

    /** The same for a command that reads further files. */
    void checkOutput(Path output, List<Path> otherInputs) {
        AtomicFile.requireWritable(output);
        Stream<Path> inputs = Stream.concat(
                studies.stream().flatMap(study -> study.input().file().stream()),
                Stream.concat(otherInputs.stream(), InputChoices.harmonicFiles(choices).stream()));
        if (inputs.anyMatch(input -> sameFile(input, output))) {
            throw new VibratoException(output + ": this is the input file; choose another name for the output");
        }
    }

    private static boolean sameFile(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new VibratoException(other + ": cannot be compared with the input " + one + ": " + e.getMessage(), e);
        }
    }

    void write(Path file, AtomicFile.Content content) {
        AtomicFile.write(file, content);
        wrote(file);
    }

    void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    void save(Calculation calculation, Path file) {
        study().services().files().save(calculation, file);
        wrote(file);
    }

    void wrote(Path file) {
        files.add(file);
        note("wrote " + file);
    }

    List<String> warnings() {
        return warnings;
    }

    List<Path> files() {
        return files;
    }
}
