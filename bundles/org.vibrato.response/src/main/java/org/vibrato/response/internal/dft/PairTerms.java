package org.vibrato.response.internal.dft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.response.internal.energy.OrbitalPath;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.math.Workspace;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;

/**
 * The sums of {@link HigherTerms} that need the second order at each point. There are far more pairs of variables than
 * points in a block, so here a row belongs to one point and runs over the pairs. One object serves one thread.
 *
 * <p>With k &le; l for two components and a &le; b for two variables, let s_kl(ab) = u1_k(a) u1_l(b), plus the same with
 * k and l exchanged if they differ. Then
 *
 * <pre>{@code
 * q_c(ab)                       = sum over kl of f3_c,kl s_kl(ab),    halved if a = b
 * f4 u1(a) u1(b) u1(c) u1(d)    = sum over kl and mn of s_kl(ab) f4_kl,mn s_mn(cd)
 * }</pre>
 *
 * <p>The second is symmetric in all four variables, so it is summed only for b &le; c, which is a sixth of the work.
 */
final class PairTerms {
    /** So many points give the products with f4 a long enough inner sum, and keep their rows in the cache. */
    private static final int BATCH = 16;

    private final Monomials monomials;
    private final List<PathOnGrid> spins;
    private final boolean quartic;
    private final int variables;
    private final int components;
    private final int firstPair;
    private final int pairs;
    private final int geometricPairs;
    private final int[] firstVariable;
    private final int[] secondVariable;

    /** The pairs of components k &le; l. */
    private final int[][] couples;

    private final Workspace byMonomial = new Workspace();
    private final Workspace products = new Workspace();
    private final Workspace transposed = new Workspace();
    private final double[][][] u2;
    private final double[][][] q;
    private final double[][][] v2;
    private final double[][] left;
    private final double[][] right;
    private final double[][] cubicSums;
    private final double[][] quarticSums;
    private final double[][] f4Sums;

    PairTerms(List<OrbitalPath> paths) {
        monomials = paths.get(0).density().monomials();
        spins = paths.stream()
                .map(path -> new PathOnGrid(path, 2.0 / paths.size()))
                .toList();
        quartic = monomials.geometricTuples().size() > 4;
        variables = monomials.variableCount();
        components = 4 * paths.size() + 1;
        firstPair = 1 + variables;
        pairs = paths.get(0).metric().length;
        geometricPairs = monomials.geometricTuples().get(2).count();
        firstVariable = IntStream.range(0, pairs)
                .map(pair -> monomials.variables(firstPair + pair)[0])
                .toArray();
        secondVariable = IntStream.range(0, pairs)
                .map(pair -> monomials.variables(firstPair + pair)[1])
                .toArray();
        couples = IntStream.range(0, components)
                .boxed()
                .flatMap(k -> IntStream.range(k, components).mapToObj(l -> new int[] {k, l}))
                .toArray(int[][]::new);
        u2 = new double[components][Grid.BLOCK][pairs];
        q = new double[components][Grid.BLOCK][pairs];
        v2 = new double[components][Grid.BLOCK][pairs];
        left = Dense.zeros(components, pairs);
        right = Dense.zeros(components, pairs);
        cubicSums = Dense.zeros(variables, pairs);
        quarticSums = Dense.zeros(quartic ? pairs : 0, pairs);
        f4Sums = Dense.zeros(quartic ? geometricPairs : 0, pairs);
    }

