package org.vibrato.response.internal.repulsion;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.energy.Interaction;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.MatrixSeries;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;
import org.vibrato.response.internal.work.Lazy;
import org.vibrato.response.internal.work.Role;
import org.vibrato.response.internal.work.Workers;

/**
 * The electrons' Coulomb energy, less a fraction c_x of their exchange energy. For the density D of one spin (compare
 * Cornaton et al., eq 11, whose density counts both),
 *
 * <pre>{@code
 * G(D)_ab = sum over c, d of (2 (ab|cd) - c_x (ac|bd)) D_cd                energy = Tr D G(D) / 2
 * }</pre>
 *
 * <p>Both the integrals and D are series. A term of the Fock matrix is therefore a sum over all ways to split its
 * monomial between the integrals and one density, and a term of the energy between the integrals and two densities. The
 * second derivative by x and y, for example, has
 *
 * <pre>{@code
 * G(D)[xy] = G(D[xy]) + G[x](D[y]) + G[y](D[x]) + G[xy](D)
 * }</pre>
 *
 * where G[x] is built from the integrals' coefficient of x. The first term uses the stored integrals, and the others a
 * {@link Sweep}. The code calls the integrals' geometric tuple the motion. In an open shell
 * the Coulomb term has the mean density of the two spins, as {@link DensityPart} explains.
 */
public final class Repulsion implements Interaction {
    /** The integrals are stored if they take at most this part of the heap, and are else computed for every use. */
    private static final double STORED_FRACTION = 0.4;

    private final Basis basis;
    private final double exchange;
    private final Screening screening;
    private final Workers workers;
    private final Supplier<StoredIntegrals> stored;
    private final boolean direct;

    /** Terms of a result that are below the cutoff are left out. */
    public Repulsion(Basis basis, double exchange, double cutoff, Workers workers) {
        this(
                basis,
                exchange,
                new Screening(cutoff),
                workers,
                new Lazy<>(() -> new StoredIntegrals(basis, cutoff, workers)),
                !stores(basis.size()));
    }

    private Repulsion(
            Basis basis,
            double exchange,
            Screening screening,
            Workers workers,
            Supplier<StoredIntegrals> stored,
            boolean direct) {
        this.direct = direct;
        this.basis = basis;
        this.exchange = exchange;
        this.screening = screening;
        this.workers = workers;
        this.stored = stored;
    }

    /** The same term with the same stored integrals, for other workers and another screening of all other integrals. */
    public Repulsion with(Screening other, Workers others) {
        return new Repulsion(basis, exchange, other, others, stored, direct);
    }

    /** The same term, computing its integrals anew for every Fock matrix. */
    public Repulsion direct() {
        return new Repulsion(basis, exchange, screening, workers, stored, true);
    }

    public Screening screening() {
        return screening;
    }

    /** Whether the integrals of this many functions are kept in memory. */
    public static boolean stores(int functions) {
        return Math.pow(functions, 4) < STORED_FRACTION * Runtime.getRuntime().maxMemory();
    }

    /** A measure of the work in one sweep, to which its time is proportional for each order. */
    public static double sweepSize(Basis basis, int order, double cutoff) {
        return Arrays.stream(
                        new Sweep(basis, Monomials.of(0, 0), order, new Screening(cutoff), (a, b, c, d) -> 1).costs)
                .sum();
    }

    @Override
    public void addResponse(List<MatrixSeries> changes, Truncation known, int order, List<MatrixSeries> fock) {
        addFixed(parts(changes, known, tuple -> tuple.order() == order), fock);
    }

    private List<DensityPart> parts(List<MatrixSeries> density, Truncation known, Predicate<Tuple> chosen) {
        return DensityPart.of(density, known.tuples().stream().filter(chosen).toList(), exchange);
    }

