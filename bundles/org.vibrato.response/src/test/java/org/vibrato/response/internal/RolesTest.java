package org.vibrato.response.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Role;
import org.vibrato.response.internal.work.Workers;

/** One job with shortcuts in several processes, or in one that is killed, beside the same job in one go. */
class RolesTest {
    private static final Theory THEORY = Samples.theory("b3lyp", "STO-3G").withShortcuts();
    private static final Spectroscopy WANTED = new Spectroscopy(4, 3, OptionalDouble.empty());
    private static final double[] WHOLE = run(Checkpoint.NONE, Role.alone(), line -> {});

    @TempDir
    Path folder;

    private static double[] run(Checkpoint checkpoint, Role role, Consumer<String> progress) {
        QuasiEnergy energy = GroundState.of(THEORY, Samples.WATER, new Workers(2, progress, checkpoint), List.of())
                .derivatives(WANTED, Symmetry.NONE, role);
        return Stream.of(
                        energy.derivatives(2),
                        energy.derivatives(4),
                        energy.derivatives(3, new QuasiEnergy.Field(0, 1)))
                .flatMapToDouble(tensor -> Arrays.stream(tensor.packed()))
                .toArray();
    }

    private Checkpoint checkpoint() {
        return Checkpoint.in(folder, "job");
    }

    private void handOver(Role... roles) {
        for (Role role : roles) {
            assertThatThrownBy(() -> run(checkpoint(), role, line -> {})).isInstanceOf(Role.Handover.class);
        }
    }

    @Test
    void thePartsLeaveTheLastProcessNothingToAdd() {
        handOver(new Role.First(), new Role.Part(1, 2), new Role.Part(0, 2));
        var lines = new ArrayList<String>();

        assertThat(run(checkpoint(), new Role.Last(2), lines::add)).containsExactly(WHOLE, within(1e-9));
        assertThat(lines)
                .filteredOn(line -> line.matches(".*(derivatives|order 2): (\\d+) of \\2 parts are in the checkpoint"))
                .hasSize(5);
    }

    @Test
    void aLostPartIsMadeUpFor() {
        handOver(new Role.First(), new Role.Part(1, 3));

        assertThat(run(checkpoint(), new Role.Last(3), line -> {})).containsExactly(WHOLE, within(1e-9));
    }

    @Test
    void aRunThatIsStoppedInTheHigherOrdersGoesOn() {
        var assemblies = new AtomicInteger();
        assertThatThrownBy(() -> run(checkpoint(), Role.alone(), line -> {
                    if (line.contains("assembling") && assemblies.incrementAndGet() == 2) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        var lines = new ArrayList<String>();

        assertThat(run(checkpoint(), Role.alone(), lines::add)).containsExactly(WHOLE, within(1e-9));
        assertThat(lines).noneMatch(line -> line.contains("solving"));
    }

    @Test
    void aNodeReadsTheJobThatWasWritten() {
        DeriveOptions options = DeriveOptions.of("pbe0-d3bj", "6-31G*")
                .withGrid("coarse")
                .withShells(DeriveOptions.Shells.SPHERICAL)
                .withLaser(632.8)
                .withOrder(3)
                .withOptimization(true)
                .withSymmetry(false)
                .withExact(true);

        NodeTask read = NodeTask.parse(new NodeTask(Samples.AMINO, options, new Role.Part(2, 5)).text());

        assertThat(read.options()).usingRecursiveComparison().isEqualTo(options);
        assertThat(read.role()).isEqualTo(new Role.Part(2, 5));
        assertThat(Optimizer.coordinates(read.molecule())).isEqualTo(Optimizer.coordinates(Samples.AMINO));
        assertThat(read.molecule().multiplicity()).isEqualTo(2);
    }
}
