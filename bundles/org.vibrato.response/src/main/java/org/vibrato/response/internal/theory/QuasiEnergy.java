package org.vibrato.response.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Molecule;
import org.vibrato.model.SymmetricTensor;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;
import org.vibrato.response.internal.symmetry.GroupAverage;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.work.Checkpoint;
import org.vibrato.response.internal.work.Workers;

/**
 * The Taylor series of the time-averaged quasi-energy Q, whose coefficients are the molecule's properties. For static
 * perturbations Q is the energy. With nuclear coordinates x and fields F,
 *
 * <pre>{@code
 * force constants         d^n Q / dx^n
 * dipole derivatives      - d^n / dx^n  dQ / dF
 * polarizability          - d^n / dx^n  d^2 Q / dF(w) dF(-w)
 * }</pre>
 *
 * <p>The series is Q = 2 (e(D) - C), for two spins. Here e is the sum of the Hamiltonian's terms for the density D of
 * one spin, cut off at the known tuples, and C is what {@link Constraints} gives. For an open shell, both are the
 * mean over the spins. All values are in atomic units.
 *
 * <p>The terms beyond second order may come from {@link HigherOrders} instead, as a second series.
 */
public final class QuasiEnergy {
    private static final String SAVED = "result";

    @SuppressWarnings("ArrayRecordComponent")
    private record Series(Monomials monomials, double[] coefficients) {}

    /** The whole series; or the one up to second order, and then that of the higher orders. */
    private final List<Series> parts;

    private final int atoms;
    private final int charge;
    private final Spin spin;
    private final List<String> warnings;

    private QuasiEnergy(List<Series> parts, int charge, Spin spin, List<String> warnings) {
        this.parts = parts;
        this.charge = charge;
        this.spin = spin;
        this.warnings = warnings;
        atoms = parts.get(0).monomials().perturbations().get(0).dimension() / 3 + 1;
    }

    /**
     * The third and fourth order by the short way.
     *
     * @param request of the geometry and one static field, which must also be the first field of the lower orders
     */
    public record Higher(Request request, Hamiltonian hamiltonian) {}

    /**
     * Solves the response equations and assembles the series.
     *
     * @param higher null if the request has everything
     * @param symmetry of the nuclei, for the final sums
     * @param correction gives the Cartesian derivatives, up to an order, of an energy that depends on the nuclei alone
     */
    public static QuasiEnergy of(
            Hamiltonian hamiltonian,
            ResponsePlan plan,
            List<Orbitals> orbitals,
            Request request,
            @Nullable Higher higher,
            Symmetry symmetry,
            IntFunction<List<SymmetricTensor>> correction) {
        Basis basis = hamiltonian.basis();
        Workers workers = hamiltonian.workers();
        Truncation known = higher == null
                ? request.known(basis.atomCount())
                : new Truncation(request.monomials(basis.atomCount()), tuple -> tuple.order() <= 1);
        var state = new PerturbedState(plan, orbitals, known);
        List<String> warnings = state.solve();
        workers.role().afterResponse();
        announce(workers, known.monomials());
        double[] oneSpin = new double[known.monomials().size()];
        state.spins.forEach(spin -> Rows.addScaled(oneSpin, -1.0 / orbitals.size(), Constraints.of(spin, hamiltonian)));
        GroupAverage average = GroupAverage.of(symmetry, basis, hamiltonian.core(), orbitals);
        hamiltonian
                .skeleton(average.symmetry())
                .terms()
                .forEach(term -> term.addEnergy(state.atomicDensities(), known, oneSpin));
        var parts = new ArrayList<>(List.of(
                new Series(known.monomials(), Rows.scaled(2, average.energy(known.monomials(), oneSpin)))));
        if (higher != null) {
            Monomials monomials = higher.request().monomials(basis.atomCount());
            announce(workers, monomials);
            parts.add(new Series(
                    monomials, Rows.scaled(2, HigherOrders.of(state, higher.hamiltonian(), monomials, average))));
        }
        workers.role().afterSums();
        parts.forEach(part -> correction
                .apply(part.monomials().geometricTuples().size() - 1)
                .forEach(tensor -> add(tensor, part.monomials(), part.coefficients())));
        Spin spin = Spin.of(orbitals, hamiltonian.core());
        var rows = new ArrayList<>(parts.stream().map(Series::coefficients).toList());
        rows.add(new double[] {spin.pure(), spin.square()});
        // A checkpoint holds only numbers, so a warning is kept as the codes of its characters.
        warnings.forEach(
                warning -> rows.add(warning.codePoints().asDoubleStream().toArray()));
        workers.checkpoint().save(SAVED, () -> rows.toArray(double[][]::new));
        return new QuasiEnergy(parts, Orbitals.charge(basis, orbitals), spin, warnings);
    }

