package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.SemiDiagonalField;
import org.vibrato.model.Units;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;

/** A semi-diagonal force field from central differences of 2M + 1 Hessians, displaced along the M normal modes. */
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
        progress.accept(
                options.optimize()
                        ? "optimising the geometry, then computing its Hessian"
                        : "computing the reference Hessian");
        Calculation reference = program.hessian(start, options.optimize(), folder.create("reference"));
        double force = reference.gradient().orElseThrow().largestMagnitude();
        if (force > STATIONARY_HARTREE_BOHR) {
            throw new VibratoException(String.format(
                    Locale.ROOT,
                    "the geometry is not stationary at this level of theory (largest force %.1e hartree/bohr); add --optimize",
                    force));
        }
        Matrix directions = new HarmonicAnalyzer().analyze(reference).displacements();
        double step = options.stepAmuHalfAngstrom() / Units.ANGSTROM_PER_BOHR;

        var tasks = new ArrayList<Callable<Calculation>>();
        for (int mode = 0; mode < directions.columns(); mode++) {
            for (int sign : new int[] {1, -1}) {
                Molecule displaced = displace(reference.molecule(), directions.column(mode), sign * step);
                Path place = folder.create("mode-" + (mode + 1) + (sign > 0 ? "-plus" : "-minus"));
                tasks.add(() -> program.hessian(displaced, false, place));
            }
        }
        List<Calculation> points = Batch.run(tasks, options.jobs(), progress);

        String procedure = "central differences of " + (points.size() + 1) + " Hessians, "
                + options.stepAmuHalfAngstrom() + " amu^1/2 angstrom along each normal mode"
                + (options.optimize() ? ", after optimisation" : "");
        return reference
                .withProvenance(new Provenance(
                        null, reference.provenance().program(), options.method(), options.basis(), null, procedure))
                .withAnharmonicField(new SemiDiagonalField(
                        directions,
                        differences(
                                reference,
                                points,
                                step,
                                point -> point.hessian().orElseThrow()),
                        differences(
                                reference,
                                points,
                                step,
                                point -> point.dipoleDerivatives().orElseThrow())));
    }

    private static Molecule displace(Molecule molecule, double[] direction, double distance) {
        List<Atom> atoms = molecule.atoms();
        return molecule.withAtoms(IntStream.range(0, atoms.size())
                .mapToObj(i -> atoms.get(i)
                        .withPositionBohr(atoms.get(i)
                                .positionBohr()
                                .plus(Vector3.ofAtom(direction, i).times(distance))))
                .toList());
    }

    /** The points alternate between the positive and the negative displacement of each mode. */
    private static DirectionalDerivatives differences(
            Calculation reference, List<Calculation> points, double step, Function<Calculation, Matrix> quantity) {
        var first = new ArrayList<Matrix>();
        var second = new ArrayList<Matrix>();
        for (int i = 0; i < points.size(); i += 2) {
            Matrix plus = quantity.apply(points.get(i));
            Matrix minus = quantity.apply(points.get(i + 1));
            first.add(plus.minus(minus).times(1 / (2 * step)));
            second.add(
                    plus.plus(minus).minus(quantity.apply(reference).times(2)).times(1 / (step * step)));
        }
        return new DirectionalDerivatives(first, second);
    }
}
