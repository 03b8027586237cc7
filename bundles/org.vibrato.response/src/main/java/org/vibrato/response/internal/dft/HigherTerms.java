package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Cancellation;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.energy.OrbitalPath;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;

/**
 * The functional's share of the third and fourth derivatives along an {@link OrbitalPath}, for one patch of the grid.
 *
 * <p>At a point, let u be the components of each spin's density, and one more, z, for the change of Becke's
 * weight ({@link CellTerms}). The weighted energy is f(u) = w e / (1 + z). With u_n for the
 * terms of order n in u, and f1 to f4 for the derivatives of f,
 *
 * <pre>{@code
 * v0 = f1                  v1 = f2 u1                  q = f3 u1 u1 / 2              v2 = f2 u2 + q
 * third order   =  v0 u3  +  v1 u2  +  u1 q / 3
 * fourth order  =  v0 u4  +  v1 u3  +  u2 (f2 u2 / 2 + q)  +  f4 u1^4 / 24
 * }</pre>
 *
 * <p>{@link PairTerms} has the products of second-order terms. This class has those with u3 and u4, which for the density come
 * only from moving the basis functions. As in {@link BasisMotionTerms}, each is summed in the cheaper order:
 *
 * <pre>{@code
 * v0 with any motion                             by potential
 * v1 with three motions and D0                   by density
 * v1 with two motions of one function, and D1    by density
 * v1 with a motion of each function, and D1      by potential
 * }</pre>
 *
 * <p>Moving functions also meet D2. Those terms are not added to the energy, but to the second-order Fock matrix, which
 * the caller traces with D2. The third order leaves D2 out altogether.
 */
final class HigherTerms {
    /** The four components of a third-order term of one spin's density. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Term(int monomial, double[][] rows) {}

    private final Basis basis;
    private final Functional functional;
    private final double cutoff;
    private final Region region;
    private final GridFrame frame;
    private final Monomials monomials;
    private final int order;
    private final int variables;
    private final int spins;
    private final Truncation firstOrder;
    private final List<PatchDensity> densities;
    private final List<PotentialMatrices> matrices;
    private final PairTerms pairs;

    /** In the variables of the patch's frame, and for both spins. */
    private final double[] energy;

    /** The sums of v1 u3, by the monomial of u3 and the variable of v1. */
    private final Map<Integer, double[]> thirdSums = new HashMap<>();

    HigherTerms(
            Basis basis,
            Functional functional,
            double cutoff,
            Region region,
            GridFrame frame,
            List<OrbitalPath> paths,
            DensityTerms.Buffers buffers,
            PairTerms pairs) {
        this.basis = basis;
        this.functional = functional;
        this.cutoff = cutoff;
        this.region = region;
        this.frame = frame;
        this.pairs = pairs;
        monomials = paths.get(0).density().monomials();
        order = monomials.geometricTuples().size() - 1;
        variables = monomials.variableCount();
        spins = paths.size();
        firstOrder = new Truncation(monomials, tuple -> tuple.order() <= 1);
        densities = PatchDensity.of(
                paths.stream().map(OrbitalPath::density).toList(), firstOrder, region.functions(), frame, buffers);
        matrices = Stream.generate(() -> new PotentialMatrices(region.functions(), frame, monomials))
                .limit(spins)
                .toList();
        energy = new double[monomials.size()];
        pairs.start(region.functions(), frame);
    }

    /** Integrates the patch, and adds it to the sum. */
    void addTo(HigherSum sum) {
        for (Region.Part part : region.parts()) {
            Cancellation.check();
            add(part);
        }
        pairs.finish(energy, sum);
        thirdSums.forEach((m, sums) -> monomials.addProducts(m, 1, sums, energy));
        double[] oneSpin = Rows.scaled(0.5, energy);
        for (int spin = 0; spin < spins; spin++) {
            finish(spin, oneSpin, sum);
        }
        sum.addEnergy(frame, oneSpin);
    }

    /** Traces the matrices of the potential with D0 and D1, and hands on those that meet D2. */
    private void finish(int spin, double[] oneSpin, HigherSum sum) {
        PotentialMatrices own = matrices.get(spin);
        for (Tuple motion : monomials.geometricTuples().subList(2, order + 1)) {
            for (Tuple potential : firstOrder.tuples()) {
                for (Tuple density : firstOrder.tuples()) {
                    boolean byPotential = potential.order() == 0 || (motion.order() == 2 && density.order() == 1);
                    if (byPotential && monomials.wanted(potential, motion, density)) {
                        own.addEnergy(potential, motion.order(), density, densities.get(spin)::matrix, oneSpin);
                    }
                }
            }
        }
        if (order == 4) {
            own.addFock(0, 2, m -> sum.fock(spin, m), basis.size());
            for (int v = 0; v < variables; v++) {
                own.addFock(1 + v, 1, m -> sum.fock(spin, m), basis.size());
            }
        }
    }

