package org.vibrato.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vibrato.engine.internal.program.Output;
import org.vibrato.engine.internal.program.Template;
import org.vibrato.io.Source;
import org.vibrato.model.VibratoException;

/**
 * Immutable settings for an {@link Engine}.
 *
 * <pre>{@code
 * DeriveOptions.of("hf", "cc-pVDZ").withOptimization(true).withJobs(4);
 * }</pre>
 *
 * Set only what the user chose: an engine refuses a setting that would have no effect on it, even at its default value.
 */
public final class DeriveOptions {
    /** Whether a d shell has six functions or five, and so on. */
    public enum Shells {
        /** Six d functions, ten f functions. */
        CARTESIAN,
        /** Five d functions, seven f functions. */
        SPHERICAL
    }

    private static final double DEFAULT_STEP = 0.01;

    private final String method;
    private final String basis;
    private boolean optimize;
    private @Nullable Double step;
    private @Nullable Integer jobs;
    private boolean fullQuartic;
    private boolean exact;
    private @Nullable Path workFolder;
    private int order = 4;
    private boolean raman = true;
    private @Nullable Double laserNm;
    private @Nullable Shells shells;
    private @Nullable String grid;
    private @Nullable String template;
    private @Nullable Duration timeout;
    private boolean symmetry = true;
    private Execution execution = new Execution.Local();

    private DeriveOptions(String method, String basis) {
        this.method = method;
        this.basis = basis;
    }

    /**
     * Starts from a level of theory. Both names are the engine's own, and empty if not given.
     *
     * @param method {@code hf} or a density functional
     * @param basis a basis set
     * @return options with every other setting at its default
     */
    public static DeriveOptions of(String method, String basis) {
        return new DeriveOptions(method, basis);
    }

    /**
     * Whether to optimise the geometry first. Without that, a geometry that is not stationary is refused.
     *
     * @param first true to optimise; the default is false
     * @return a changed copy
     */
    public DeriveOptions withOptimization(boolean first) {
        return changed(copy -> copy.optimize = first);
    }

    /**
     * The finite-difference step along each mode, in amu^1/2 angstrom.
     *
     * @param amuHalfAngstrom from 0.001 to 0.1; the default is 0.01
     * @return a changed copy
     */
    public DeriveOptions withStep(double amuHalfAngstrom) {
        if (!(amuHalfAngstrom >= 0.001 && amuHalfAngstrom <= 0.1)) {
            throw new VibratoException("the step must be between 0.001 and 0.1 amu^1/2 angstrom");
        }
        return changed(copy -> copy.step = amuHalfAngstrom);
    }

    /**
     * Whether to compute every quartic constant, as other isotopologues need, and not only those of VPT2 for these
     * masses.
     *
     * @param full true for every constant; the default is false
     * @return a changed copy
     */
    public DeriveOptions withFullQuartic(boolean full) {
        return changed(copy -> copy.fullQuartic = full);
    }

    /**
     * Whether the built-in engine must do without the approximations that make larger molecules affordable. Only then
     * does it give them anharmonic Raman activities.
     *
     * @param always true for the exact derivatives whatever they cost; the default is false
     * @return a changed copy
     */
    public DeriveOptions withExact(boolean always) {
        return changed(copy -> copy.exact = always);
    }

    /**
     * How many calculations run at once.
     *
     * @param count at least 1
     * @return a changed copy
     */
    public DeriveOptions withJobs(int count) {
        if (count < 1) {
            throw new VibratoException("the number of jobs must be at least 1");
        }
        return changed(copy -> copy.jobs = count);
    }

    /**
     * Keeps the calculations in this folder, where a later run finds them, and not in a temporary one that is
     * removed on success.
     *
     * @param folder created if it is missing
     * @return a changed copy
     */
    public DeriveOptions withWorkFolder(Path folder) {
        return changed(copy -> copy.workFolder = folder);
    }

    /**
     * The highest derivative of the energy, from 2 to 4. Properties go one order less.
     *
     * @param highest 2, 3 or 4 (the default)
     * @return a changed copy
     */
    public DeriveOptions withOrder(int highest) {
        if (highest < 2 || highest > 4) {
            throw new VibratoException("the order must be 2, 3 or 4");
        }
        return changed(copy -> copy.order = highest);
    }

    /**
     * Whether to compute polarizabilities, if the engine can.
     *
     * @param wanted true, the default, to compute them
     * @return a changed copy
     */
    public DeriveOptions withRaman(boolean wanted) {
        return changed(copy -> copy.raman = wanted);
    }

    /**
     * Takes the polarizability at this wavelength, and not in a static field.
     *
     * @param nm the wavelength in nanometres
     * @return a changed copy
     */
    public DeriveOptions withLaser(double nm) {
        if (!(nm > 0 && Double.isFinite(nm))) {
            throw new VibratoException("the laser's wavelength must be positive");
        }
        return changed(copy -> copy.laserNm = nm);
    }

    /**
     * Goes back to static polarizabilities.
     *
     * @return a changed copy
     */
    public DeriveOptions withoutLaser() {
        return changed(copy -> copy.laserNm = null);
    }

