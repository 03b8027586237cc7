package org.vibrato.response.internal.work;

import java.util.concurrent.TimeUnit;

/** Reports how far a long stage has come, and how long the job has left. Threads may share it. */
public final class Meter {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final String stage;
    private final Workers workers;
    private final double total;
    private final double before;
    private final double expectedSeconds;
    private final long start = System.nanoTime();
    private long reported = start;
    private double done;

    /** Part of the total may have been done before, by a run that was cut short. */
    Meter(String stage, double total, double before, Workers workers) {
        this.stage = stage;
        this.total = total;
        this.before = before;
        this.workers = workers;
        expectedSeconds = workers.schedule().begin(stage);
        workers.schedule().advance(expectedSeconds * before / total, false);
    }

    public synchronized void advanceSilently(double cost) {
        done += cost;
        workers.schedule().advance(expectedSeconds * cost / total, true);
    }

    public synchronized void advance(double cost) {
        advanceSilently(cost);
        long now = System.nanoTime();
        if (now - reported >= INTERVAL_NANOS) {
            reported = now;
            double left =
                    workers.schedule().secondsLeft().orElse((now - start) * 1e-9 * (total - before - done) / done);
            workers.progress()
                    .accept("progress: " + stage + ", " + Math.round(100 * (before + done) / total) + " %; about "
                            + duration(left) + " left in all");
        }
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return seconds < 3 * 3600 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }
}
