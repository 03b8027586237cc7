package org.vibrato.response.internal.work;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;

/**
 * A sum over tasks that survives a kill. The checkpoint holds its rows, and then one more row with a 1 for each task
 * that is in them. A process that does one {@link Role.Part} saves its sum under a name of its own.
 */
final class ResumableSum {
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(20);

    /** A sum that is not a lasting result is quicker to repeat than to save, if it takes less than this. */
    private static final long TRIFLE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Workers workers;
    private final String name;
    private final String stage;
    private final double[] costs;
    private final double[][] sum;
    private final double[] done;

    /** Tasks hold the shared lock and saving takes the exclusive one, so that no task is saved half added. */
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);

    private volatile long saved = System.nanoTime();

    ResumableSum(Workers workers, String stage, double[] costs, Supplier<double[][]> zeros) {
        this.workers = workers;
        this.stage = stage;
        this.costs = costs;
        name = workers.role() instanceof Role.Part part ? nameOf(part) : stage;
        Optional<double[][]> state = workers.checkpoint().load(name);
        sum = state.map(rows -> Arrays.copyOf(rows, rows.length - 1)).orElseGet(zeros);
        done = state.map(rows -> rows[rows.length - 1]).orElseGet(() -> new double[costs.length]);
        if (workers.role() instanceof Role.Last last) {
            for (int index = 0; index < last.parts(); index++) {
                workers.checkpoint()
                        .load(nameOf(new Role.Part(index, last.parts())))
                        .ifPresent(this::join);
            }
        }
    }

    private String nameOf(Role.Part part) {
        return stage + " part " + (part.index() + 1) + " of " + part.count();
    }

    /** Adds a part, unless some of its tasks are in the sum already. */
    private void join(double[][] part) {
        if (Rows.dot(done, part[sum.length]) == 0) {
            Dense.add(sum, 1, Arrays.copyOf(part, sum.length));
            Rows.addScaled(done, 1, part[sum.length]);
        }
    }

    /** The tasks of this process. Each task, from the costliest down, goes to the part that has the least so far. */
    private IntStream own() {
        if (!(workers.role() instanceof Role.Part part)) {
            return IntStream.range(0, costs.length);
        }
        double[] loads = new double[part.count()];
        IntStream.Builder own = IntStream.builder();
        for (int task : IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -costs[k]))
                .toList()) {
            int least = 0;
            for (int other = 1; other < loads.length; other++) {
                least = loads[other] < loads[least] ? other : least;
            }
            loads[least] += costs[task];
            if (least == part.index()) {
                own.add(task);
            }
        }
        return own.build().sorted();
    }

    <S> double[][] complete(Supplier<S> workspace, Workers.RowShare<S> share) {
        int[] open = own().filter(task -> done[task] == 0).toArray();
        long all = own().count();
        if (open.length < all) {
            workers.progress()
                    .accept(stage + ": " + (all - open.length) + " of " + all + " parts are in the checkpoint");
        }
        var meter = new Meter(stage, own().mapToDouble(task -> costs[task]).sum(), Rows.dot(done, costs), workers);
        long start = System.nanoTime();
        workers.forEach(open.length, workspace, (own, index) -> {
            lock.readLock().lock();
            try {
                share.add(own, open[index], sum);
                done[open[index]] = 1;
            } catch (RuntimeException | Error failure) {
                // Part of this task may be in the sum, which must then never be saved.
                saved = Long.MAX_VALUE;
                throw failure;
            } finally {
                lock.readLock().unlock();
            }
            meter.advance(costs[open[index]]);
            saveIfDue();
        });
        if (open.length > 0 && (workers.checkpoint().lasting() || System.nanoTime() - start > TRIFLE_NANOS)) {
            save();
        }
        return sum;
    }

    private boolean due() {
        return saved != Long.MAX_VALUE && System.nanoTime() - saved > SAVE_NANOS;
    }

    private void saveIfDue() {
        if (!due() || workers.checkpoint().equals(Checkpoint.NONE)) {
            return;
        }
        lock.writeLock().lock();
        try {
            if (due()) {
                save();
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    private void save() {
        workers.checkpoint()
                .save(
                        name,
                        () -> Stream.concat(Arrays.stream(sum), Stream.of(done)).toArray(double[][]::new));
        saved = System.nanoTime();
    }
}
