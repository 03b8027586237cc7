package org.vibrato.engine.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.vibrato.model.Calculation;

/** Runs the displaced calculations side by side, reports progress, and stops all of them at the first failure. */
final class Batch {
    private static final int STOP_SECONDS = 30;

    private Batch() {}

    static List<Calculation> run(List<Callable<Calculation>> tasks, int jobs, Consumer<String> progress)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, tasks.size()));
        try {
            var completion = new ExecutorCompletionService<Calculation>(pool);
            List<Future<Calculation>> futures =
                    tasks.stream().map(completion::submit).toList();
            long start = System.nanoTime();
            for (int done = 1; done <= tasks.size(); done++) {
                result(completion.take());
                progress.accept("displaced Hessian " + done + " of " + tasks.size()
                        + timeLeft(start, done, tasks.size(), jobs));
            }
            var results = new ArrayList<Calculation>();
            for (Future<Calculation> future : futures) {
                results.add(result(future));
            }
            return results;
        } finally {
            pool.shutdownNow();
            pool.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** Counts in rounds, since jobs that start together end together. */
    private static String timeLeft(long startNanos, int done, int total, int jobs) {
        double roundsDone = Math.ceil((double) done / jobs);
        long seconds = Math.round(
                (System.nanoTime() - startNanos) * 1e-9 / roundsDone * (Math.ceil((double) total / jobs) - roundsDone));
        return seconds == 0 ? "" : ", about " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
    }

    private static Calculation result(Future<Calculation> future) throws IOException, InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
