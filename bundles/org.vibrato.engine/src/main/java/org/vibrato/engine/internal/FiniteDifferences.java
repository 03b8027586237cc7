package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** A force field from central differences of Hessians at displaced geometries. */
public final class FiniteDifferences {
    /** Gaussian's default threshold on the largest force; the cubic constants of a looser geometry are meaningless. */
    private static final double STATIONARY_HARTREE_BOHR = 4.5e-4;

    private final HessianProgram program;
    private final DeriveOptions options;
    private final Consumer<String> progress;

    public FiniteDifferences(HessianProgram program, DeriveOptions options, Consumer<String> progress) {
        this.program = program;
        this.options = options;
        this.progress = progress;
    }

    public Calculation derive(Molecule molecule) {
        if (molecule.atoms().size() < 2) {
            throw new VibratoException("a single atom has no vibrations");
        }
        Molecule start = ElectronicState.complete(molecule);
        try {
            var folder = new WorkFolder(options.workFolder());
            Calculation result = derive(start, folder);
            folder.succeeded();
            return result;
        } catch (IOException e) {
            throw new VibratoException("the work folder cannot be used: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VibratoException("the job was cancelled", e);
        }
    }

    private Calculation derive(Molecule start, WorkFolder folder) throws IOException, InterruptedException {
        Molecule minimum = start;
        if (options.optimize()) {
            progress.accept("optimising the geometry");
            minimum = program.optimize(start, folder.create("optimization"));
        }
        // A run of its own, because second differences magnify even the rounding of a printed geometry.
        progress.accept("computing the reference Hessian");
        Calculation reference = program.hessian(minimum, folder.create("reference"));
        double force = reference.gradient().orElseThrow().largestMagnitude();
        if (force > STATIONARY_HARTREE_BOHR) {
            throw new VibratoException(String.format(
                    Locale.ROOT,
                    "the geometry is not stationary at this level of theory (largest force %.1e hartree/bohr); add --optimize",
                    force));
        }
        double step = options.stepAmuHalfAngstrom() / Units.ANGSTROM_PER_BOHR;
        Stencil stencil =
                options.fullQuartic() ? new CartesianStencil(reference, step) : new ModeStencil(reference, step);

        var tasks = new ArrayList<Callable<Calculation>>();
        for (Stencil.Point point : stencil.points()) {
            Molecule displaced =
                    displace(reference.molecule(), point.shiftBohr().column(0));
            Path place = folder.create(point.name());
            tasks.add(() -> program.hessian(displaced, place));
        }
        List<Calculation> points = Batch.run(tasks, options.jobs(), progress);

        String procedure = "central differences of " + (points.size() + 1) + " Hessians, "
                + options.stepAmuHalfAngstrom() + " amu^1/2 angstrom along "
                + (options.fullQuartic() ? "Cartesian coordinates and their pairs" : "each normal mode")
                + (options.optimize() ? ", after optimisation" : "");
        return reference
                .withProvenance(new Provenance(
                        null, reference.provenance().program(), options.method(), options.basis(), null, procedure))
                .withAnharmonicField(stencil.assemble(points));
    }

    private static Molecule displace(Molecule molecule, double[] shift) {
        List<Atom> atoms = molecule.atoms();
        return molecule.withAtoms(IntStream.range(0, atoms.size())
                .mapToObj(i -> atoms.get(i)
                        .withPositionBohr(atoms.get(i).positionBohr().plus(Vector3.ofAtom(shift, i))))
                .toList());
    }
}
