package org.vibrato.response.internal;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.engine.Engine;
import org.vibrato.engine.Preconditions;
import org.vibrato.engine.SymmetricSurface;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.OptionName;
import org.vibrato.model.PotentialSurface;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.work.Checkpoint;

/** The engine that needs nothing else installed. */
@Component
public final class BuiltinEngine implements Engine {

    public BuiltinEngine() {}

    @Override
    public String name() {
        return "builtin";
    }

    @Override
    public Calculation derive(Molecule molecule, DeriveOptions options, Consumer<String> progress) {
        var job = new Job(options, progress);
        Preconditions.requireConsistent(options);
        if (options.stepChosen()) {
            throw new VibratoException("analytic derivatives have no step; leave out " + OptionName.of("step"));
        }
        return FieldJob.of(job, Electrons.checked(molecule)).complete();
    }

    @Override
    public Molecule optimize(Molecule molecule, DeriveOptions options, Consumer<String> progress) {
        Molecule start = Electrons.checked(molecule);
        var hessian = new Spectroscopy(2, 0, OptionalDouble.empty());
        Job job = new Job(options, progress).local().suitedTo(start, hessian);
        return job.estimate(start, hessian).guard(() -> job.optimizer(start).optimize(start));
    }

    @Override
    public boolean keepsCheckpoints() {
        return true;
    }

    @Override
    public void discardCheckpoints(Path workFolder) {
        Checkpoint.discardAll(workFolder);
    }

    @Override
    public PotentialSurface surface(DeriveOptions options, Consumer<String> progress) {
        PotentialSurface points = new Surface(new Job(options, progress).local());
        PotentialSurface distinct = options.symmetry() ? new SymmetricSurface(points) : points;
        return (geometries, depth) ->
                distinct.at(geometries.stream().map(Electrons::checked).toList(), depth);
    }
}
