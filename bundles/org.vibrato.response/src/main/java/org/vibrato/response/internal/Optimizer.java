package org.vibrato.response.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Inertia;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.VibratoException;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.scf.Scf;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Meter;
import org.vibrato.response.internal.work.Workers;

/**
 * Finds the nearest stationary point downhill: Newton steps within a trust radius, from an analytic Hessian that BFGS
 * updates keep current. Forces keep the symmetry of the start, so a symmetric start may end on a saddle point.
 *
 * <p>The checkpoint keeps every gradient and Hessian under its geometry. A resumed run takes the same steps again, at no
 * cost, until it comes to a new one.
 */
final class Optimizer {
    /** In hartree/bohr. A stretch moves by 0.01 cm-1 for a force of about 1e-6. */
    private static final double CONVERGED = 5e-7;

    /** What the estimate of the time reckons with. */
    static final int USUAL_STEPS = 7;

    private static final int STEPS = 200;
    private static final int STEPS_PER_HESSIAN = 8;
    private static final double LARGEST_STEP_BOHR = 0.5;
    /** No curvature counts as less than this, in hartree/bohr^2, so that a flat direction gets a finite step. */
    private static final double SOFTEST = 2e-5;

    /** Changes of the energy below this may be rounding, or the turning of the molecule against its grid. */
    private static final double NOISE_HARTREE = 1e-8;

    /** With shortcuts, the SCF is converged to this part of the last force, but at least to {@link #LOOSEST_SCF}. */
    private static final double SCF_PER_FORCE = 1e-4;

    private static final double LOOSEST_SCF = 1e-5;

    private final Theory theory;
    private final Function<Molecule, Symmetry> symmetry;
    private final Workers workers;
    private double tolerance;
    private List<double[][]> densities = List.of();

    /** The state at the geometry that was computed last. */
    private @Nullable GroundState state;

    /** The gradient is one column, without the parts that would move the molecule as a whole. */
    private record Point(Molecule molecule, double energy, Matrix internal, Matrix gradient) {}

    Optimizer(Theory theory, Function<Molecule, Symmetry> symmetry, Workers workers) {
        this.theory = theory;
        this.workers = workers;
        this.symmetry = symmetry;
        tolerance = toleranceAfter(Double.POSITIVE_INFINITY);
    }

    Molecule optimize(Molecule start) {
        Optional<Molecule> finished = saved(start);
        if (finished.isPresent()) {
            workers.progress().accept("the optimised geometry is in the checkpoint");
            return finished.get();
        }
        densities = workers.checkpoint()
                .load("densities")
                .map(rows -> Scf.bySpin(rows, rows[0].length))
                .orElse(List.of());
        Meter meter = workers.meter("optimising", USUAL_STEPS);
        Point point = evaluate(start);
        Matrix hessian = Matrix.identity(start.coordinateCount());
        double trust = 0.6 * LARGEST_STEP_BOHR;
        for (int step = 0; step < STEPS; step++) {
            double force = point.gradient().largestMagnitude();
            if (state != null) {
                meter.advanceSilently(step < USUAL_STEPS ? 1 : 0);
                workers.announce(String.format(Locale.ROOT, "optimising: step %d, largest force %.1e", step, force));
            }
            double[] here = coordinates(point.molecule());
            if (force < (theory.exact() ? CONVERGED : Shortcuts.FORCE)) {
                workers.checkpoint().save("optimum", () -> new double[][] {here});
                return point.molecule();
            }
            if (step % STEPS_PER_HESSIAN == 0) {
                hessian = positiveHessian(point);
            }
            tolerance = toleranceAfter(force);
            Matrix move = step(point, hessian, trust);
            Point next = evaluate(
                    at(start, Matrix.ofRows(here.length, 1, here).plus(move).column(0)));
            hessian = updated(hessian, move, next.gradient().minus(point.gradient()));
            double length = Math.sqrt(dot(move, move));
            // A step uphill is taken back, and tried again shorter. After a good step the trust radius may grow.
            if (next.energy() > point.energy() + NOISE_HARTREE) {
                trust = length / 3;
            } else {
                trust = Math.min(LARGEST_STEP_BOHR, Math.max(trust, 2 * length));
                point = next;
            }
        }
        throw new VibratoException(
                "the optimisation did not converge in " + STEPS + " steps; start from a better geometry");
    }

    /** The optimum, if the checkpoint has it. */
    Optional<Molecule> saved(Molecule start) {
        return workers.checkpoint().load("optimum").map(rows -> at(start, rows[0]));
    }

    private double toleranceAfter(double force) {
        return theory.exact()
                ? theory.scfTolerance()
                : Math.max(theory.scfTolerance(), Math.min(LOOSEST_SCF, SCF_PER_FORCE * force));
    }

