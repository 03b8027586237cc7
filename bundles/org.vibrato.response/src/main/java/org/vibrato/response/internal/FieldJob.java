package org.vibrato.response.internal;

import java.util.List;
import java.util.Optional;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Preconditions;
import org.vibrato.model.Calculation;
import org.vibrato.model.Laser;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.work.Meter;
import org.vibrato.response.internal.work.Role;
import org.vibrato.response.internal.work.Schedule;
import org.vibrato.response.internal.work.Workers;

/** One force field, from the start geometry to the finished calculation. */
record FieldJob(Job job, Molecule start, Spectroscopy wanted, Estimate estimate) {
    /** Chooses between exact derivatives and shortcuts, and tells the user what the job will cost. */
    static FieldJob of(Job asked, Molecule start) {
        DeriveOptions options = asked.options();
        Spectroscopy wanted = Spectroscopy.of(options.order(), options);
        Job job = asked.suitedTo(start, wanted);
        Estimate estimate = job.estimate(start, wanted, options.optimize());
        if (!job.theory().exact() && wanted.hasHigherRaman()) {
            job.progress()
                    .accept("warning: at this size the Raman activities are harmonic only; " + OptionName.of("exact")
                            + " gives anharmonic ones, and takes much longer");
        }
        job.progress().accept(estimate.summary());
        return new FieldJob(job, start, wanted, estimate);
    }

    /** Computes the field here, or has a cluster do so. */
    Calculation complete() {
        if (!job.onCluster()) {
            return run(Role.alone());
        }
        Cluster.compute(job, start);
        Optional<Molecule> optimum =
                job.options().optimize() ? job.optimizer(start).saved(start) : Optional.of(start);
        return optimum.flatMap(geometry -> saved(geometry).map(energy -> calculation(geometry, energy)))
                .orElseThrow(() -> new VibratoException("the tasks have ended, but their checkpoint is not in "
                        + job.options().workFolder().orElseThrow()
                        + "; repeat the command, and if that does not help, choose another folder with "
                        + OptionName.of("work-dir")));
    }

    Calculation run(Role role) {
        return estimate.guard(() -> {
            var schedule = new Schedule(estimate.stages());
            Optimizer optimizer = job.optimizer(start, schedule);
            Molecule geometry = job.options().optimize() ? optimizer.optimize(start) : start;
            QuasiEnergy energy = saved(geometry).orElseGet(() -> {
                Workers workers = workers(geometry).with(schedule);
                GroundState state = job.options().optimize()
                        ? optimizer.finalState(geometry, workers)
                        : stationaryState(geometry, workers);
                return state.derivatives(wanted, job.symmetry(geometry), role);
            });
            return calculation(geometry, energy);
        });
    }

    private Workers workers(Molecule geometry) {
        return job.workers(geometry, wanted + " " + job.options().symmetry(), job.progress());
    }

    private Optional<QuasiEnergy> saved(Molecule geometry) {
        return QuasiEnergy.saved(
                workers(geometry).checkpoint(),
                geometry,
                wanted.requests(job.theory().exact()));
    }

    /** Refuses a geometry with forces before the long work starts. */
    private GroundState stationaryState(Molecule geometry, Workers workers) {
        Meter meter = workers.meter("orbitals", 2);
        GroundState state = GroundState.of(job.theory(), geometry, workers, List.of());
        meter.advance(1);
        double[] gradient = workers.checkpoint()
                .remember("gradient", () -> new double[][] {
                    state.gradient(job.symmetry(geometry)).derivatives(1).packed()
                })[0];
        Preconditions.requireStationary(Matrix.ofRows(gradient.length, 1, gradient), job.options());
        meter.advance(1);
        return state;
    }

    private Calculation calculation(Molecule geometry, QuasiEnergy energy) {
        DeriveOptions options = job.options();
        if (energy.spin().pure() > 0) {
            job.progress().accept("unrestricted orbitals: " + energy.spin().description());
        }
        String polarizabilities = options.laserNm()
                .map(nm -> ", polarizabilities at " + nm + " nm")
                .orElse(", static polarizabilities");
        String procedure = "analytic derivatives to order " + options.order() + ", "
                + job.theory().details()
                + (options.raman() ? polarizabilities : "")
                + (options.optimize() ? ", after optimisation" : "");
        return wanted.calculation(geometry, job.provenance(procedure), energy)
                .withLevelOfTheory(job.theory().level())
                .withLaser(options.laserNm().map(Laser::new).orElse(null));
    }
}
