package org.vibrato.response.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.response.internal.dft.ExchangeCorrelation;
import org.vibrato.response.internal.dft.HigherSum;
import org.vibrato.response.internal.energy.OrbitalPath;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.scf.Hamiltonian;
import org.vibrato.response.internal.scf.OrbitalHessian;
import org.vibrato.response.internal.series.MatrixSeries;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.symmetry.GroupAverage;
import org.vibrato.response.internal.work.Meter;
import org.vibrato.response.internal.work.Workers;

/**
 * The third and fourth derivatives of the energy by the geometry and, once, by a static field: what GVPT2 needs for an
 * IR spectrum. They are those of {@link QuasiEnergy}, by a shorter way that these orders allow.
 *
 * <p>Along the {@link OrbitalPath} the orbitals are right to first order, so by Wigner's 2n + 1 rule the energy there
 * is right to third order. At second order the orbitals still have a gradient R. Relaxing them lowers the fourth order
 * by the same quadratic form as in Hylleraas's functional. For one spin,
 *
 * <pre>{@code
 * third order   =  e(D0 + D1)_3  +  Tr F1 D2  +  Tr F0 D3
 * fourth order  =  e(D0 + D1)_4  +  Tr D2 (F2 + G(D2) / 2)  +  Tr F1 D3  +  Tr F0 D4  -  R (A + B)^-1 R
 * }</pre>
 *
 * <p>Here F2 is the second order of the Fock matrix of D0 + D1, G is the Fock matrix's response, and R has F2 + G(D2)
 * in place of F2. So no second-order solution ever becomes a density, and the grid is passed once. {@link PathAlgebra}
 * has the traces with F0 and F1, and the functional adds its share of all the rest at once.
 */
final class HigherOrders {
    /** So many second-order densities are held as whole matrices at a time. */
    private static final int BATCH = 300;

    private final Hamiltonian hamiltonian;
    private final GroupAverage average;
    private final Monomials monomials;
    private final Workers workers;
    private final List<PathAlgebra> spins;
    private final List<MatrixSeries> density;
    private final int size;
    private final int firstPair;
    private final int pairs;

    /** The sum over the spins of the terms that are not a mean already. */
    private final double[] bySpin;

    private HigherOrders(PerturbedState state, Hamiltonian hamiltonian, Monomials monomials, GroupAverage average) {
        this.hamiltonian = hamiltonian.skeleton(average.symmetry());
        this.average = average;
        this.monomials = monomials;
        workers = hamiltonian.workers();
        MatrixSeries overlap = hamiltonian.core().overlap(upTo(2));
        spins = state.spins.stream()
                .map(spin -> new PathAlgebra(spin, overlap, workers))
                .toList();
        density = spins.stream().map(spin -> spin.path.density()).toList();
        size = hamiltonian.basis().size();
        firstPair = 1 + monomials.variableCount();
        pairs = spins.get(0).residuals.length;
        bySpin = new double[monomials.size()];
    }

    /**
     * Returns the series of one spin. Its terms below third order are incomplete.
     *
     * @param state solved to first order in the geometry and a static field
     * @param monomials of the geometry to third or fourth order, and of the field with one order less
     */
    static double[] of(PerturbedState state, Hamiltonian hamiltonian, Monomials monomials, GroupAverage average) {
        return average.energy(monomials, new HigherOrders(state, hamiltonian, monomials, average).energy(state));
    }

    private Truncation upTo(int order) {
        return new Truncation(monomials, tuple -> tuple.order() <= order);
    }

    private double[] energy(PerturbedState state) {
        double[] energy = new double[monomials.size()];
        hamiltonian.core().addEnergy(density, upTo(1), energy);
        hamiltonian.repulsion().addEnergy(density, upTo(1), energy);
        spins.forEach(spin -> spin.addEnergy(hamiltonian.core(), bySpin));
        boolean quartic = monomials.geometricTuples().size() > 4;
        List<MatrixSeries> fock = MatrixSeries.zeros(spins.size(), monomials, size);
        addFunctional(quartic, fock, energy);
        if (quartic) {
            hamiltonian.core().addFock(density, upTo(2), 2, fock);
            hamiltonian.repulsion().addFock(density, upTo(2), 2, fock);
            workers.role().afterSums();
            addSecondDensity(fock);
            addRelaxation(state.hessian());
        }
        Rows.addScaled(energy, 1.0 / spins.size(), bySpin);
        return energy;
    }