    /** Hands the orbitals, the integrals and the grid of the optimum to other workers, and keeps nothing. */
    GroundState finalState(Molecule optimum, Workers others) {
        GroundState last = state;
        state = null;
        if (last == null || !last.molecule().equals(optimum)) {
            return GroundState.of(theory, optimum, others, densities);
        }
        return tolerance > theory.scfTolerance() ? last.converged(others) : last.with(others);
    }

    private Workers workersAt(Molecule molecule) {
        return workers.silent().section(Checkpoint.name("", Stream.of(coordinates(molecule))));
    }

    private GroundState stateAt(Molecule molecule) {
        if (state == null || !state.molecule().equals(molecule)) {
            // The old integrals must go before the new ones need their memory.
            state = null;
            state = GroundState.of(theory, molecule, workersAt(molecule), densities, tolerance);
            densities = state.densities();
            workers.checkpoint().save("densities", () -> Scf.stacked(densities));
        }
        return state;
    }

    private Point evaluate(Molecule molecule) {
        double[][] saved = workersAt(molecule).checkpoint().remember("point", () -> {
            QuasiEnergy energy = stateAt(molecule).gradient(symmetry.apply(molecule));
            return new double[][] {{energy.energy()}, energy.derivatives(1).packed()};
        });
        Matrix internal = Inertia.rigidMotions(molecule.withAtoms(molecule.atoms().stream()
                        .map(atom -> atom.withMassAmu(1))
                        .toList()))
                .orthogonalComplement();
        Matrix gradient = Matrix.ofRows(molecule.coordinateCount(), 1, saved[1]);
        return new Point(
                molecule,
                saved[0][0],
                internal,
                internal.times(internal.transpose().times(gradient)));
    }

    /** Negative curvatures are turned over, so that every step goes down. */
    private Matrix positiveHessian(Point point) {
        Molecule molecule = point.molecule();
        double[][] rough = workersAt(molecule)
                .checkpoint()
                .remember("Hessian", () -> Dense.of(stateAt(molecule).roughHessian(symmetry.apply(molecule))));
        Matrix.Eigen eigen = Dense.toMatrix(rough).inBasis(point.internal()).symmetricEigen();
        int size = eigen.values().size();
        return Matrix.of(
                        size,
                        size,
                        (i, j) -> i == j
                                ? Math.max(SOFTEST, Math.abs(eigen.values().get(i)))
                                : 0)
                .inBasis(point.internal().times(eigen.vectors()).transpose());
    }

    /**
     * The Newton step -(H + shift)^-1 g, for the Hessian H and the gradient g. The shift is raised from 0 until the
     * step is no longer than the trust radius, which also turns it towards the steepest descent.
     */
    private static Matrix step(Point point, Matrix hessian, double trust) {
        Matrix.Eigen eigen = hessian.inBasis(point.internal()).symmetricEigen();
        Matrix directions = point.internal().times(eigen.vectors());
        Matrix slopes = directions.transpose().times(point.gradient());
        for (double shift = 0; ; shift = 1.2 * shift + SOFTEST) {
            double added = shift;
            Matrix step = Matrix.of(
                    slopes.rows(),
                    1,
                    (k, unused) -> -slopes.get(k, 0)
                            / (Math.max(SOFTEST, eigen.values().get(k)) + added));
            if (dot(step, step) <= trust * trust) {
                return directions.times(step);
            }
        }
    }

    /**
     * The BFGS update, for a step s that changed the gradient by y:
     *
     * <pre>{@code
     * H + y y^T / (y . s) - (H s) (H s)^T / (s . H s)
     * }</pre>
     *
     * <p>It is skipped if the curvature along the step is not positive, since H would then not stay positive definite.
     */
    private static Matrix updated(Matrix hessian, Matrix step, Matrix change) {
        Matrix predicted = hessian.times(step);
        if (dot(step, change) <= 0 || dot(step, predicted) <= 0) {
            return hessian;
        }
        return hessian.plus(change.times(change.transpose()).times(1 / dot(step, change)))
                .minus(predicted.times(predicted.transpose()).times(1 / dot(step, predicted)));
    }

    private static double dot(Matrix one, Matrix other) {
        return Rows.dot(one.column(0), other.column(0));
    }

    static double[] coordinates(Molecule molecule) {
        return IntStream.range(0, molecule.coordinateCount())
                .mapToDouble(c -> molecule.atoms().get(c / 3).positionBohr().get(c % 3))
                .toArray();
    }

    static Molecule at(Molecule molecule, double[] coordinates) {
        return molecule.withPositionsBohr(atom -> Vector3.ofAtom(coordinates, atom));
    }
}
