package org.vibrato.response.internal.repulsion;

import java.util.Arrays;
import java.util.List;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.integrals.CoulombKernel;
import org.vibrato.response.internal.integrals.Products;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.work.Workers;

/**
 * The integrals (ab|cd) at the fixed geometry, each distinct one once: a lower triangle whose rows and columns are the
 * {@link #pair}s ab and cd. For n basis functions that is n^4 / 8 numbers.
 */
final class StoredIntegrals {
    /** Up to this number of densities, forming the supermatrix costs more than it saves. */
    private static final int FEW = 3;

    private final int size;
    private final double[][] rows;

    StoredIntegrals(Basis basis, double cutoff, Workers workers) {
        size = basis.size();
        rows = new double[pair(size, 0)][];
        Arrays.setAll(rows, row -> new double[row + 1]);
        var sweep = new Sweep(basis, Monomials.of(0, 0), 0, new Screening(cutoff), (a, b, c, d) -> 1);
        workers.forEach(
                sweep.costs.length,
                CoulombKernel::new,
                (kernel, task) -> sweep.run(task, quartet -> {
                    int[] bra = pairs(quartet.bra());
                    int[] ket = pairs(quartet.ket());
                    kernel.compute(
                            quartet.bra(),
                            quartet.ket(),
                            quartet.motions(),
                            (term, product, scale, row, offset) -> store(bra[product], ket, row));
                }));
    }

    /** The place of (i, j) in a lower triangle that is stored row after row. */
    static int pair(int i, int j) {
        return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
    }

    private static int[] pairs(Products products) {
        int[] result = new int[products.count];
        Arrays.setAll(result, at -> pair(products.first[at], products.second[at]));
        return result;
    }

    private void store(int bra, int[] ket, double[] integrals) {
        for (int j = 0; j < ket.length; j++) {
            rows[Math.max(bra, ket[j])][Math.min(bra, ket[j])] = integrals[j];
        }
    }

    private double get(int bra, int ket) {
        return bra >= ket ? rows[bra][ket] : rows[ket][bra];
    }

    /** Writes (ab|cd) for all c and d below a limit. */
    void unpack(int a, int b, int limit, double[][] square) {
        int bra = pair(a, b);
        for (int c = 0; c < limit; c++) {
            for (int d = 0; d <= c; d++) {
                square[c][d] = square[d][c] = get(bra, pair(c, d));
            }
        }
    }

    /**
     * G of densities of one kind. Between pairs of functions, G is
     * the symmetric supermatrix
     *
     * <pre>{@code
     * G[ab, cd] = 2 (ab|cd) - c_x ((ac|bd) + parity (ad|bc)) / 2
     * }</pre>
     *
     * whose first term is for densities with charge alone. It acts on a density's lower triangle with the elements off the diagonal doubled. Its rows are formed as they
     * are needed, and applied to all densities in one product.
     */
    List<double[][]> apply(List<double[][]> densities, DensityPart.Kind kind, double exchange, Workers workers) {
        if (densities.size() <= FEW) {
            return densities.stream()
                    .map(density -> apply(density, kind, exchange, workers))
                    .toList();
        }
        double[][] packed =
                densities.stream().map(density -> Dense.triangle(density, 2)).toArray(double[][]::new);
        double[][] byPair = Dense.transpose(packed);
        List<Slab> slabs = workers.inTurns(size, () -> new Slab(packed, byPair, kind, exchange), Slab::add);
        double[][] sum = slabs.get(0).result;
        slabs.stream().skip(1).forEach(slab -> Dense.add(sum, 1, slab.result));
        return Arrays.stream(sum)
                .map(triangle -> unpacked(triangle, kind.parity()))
                .toList();
    }

    /** G of one density, by the six sums of {@link Digest} in one pass over the integrals. */
    private double[][] apply(double[][] density, DensityPart.Kind kind, double exchange, Workers workers) {
        double[][] half = Dense.zeros(size, size);
        workers.inTurns(size, () -> Dense.zeros(size, size), (own, a) -> {
                    double[] weighted = new double[size];
                    for (int b = 0; b <= a; b++) {
                        for (int c = 0; c <= a; c++) {
                            int last = c == a ? b : c;
                            System.arraycopy(rows[pair(a, b)], pair(c, 0), weighted, 0, last + 1);
                            weighted[last] *= (last == c ? 0.5 : 1) * (c == a ? 0.5 : 1);
                            double weight = a == b ? 0.5 : 1;
                            addRun(
                                    a,
                                    b,
                                    c,
                                    weighted,
                                    last + 1,
                                    kind.charged() ? 4 * weight : 0,
                                    -exchange * weight,
                                    density,
                                    own);
                        }
                    }
                })
                .forEach(own -> Dense.add(half, 2, own));
        return Dense.part(half, kind.parity());
    }

