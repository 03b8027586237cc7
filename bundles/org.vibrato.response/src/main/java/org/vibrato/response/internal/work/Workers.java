package org.vibrato.response.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Cancellation;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;

/** The threads of one calculation, with its progress and its checkpoint. Interrupting the caller stops them all. */
public record Workers(int threads, Consumer<String> progress, Checkpoint checkpoint, Schedule schedule, Role role) {
    /** Adds one task's share to a row of zeros. */
    @FunctionalInterface
    public interface Share<S> {
        void add(S workspace, int task, double[] sum);
    }

    /** Adds one task's share to rows that all threads write to, and locks each row or part that it changes. */
    @FunctionalInterface
    public interface RowShare<S> {
        void add(S workspace, int task, double[][] sum);
    }

    /** Workers without a plan, whose stages report only their own time left. */
    public Workers(int threads, Consumer<String> progress, Checkpoint checkpoint) {
        this(threads, progress, checkpoint, new Schedule(List.of()), Role.alone());
    }

    public Workers with(Schedule planned) {
        return new Workers(threads, progress, checkpoint, planned, role);
    }

    /** Workers for the final sums, which other processes may share. */
    public Workers as(Role other) {
        return new Workers(threads, progress, checkpoint, schedule, other);
    }

    /** The same threads and checkpoint, without reports. */
    public Workers silent() {
        return new Workers(threads, line -> {}, checkpoint);
    }

    /** Tells the user of a step. A line that starts with "progress: " replaces the one before it on a terminal. */
    public void announce(String step) {
        OptionalDouble left = schedule.secondsLeft();
        progress.accept("progress: " + step
                + (left.isPresent() ? "; about " + Meter.duration(left.getAsDouble()) + " left in all" : ""));
    }

    public static Workers quiet(int threads) {
        return new Workers(threads, line -> {}, Checkpoint.NONE);
    }

    public Meter meter(String stage, double totalCost) {
        return new Meter(stage, totalCost, 0, this);
    }

    public void forEach(int count, IntConsumer task) {
        forEach(count, Object::new, (unused, index) -> task.accept(index));
    }

    /** Runs tasks in rising order, each thread with a state of its own, and returns those states. */
    public <S> List<S> forEach(int count, Supplier<S> state, ObjIntConsumer<S> task) {
        var next = new AtomicInteger();
        Supplier<S> loop = () -> {
            S own = state.get();
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                Cancellation.check();
                task.accept(own, index);
            }
            return own;
        };
        int used = Math.min(threads, count);
        return used <= 1 ? List.of(loop.get()) : together(used, loop);
    }

    /** The same, but the threads take the tasks in turn, so that every run adds the same numbers in the same order. */
    public <S> List<S> inTurns(int count, Supplier<S> state, ObjIntConsumer<S> task) {
        List<S> states = Stream.generate(state).limit(Math.min(threads, count)).toList();
        forEach(states.size(), turn -> {
            for (int index = turn; index < count; index += states.size()) {
                Cancellation.check();
                task.accept(states.get(turn), index);
            }
        });
        return states;
    }

    private static <S> List<S> together(int count, Supplier<S> loop) {
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try {
            var completion = new ExecutorCompletionService<S>(pool);
            IntStream.range(0, count).forEach(unused -> completion.submit(loop::get));
            var states = new ArrayList<S>();
            while (states.size() < count) {
                states.add(completion.take().get());
            }
            return states;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** The sum of all tasks' shares. It is saved as it grows, and a later run does only the tasks that are missing. */
    public <S> double[] sum(String stage, double[] costs, int length, Supplier<S> workspace, Share<S> share) {
        return sumRows(stage, costs, () -> Dense.zeros(1, length), workspace, (own, task, sum) -> {
            double[] part = new double[length];
            share.add(own, task, part);
            synchronized (sum) {
                Rows.addScaled(sum[0], 1, part);
            }
        })[0];
    }

    /** The same for a sum that is too large for each task to have a copy. */
    public <S> double[][] sumRows(
            String stage, double[] costs, Supplier<double[][]> zeros, Supplier<S> workspace, RowShare<S> share) {
        return new ResumableSum(this, stage, costs, zeros).complete(workspace, share);
    }

    /** The same workers, whose saved arrays do not mix with those of other sections. */
    public Workers section(String name) {
        return new Workers(threads, progress, checkpoint.section(name), schedule, role);
    }

    /**
     * The same workers for a whole sum that a job does again and again, each time for other matrices. Those and the
     * settings name its place in the checkpoint.
     */
    public Workers forOneCall(Object settings, Stream<double[][]> matrices) {
        return new Workers(threads, progress, checkpoint.forOneCall(settings, matrices), schedule, Role.alone());
    }
}