    private void addFunctional(boolean quartic, List<MatrixSeries> fock, double[] energy) {
        ExchangeCorrelation functional = hamiltonian.functional();
        if (functional == null) {
            return;
        }
        HigherSum sum = functional.along(spins.stream().map(spin -> spin.path).toList());
        Rows.addScaled(energy, 1, sum.energy());
        for (int spin = 0; quartic && spin < spins.size(); spin++) {
            for (int m = firstPair; m < firstPair + pairs; m++) {
                fock.get(spin).add(m, 2, Dense.part(Dense.folded(sum.fock(spin, m), size), 1));
                Rows.addScaled(spins.get(spin).residuals[m - firstPair], 1, sum.residual(spin, m));
            }
        }
    }

    /** Adds Tr D2 (F2 + G(D2) / 2), and completes the residuals. The matrices F2 are used up. */
    private void addSecondDensity(List<MatrixSeries> fock) {
        double[][][] packedDensities = new double[spins.size()][pairs][];
        double[][][] packedFock = new double[spins.size()][pairs][];
        int batches = (pairs + BATCH - 1) / BATCH;
        Meter meter = workers.meter("second-order densities", batches);
        for (int batch = 0; batch < batches; batch++) {
            int first = batch * pairs / batches;
            int count = (batch + 1) * pairs / batches - first;
            // A batch is the first order of a series of its own.
            Truncation own = Truncation.all(Monomials.of(count, 1));
            List<MatrixSeries> d2 = MatrixSeries.zeros(spins.size(), own.monomials(), size);
            List<MatrixSeries> g = MatrixSeries.zeros(spins.size(), own.monomials(), size);
            workers.forEach(
                    spins.size() * count,
                    at -> d2.get(at / count)
                            .set(1 + at % count, spins.get(at / count).secondDensity(first + at % count)));
            double[][] response = workers.checkpoint().remember("second-order densities " + batch, () -> {
                hamiltonian.repulsion().addResponse(d2, own, 1, g);
                return g.stream()
                        .flatMap(spin -> spin.matrices().skip(1))
                        .flatMap(Arrays::stream)
                        .toArray(double[][]::new);
            });
            workers.forEach(spins.size() * count, at -> {
                int spin = at / count;
                int pair = first + at % count;
                double[][] matrix = fock.get(spin).get(firstPair + pair);
                fock.get(spin).set(firstPair + pair, Dense.NONE);
                double[][] ofPair = Arrays.copyOfRange(response, at * size, (at + 1) * size);
                Dense.add(matrix, 0.5, ofPair);
                packedFock[spin][pair] = Dense.triangle(matrix, 1);
                packedDensities[spin][pair] = Dense.triangle(d2.get(spin).get(1 + at % count), 2);
                Dense.add(matrix, 0.5, ofPair);
                Rows.addScaled(
                        spins.get(spin).residuals[pair],
                        1,
                        spins.get(spin).path.orbitals().excitationBlock(matrix));
            });
            meter.advance(1);
        }
        for (int spin = 0; spin < spins.size(); spin++) {
            PairProducts.add(monomials, workers, 1, packedFock[spin], packedDensities[spin], bySpin);
        }
    }

    private void addRelaxation(OrbitalHessian hessian) {
        double[][] byExcitation = IntStream.range(0, spins.size())
                .mapToObj(spin -> average.residuals(monomials, spin, spins.get(spin).residuals))
                .flatMap(residuals -> Stream.of(Dense.transpose(residuals)))
                .toArray(double[][]::new);
        if (byExcitation.length > 0) {
            double[][] half = Dense.transpose(hessian.halfSolved(byExcitation));
            PairProducts.add(monomials, workers, -1, half, half, bySpin);
        }
    }
}