    void start(ActiveFunctions functions, GridFrame frame) {
        Stream.of(cubicSums, quarticSums, f4Sums).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 0));
        if (quartic) {
            spins.forEach(spin -> spin.start(functions, frame));
        }
    }

    /** For each component, a row over the points for each monomial up to second order. Valid until the next call. */
    double[][][] zeroComponents(int points) {
        int count = firstPair + pairs;
        double[][] rows = points == Grid.BLOCK
                ? byMonomial.zeros(components * count, points)
                : Dense.zeros(components * count, points);
        return IntStream.range(0, components)
                .mapToObj(c -> Arrays.copyOfRange(rows, c * count, (c + 1) * count))
                .toArray(double[][][]::new);
    }

    /** Adds one block, where u is still without D2. */
    void add(FunctionValues values, Taylor f, double[][][] u, double[][][] v1) {
        int points = values.points;
        double[][][] u1 = Arrays.stream(u)
                .map(rows -> Arrays.copyOfRange(rows, 1, firstPair))
                .toArray(double[][][]::new);
        addProductsOfFirstOrder(f, u1);
        for (int c = 0; c < components; c++) {
            Dense.transpose(Arrays.copyOfRange(u[c], firstPair, firstPair + pairs), 0, points, u2[c]);
            Rows.addProduct(v1[c], 0, u2[c], points, pairs, cubicSums);
            Rows.addProduct(Dense.scaled(1.0 / 3, u1[c]), 0, q[c], points, pairs, cubicSums);
        }
        if (!quartic) {
            return;
        }
        for (int spin = 0; spin < spins.size(); spin++) {
            spins.get(spin).addSecondDensity(values, Arrays.copyOfRange(u2, 4 * spin, 4 * spin + 4));
        }
        completePotential(f);
        for (int c = 0; c < components; c++) {
            double[][] byPair = transposed.matrix(pairs, Grid.BLOCK);
            Dense.transpose(Arrays.copyOf(u2[c], points), 0, pairs, byPair);
            Rows.addProduct(byPair, 0, q[c], points, pairs, quarticSums);
        }
        for (int spin = 0; spin < spins.size(); spin++) {
            spins.get(spin).addResidual(Arrays.copyOfRange(v2, 4 * spin, 4 * spin + 4));
        }
    }

    /** Sets v2 = f2 u2 + q, and turns q into f2 u2 / 2 + q. */
    private void completePotential(Taylor f) {
        double[][][] f2 = new double[components][components][];
        Arrays.setAll(
                f2,
                c -> IntStream.range(0, components)
                        .mapToObj(d -> f.derivative(c, d))
                        .toArray(double[][]::new));
        double[][] halves = Dense.zeros(components, components);
        for (int p = 0; p < f.points(); p++) {
            for (int c = 0; c < components; c++) {
                System.arraycopy(q[c][p], 0, v2[c][p], 0, pairs);
                for (int d = 0; d < components; d++) {
                    halves[c][d] = f2[c][d][p] / 2;
                }
            }
            Rows.addProduct(halves, 0, at(u2, p), components, pairs, at(q, p));
            for (int c = 0; c < components; c++) {
                reflect(v2[c][p], q[c][p]);
            }
        }
    }

    private static void reflect(double[] row, double[] middle) {
        for (int j = 0; j < row.length; j++) {
            row[j] = 2 * middle[j] - row[j];
        }
    }

    private static double[][] at(double[][][] byComponent, int point) {
        double[][] rows = new double[byComponent.length][];
        Arrays.setAll(rows, c -> byComponent[c][point]);
        return rows;
    }

    /** Sets q, and adds the terms with f4. */
    private void addProductsOfFirstOrder(Taylor f, double[][][] u1) {
        int count = couples.length;
        double[][][] derivatives = new double[components + (quartic ? count : 0)][count][];
        for (int i = 0; i < derivatives.length; i++) {
            for (int j = 0; j < count; j++) {
                derivatives[i][j] = i < components
                        ? f.derivative(i, couples[j][0], couples[j][1])
                        : f.derivative(
                                couples[i - components][0], couples[i - components][1], couples[j][0], couples[j][1]);
            }
        }
        double[][][] byPoint = Arrays.stream(u1).map(Dense::transpose).toArray(double[][][]::new);
        double[][] factors = Dense.zeros(derivatives.length, count);
        for (int first = 0; first < f.points(); first += BATCH) {
            int rows = Math.min(BATCH, f.points() - first) * count;
            // First s for each point and couple, and then f4 s.
            double[][] both = products.zeros(2 * rows, pairs);
            for (int row = 0, p = first; row < rows; row += count, p++) {
                double[][] s = Arrays.copyOfRange(both, row, row + count);
                multiply(at(byPoint, p), s);
                double[][] results = Arrays.copyOf(at(q, p), derivatives.length);
                System.arraycopy(both, rows + row, results, components, derivatives.length - components);
                for (int i = 0; i < factors.length; i++) {
                    for (int j = 0; j < count; j++) {
                        factors[i][j] = derivatives[i][j][p];
                    }
                }
                for (int c = 0; c < components; c++) {
                    Arrays.fill(results[c], 0);
                }
                Rows.addProduct(factors, 0, s, count, pairs, results);
                halveSquares(results);
            }
            if (quartic) {
                addF4(Arrays.copyOf(both, rows), Arrays.copyOfRange(both, rows, 2 * rows));
            }
        }
    }

    private void multiply(double[][] u1, double[][] s) {
        for (int c = 0; c < components; c++) {
            gather(u1[c], firstVariable, left[c]);
            gather(u1[c], secondVariable, right[c]);
        }
        for (int j = 0; j < s.length; j++) {
            int k = couples[j][0];
            int l = couples[j][1];
            if (k == l) {
                Rows.addTimes(s[j], left[k], right[k]);
            } else {
                Rows.addTimes(s[j], left[k], right[l], left[l], right[k]);
            }
        }
    }

    private static void gather(double[] values, int[] indices, double[] result) {
        for (int j = 0; j < indices.length; j++) {
            result[j] = values[indices[j]];
        }
    }

    private void halveSquares(double[][] rows) {
        for (int v = 0; v <= firstVariable[geometricPairs - 1]; v++) {
            int square = pair(v, v);
            for (int c = 0; c < components; c++) {
                rows[c][square] /= 2;
            }
        }
    }

    private int pair(int a, int b) {
        return monomials.times(1 + a, b) - firstPair;
    }

    /** The geometric pairs, and then those with a field, are each sorted by their first variable. */
    private void addF4(double[][] s, double[][] f4s) {
        double[][] byPair = transposed.matrix(geometricPairs, s.length);
        Dense.transpose(s, 0, geometricPairs, byPair);
        int geometric = firstVariable[geometricPairs - 1] + 1;
        for (int b = 0; b < geometric; b++) {
            int second = b;
            int[] rows = IntStream.rangeClosed(0, b).map(a -> pair(a, second)).toArray();
            Rows.addProduct(
                    Dense.rows(byPair, rows), 0, f4s, s.length, pair(b, b), geometricPairs, Dense.rows(f4Sums, rows));
            Rows.addProduct(
                    Dense.rows(byPair, rows), 0, f4s, s.length, pair(b, geometric), pairs, Dense.rows(f4Sums, rows));
        }
    }

    /** Adds the sums of a patch to its energy for both spins, and its residuals to the whole sum. */
    void finish(double[] energy, HigherSum sum) {
        for (int v = 0; v < variables; v++) {
            monomials.addProducts(1 + v, firstPair, cubicSums[v], energy);
        }
        for (int pair = 0; pair < quarticSums.length; pair++) {
            monomials.addProducts(firstPair + pair, firstPair, quarticSums[pair], energy);
        }
        for (int ab = 0; ab < f4Sums.length; ab++) {
            for (int cd = 0; cd < pairs; cd++) {
                if (secondVariable[ab] <= firstVariable[cd]) {
                    int m = monomials.product(firstPair + ab, firstPair + cd);
                    energy[m] += f4Sums[ab][cd] / monomials.factorial(m);
                }
            }
        }
        for (int spin = 0; quartic && spin < spins.size(); spin++) {
            spins.get(spin).finish(spin, sum);
        }
    }
}