    /** Adds G of some densities, at the fixed geometry. */
    private void addFixed(List<DensityPart> parts, List<MatrixSeries> fock) {
        if (direct) {
            new FockSum(basis, fock.get(0).monomials(), exchange, List.of(parts))
                    .addTo(
                            fock,
                            "two-electron integrals",
                            new Screening(screening.cutoff()),
                            workers.forOneCall(
                                    List.of(
                                            screening.cutoff(),
                                            parts.stream()
                                                    .map(part -> part.kind)
                                                    .toList()),
                                    parts.stream().flatMap(part -> part.matrices.stream())));
            return;
        }
        for (DensityPart.Kind kind :
                parts.stream().map(part -> part.kind).distinct().toList()) {
            List<DensityPart> alike =
                    parts.stream().filter(part -> part.kind.equals(kind)).toList();
            List<double[][]> all = stored.get()
                    .apply(
                            alike.stream()
                                    .flatMap(part -> part.matrices.stream())
                                    .toList(),
                            kind,
                            exchange,
                            workers);
            int[] terms = alike.stream()
                    .flatMapToInt(part -> IntStream.range(part.tuple.start(), part.tuple.end()))
                    .toArray();
            for (int t = 0; t < terms.length; t++) {
                for (int spin = 0; spin < fock.size(); spin++) {
                    fock.get(spin).add(terms[t], kind.sign(spin), all.get(t));
                }
            }
        }
    }

    @Override
    public void addOrbitalHessian(List<Orbitals> orbitals, double[][] sum, double[][] difference) {
        new OrbitalIntegrals(stored.get(), exchange, orbitals, workers).addTo(sum, difference);
    }

    @Override
    public void addFock(List<MatrixSeries> density, Truncation known, int order, List<MatrixSeries> fock) {
        addResponse(density, known, order, fock);
        Monomials monomials = known.monomials();
        List<DensityPart> parts = parts(density, known, tuple -> tuple.order() < order);
        // For each order of the integrals, the densities that complete it to a known tuple of the order wanted.
        List<List<DensityPart>> byMotion = monomials.geometricTuples().stream()
                .limit(Math.min(order, known.and(Tuple::geometric).order()) + 1)
                .map(motion -> parts.stream()
                        .filter(part -> monomials
                                .product(motion, part.tuple)
                                .filter(tuple -> tuple.order() == order && known.has(tuple))
                                .isPresent())
                        .toList())
                .toList();
        new FockSum(basis, monomials, exchange, byMotion)
                .addTo(fock, "two-electron terms of order " + order, screening, workers);
    }

    @Override
    public void addEnergy(List<MatrixSeries> density, Truncation known, double[] energy) {
        Monomials monomials = known.monomials();
        List<DensityPart> parts = parts(density, known, tuple -> true);
        List<List<DensityPairing>> pairings = monomials.geometricTuples().stream()
                .map(motion -> DensityPairing.of(parts, monomials, motion))
                .toList();
        if (!(workers.role() instanceof Role.Part)) {
            addFixedEnergy(pairings.get(0), monomials, energy);
        }
        int highest = pairings.size() - 1;
        if (highest == 0) {
            return;
        }
        var sweep = new Sweep(basis, monomials, highest, screening, EnergySum.weight(basis, exchange, pairings));
        double[] derivatives = workers.sum(
                "two-electron derivatives",
                sweep.costs,
                energy.length,
                () -> new Digest.Scratch(highest, exchange),
                (scratch, task, sum) -> {
                    var terms = new EnergySum(monomials, exchange, pairings, scratch, sum);
                    sweep.run(task, terms::add);
                    terms.finish();
                });
        Rows.addScaled(energy, 1, derivatives);
    }

    /** The terms in which the integrals are not differentiated. */
    private void addFixedEnergy(List<DensityPairing> pairings, Monomials monomials, double[] energy) {
        pairings.stream()
                .collect(Collectors.groupingBy(pairing -> pairing.left().kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    var g = new MatrixSeries(monomials, basis.size());
                    addFixed(alike.stream().map(DensityPairing::left).distinct().toList(), List.of(g));
                    for (DensityPairing pairing : alike) {
                        Tuple left = pairing.left().tuple;
                        pairing.addTo(
                                energy,
                                monomials,
                                0,
                                Dense.flat(Dense.dots(
                                        flattened(IntStream.range(left.start(), left.end())
                                                .mapToObj(g::get)
                                                .toList()),
                                        flattened(pairing.right().matrices),
                                        basis.size() * basis.size())));
                    }
                });
    }

    private static double[][] flattened(List<double[][]> matrices) {
        return matrices.stream().map(Dense::flat).toArray(double[][]::new);
    }
}
