package org.vibrato.response.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.scf.IterativeResponse;
import org.vibrato.response.internal.scf.OrbitalHessian;
import org.vibrato.response.internal.series.MatrixSeries;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;
import org.vibrato.response.internal.work.Workers;

/**
 * Solves for the density and the Fock matrix of each spin, order by order.
 *
 * <p>Let D be the density of one spin, S the overlap, P = D S the projector on the occupied space, and F the Fock
 * matrix multiplied by S^-1 from the left. The density must be idempotent and obey the time-dependent SCF equation
 * (Cornaton et al., eqs 17 and 18). For the term m of frequency w, that is
 *
 * <pre>{@code
 * (P P)[m] = P[m]                    (F P - P F)[m] = w P[m]
 * }</pre>
 *
 * <p>Every order follows from the lower ones in the same three steps:
 *
 * <ul>
 *   <li>The first condition gives the occupied and the virtual block of D[m] ({@link SpinSeries#start}).
 *   <li>The Fock matrix is built with the blocks between them still zero. What then remains of the second condition is
 *       the right-hand side of the linear response equations, which are solved for those blocks. Only they couple the
 *       two spins of an open shell.
 *   <li>The Fock matrix's response to the solution is added.
 * </ul>
 *
 * <p>For a first derivative by a coordinate, these are the coupled-perturbed Hartree-Fock equations: step 1 gives D[m]
 * = -S[m] between occupied orbitals.
 */
final class PerturbedState {
    final Truncation known;
    final List<SpinSeries> spins;

    private final ResponsePlan plan;
    private final List<Orbitals> orbitals;
    private final Workers workers;
    private final Monomials monomials;
    private final int size;
    private @Nullable OrbitalHessian hessian;

    PerturbedState(ResponsePlan plan, List<Orbitals> orbitals, Truncation known) {
        this.plan = plan;
        this.orbitals = orbitals;
        this.known = known;
        workers = plan.fock().workers();
        monomials = known.monomials();
        size = plan.fock().basis().size();
        MatrixSeries overlap = plan.fock().core().overlap(known);
        spins = orbitals.stream()
                .map(spin -> new SpinSeries(spin, overlap, known))
                .toList();
    }

    List<MatrixSeries> atomicDensities() {
        return spins.stream().map(spin -> spin.atomicDensity).toList();
    }

    /** The factorised response equations of a plan that has a matrix. */
    OrbitalHessian hessian() {
        if (hessian == null) {
            hessian = new OrbitalHessian(Objects.requireNonNull(plan.matrix()), orbitals, oscillates());
        }
        return hessian;
    }

    private boolean oscillates() {
        return known.tuples().stream().anyMatch(tuple -> tuple.oscillating() > 0);
    }

    /** Finds all known terms, and returns what the user should be told. */
    List<String> solve() {
        // With a laser the first order is always solved anew, since its equations also give the warnings. An order in
        // the checkpoint is valid only for the orbitals that it was solved in.
        for (int order = 1; order <= known.order(); order++) {
            int[] terms = known.independent(order);
            int current = order;
            double[][] solved = order == 1 && oscillates()
                    ? solve(1, terms)
                    : workers.checkpoint()
                            .remember(
                                    "response " + order + " " + Orbitals.fingerprint(orbitals),
                                    () -> solve(current, terms));
            forEach(terms, (spin, t) -> {
                int row = 2 * (spin * terms.length + t);
                spins.get(spin).set(terms[t], Dense.folded(solved[row], size), Dense.folded(solved[row + 1], size));
            });
        }
        return hessian == null ? List.of() : hessian.warnings();
    }

    /** Runs a task for each spin and each place among the terms. */
    private void forEach(int[] terms, BiConsumer<Integer, Integer> task) {
        workers.forEach(spins.size() * terms.length, at -> task.accept(at / terms.length, at % terms.length));
    }

