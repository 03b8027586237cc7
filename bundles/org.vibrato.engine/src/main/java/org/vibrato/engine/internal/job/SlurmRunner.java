package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vibrato.engine.Execution;
import org.vibrato.engine.JobsPending;
import org.vibrato.model.VibratoException;

/**
 * Runs points as Slurm job arrays. All that it knows is in the folder and the queue, so it can be stopped at any time,
 * and another takes over.
 */
public record SlurmRunner(Execution.Slurm settings, OptionalInt width, Optional<Duration> timeout) implements Runner {
    private static final int ATTEMPTS = 3;
    private static final int SILENT_POLLS = 10;
    private static final long FIRST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    /** A shared file system may show a node's files this late. */
    private static final Duration FILE_DELAY = Duration.ofSeconds(90);

    /**
     * A site may limit the queued jobs of a user, an account or a group, and tells only by refusing: with
     * QOSMaxSubmitJobPerUserLimit, AssocMaxSubmitJobLimit, MaxSubmitJobsPerAccount, QOSGrpSubmitJobsLimit or
     * AssocGrpSubmitJobsLimit.
     */
    private static final Pattern SUBMIT_LIMIT = Pattern.compile("(Max|Grp)SubmitJob");

    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");

    public SlurmRunner {
        settings.options().forEach(SlurmArray::check);
    }

    @Override
    public void run(Batch batch) throws IOException, InterruptedException {
        batch.resume();
        run(batch.folder().root(), batch.missing(), batch.size(), batch::note, batch::settle);
    }

    /** Takes the last outcome of a submission, while so many others run. */
    @FunctionalInterface
    public interface Settlement<T> {
        void settle(T submission, Outcome outcome, int running) throws IOException;
    }

    /** Settles the submissions that are still open, of so many in all. */
    public <T extends Submission> void run(
            Path root, List<T> open, int total, Consumer<String> note, Settlement<T> settlement)
            throws IOException, InterruptedException {
        if (!open.isEmpty()) {
            new Watch<>(root, open, total, note, settlement).untilSettled();
        }
    }

    private final class Watch<T extends Submission> {
        private final int total;
        private final Consumer<String> note;
        private final Settlement<T> settlement;
        private final SlurmCommands slurm;
        private final Path root;
        private final List<T> open;
        private final Map<T, Integer> attempts = new HashMap<>();
        private final Map<Ticket, Instant> completed = new HashMap<>();
        private int arraySize;
        private int silentPolls;

        Watch(Path root, List<T> open, int total, Consumer<String> note, Settlement<T> settlement)
                throws IOException, InterruptedException {
            this.root = root;
            this.open = new ArrayList<>(open);
            this.total = total;
            this.note = note;
            this.settlement = settlement;
            slurm = new SlurmCommands(note);
            arraySize = slurm.largestArray();
        }

        void untilSettled() throws IOException, InterruptedException {
            int waiting = poll();
            if (waiting > 0) {
                note.accept(waiting + " of " + total + " calculations are in Slurm's queue from an earlier run");
            }
            if (settings.detach() && !open.isEmpty()) {
                throw new JobsPending(
                        open.size() + " of " + total + " calculations are left to Slurm; repeat the command to go on");
            }
            for (long pause = FIRST_PAUSE_MILLIS;
                    !open.isEmpty();
                    pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 9 / 8)) {
                Thread.sleep(pause);
                poll();
            }
        }

        /** Returns how many points were in the queue already. */
        private int poll() throws IOException, InterruptedException {
            // The queue is read before the files, so that a task cannot end unseen in between.
            Optional<Map<Ticket, String>> states = states();
            if (states.isEmpty()) {
                return 0;
            }
            int running = (int)
                    states.get().values().stream().filter("RUNNING"::equals).count();
            var due = new ArrayList<T>();
            for (T point : List.copyOf(open)) {
                Optional<Ticket> ticket = Ticket.of(point);
                Optional<String> state = ticket.map(states.get()::get);
                Optional<Outcome> outcome = point.outcome();
                if (outcome.isPresent() && !(outcome.get() instanceof Outcome.Failed)) {
                    settle(point, outcome.get(), running);
                } else if (ticket.isEmpty()) {
                    due.add(point);
                } else if (!awaited(ticket.get(), state)) {
                    String cause = outcome.orElse(null) instanceof Outcome.Failed failed
                            ? failed.cause()
                            : "its Slurm task "
                                    + state.map(word -> "ended as " + word).orElse("left the queue")
                                    + " without a result; see " + ticket.get().log(root);
                    if (attempts.getOrDefault(point, 0) >= ATTEMPTS) {
                        settle(point, new Outcome.Failed(cause), running);
                    } else {
                        note.accept("submitting " + point.name() + " again: " + cause);
                        due.add(point);
                    }
                }
            }
            int waiting = open.size() - due.size();
            submit(due);
            return waiting;
        }

        private Optional<Map<Ticket, String>> states() throws IOException, InterruptedException {
            try {
                Map<Ticket, String> states = slurm.states(open.stream()
                        .flatMap(point -> Ticket.of(point).stream())
                        .map(Ticket::jobName)
                        .collect(Collectors.toSet()));
                silentPolls = 0;
                return Optional.of(states);
            } catch (VibratoException e) {
                if (settings.detach() || ++silentPolls > SILENT_POLLS) {
                    throw new VibratoException(
                            e.getMessage() + "; the jobs stay in the queue, where the same command finds them", e);
                }
                return Optional.empty();
            }
        }

        private boolean awaited(Ticket ticket, Optional<String> state) {
            if (state.equals(Optional.of("COMPLETED"))) {
                Instant seen = completed.computeIfAbsent(ticket, unused -> Instant.now());
                return Instant.now().isBefore(seen.plus(FILE_DELAY));
            }
            return state.filter(word -> !ENDED.contains(word)).isPresent();
        }

        private void settle(T point, Outcome outcome, int running) throws IOException {
            open.remove(point);
            settlement.settle(point, outcome, Math.max(1, running));
        }

        private void submit(List<T> due) throws IOException, InterruptedException {
            var array = new SlurmArray(slurm, root, settings.options(), width, timeout);
            Optional<String> previous = Optional.empty();
            for (int from = 0; from < due.size(); ) {
                List<T> part = due.subList(from, Math.min(due.size(), from + arraySize));
                try {
                    previous = array.submit(part, previous);
                } catch (VibratoException e) {
                    if (!SUBMIT_LIMIT.matcher(String.valueOf(e.getMessage())).find()) {
                        throw e;
                    }
                    if (from > 0 || due.size() < open.size()) {
                        // Tasks of this batch are queued, and make room as they end.
                        return;
                    }
                    if (part.size() == 1) {
                        throw new VibratoException(
                                e.getMessage() + "; repeat the command when the queue has room for a job", e);
                    }
                    arraySize = part.size() / 2;
                    continue;
                }
                part.forEach(point -> attempts.merge(point, 1, Integer::sum));
                note.accept("submitted " + part.size()
                        + previous.map(job -> " as Slurm job " + job).orElse("")
                        + "; it goes on if you stop this command");
                from += part.size();
            }
        }
    }
}
