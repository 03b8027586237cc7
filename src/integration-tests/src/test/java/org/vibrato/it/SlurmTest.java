package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
    private static SlurmCluster cluster;

    private Bench bench;

    @BeforeAll
    static void startCluster(@TempDir Path folder) throws Exception {
        cluster = new SlurmCluster(folder);
        cluster.start();
    }

    @AfterAll
    static void stopCluster() throws Exception {
        cluster.stop();
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Bench(folder);
        bench.set("SLURM_CONF", cluster.configuration());
    }

    private Object[] slurm(Object... more) {
        return Stream.concat(Stream.of("--executor", "slurm", "--work-dir", bench.work), Stream.of(more))
                .toArray();
    }

    @Test
    void splitArraysWithAFailedAndACancelledTaskGiveTheLocalNumbers() throws Exception {
        bench.water().succeeded();
        String local = bench.result();
        bench.beforeEachCall("""
                scontrol show job "$SLURM_JOB_ID" >"$BENCH/job.$$"
                case $1 in energy*)
                  mkdir "$BENCH/failed" && exit 3
                  mkdir "$BENCH/cancelled" && scancel "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID" && sleep 600
                esac 2>/dev/null""");
        String comment = "--comment=" + Bench.HOSTILE;
        String log = bench.water(slurm("--slurm-option=" + comment, "--jobs", 2))
                .succeeded()
                .err();
        assertThat(log)
                .containsSubsequence("submitted 4 ", "submitted 4 ", "submitted 1 ")
                .contains("exit status 3");
        assertThat(log.lines().filter(line -> line.contains(" again: "))).hasSize(2);
        assertThat(bench.calls()).hasSize(11 + 11 + 2);
        assertThat(bench.result()).isEqualTo(local);
        try (Stream<Path> files = Files.list(bench.folder)) {
            assertThat(files.filter(file -> file.getFileName().toString().startsWith("job.")))
                    .hasSize(13)
                    .allSatisfy(job ->
                            assertThat(job).content().contains("Comment=" + Bench.HOSTILE, "ArrayTaskThrottle=2"));
        }
    }

    @Test
    void nwchemGivesTheLocalField() throws Exception {
        Needs.program("nwchem");
        List<Object> command = List.of(
                "derive",
                "--smiles",
                "F",
                "--engine",
                "nwchem",
                "--method",
                "hf",
                "--basis",
                "sto-3g",
                "--no-raman",
                "-o",
                "water.vib");
        bench.finish(bench.start(command.toArray())).succeeded();
        String local = bench.result();
        bench.finish(bench.start(
                        Stream.concat(command.stream(), Stream.of(slurm())).toArray()))
                .succeeded();
        assertThat(bench.result()).isEqualTo(local);
    }

    /** The sums are added in another order, so the last digits differ. */
    @Test
    void theBuiltInEngineSpreadsOneJobAndGivesTheLocalNumbers() throws Exception {
        List<Object> command = List.of(
                "derive",
                Needs.example("water.xyz"),
                "--method",
                "hf",
                "--basis",
                "6-31G*",
                "--optimize",
                "--laser",
                514,
                "-o",
                "water.vib");
        bench.finish(bench.start(command.toArray())).succeeded();
        double[] local = numbers(bench.result());

        Run left = bench.finish(bench.start(Stream.concat(command.stream(), Stream.of(slurm("--jobs", 3, "--detach")))
                .toArray()));
        Run back = bench.finish(bench.start(
                Stream.concat(command.stream(), Stream.of(slurm("--jobs", 3))).toArray()));

        assertThat(left.succeeded().err()).contains("step 1 of 3: submitted 1 ", "repeat the command");
        assertThat(back.succeeded().err())
                .containsSubsequence("step 2 of 3: submitted 3 ", "step 3 of 3: submitted 1 ")
                .doesNotContain("step 1 of 3: submitted", "assembling");
        assertThat(numbers(bench.result())).hasSizeGreaterThan(1000).containsExactly(local, within(1e-8));
    }

    private static double[] numbers(String saved) {
        return Pattern.compile("-?\\d+\\.\\d+([eE]-?\\d+)?")
                .matcher(saved)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @Test
    void theBuiltInEnginesRefusalOnANodeIsShown() throws Exception {
        bench.finish(bench.start(Stream.concat(
                                Stream.of(
                                        "derive",
                                        Needs.example("water.xyz"),
                                        "--method",
                                        "hf",
                                        "--basis",
                                        "sto-3g",
                                        "-o",
                                        "water.vib"),
                                Stream.of(slurm()))
                        .toArray()))
                .failedWith(1, "add --optimize");
    }

    @Test
    void aClientLeavesIsKilledAndReattachesWithoutSubmittingTwice() throws Exception {
        bench.beforeEachCall("until [ -e \"$BENCH/go\" ]; do sleep 0.1; done");
        assertThat(bench.water(slurm("--detach")).succeeded().err()).contains("submitted 1 ", "repeat the command");
        assertThat(bench.folder.resolve("water.vib")).doesNotExist();

        Process second = bench.startWater(slurm());
        Bench.await(
                "it finds the task",
                () -> Files.readString(bench.folder.resolve("err.txt")).contains("from an earlier run"));
        second.destroyForcibly().waitFor();
        Files.createFile(bench.folder.resolve("go"));

        // A site that takes two jobs from one user at a time, and says so as Slurm's accounting does.
        bench.set(
                "VIBRATO_SBATCH",
                bench.script(
                        "sbatch",
                        "case \"$*\" in *--array=0-[2-9]*) echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit'; exit 1; esac\nexec sbatch \"$@\""));
        assertThat(bench.water(slurm()).succeeded().err()).contains("submitted 2 ");
        assertThat(bench.calls()).hasSize(11).doesNotHaveDuplicates();
    }

    /** The words are those of Slurm's slurm_errno.c and job_state_reason.c. */
    @Test
    void groupLimitsAndPassingErrorsLoseNothingAndRepeatNothing() throws Exception {
        bench.set("VIBRATO_SCONTROL", bench.script("scontrol", """
                mkdir "$BENCH/asked" 2>/dev/null || exec scontrol "$@"
                echo 'slurm_load_ctl_conf error: Unable to contact slurm controller (connect failure)'; exit 1"""));
        bench.set("VIBRATO_SBATCH", bench.script("sbatch", """
                fail() { echo "sbatch: error: $1" >&2; exit 1; }
                case "$*" in
                  *--array=0-3*) fail QOSGrpSubmitJobsLimit;;
                  *--array=0-1*) fail AssocGrpSubmitJobsLimit;;
                esac
                mkdir "$BENCH/unheard" 2>/dev/null && fail 'Batch job submission failed: Slurm backup controller in standby mode'
                sbatch "$@" >>"$BENCH/accepted" || exit
                mkdir "$BENCH/lost" 2>/dev/null && fail 'Batch job submission failed: Socket timed out on send/recv operation'
                tail -n 1 "$BENCH/accepted\""""));

        String log = bench.water(slurm()).succeeded().err();

        assertThat(log)
                .containsSubsequence(
                        "Unable to contact", "standby mode", "Socket timed out", "submitted 1 as Slurm job");
        assertThat(Files.readAllLines(bench.folder.resolve("accepted")))
                .as("arrays of one task")
                .hasSize(11);
        assertThat(bench.calls()).hasSize(11).doesNotHaveDuplicates();
    }

    @Test
    void aTaskThatAlwaysTimesOutIsTriedThreeTimes() throws Exception {
        bench.beforeEachCall("exec sleep 600");
        Run run = bench.water(slurm("--timeout", "0.3s"));
        run.failedWith(1, "stopped at the time limit");
        assertThat(run.err().lines().filter(line -> line.startsWith("submitted")))
                .hasSize(3);
    }

    @Test
    void theSitesRefusalIsShown() throws Exception {
        bench.water(slurm("--slurm-option=--partition=none")).failedWith(1, "invalid partition");
    }
}
