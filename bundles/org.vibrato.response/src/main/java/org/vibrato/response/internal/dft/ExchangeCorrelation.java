package org.vibrato.response.internal.dft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vibrato.model.Cancellation;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.energy.Interaction;
import org.vibrato.response.internal.energy.OrbitalPath;
import org.vibrato.response.internal.energy.Orbitals;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.MatrixSeries;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;
import org.vibrato.response.internal.symmetry.Symmetry;
import org.vibrato.response.internal.work.Lazy;
import org.vibrato.response.internal.work.Workers;

/**
 * The exchange-correlation energy and its Fock matrix, integrated patch by patch on all threads:
 *
 * <pre>{@code
 * E_xc = sum over points of w e(rho, sigma)              rho = 2 sum over a, b of D_ab f_a f_b
 * F_ab = sum over points of v_0 f_a f_b + v . grad (f_a f_b)
 * v_0  = w de/drho                                       v   = 2 w de/dsigma grad rho
 * }</pre>
 *
 * <p>Every factor is a series: the weight w ({@link BeckePartition}), the basis functions f ({@link FunctionValues}),
 * and so the density ({@link LocalDensity}), the functional e ({@link EnergyDensity}) and the matrix
 * ({@link PotentialMatrices}). The factors 0.5 in this package make E_xc the energy of one spin. An open shell has such a
 * density, without the factor 2, and such a matrix for each spin.
 *
 * <p>The series at each point are kept only for the known tuples. The higher terms of rho come from the motion of the
 * basis functions alone, and {@link BasisMotionTerms} adds them.
 */
public final class ExchangeCorrelation implements Interaction {
    /** On the roughest grid, the kernel also leaves out the orbitals below this energy, which hardly respond. */
    private static final double CORE_HARTREE = -5;

    /** One thread's state. */
    private record Scratch(DensityTerms.Buffers buffers, GridFrame.Latest frames) {
        Scratch(Monomials monomials) {
            this(new DensityTerms.Buffers(), new GridFrame.Latest(monomials));
        }
    }

    private final Basis basis;
    private final Functional functional;
    private final Quadrature quadrature;
    private final Workers workers;
    private final Supplier<List<Region>> regions;

    public ExchangeCorrelation(Basis basis, Functional functional, Quadrature quadrature, Workers workers) {
        this(basis, functional, quadrature, workers, new Lazy<>(() -> Region.all(basis, quadrature, workers)));
    }

    private ExchangeCorrelation(
            Basis basis,
            Functional functional,
            Quadrature quadrature,
            Workers workers,
            Supplier<List<Region>> regions) {
        this.basis = basis;
        this.functional = functional;
        this.quadrature = quadrature;
        this.workers = workers;
        this.regions = regions;
    }

    /** The same functional for other workers, and perhaps on another grid. */
    public ExchangeCorrelation with(Quadrature other, Workers others) {
        return other.equals(quadrature)
                ? new ExchangeCorrelation(basis, functional, quadrature, others, regions)
                : new ExchangeCorrelation(basis, functional, other, others);
    }

    public Quadrature quadrature() {
        return quadrature;
    }

    public static int points(Basis basis, GridLevel level, Symmetry symmetry) {
        return Grid.size(basis, level, symmetry);
    }

    @Override
    public void addResponse(List<MatrixSeries> changes, Truncation known, int order, List<MatrixSeries> fock) {
        addFock(changes, known, order, false, fock);
    }

    @Override
    public void addFock(List<MatrixSeries> density, Truncation known, int order, List<MatrixSeries> fock) {
        addFock(density, known, order, known.and(Tuple::geometric).order() > 0, fock);
    }