    private static void announce(Workers workers, Monomials monomials) {
        workers.announce("assembling "
                + monomials.tuples().stream()
                        .filter(Tuple::stationary)
                        .mapToInt(Tuple::count)
                        .sum() + " derivatives");
    }

    /** The series has no variables for the first atom, so its variable v is coordinate v + 3. */
    private static void add(SymmetricTensor derivatives, Monomials monomials, double[] coefficients) {
        if (derivatives.order() == 0) {
            coefficients[0] += derivatives.packed()[0];
            return;
        }
        Tuple tuple = monomials.geometricTuples().get(derivatives.order());
        for (int m = tuple.start(); m < tuple.end(); m++) {
            int[] coordinates =
                    Arrays.stream(monomials.variables(m)).map(v -> v + 3).toArray();
            coefficients[m] += derivatives.get(coordinates) / monomials.factorial(m);
        }
    }

    /** The result of a run that finished, with one request for each of its series. */
    public static Optional<QuasiEnergy> saved(Checkpoint checkpoint, Molecule molecule, List<Request> requests) {
        return checkpoint
                .load(SAVED)
                .map(rows -> new QuasiEnergy(
                        IntStream.range(0, requests.size())
                                .mapToObj(k -> new Series(
                                        requests.get(k)
                                                .monomials(molecule.atoms().size()),
                                        rows[k]))
                                .toList(),
                        Objects.requireNonNullElse(molecule.charge(), 0),
                        new Spin(rows[requests.size()][0], rows[requests.size()][1]),
                        Arrays.stream(rows)
                                .skip(requests.size() + 1L)
                                .map(QuasiEnergy::text)
                                .toList()));
    }

    private static String text(double[] codePoints) {
        return new String(Arrays.stream(codePoints).mapToInt(code -> (int) code).toArray(), 0, codePoints.length);
    }

    /** A component of one of the request's fields, counted from 0. */
    public record Field(int index, int axis) {}

    public List<String> warnings() {
        return Stream.concat(warnings.stream(), spin.warning().stream()).toList();
    }

    public Spin spin() {
        return spin;
    }

    /** Whether the orders beyond the second came by the short way, which has none of the polarizability. */
    public boolean shortened() {
        return parts.size() > 1;
    }

    public double energy() {
        return parts.get(0).coefficients()[0];
    }

    /** Differentiates once by each of the given fields, and then to the given order by all 3N Cartesian coordinates. */
    public SymmetricTensor derivatives(int order, Field... fields) {
        Series series = parts.get(order + fields.length > 2 && fields.length < 2 ? parts.size() - 1 : 0);
        Monomials monomials = series.monomials();
        int m = monomials.number(Arrays.stream(fields)
                .mapToInt(field -> monomials.variable(field.index() + 1, field.axis()))
                .toArray());
        if (order == 0) {
            return SymmetricTensor.ofPacked(0, 3 * atoms, derivative(series, m, new int[0], 0));
        }
        // The series holds the first atom still, as if moving the whole molecule changed nothing. That fails only for
        // an ion in a field, whose energy changes by -charge F . shift. The first atom's derivative gets that term.
        boolean dipole = order == 1 && fields.length == 1;
        return SymmetricTensor.of(
                order,
                3 * atoms,
                coordinates -> derivative(series, m, coordinates, 0)
                        - (dipole && coordinates[0] == fields[0].axis() ? charge : 0));
    }

    /**
     * Multiplies monomial m by the coordinates from the given place on. The first atom has no variables: by
     * translational invariance, a derivative by its x is minus the sum of those by the x of all other atoms.
     */
    private double derivative(Series series, int m, int[] coordinates, int place) {
        Monomials monomials = series.monomials();
        if (m == Monomials.ABSENT
                || (place == coordinates.length && !monomials.tupleOf(m).stationary())) {
            throw new IllegalArgumentException("this derivative was not computed");
        }
        if (place == coordinates.length) {
            return series.coefficients()[m] * monomials.factorial(m);
        }
        int atom = coordinates[place] / 3;
        int axis = coordinates[place] % 3;
        if (atom > 0) {
            return derivative(series, monomials.times(m, Basis.variable(atom, axis)), coordinates, place + 1);
        }
        double sum = 0;
        for (int other = 1; other < atoms; other++) {
            sum -= derivative(series, monomials.times(m, Basis.variable(other, axis)), coordinates, place + 1);
        }
        return sum;
    }
}