    /** Adds the integrals (ab|cd) for one a, b and c, and the first values of d. */
    private static void addRun(
            int a,
            int b,
            int c,
            double[] integrals,
            int count,
            double coulomb,
            double exchange,
            double[][] density,
            double[][] half) {
        double[] ofA = density[a];
        double[] ofB = density[b];
        double[] ofC = density[c];
        double withA = 0;
        double withB = 0;
        double withC = 0;
        for (int d = 0; d < count; d++) {
            withA += integrals[d] * ofA[d];
            withB += integrals[d] * ofB[d];
            withC += integrals[d] * ofC[d];
        }
        half[a][b] += coulomb * withC;
        half[a][c] += exchange * withB;
        half[b][c] += exchange * withA;
        Rows.addScaled(half[c], coulomb * ofA[b], integrals, 0, count);
        Rows.addScaled(half[a], exchange * ofB[c], integrals, 0, count);
        Rows.addScaled(half[b], exchange * ofA[c], integrals, 0, count);
    }

    private double[][] unpacked(double[] triangle, int parity) {
        double[][] matrix = Dense.zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[j][i] = parity * triangle[pair(i, j)];
                matrix[i][j] = triangle[pair(i, j)];
            }
        }
        return matrix;
    }

    /** One thread's share: for a first function a, the elements of G between (a, b) and all pairs up to that. */
    private final class Slab {
        private final double[][] densities;
        private final double[][] byPair;
        private final boolean charged;
        private final int parity;
        private final double exchange;
        private final double[][] result;
        private final double[][] elements = Dense.zeros(size, rows.length);
        private final double[][] square = Dense.zeros(size, size);

        Slab(double[][] densities, double[][] byPair, DensityPart.Kind kind, double exchange) {
            this.densities = densities;
            this.byPair = byPair;
            charged = kind.charged();
            parity = kind.parity();
            this.exchange = exchange;
            result = Dense.zeros(densities.length, rows.length);
        }

        void add(int a) {
            int first = pair(a, 0);
            int length = first + a + 1;
            for (int b = 0; b <= a; b++) {
                Arrays.fill(elements[b], 0, length, 0);
                Rows.addScaled(elements[b], charged ? 2 : 0, rows[first + b]);
            }
            for (int c = 0; exchange != 0 && c <= a; c++) {
                addExchange(a, c);
            }
            for (int b = 0; b <= a; b++) {
                // Only the lower triangle is kept. It is applied as it is and transposed, so the diagonal is halved.
                elements[b][first + b] /= 2;
                Arrays.fill(elements[b], first + b + 1, length, 0);
            }
            Rows.addProduct(densities, first, elements, a + 1, length, result);
            double[][] across = Dense.zeros(a + 1, densities.length);
            Rows.addProduct(Arrays.copyOf(elements, a + 1), 0, byPair, length, densities.length, across);
            for (int t = 0; t < densities.length; t++) {
                for (int b = 0; b <= a; b++) {
                    result[t][first + b] += across[b][t];
                }
            }
        }

        /** (ac|bd) belongs to the element (ab, cd), and with the parity to (ab, dc). */
        private void addExchange(int a, int c) {
            unpack(a, c, a + 1, square);
            double factor = -0.5 * exchange;
            int start = pair(c, 0);
            for (int b = 0; b <= a; b++) {
                double[] row = elements[b];
                double[] integrals = square[b];
                for (int d = 0; d <= c; d++) {
                    row[start + d] += factor * integrals[d];
                }
                // The place is pair(d, c), which grows by d + 1 from one row of the triangle to the next.
                int at = start + c;
                for (int d = c; d <= a; d++) {
                    row[at] += parity * factor * integrals[d];
                    at += d + 1;
                }
            }
        }
    }
}