    /**
     * Solves one order. For each spin and term, the result has the density and then its Fock matrix without S^-1, each
     * as one flat row, as a checkpoint stores them.
     */
    private double[][] solve(int order, int[] terms) {
        workers.announce("solving " + terms.length + " response equations of order " + order);
        forEach(terms, (spin, t) -> spins.get(spin).start(terms[t]));
        List<MatrixSeries> atomicFock = MatrixSeries.zeros(spins.size(), monomials, size);
        plan.fock().terms().forEach(term -> term.addFock(atomicDensities(), known, order, atomicFock));
        forEach(
                terms,
                (spin, t) -> spins.get(spin)
                        .setFock(
                                terms[t],
                                orbitals.get(spin).operator(atomicFock.get(spin).get(terms[t]))));

        double[][] solved = new double[2 * spins.size() * terms.length][];
        for (int round = 1; round <= plan.rounds(); round++) {
            List<MatrixSeries> changes = MatrixSeries.zeros(spins.size(), monomials, size);
            solve(
                    Arrays.stream(terms)
                            .filter(m -> monomials.tupleOf(m).oscillating() == 0)
                            .toArray(),
                    changes);
            Arrays.stream(terms)
                    .mapToObj(monomials::tupleOf)
                    .distinct()
                    .filter(tuple -> tuple.oscillating() > 0)
                    .forEach(tuple ->
                            solve(IntStream.range(tuple.start(), tuple.end()).toArray(), changes));

            var atomicChanges = new ArrayList<MatrixSeries>();
            for (int spin = 0; spin < spins.size(); spin++) {
                atomicChanges.add(changes.get(spin).map(size, orbitals.get(spin)::atomicDensity));
                atomicChanges.get(spin).set(0, spins.get(spin).atomicDensity.get(0));
            }
            plan.fock().interactions().forEach(term -> term.addResponse(atomicChanges, known, order, atomicFock));
            boolean last = round == plan.rounds();
            forEach(terms, (spin, t) -> {
                double[][] density = changes.get(spin).get(terms[t]);
                Dense.add(density, 1, spins.get(spin).density.get(terms[t]));
                double[][] fock =
                        orbitals.get(spin).operator(atomicFock.get(spin).get(terms[t]));
                if (last) {
                    solved[2 * (spin * terms.length + t)] = Dense.flat(density);
                    solved[2 * (spin * terms.length + t) + 1] = Dense.flat(fock);
                } else {
                    spins.get(spin).set(terms[t], density, fock);
                }
            });
        }
        return solved;
    }

    /**
     * Finds the blocks of the density between occupied orbitals i and virtual ones a, for terms of one frequency. With
     * the residual R = (F P - P F - w P)[m], the right-hand sides are p = R_ia - R_ai and q = -R_ia - R_ai, and the
     * solution is s = D_ai + D_ia and d = D_ai - D_ia.
     */
    private void solve(int[] terms, List<MatrixSeries> changes) {
        if (terms.length == 0) {
            return;
        }
        int excitations = Orbitals.firstExcitation(orbitals, orbitals.size());
        var right = new OrbitalHessian.Blocks(
                Dense.zeros(excitations, terms.length), Dense.zeros(excitations, terms.length));
        forEach(terms, (spin, t) -> {
            double[][] residual = spins.get(spin).residual(terms[t]);
            forExcitations(spin, (ia, i, a) -> {
                right.sum()[ia][t] = residual[i][a] - residual[a][i];
                right.difference()[ia][t] = -residual[i][a] - residual[a][i];
            });
        });
        OrbitalHessian.Blocks solution = solve(right, monomials.tupleOf(terms[0]));
        forEach(terms, (spin, t) -> {
            double[][] change = changes.get(spin).writable(terms[t]);
            forExcitations(spin, (ia, i, a) -> {
                change[a][i] = (solution.sum()[ia][t] + solution.difference()[ia][t]) / 2;
                change[i][a] = (solution.sum()[ia][t] - solution.difference()[ia][t]) / 2;
            });
        });
    }

    private OrbitalHessian.Blocks solve(OrbitalHessian.Blocks right, Tuple tuple) {
        if (tuple.oscillating() > 0) {
            return hessian().solve(right, tuple.frequency());
        }
        return new OrbitalHessian.Blocks(
                plan.matrix() == null
                        ? IterativeResponse.solve(plan.fock(), orbitals, right.sum(), plan.tolerance())
                        : hessian().solve(right.sum()),
                Dense.zeros(right.sum().length, Dense.columns(right.sum())));
    }

    @FunctionalInterface
    private interface Excitation {
        void accept(int number, int occupied, int virtual);
    }

    private void forExcitations(int spin, Excitation task) {
        Orbitals own = orbitals.get(spin);
        int first = Orbitals.firstExcitation(orbitals, spin);
        for (int ia = 0; ia < own.excitations(); ia++) {
            task.accept(first + ia, ia / own.virtuals(), own.occupied() + ia % own.virtuals());
        }
    }
}
