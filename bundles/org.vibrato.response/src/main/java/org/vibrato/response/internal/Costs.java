package org.vibrato.response.internal;

import java.util.ArrayList;
import java.util.List;
import org.vibrato.model.Molecule;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.dft.ExchangeCorrelation;
import org.vibrato.response.internal.dft.GridLevel;
import org.vibrato.response.internal.repulsion.Repulsion;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.work.Schedule;

/**
 * Counts a job's operations and arrays. The powers of the sizes follow from the algorithms. The factors before them are
 * nanoseconds, fitted to runs on one core with AVX2 that multiplies matrices at 20 GFLOPS.
 */
final class Costs {
    /** By the order: the nanoseconds of a sweep over the integrals, for each unit of {@link Repulsion#sweepSize}. */
    private static final double[] SWEEP = {12, 35, 90, 300, 1000};

    private final Theory theory;
    private final Spectroscopy wanted;
    private final Symmetry symmetry;
    private final Basis basis;
    private final double n;
    private final int spins;
    private final double occupied;
    private final double excitations;

    /** The geometric variables and one field. */
    private final double variables;

    private final double pairs;
    private final List<Schedule.Stage> stages = new ArrayList<>();

    Costs(Theory theory, Molecule molecule, Spectroscopy wanted, Symmetry symmetry) {
        this.theory = theory;
        this.symmetry = symmetry;
        this.wanted = wanted;
        basis = new Basis(molecule.atoms(), theory.basisSet());
        n = basis.size();
        List<Integer> electrons = Electrons.occupied(molecule, basis);
        spins = electrons.size();
        occupied = electrons.get(0);
        excitations =
                electrons.stream().mapToDouble(count -> count * (n - count)).sum();
        variables = 3 * basis.atomCount();
        pairs = variables * (variables + 1) / 2;
    }

    int functions() {
        return basis.size();
    }

    private boolean responds() {
        return wanted.order() > 1 || wanted.laser().isPresent();
    }

    private boolean hasMatrix() {
        return responds() && (theory.exact() || Shortcuts.needsMatrix(wanted.order(), wanted.request()));
    }

    /** The number of densities that the open-ended theory solves for at second order. */
    private double secondOrder() {
        double withField = wanted.laser().isPresent() && wanted.order() > 2 ? 3 * variables : 0;
        return (wanted.order() > 3 ? pairs : 0) + withField;
    }

    double bytes(int threads) {
        double terms = wanted.requests(theory.exact()).stream()
                .mapToDouble(request -> request.count(basis.atomCount()))
                .sum();
        double integrals = hasMatrix() || Repulsion.stores(basis.size()) ? Math.pow(n, 4) / 8 : 0;
        double matrices = hasMatrix() ? (wanted.laser().orElse(0) == 0 ? 3 : 9) * excitations * excitations : 0;
        double transformation = hasMatrix() ? 0.7 * n * n * n * occupied : 0;
        double firstOrder = spins * (16 * (responds() ? variables : 0) + 40) * n * n;
        double second = spins * secondOrder() * n * n * (theory.exact() ? 12 + threads : 3);
        // Each thread has the rows of the integrals' kernel, and for a functional those of one patch.
        double perThread = (wanted.order() > 2 ? 2e7 : 5e6)
                + (theory.functional() == null || wanted.order() < 3 ? 0 : 8e3 * pairs + 20 * variables * n * n);
        double series = (theory.exact() && theory.functional() != null ? 60 + 400 * threads : 60) * terms;
        return 8 * (integrals + matrices + Math.max(transformation, second) + firstOrder + series + threads * perThread)
                + 1e8;
    }