    /**
     * Overrides the basis set's usual kind of shell.
     *
     * @param kind the kind for every shell
     * @return a changed copy
     */
    public DeriveOptions withShells(Shells kind) {
        return changed(copy -> copy.shells = kind);
    }

    /**
     * The integration grid of a density functional, by the engine's own name.
     *
     * @param name such as {@code fine}
     * @return a changed copy
     */
    public DeriveOptions withGrid(String name) {
        return changed(copy -> copy.grid = name);
    }

    /**
     * An outside program's input, with the places <code>{{molecule}}</code>, <code>{{settings}}</code> and
     * <code>{{task}}</code>.
     *
     * @param text an input that has each place once
     * @return a changed copy
     */
    public DeriveOptions withTemplate(String text) {
        String checked = new Template(text).text();
        return changed(copy -> copy.template = checked);
    }

    /**
     * As {@link #withTemplate}, from a file in any common encoding.
     *
     * @param file the file, which is read now
     * @return a changed copy
     */
    public DeriveOptions withTemplateFile(Path file) {
        String text = String.join("\n", Output.of(Source.of(file)).lines()) + "\n";
        try {
            return withTemplate(text);
        } catch (VibratoException e) {
            throw new VibratoException(file + ": " + e.getMessage(), e);
        }
    }

    /**
     * The longest that one run of an outside program may take.
     *
     * @param limit a positive time; the default is no limit
     * @return a changed copy
     */
    public DeriveOptions withTimeout(Duration limit) {
        if (limit.toMillis() <= 0) {
            throw new VibratoException("the time limit must be positive");
        }
        return changed(copy -> copy.timeout = limit);
    }

    /**
     * Whether geometries that symmetry makes equivalent may share one calculation.
     *
     * @param used true, the default, to share
     * @return a changed copy
     */
    public DeriveOptions withSymmetry(boolean used) {
        return changed(copy -> copy.symmetry = used);
    }

    /**
     * Who runs an outside program. All but the local way need a work folder.
     *
     * @param way the default is {@link Execution.Local}
     * @return a changed copy
     */
    public DeriveOptions withExecution(Execution way) {
        return changed(copy -> copy.execution = way);
    }

    /** {@return the highest derivative of the energy, from 2 to 4} */
    public int order() {
        return order;
    }

    /** {@return whether polarizabilities are wanted} */
    public boolean raman() {
        return raman;
    }

    /** {@return the wavelength of the polarizability in nanometres, or nothing for a static field} */
    public Optional<Double> laserNm() {
        return Optional.ofNullable(laserNm);
    }

    /** {@return the kind of shell, or nothing for the basis set's usual one} */
    public Optional<Shells> shells() {
        return Optional.ofNullable(shells);
    }

    /** {@return the name of the integration grid, or nothing for the engine's default} */
    public Optional<String> grid() {
        return Optional.ofNullable(grid);
    }

    /** {@return the method by the engine's name, which is empty if none was given} */
    public String method() {
        return method;
    }

    /** {@return the basis set by the engine's name, which is empty if none was given} */
    public String basis() {
        return basis;
    }

    /** {@return whether the geometry is optimised first} */
    public boolean optimize() {
        return optimize;
    }

    /** {@return the finite-difference step along each mode, in amu^1/2 angstrom} */
    public double stepAmuHalfAngstrom() {
        return step == null ? DEFAULT_STEP : step;
    }

    /** {@return whether the step was set, be it to its default value} */
    public boolean stepChosen() {
        return step != null;
    }

    /** {@return whether every quartic constant is wanted} */
    public boolean fullQuartic() {
        return fullQuartic;
    }

    /** {@return whether the built-in engine must do without approximations} */
    public boolean exact() {
        return exact;
    }

    /** {@return how many calculations run at once, which is 1 unless chosen} */
    public int jobs() {
        return jobs == null ? 1 : jobs;
    }

    /** {@return whether the number of jobs was set, be it to 1} */
    public boolean jobsChosen() {
        return jobs != null;
    }

    /** {@return the text of the user's own input, if there is one} */
    public Optional<String> template() {
        return Optional.ofNullable(template);
    }

    /** {@return the limit for one run of an outside program, if there is one} */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    /** {@return whether equivalent geometries may share one calculation} */
    public boolean symmetry() {
        return symmetry;
    }

    /** {@return who runs an outside program} */
    public Execution execution() {
        return execution;
    }

    /** {@return the folder that keeps the calculations, or nothing for a temporary one} */
    public Optional<Path> workFolder() {
        return Optional.ofNullable(workFolder);
    }

    private DeriveOptions changed(Consumer<DeriveOptions> change) {
        var copy = new DeriveOptions(method, basis);
        copy.optimize = optimize;
        copy.step = step;
        copy.jobs = jobs;
        copy.fullQuartic = fullQuartic;
        copy.exact = exact;
        copy.workFolder = workFolder;
        copy.order = order;
        copy.raman = raman;
        copy.laserNm = laserNm;
        copy.shells = shells;
        copy.grid = grid;
        copy.template = template;
        copy.timeout = timeout;
        copy.symmetry = symmetry;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }
}
