package org.vibrato.response.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.work.Meter;
import org.vibrato.response.internal.work.Schedule;

/**
 * A job's time and memory, from {@link Costs}.
 *
 * @param stages the long stages with their times on all threads
 */
record Estimate(int functions, int threads, List<Schedule.Stage> stages, double bytes) {
    private static final double MEGABYTE = 1 << 20;

    /** Java compiles the kernels as they first run. */
    private static final double WARM_UP_SECONDS = 5;

    static Estimate of(Costs costs, boolean optimizing, int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        var estimate = new Estimate(costs.functions(), threads, List.of(), costs.bytes(threads));
        // A job that cannot fit is not worth the work of timing it.
        return !estimate.fits()
                ? estimate
                : new Estimate(
                        costs.functions(),
                        threads,
                        costs.stages(optimizing).stream()
                                .map(stage -> new Schedule.Stage(stage.name(), stage.seconds() / cores))
                                .toList(),
                        estimate.bytes());
    }

    double seconds() {
        return WARM_UP_SECONDS
                + stages.stream().mapToDouble(Schedule.Stage::seconds).sum();
    }

    String summary() {
        return functions + " basis functions, " + threads + (threads == 1 ? " thread" : " threads") + ": about "
                + size(bytes) + " and " + Meter.duration(seconds());
    }

    boolean fits() {
        return bytes <= Runtime.getRuntime().maxMemory();
    }

    Estimate requireHeap() {
        if (!fits()) {
            throw new VibratoException(tooLarge("needs about " + size(bytes) + " of memory, and Java may use only "));
        }
        return this;
    }

    /** The estimate may be short, so running out of memory gets the same advice. */
    <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new VibratoException(tooLarge("ran out of memory, as Java may use only "), e);
        }
    }

    private String tooLarge(String what) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        return "this job, with " + functions + " basis functions, " + what + size(heap)
                + "; allow more with VIBRATO_OPTS=-Xmx"
                + (long) Math.ceil(1.5 * Math.max(bytes, heap) / MEGABYTE / 1024)
                + "g, or choose a smaller basis set or another engine";
    }

    private static String size(double bytes) {
        return bytes < 1000 * MEGABYTE
                ? 10 * Math.round(bytes / MEGABYTE / 10) + " MB"
                : String.format(Locale.ROOT, "%.1f GB", bytes / MEGABYTE / 1024);
    }
}