    private void addFock(
            List<MatrixSeries> density, Truncation known, int order, boolean moving, List<MatrixSeries> fock) {
        Monomials monomials = known.monomials();
        Truncation kept = known.and(tuple -> tuple.order() <= order);
        Truncation geometric = kept.and(Tuple::geometric);

        // The terms of the potential that are needed: those of this order, and the lower ones that a motion of the
        // basis functions completes to it.
        int[] potentials = kept.tuples().stream()
                .filter(tuple -> !monomials.mirrored(tuple))
                .filter(tuple -> tuple.order() == order
                        || (moving
                                && order - tuple.order() <= geometric.order()
                                && monomials
                                        .product(tuple, geometric.tuples().get(order - tuple.order()))
                                        .filter(kept::has)
                                        .isPresent()))
                .flatMapToInt(tuple -> IntStream.range(tuple.start(), tuple.end()))
                .toArray();
        int[] terms = known.independent(order);
        int size = basis.size();
        double[][] halves = (moving
                        ? workers
                        : workers.forOneCall(quadrature, density.stream().flatMap(MatrixSeries::matrices)))
                .sumRows(
                        "exchange-correlation " + (moving ? "terms" : "response") + " of order " + order,
                        Region.costs(regions.get()),
                        () -> Dense.zeros(density.size() * terms.length, size * size),
                        () -> new Scratch(monomials),
                        (scratch, task, sum) -> {
                            Region region = regions.get().get(task);
                            // If nothing moves, the usual variables serve the points of all atoms.
                            GridFrame frame = scratch.frames().of(moving ? region.owner() : 0);
                            List<PotentialMatrices> matrices = patchFock(
                                    region,
                                    PatchDensity.of(density, kept, region.functions(), frame, scratch.buffers()),
                                    kept,
                                    moving,
                                    potentials);
                            for (int spin = 0; spin < density.size(); spin++) {
                                int first = spin * terms.length;
                                for (int m : potentials) {
                                    matrices.get(spin)
                                            .addFock(
                                                    m,
                                                    order - monomials.tupleOf(m).order(),
                                                    term -> sum[first + Arrays.binarySearch(terms, term)],
                                                    size);
                                }
                            }
                        });
        for (int row = 0; row < halves.length; row++) {
            fock.get(row / terms.length)
                    .add(terms[row % terms.length], 2, Dense.part(Dense.folded(halves[row], size), 1));
        }
    }

    /** For each spin, the matrices that complete some monomials of the potential to the highest order that is kept. */
    private List<PotentialMatrices> patchFock(
            Region region, List<PatchDensity> spins, Truncation kept, boolean moving, int[] potentials) {
        Truncation geometric = kept.and(Tuple::geometric);
        GridFrame frame = spins.get(0).frame;
        List<PotentialMatrices> matrices = matrices(spins, kept);
        for (Region.Part part : region.parts()) {
            Cancellation.check();
            FunctionValues values = part.values(basis, moving ? geometric.order() + 1 : 1);
            LocalDensity local = LocalDensity.of(spins, values, kept, moving, functional, kept.order() + 1);
            Taylor weight = moving
                    ? BeckePartition.weights(basis, part.block(), frame, geometric)
                    : Taylor.constant(kept, part.weights());
            List<Taylor> bySigma = local.bySigma(weight);
            for (int spin = 0; spin < spins.size(); spin++) {
                List<Taylor> potential = local.potential(spin, weight, bySigma);
                for (int m : potentials) {
                    var motion = new BitSet();
                    motion.set(kept.order() - kept.monomials().tupleOf(m).order());
                    matrices.get(spin).add(values, potential, m, motion);
                }
            }
        }
        return matrices;
    }

    private static List<PotentialMatrices> matrices(List<PatchDensity> spins, Truncation known) {
        return spins.stream()
                .map(patch -> new PotentialMatrices(patch.functions, patch.frame, known.monomials()))
                .toList();
    }

    @Override
    public void addOrbitalHessian(List<Orbitals> orbitals, double[][] sum, double[][] difference) {
        Truncation constant = Truncation.all(Monomials.of(3 * basis.atomCount() - 3, 0));
        List<MatrixSeries> density = orbitals.stream()
                .map(spin -> MatrixSeries.constant(constant.monomials(), spin.density()))
                .toList();
        GridFrame frame = GridFrame.of(constant.monomials(), 0);
        var kernel = new XcKernel(
                orbitals, quadrature.level() == GridLevel.SKETCH ? CORE_HARTREE : Double.NEGATIVE_INFINITY);
        // The kernel is in terms of these very orbitals, so a saved one is of no use for any others.
        double[][] lower = workers.section(Orbitals.fingerprint(orbitals))
                .sumRows(
                        "exchange-correlation kernel",
                        Region.costs(regions.get()),
                        kernel::zeros,
                        XcKernel.Buffers::new,
                        (buffers, task, rows) -> {
                            Region region = regions.get().get(task);
                            List<PatchDensity> spins =
                                    PatchDensity.of(density, constant, region.functions(), frame, buffers.density);
                            for (Region.Part part : region.parts()) {
                                Cancellation.check();
                                FunctionValues values = part.values(basis, 1);
                                Taylor energy = LocalDensity.inComponents(
                                        functional,
                                        spins.stream()
                                                .map(patch -> Objects.requireNonNull(patch.terms(values, 0)
                                                        .ofOrder(0)
                                                        .get(0)))
                                                .toList(),
                                        Taylor.constant(Truncation.upTo(4 * spins.size(), 2), part.weights()));
                                kernel.add(values, energy, buffers, rows);
                            }
                        });
        kernel.addTo(lower, sum);
    }