    /** The long stages in their order, with their seconds on one core. Short ones are counted with a neighbour. */
    List<Schedule.Stage> stages(boolean optimizing) {
        int low = theory.exact() ? wanted.order() : Math.min(2, wanted.order());
        double own = points(theory.grid());
        double rough = theory.exact() ? own : points(Shortcuts.RESPONSE.level());
        double fock = Repulsion.stores(basis.size()) ? 0.4 * Math.pow(n, 4) : sweep(0, theory.integralCutoff());
        double pass = 4000 + spins * 0.25 * n * n;
        double scfAndGradient = sweep(0, theory.integralCutoff())
                + 20 * spins * fock
                + (theory.exact() ? 16 * own : 3 * own + 20 * points(GridLevel.SKETCH)) * pass
                + skeletonSweep(1, theory.integralCutoff())
                + points(theory.grid(), symmetry) * (5 * pass + pairsOfAtoms(150));
        if (optimizing) {
            // The Hessian that chooses the steps costs about as much as two of them.
            add("optimising", (Optimizer.USUAL_STEPS + 2) * scfAndGradient);
        } else {
            add("orbitals", scfAndGradient);
        }
        if (responds()) {
            addResponse(rough, fock);
        }
        if (theory.exact() && secondOrder() > 0) {
            add("two-electron terms of order 2", 2 * sweep(2, Hamiltonian.ROUNDING) + manyFock(2 * secondOrder()));
            add(
                    "exchange-correlation terms of order 2",
                    own * (gridResponse(secondOrder() + 6 * variables) + pairsOfAtoms(600)));
            add("exchange-correlation response of order 2", own * gridResponse(secondOrder()));
        }
        add(
                "two-electron derivatives",
                (wanted.laser().isPresent() && low > 2 ? 1.5 : 1) * skeletonSweep(low, theory.integralCutoff()));
        double terms = wanted.requests(theory.exact()).get(0).count(basis.atomCount());
        add(
                "exchange-correlation derivatives",
                points(theory.grid(), symmetry)
                        * (gridResponse(low > 2 ? secondOrder() + 10 * variables + 100 : variables + 20)
                                + pairsOfAtoms(600 * low)
                                + (low > 2 ? 8 : 4) * terms * basis.atomCount()));
        if (low < wanted.order()) {
            addHigherOrders(points(theory.grid(), symmetry));
        }
        return stages.stream().filter(stage -> stage.seconds() > 0).toList();
    }

    private void addResponse(double points, double fock) {
        double response = Repulsion.stores(basis.size()) ? manyFock(variables) : fock * (1 + 0.05 * spins * variables);
        add("two-electron terms of order 1", sweep(1, theory.integralCutoff()) + response);
        add("exchange-correlation terms of order 1", points * (gridResponse(variables + 10) + pairsOfAtoms(150)));
        if (hasMatrix()) {
            double kept = theory.exact() ? excitations : 0.75 * excitations;
            add("orbital Hessian", 0.3 * spins * Math.pow(n, 4) * occupied + 0.03 * Math.pow(excitations, 3));
            add(
                    "exchange-correlation kernel",
                    (theory.exact() ? points : points(GridLevel.SKETCH)) * 0.25 * kept * kept);
        }
        int passes = hasMatrix() ? 2 : 8;
        for (int k = theory.exact() ? passes - 1 : 0; k < passes; k++) {
            add("two-electron integrals", response);
            add("exchange-correlation response of order 1", points * gridResponse(variables));
        }
    }

    private void addHigherOrders(double points) {
        add("two-electron derivatives", skeletonSweep(wanted.order(), Shortcuts.HIGHER_INTEGRALS));
        double flops = spins * n * n * (8 * variables + 170);
        if (wanted.order() > 3) {
            flops += spins
                            * (n * n * (30 * variables + 250)
                                    + pairs * (4 * occupied * occupied + 7 * spins * pairs + 6000))
                    + 4 * pairs * excitations
                    + 7 * pairs * pairs;
        }
        add(
                "exchange-correlation derivatives",
                points * (0.09 * (flops + 2 * basis.atomCount() * pairs * pairs) + pairsOfAtoms(4000)));
        if (wanted.order() > 3) {
            add("two-electron terms of order 2", 2.5 * skeletonSweep(2, Shortcuts.HIGHER_INTEGRALS));
            add("second-order densities", manyFock(pairs) + 0.1 * pairs * (pairs * n * n + excitations * excitations));
        }
    }

    private void add(String stage, double nanoseconds) {
        stages.add(new Schedule.Stage(stage, 1e-9 * nanoseconds));
    }

    private double points(GridLevel level) {
        return points(level, Symmetry.NONE);
    }

    private double points(GridLevel level, Symmetry used) {
        return theory.functional() == null ? 0 : ExchangeCorrelation.points(basis, level, used);
    }

    private double sweep(int order, double cutoff) {
        return SWEEP[order] * Repulsion.sweepSize(basis, order, cutoff);
    }

    /** Some quartets are their own images, so symmetry saves a little less than its number of permutations. */
    private double skeletonSweep(int order, double cutoff) {
        return sweep(order, cutoff) / Math.pow((double) symmetry.permutations(), 0.85);
    }

    /** The stored integrals' product with many densities. */
    private double manyFock(double densities) {
        return spins * Math.pow(n, 4) * (2 + 0.03 * densities);
    }

    /** At one point: so many densities, and as many matrices of the potential. */
    private double gridResponse(double densities) {
        return 4000 + spins * densities * (0.25 * n * n + 10 * n);
    }

    /** At one point: Becke's weight, given its time for one pair of atoms. */
    private double pairsOfAtoms(double each) {
        return each * basis.atomCount() * (basis.atomCount() - 1) / 2;
    }
}
