package org.vibrato.engine;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.vibrato.engine.internal.job.EngineTask;
import org.vibrato.engine.internal.job.JobFolder;
import org.vibrato.engine.internal.job.Outcome;
import org.vibrato.engine.internal.job.SlurmRunner;
import org.vibrato.model.VibratoException;

/**
 * For engines that spread one job over a cluster: runs a program of theirs as Slurm job arrays, with the resuming and
 * the retries that outside programs have.
 */
public final class SlurmTasks {
    private SlurmTasks() {}

    /**
     * Runs one array for each step, after the step before it has ended. A task that an earlier call finished with the
     * same input is not run again.
     *
     * @param options must choose {@link Execution.Slurm} and a work folder; their time limit applies to each task
     * @param command the program and its first arguments. It gets three more: a file with the input, the work folder,
     *     and the number of cores that it may use. If it fails, it ends with a line that says why, and a status other than 0.
     * @param steps for each step, the inputs of its tasks
     * @param progress receives a line for the user as tasks are submitted and end
     * @throws JobsPending if the options say not to wait
     * @throws VibratoException if a task fails repeatedly
     */
    public static void run(
            DeriveOptions options, List<String> command, List<List<String>> steps, Consumer<String> progress) {
        if (!(options.execution() instanceof Execution.Slurm slurm)) {
            throw new IllegalArgumentException("the options do not choose Slurm");
        }
        var runner = new SlurmRunner(slurm, OptionalInt.empty(), options.timeout());
        try (var folder = new JobFolder(Optional.of(JobFolder.lasting(options)), JobFolder.OWN_RUNS)) {
            for (int step = 0; step < steps.size(); step++) {
                List<EngineTask> tasks = steps.get(step).stream()
                        .map(input -> new EngineTask(folder.root(), command, input))
                        .toList();
                run(runner, folder, "step " + (step + 1) + " of " + steps.size(), tasks, progress);
            }
        } catch (IOException e) {
            throw JobFolder.unusable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VibratoException("the job was cancelled", e);
        }
    }

    private static void run(
            SlurmRunner runner, JobFolder folder, String step, List<EngineTask> tasks, Consumer<String> progress)
            throws IOException, InterruptedException {
        List<EngineTask> open = tasks.stream().filter(task -> !task.finished()).toList();
        runner.run(
                folder.root(),
                open,
                tasks.size(),
                note -> progress.accept(step + ": " + note),
                (task, outcome, running) -> {
                    if (outcome instanceof Outcome.Failed failed) {
                        throw new VibratoException(failed.cause());
                    }
                    progress.accept("progress: " + step + ": "
                            + tasks.stream().filter(EngineTask::finished).count() + " of " + tasks.size()
                            + " tasks have ended");
                });
    }
}
