package org.vibrato.response.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Execution;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.Provenance;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Schedule;
import org.vibrato.response.internal.work.Workers;

/** What the user asked of the engine, checked. */
record Job(Theory theory, DeriveOptions options, Consumer<String> progress) {
    /** Exact derivatives are preferred if they take less than this on one core, by {@link Costs}. */
    private static final double CHEAP_SECONDS = 60;

    private static final double CHEAP_BYTES = 2e9;

    /** The shortcuts give no anharmonic Raman activities, so those are exact, whatever the time, up to this memory. */
    private static final double RAMAN_BYTES = 6e9;

    Job(DeriveOptions options, Consumer<String> progress) {
        this(Theory.of(options), options, progress);
        Execution way = options.execution();

        refuse(way instanceof Execution.Prepare, OptionName.of("prepare"));
        refuse(way instanceof Execution.Collect, OptionName.of("collect"));
        refuse(options.template().isPresent(), OptionName.of("template"));
        refuse(options.timeout().isPresent() && !(way instanceof Execution.Slurm), OptionName.of("timeout"));
    }

    boolean onCluster() {
        return options.execution() instanceof Execution.Slurm;
    }

    /** This job, for work that cannot be spread over a cluster. */
    Job local() {
        if (onCluster()) {
            throw new VibratoException("the built-in engine spreads only a force field over a cluster; leave out "
                    + OptionName.of("executor", "slurm") + ", or name an outside program with "
                    + OptionName.of("engine"));
        }
        return this;
    }

    private static void refuse(boolean given, String option) {
        if (given) {
            throw new VibratoException(
                    option + " is for outside programs; leave it out, or name one with " + OptionName.of("engine"));
        }
    }

    int threads() {
        if (onCluster()) {
            return 1;
        }
        return options.jobsChosen() ? options.jobs() : Runtime.getRuntime().availableProcessors();
    }

    Provenance provenance(@Nullable String procedure) {
        return new Provenance(
                null, "Vibrato", theory.method(), theory.basisSet().name(), null, procedure);
    }

    Estimate estimate(Molecule molecule, Spectroscopy wanted) {
        return estimate(molecule, wanted, false);
    }

    Estimate estimate(Molecule molecule, Spectroscopy wanted, boolean optimizing) {
        return Estimate.of(new Costs(theory, molecule, wanted, symmetry(molecule)), optimizing, threads())
                .requireHeap();
    }

    /**
     * The same job with {@link Shortcuts}, unless the user forbids them, or the exact derivatives are cheap or needed. The choice
     * depends on the job alone, so that every machine gives the same numbers.
     */
    Job suitedTo(Molecule molecule, Spectroscopy wanted) {
        var costs = new Costs(theory, molecule, wanted, Symmetry.NONE);
        boolean cheap = costs.bytes(1) < CHEAP_BYTES
                && costs.stages(false).stream()
                                .mapToDouble(Schedule.Stage::seconds)
                                .sum()
                        < CHEAP_SECONDS;
        boolean forRaman = wanted.hasHigherRaman() && costs.bytes(1) < RAMAN_BYTES;
        if (forRaman && !cheap && !options.exact()) {
            progress.accept("anharmonic Raman activities need exact derivatives; " + OptionName.of("no-raman")
                    + " gives the IR spectrum sooner");
        }
        return options.exact() || cheap || forRaman ? this : new Job(theory.withShortcuts(), options, progress);
    }

    /**
     * Symmetry is one of the shortcuts. Densities from a grid have only that grid's symmetry. Their error cancels in a whole
     * sum, but not in the skeleton of a larger group, where it would move benzene's wavenumbers by 10 cm-1.
     */
    Symmetry symmetry(Molecule molecule) {
        if (!options.symmetry() || theory.exact()) {
            return Symmetry.NONE;
        }
        return theory.functional() == null
                ? Symmetry.of(molecule)
                : Symmetry.of(molecule).ofGrid();
    }

    Optimizer optimizer(Molecule start) {
        return optimizer(start, new Schedule(List.of()));
    }

    Optimizer optimizer(Molecule start, Schedule schedule) {
        return new Optimizer(
                theory,
                this::symmetry,
                workers(start, "optimisation " + options.symmetry(), progress).with(schedule));
    }

    /** Workers with a checkpoint of their own for this task at this geometry. Masses do not matter. */
    Workers workers(Molecule molecule, String task, Consumer<String> report) {
        return new Workers(
                threads(),
                report,
                options.workFolder()
                        .map(folder -> Checkpoint.in(
                                folder,
                                List.of(
                                                theory,
                                                task,
                                                molecule.withAtoms(molecule.atoms().stream()
                                                        .map(atom -> atom.withMassAmu(1))
                                                        .toList()))
                                        .toString()))
                        .orElse(Checkpoint.NONE));
    }
}
