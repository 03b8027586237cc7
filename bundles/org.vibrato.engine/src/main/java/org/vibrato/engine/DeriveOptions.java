package org.vibrato.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.VibratoException;

/**
 * Immutable settings for an {@link Engine}.
 *
 * <pre>{@code
 * DeriveOptions.of("hf", "cc-pVDZ").withOptimization(true).withJobs(4);
 * }</pre>
 */
public final class DeriveOptions {
    private static final double DEFAULT_STEP = 0.01;

    private final String method;
    private final String basis;
    private boolean optimize;
    private double step = DEFAULT_STEP;
    private int jobs = 1;
    private boolean fullQuartic;
    private @Nullable Path workFolder;

    private DeriveOptions(String method, String basis) {
        this.method = method;
        this.basis = basis;
    }

    /** The method is {@code hf} or a density functional; both names are the engine's own. */
    public static DeriveOptions of(String method, String basis) {
        return new DeriveOptions(method, basis);
    }

    /** Whether to optimise the geometry first. Without that, a geometry that is not stationary is refused. */
    public DeriveOptions withOptimization(boolean first) {
        return changed(copy -> copy.optimize = first);
    }

    /** The finite-difference step along each mode, in amu^1/2 angstrom. */
    public DeriveOptions withStep(double amuHalfAngstrom) {
        if (!(amuHalfAngstrom >= 0.001 && amuHalfAngstrom <= 0.1)) {
            throw new VibratoException("the step must be between 0.001 and 0.1 amu^1/2 angstrom");
        }
        return changed(copy -> copy.step = amuHalfAngstrom);
    }

    /** Whether to compute every quartic constant, as other isotopologues need, and not only those of VPT2 for these masses. */
    public DeriveOptions withFullQuartic(boolean full) {
        return changed(copy -> copy.fullQuartic = full);
    }

    /** How many calculations run at once. */
    public DeriveOptions withJobs(int count) {
        if (count < 1) {
            throw new VibratoException("the number of jobs must be at least 1");
        }
        return changed(copy -> copy.jobs = count);
    }

    /** Keeps the program's files in this folder, not in a temporary one that is removed on success. */
    public DeriveOptions withWorkFolder(Path folder) {
        return changed(copy -> copy.workFolder = folder);
    }

    public String method() {
        return method;
    }

    public String basis() {
        return basis;
    }

    public boolean optimize() {
        return optimize;
    }

    public double stepAmuHalfAngstrom() {
        return step;
    }

    public boolean fullQuartic() {
        return fullQuartic;
    }

    public int jobs() {
        return jobs;
    }

    public Optional<Path> workFolder() {
        return Optional.ofNullable(workFolder);
    }

    private DeriveOptions changed(Consumer<DeriveOptions> change) {
        var copy = new DeriveOptions(method, basis);
        copy.optimize = optimize;
        copy.step = step;
        copy.jobs = jobs;
        copy.fullQuartic = fullQuartic;
        copy.workFolder = workFolder;
        change.accept(copy);
        return copy;
    }
}