    /** The terms of third and fourth order along the first-order orbitals of each spin. */
    public HigherSum along(List<OrbitalPath> paths) {
        record State(Scratch scratch, PairTerms pairs) {}
        Monomials monomials = paths.get(0).density().monomials();
        return new HigherSum(
                paths,
                workers.sumRows(
                        "exchange-correlation derivatives",
                        Region.costs(regions.get()),
                        () -> HigherSum.zeros(paths),
                        () -> new State(new Scratch(monomials), new PairTerms(paths)),
                        (state, task, sum) -> {
                            Region region = regions.get().get(task);
                            GridFrame frame = state.scratch().frames().of(region.owner());
                            new HigherTerms(
                                            basis,
                                            functional,
                                            quadrature.cutoff(),
                                            region,
                                            frame,
                                            paths,
                                            state.scratch().buffers(),
                                            state.pairs())
                                    .addTo(new HigherSum(paths, sum));
                        }));
    }

    @Override
    public void addEnergy(List<MatrixSeries> density, Truncation known, double[] energy) {
        Truncation all = Truncation.all(known.monomials());
        var high = new BasisMotionTerms(known);
        double[] total = workers.sum(
                "exchange-correlation derivatives",
                Region.costs(regions.get()),
                energy.length,
                () -> new Scratch(known.monomials()),
                (scratch, task, sum) -> {
                    Region region = regions.get().get(task);
                    GridFrame frame = scratch.frames().of(region.owner());
                    List<PatchDensity> spins =
                            PatchDensity.of(density, known, region.functions(), frame, scratch.buffers());
                    frame.addGlobal(patchEnergy(region, spins, known, all, high), sum);
                });
        Rows.addScaled(energy, 1, total);
    }

    /** One patch's share of the energy, as a series in the variables of its own {@link GridFrame}. */
    private double[] patchEnergy(
            Region region, List<PatchDensity> spins, Truncation known, Truncation all, BasisMotionTerms high) {
        Truncation geometric = all.and(Tuple::geometric);
        int functionalOrder = Math.max(all.order(), known.order() + 1);
        List<PotentialMatrices> matrices = matrices(spins, known);
        double[] energy = new double[known.monomials().size()];
        for (Region.Part part : region.parts()) {
            Cancellation.check();
            FunctionValues values = part.values(basis, geometric.order() + 1);
            LocalDensity local = LocalDensity.of(spins, values, known, true, functional, functionalOrder);
            Taylor fullWeight = BeckePartition.weights(basis, part.block(), spins.get(0).frame, geometric);
            Taylor weight = fullWeight.only(known::has);
            List<Taylor> bySigma = local.bySigma(weight);
            addLowTerms(local, fullWeight, bySigma, known, all, energy);
            for (int spin = 0; spin < spins.size(); spin++) {
                high.add(spins.get(spin), values, local.potential(spin, weight, bySigma), matrices.get(spin), energy);
            }
        }
        for (int spin = 0; spin < spins.size(); spin++) {
            high.finish(spins.get(spin), matrices.get(spin), energy);
        }
        return energy;
    }

    /**
     * Adds all of the energy that the known terms of rho give. The weight and sigma have terms beyond the known tuples
     * too. No two such terms multiply to a wanted one, so they enter only linearly:
     *
     * <pre>{@code
     * w e(rho, sigma)  +  (w's higher terms) e  +  (sigma's higher terms) w de/dsigma
     * }</pre>
     */
    private static void addLowTerms(
            LocalDensity local,
            Taylor weight,
            List<Taylor> bySigma,
            Truncation known,
            Truncation all,
            double[] energy) {
        local.energy.addSum(weight.only(known::has), local.changes, all, 0.5, energy);
        Taylor.addSum(
                weight.only(tuple -> !known.has(tuple)),
                local.compose(local.energy, Taylor.constant(known, Taylor.filled(weight.points(), 1))),
                0.5,
                energy);

        // A sigma's higher terms are the whole product of the gradients' changes, less the known part of that product.
        List<LocalDensity.Slopes> sigmas = LocalDensity.Slopes.all(local.components.size());
        for (int k = 0; k < sigmas.size(); k++) {
            List<Taylor> one = local.components.get(sigmas.get(k).first()).stream()
                    .map(Taylor::change)
                    .toList();
            List<Taylor> other = local.components.get(sigmas.get(k).second()).stream()
                    .map(Taylor::change)
                    .toList();
            for (int c = 1; c < 4; c++) {
                Taylor.addSum(
                        one.get(c), Taylor.sumOfProducts(all.lowered(), bySigma.get(k), other.get(c)), 0.5, energy);
            }
            Taylor.addSum(bySigma.get(k), LocalDensity.dot(one, other, known), -0.5, energy);
        }
    }
}
