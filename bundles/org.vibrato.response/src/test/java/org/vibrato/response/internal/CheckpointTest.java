package org.vibrato.response.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.model.Calculation;
import org.vibrato.model.CartesianField;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Workers;

class CheckpointTest {
    private static final DeriveOptions OPTIONS =
            DeriveOptions.of("hf", "STO-3G").withOptimization(true).withLaser(514);

    @TempDir
    Path folder;

    private static double[] numbers(Calculation calculation) {
        var field = (CartesianField) calculation.anharmonicField().orElseThrow();
        return Stream.of(field.quartic(), field.polarizability().get(2).third())
                .flatMapToDouble(tensor -> Arrays.stream(tensor.packed()))
                .toArray();
    }

    private List<Path> files(String name) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.getFileName().toString().startsWith(name))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimising: step 2", "solving 48", "assembling"})
    void anInterruptedRunGoesOn(String stop) {
        DeriveOptions options = OPTIONS.withWorkFolder(folder);
        assertThatThrownBy(() -> new BuiltinEngine().derive(Samples.WATER, options, line -> {
                    if (line.startsWith("progress: " + stop)) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();

        var lines = new ArrayList<String>();
        Calculation resumed = new BuiltinEngine().derive(Samples.WATER, options, lines::add);

        var fresh = new ArrayList<String>();
        assertThat(numbers(resumed))
                .containsExactly(numbers(new BuiltinEngine().derive(Samples.WATER, OPTIONS, fresh::add)), within(1e-4));
        assertThat(lines).hasSizeLessThan(fresh.size());
    }

    @Test
    void discardingLeavesWhatIsNotACheckpoint() throws IOException {
        Path work = folder.resolve("work");
        Checkpoint.in(work, "job").save("stage", () -> new double[][] {{1}});
        Path notes = Files.createDirectory(work.resolve("builtin-notes"));

        new BuiltinEngine().discardCheckpoints(work);
        assertThat(work.toFile().list()).containsExactly("builtin-notes");

        Files.delete(notes);
        new BuiltinEngine().discardCheckpoints(work);
        assertThat(work).doesNotExist();
    }

    @Test
    void aSumDoesOnlyItsMissingParts() {
        Checkpoint checkpoint = Checkpoint.in(folder, "job");
        checkpoint.save("stage", () -> new double[][] {{1 + 100}, {1, 0, 1, 0}});

        double[] sum = new Workers(2, line -> {}, checkpoint)
                .sum(
                        "stage",
                        new double[] {1, 1, 1, 1},
                        1,
                        Object::new,
                        (unused, task, part) -> part[0] = Math.pow(10, task));

        assertThat(sum).containsExactly(1111);
    }

    @Test
    void damagedFilesAreComputedAgain() throws IOException {
        DeriveOptions options = OPTIONS.withWorkFolder(folder);
        double[] first = numbers(new BuiltinEngine().derive(Samples.WATER, options, line -> {}));
        Path result = files("result").get(0);
        byte[] bytes = Files.readAllBytes(result);
        bytes[bytes.length / 2] ^= 1;
        Files.write(result, bytes);
        Path response = files("response").get(0);
        Files.write(response, Arrays.copyOf(Files.readAllBytes(response), 3000));

        assertThat(numbers(new BuiltinEngine().derive(Samples.WATER, options, line -> {})))
                .containsExactly(first, within(1e-10));
    }

    /** The saved responses belong to the saved orbitals, whose signs are arbitrary. */
    @Test
    void responsesAreNotUsedWithOtherOrbitals() throws IOException {
        DeriveOptions options = OPTIONS.withWorkFolder(folder);
        double[] first = numbers(new BuiltinEngine().derive(Samples.WATER, options, line -> {}));
        for (String name : List.of("result", "orbitals", "two-electron")) {
            Files.delete(files(name).get(0));
        }

        assertThat(numbers(new BuiltinEngine().derive(Samples.WATER, options, line -> {})))
                .containsExactly(first, within(1e-7));
    }

    @Test
    void otherSettingsFindNothing() {
        DeriveOptions other = OPTIONS.withLaser(1064);
        new BuiltinEngine().derive(Samples.WATER, OPTIONS.withWorkFolder(folder), line -> {});

        assertThat(numbers(new BuiltinEngine().derive(Samples.WATER, other.withWorkFolder(folder), line -> {})))
                .containsExactly(numbers(new BuiltinEngine().derive(Samples.WATER, other, line -> {})), within(1e-7));
    }
}