    private void add(Region.Part part) {
        int points = part.block().size();
        FunctionValues values = part.values(basis, order + 1);
        // By component, and then by the monomials up to second order.
        double[][][] u = pairs.zeroComponents(points);
        var third = new ArrayList<List<Term>>();
        for (int spin = 0; spin < spins; spin++) {
            third.add(addDensity(densities.get(spin), values, Arrays.copyOfRange(u, 4 * spin, 4 * spin + 4)));
        }
        var cells = new CellTerms(basis, part.block(), frame, monomials, cutoff);
        cells.addLowOrders(u[4 * spins]);

        Truncation kept = Truncation.upTo(u.length, order);
        Taylor f = LocalDensity.inComponents(
                functional,
                IntStream.range(0, spins)
                        .mapToObj(s -> new double[][] {u[4 * s][0], u[4 * s + 1][0], u[4 * s + 2][0], u[4 * s + 3][0]})
                        .toList(),
                Taylor.variable(kept, Taylor.filled(points, 1), 4 * spins, 1)
                        .pow(-1)
                        .times(Taylor.constant(kept, part.weights())));
        double[][][] v = potentials(f, u);

        cells.addEnergy(v[4 * spins], energy);
        for (int spin = 0; spin < spins; spin++) {
            for (int m = 0; m <= (order == 4 ? variables : 0); m++) {
                double[][] four = {v[4 * spin][m], v[4 * spin + 1][m], v[4 * spin + 2][m], v[4 * spin + 3][m]};
                matrices.get(spin)
                        .add(
                                values,
                                four,
                                m,
                                m == 0
                                        ? (left, right) -> left + right >= 2 && left + right <= order
                                        : (left, right) -> left <= 1 && right <= 1 && left + right > 0);
            }
        }
        double[][][] v1 = Arrays.stream(v)
                .map(rows -> Arrays.copyOfRange(rows, 1, rows.length))
                .toArray(double[][][]::new);
        for (int spin = 0; order == 4 && spin < spins; spin++) {
            addThird(spin, third.get(spin), v1, points);
        }
        pairs.add(values, f, u, v1);
    }

    /** Adds one spin's terms of u up to second order, for D0 and D1, and returns the third-order ones by density. */
    private List<Term> addDensity(PatchDensity density, FunctionValues values, double[][][] u) {
        var third = new ArrayList<Term>();
        for (int t = 0; t <= variables; t++) {
            int factor = t;
            DensityTerms terms = density.terms(values, t);
            int highest = t == 0 ? 2 : 1;
            if (order == 4) {
                (t == 0 ? terms.ofOrder(3) : terms.ofOneFunction(2))
                        .forEach((m, four) -> third.add(new Term(monomials.product(m, factor), four)));
            }
            for (int motion = highest; motion >= 0; motion--) {
                terms.ofOrder(motion).forEach((m, four) -> {
                    for (int c = 0; c < 4; c++) {
                        Rows.addScaled(u[c][monomials.product(m, factor)], 1, four[c]);
                    }
                });
            }
        }
        return third;
    }

    /** For each component, v0 and then v1 for each variable. */
    private double[][][] potentials(Taylor f, double[][][] u) {
        double[][][] v = new double[u.length][][];
        for (int c = 0; c < u.length; c++) {
            v[c] = Dense.zeros(1 + variables, f.points());
            v[c][0] = f.derivative(c);
            for (int d = 0; d < u.length; d++) {
                double[] second = f.derivative(c, d);
                for (int m = 1; m <= variables; m++) {
                    Rows.addTimes(v[c][m], second, u[d][m]);
                }
            }
        }
        return v;
    }

    private void addThird(int spin, List<Term> terms, double[][][] v1, int points) {
        double[][] sums = terms.stream()
                .map(term -> thirdSums.computeIfAbsent(term.monomial(), unused -> new double[variables]))
                .toArray(double[][]::new);
        for (int c = 0; c < 4; c++) {
            int component = c;
            Dense.addDots(
                    terms.stream().map(term -> term.rows()[component]).toArray(double[][]::new),
                    v1[4 * spin + c],
                    points,
                    sums);
        }
    }
}
