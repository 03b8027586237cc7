package org.vibrato.response.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Matrix;
import org.vibrato.model.Molecule;
import org.vibrato.model.SymmetricTensor;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.scf.AtomicGuess;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.scf.Scf;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.theory.QuasiEnergy;
import org.vibrato.response.internal.theory.Request;
import org.vibrato.response.internal.theory.ResponsePlan;
import org.vibrato.response.internal.work.Role;
import org.vibrato.response.internal.work.Workers;

/**
 * The self-consistent orbitals at one geometry, from which any derivative can be asked.
 *
 * @param orbitals one set for a closed shell, and one for each spin of an open one
 */
record GroundState(Theory theory, Molecule molecule, Hamiltonian hamiltonian, List<Orbitals> orbitals) {
    /** Starts from the densities of a nearby geometry, or without any from free atoms. */
    static GroundState of(Theory theory, Molecule molecule, Workers workers, List<double[][]> guess) {
        return of(theory, molecule, workers, guess, theory.scfTolerance());
    }

    static GroundState of(Theory theory, Molecule molecule, Workers workers, List<double[][]> guess, double tolerance) {
        return solved(theory, molecule, theory.at(molecule, workers), guess, tolerance);
    }

    private static GroundState solved(
            Theory theory, Molecule molecule, Hamiltonian hamiltonian, List<double[][]> guess, double tolerance) {
        List<Integer> occupied = Electrons.occupied(molecule, hamiltonian.basis());
        return remembered(theory, molecule, hamiltonian, () -> {
            Hamiltonian quiet = hamiltonian.with(hamiltonian.workers().silent());
            return Scf.solve(
                    quiet,
                    theory.exact() ? quiet : quiet.with(Shortcuts.SKETCH),
                    occupied,
                    guess.isEmpty()
                            ? Collections.nCopies(
                                    occupied.size(), AtomicGuess.density(hamiltonian.basis(), theory.basisSet()))
                            : guess,
                    tolerance);
        });
    }

    /** A loosely converged state, brought to the theory's tolerance by other workers. */
    GroundState converged(Workers workers) {
        return solved(theory, molecule, hamiltonian.with(workers), densities(), theory.scfTolerance());
    }

    /** The same state, with its integrals and its grid, in the hands of other workers. */
    GroundState with(Workers workers) {
        return remembered(theory, molecule, hamiltonian.with(workers), () -> orbitals);
    }

    /** Saved responses are in terms of the saved orbitals, whose signs another run might choose otherwise. */
    private static GroundState remembered(
            Theory theory, Molecule molecule, Hamiltonian hamiltonian, Supplier<List<Orbitals>> solution) {
        double[][] saved = hamiltonian
                .workers()
                .checkpoint()
                .remember(
                        "orbitals",
                        () -> solution.get().stream()
                                .flatMap(spin -> Stream.of(Dense.flat(spin.rows()), spin.energies()))
                                .toArray(double[][]::new));
        List<Integer> occupied = Electrons.occupied(molecule, hamiltonian.basis());
        return new GroundState(
                theory,
                molecule,
                hamiltonian,
                IntStream.range(0, occupied.size())
                        .mapToObj(spin -> new Orbitals(
                                Dense.folded(
                                        saved[2 * spin], hamiltonian.basis().size()),
                                saved[2 * spin + 1],
                                occupied.get(spin)))
                        .toList());
    }

    List<double[][]> densities() {
        return orbitals.stream().map(Orbitals::density).toList();
    }

    /** By the open-ended theory. With {@link Shortcuts}, the request must need no response beyond the first order. */
    QuasiEnergy derivatives(Request request) {
        return derivatives(request, Symmetry.NONE, Role.alone());
    }

    private QuasiEnergy derivatives(Request request, Symmetry symmetry, Role role) {
        ResponsePlan plan = theory.exact() ? ResponsePlan.exact(hamiltonian) : Shortcuts.plan(hamiltonian, 2, request);
        return QuasiEnergy.of(
                hamiltonian.with(hamiltonian.workers().as(role)),
                plan,
                orbitals,
                request,
                null,
                symmetry,
                this::correction);
    }

    QuasiEnergy derivatives(Spectroscopy wanted) {
        return derivatives(wanted, Symmetry.NONE, Role.alone());
    }

    QuasiEnergy derivatives(Spectroscopy wanted, Symmetry symmetry, Role role) {
        List<Request> requests = wanted.requests(theory.exact());
        if (requests.size() == 1) {
            return derivatives(requests.get(0), symmetry, role);
        }
        ResponsePlan plan = Shortcuts.plan(hamiltonian, wanted.order(), requests.get(0));
        Workers summing = hamiltonian.workers().as(role);
        var higher = new QuasiEnergy.Higher(
                requests.get(1),
                Shortcuts.higher(hamiltonian).with(summing.section("higher " + Orbitals.fingerprint(orbitals))));
        return QuasiEnergy.of(
                hamiltonian.with(summing), plan, orbitals, requests.get(0), higher, symmetry, this::correction);
    }

    QuasiEnergy geometric(int order) {
        return derivatives(Request.geometric(order));
    }

    /** The energy and its first derivatives. */
    QuasiEnergy gradient(Symmetry symmetry) {
        Workers own = hamiltonian.workers().silent().section("gradient");
        Hamiltonian screened = theory.exact() ? hamiltonian : hamiltonian.withCutoff(Shortcuts.RESPONSE_INTEGRALS);
        return new GroundState(theory, molecule, screened.with(own), orbitals)
                .derivatives(Request.geometric(1), symmetry, Role.alone());
    }

    /** A Hessian that is good enough to choose the steps of an optimisation. */
    Matrix roughHessian(Symmetry symmetry) {
        Hamiltonian rough = hamiltonian.withCutoff(Shortcuts.STEERING_INTEGRALS).with(Shortcuts.RESPONSE);
        return QuasiEnergy.of(
                        rough,
                        Shortcuts.steeringPlan(hamiltonian),
                        orbitals,
                        Request.geometric(2),
                        null,
                        symmetry,
                        this::correction)
                .derivatives(2)
                .toMatrix();
    }

    private List<SymmetricTensor> correction(int order) {
        return theory.correction(molecule, order);
    }
}
