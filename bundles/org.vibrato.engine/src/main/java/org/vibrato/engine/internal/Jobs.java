package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Execution;
import org.vibrato.engine.internal.job.Batch;
import org.vibrato.engine.internal.job.Collector;
import org.vibrato.engine.internal.job.JobFolder;
import org.vibrato.engine.internal.job.LocalRunner;
import org.vibrato.engine.internal.job.Point;
import org.vibrato.engine.internal.job.Runner;
import org.vibrato.engine.internal.job.SlurmRunner;
import org.vibrato.engine.internal.program.Program;
import org.vibrato.engine.internal.program.Task;
import org.vibrato.engine.internal.program.Template;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.Provenance;
import org.vibrato.model.VibratoException;

/** An outside program at work in a job folder. */
final class Jobs implements Calculator {
    private final Program program;
    private final DeriveOptions options;
    private final Template template;
    private final Runner runner;
    private final JobFolder folder;
    private final Consumer<String> progress;
    private @Nullable String release;

    private Jobs(
            Program program,
            DeriveOptions options,
            Template template,
            Runner runner,
            JobFolder folder,
            Consumer<String> progress) {
        this.program = program;
        this.options = options;
        this.template = template;
        this.runner = runner;
        this.folder = folder;
        this.progress = progress;
    }

    /** Holds the job folder for one piece of work on a molecule. */
    static <T> T run(
            Program current,
            DeriveOptions options,
            Molecule molecule,
            Consumer<String> progress,
            Function<Calculator, T> work) {
        Program program = forFolder(current, options, molecule, progress);
        var template = new Template(options.template().orElseGet(program::template));
        Runner runner = runner(options);
        if (options.exact()) {
            throw new VibratoException(
                    "only the built-in engine has exact derivatives; leave out " + OptionName.of("exact"));
        }
        if (options.laserNm().isPresent() && (!options.raman() || program.raman(molecule) == Task.Raman.NONE)) {
            throw new VibratoException(
                    "no polarizability is computed with these settings; leave out " + OptionName.of("laser"));
        }
        // Fails before a folder is claimed for these settings.
        program.input(
                molecule, new Task(options.optimize() ? Task.Kind.OPTIMIZATION : Task.Kind.ENERGY, Task.Raman.NONE));
        if (runs(options)
                && program.launch("", new Task(Task.Kind.ENERGY, Task.Raman.NONE))
                        .isEmpty()) {
            throw new VibratoException("Vibrato does not run " + program.title() + " itself; write its inputs with "
                    + OptionName.of("prepare", "DIR") + ", run them, and then use " + OptionName.of("collect", "DIR"));
        }
        try (var folder = new JobFolder(options.workFolder(), use(program, options, molecule))) {
            try {
                return finish(folder, work.apply(new Jobs(program, options, template, runner, folder, progress)));
            } catch (VibratoException e) {
                if (folder.isEmpty()) {
                    folder.discard();
                }
                throw e;
            }
        } catch (IOException e) {
            throw JobFolder.unusable(e);
        }
    }

    @Override
    public List<Calculation> compute(List<Molecule> geometries, Task task, String what) {
        List<Point> points = geometries.stream()
                .map(geometry -> new Point(folder, program, template, geometry, task))
                .toList();
        try {
            List<Calculation> results = new Batch(folder, points, what, progress).run(runner);
            results.forEach(this::requireOneRelease);
            return results.stream()
                    .map(result -> result.withProvenance(new Provenance(
                            null,
                            result.provenance().program(),
                            program.method(),
                            options.basis().isEmpty() ? null : options.basis(),
                            null,
                            null)))
                    .toList();
        } catch (IOException e) {
            throw JobFolder.unusable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VibratoException("the job was cancelled", e);
        }
    }

    @Override
    public Task.Raman raman(Molecule molecule) {
        return options.raman() ? program.raman(molecule) : Task.Raman.NONE;
    }

    /** A template may hold a field, point charges or a basis set for one atom. */
    @Override
    public boolean isotropic() {
        return options.symmetry() && options.template().isEmpty();
    }

    /** A folder that an earlier Vibrato prepared goes on as it began, since its results must all be alike. */
    private static Program forFolder(
            Program current, DeriveOptions options, Molecule molecule, Consumer<String> progress) {
        Optional<Program> earlier = current.predecessor()
                .filter(old -> options.workFolder()
                        .filter(root -> JobFolder.serves(root, use(old, options, molecule)))
                        .isPresent());
        if (earlier.isPresent()) {
            progress.accept("warning: this folder was begun without " + current.variant()
                    + ", and goes on so; choose a new folder to have them");
        }
        return earlier.orElse(current);
    }

    /** Differences between the results of two releases, or of two levels of theory, mean nothing. */
    private void requireOneRelease(Calculation result) {
        Provenance made = result.provenance();
        String now = made.program() + made.level().map(level -> " at " + level).orElse("");
        if (release != null && !release.equals(now)) {
            throw new VibratoException(folder.root() + " mixes results from " + release + " and from " + now
                    + "; run them all alike, in another folder");
        }
        release = now;
    }

    private static <T> T finish(JobFolder folder, T result) throws IOException {
        folder.discard();
        return result;
    }

    private static Runner runner(DeriveOptions options) {
        Execution way = options.execution();
        if (way instanceof Execution.Local) {
            return new LocalRunner(options.jobs(), options.timeout());
        }
        Path folder = JobFolder.lasting(options);
        if (way instanceof Execution.Slurm slurm) {
            return new SlurmRunner(
                    slurm,
                    options.jobsChosen() ? OptionalInt.of(options.jobs()) : OptionalInt.empty(),
                    options.timeout());
        }
        if (options.jobsChosen() || options.timeout().isPresent()) {
            throw new VibratoException("preparing and collecting run nothing; leave out "
                    + OptionName.of(options.jobsChosen() ? "jobs" : "timeout"));
        }
        if (way instanceof Execution.Collect && !JobFolder.isOne(folder)) {
            throw new VibratoException(folder + " was not made by " + OptionName.of("prepare")
                    + "; put the outputs into the folder that was");
        }
        return new Collector(way instanceof Execution.Prepare);
    }

    private static boolean runs(DeriveOptions options) {
        return options.execution() instanceof Execution.Local || options.execution() instanceof Execution.Slurm;
    }

    /** Collected outputs are matched by geometry alone, so their folder serves one set of settings. */
    private static String use(Program program, DeriveOptions options, Molecule molecule) {
        if (runs(options)) {
            return JobFolder.OWN_RUNS;
        }
        return "inputs prepared for " + program.title() + " " + program.method()
                + (options.basis().isEmpty() ? "" : "/" + options.basis())
                + ", charge " + molecule.charge() + ", multiplicity " + molecule.multiplicity()
                + options.shells()
                        .map(kind -> ", " + kind.name().toLowerCase(Locale.ROOT) + " shells")
                        .orElse("")
                + (program.variant().isEmpty() ? "" : ", " + program.variant())
                + options.grid().map(grid -> ", grid " + grid).orElse("")
                + options.laserNm().map(nm -> ", laser " + nm).orElse("")
                + options.template()
                        .map(text -> ", template " + Point.digest(text))
                        .orElse("");
    }
}
