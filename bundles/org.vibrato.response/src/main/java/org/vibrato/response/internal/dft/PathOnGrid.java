package org.vibrato.response.internal.dft;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.response.internal.energy.OrbitalPath;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.math.Workspace;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Substitution;

/**
 * The two steps of {@link PairTerms} that would each cost a product of n by n numbers for every point and pair of
 * variables, if they were done in the n basis functions. They go through the orbitals of one spin instead. One object
 * serves one thread, and the rows here run over the pairs.
 *
 * <pre>{@code
 * rho(D2)      = occupation (sum over i of phi1_i phi1_i  -  sum over i, j of phi_i O2_ij phi_j)
 * residual_ia  = sum over points of (v2_0 phi_i + v2 . grad phi_i) phi_a  +  phi_i (v2 . grad phi_a)
 * }</pre>
 *
 * <p>Here phi are the unperturbed orbitals, phi1 those with the coefficients C1, and i and j are occupied.
 */
final class PathOnGrid {
    /** The potentials of this many points and pairs stay in the cache while all orbitals use them. */
    private static final int POINT_TILE = 64;

    private static final int PAIR_TILE = 200;

    private final OrbitalPath path;
    private final double occupation;
    private final Monomials monomials;
    private final int occupied;
    private final int virtuals;
    private final int variables;
    private final int pairs;

    /** For each two variables, their pair; or -1 for two fields. */
    private final int[][] pairOf;

    private final Workspace residuals = new Workspace();
    private final Workspace changed = new Workspace();
    private final Workspace products = new Workspace();
    private final Workspace weighted = new Workspace();
    private double[][] residual = Dense.NONE;
    private @Nullable GridFrame frame;
    private @Nullable ActiveFunctions ofPatch;

    /** C1 in the patch's frame: a row for each active function, which runs over the orbitals and then the variables. */
    private double[][] changes = Dense.NONE;

    /** O2 in the patch's frame, with a row for each j &le; i. */
    private double[][] metric = Dense.NONE;

    /** The orbitals on the present block, by component, orbital and point. */
    private double[][][] orbitals = {};

    PathOnGrid(OrbitalPath path, double occupation) {
        this.path = path;
        this.occupation = occupation;
        monomials = path.density().monomials();
        occupied = path.orbitals().occupied();
        virtuals = path.orbitals().virtuals();
        variables = path.changes().length;
        pairs = path.metric().length;
        pairOf = new int[variables][variables];
        for (int a = 0; a < variables; a++) {
            for (int b = 0; b < variables; b++) {
                pairOf[a][b] = Math.max(-1, monomials.number(a, b) - 1 - variables);
            }
        }
    }

    void start(ActiveFunctions functions, GridFrame own) {
        frame = own;
        ofPatch = functions;
        residual = residuals.zeros(occupied * virtuals, pairs);
        Substitution change = own.changeOfVariables();
        changes = Dense.zeros(functions.size(), occupied * variables);
        for (int v = 0; v < variables; v++) {
            for (int i = 0; i < occupied; i++) {
                double[] row = functions.select(path.changes()[v][i]);
                for (int term = 0; term < change.count(1 + v); term++) {
                    for (int f = 0; f < row.length; f++) {
                        changes[f][i * variables + change.monomial(1 + v, term) - 1] +=
                                change.sign(1 + v, term) * row[f];
                    }
                }
            }
        }
        double[][] local = Dense.zeros(pairs, occupied * occupied);
        int first = 1 + variables;
        for (int m = first; m < first + pairs; m++) {
            for (int term = 0; term < change.count(m); term++) {
                Rows.addScaled(local[change.monomial(m, term) - first], change.sign(m, term), path.metric()[m - first]);
            }
        }
        double[][] all = Dense.transpose(local);
        metric = IntStream.range(0, all.length)
                .filter(ij -> ij % occupied <= ij / occupied)
                .mapToObj(ij -> all[ij])
                .toArray(double[][]::new);
    }

    /** Adds the density of D2 to four components, each with a row for each point. */
    void addSecondDensity(FunctionValues values, double[][][] u2) {
        orbitals = values.orbitals(path.orbitals().rows());
        for (int first = 0; first < values.points && occupied > 0; first += POINT_TILE) {
            int count = Math.min(POINT_TILE, values.points - first);
            addMetric(first, count, u2);
            addSquares(values, first, count, u2);
        }
    }

    private void addMetric(int first, int count, double[][][] u2) {
        double[][] factors = products.matrix(4 * count, metric.length);
        double[][] targets = new double[4 * count][];
        double[] value = new double[occupied];
        double[] slope = new double[occupied];
        for (int row = 0; row < targets.length; row++) {
            int p = first + row / 4;
            int c = row % 4;
            targets[row] = u2[c][p];
            for (int i = 0, ij = 0; i < occupied; i++) {
                value[i] = orbitals[0][i][p];
                slope[i] = -occupation * (c == 0 ? 1 : 2) * orbitals[c][i][p];
                for (int j = 0; j < i; j++) {
                    factors[row][ij++] = slope[i] * value[j] + value[i] * slope[j];
                }
                factors[row][ij++] = slope[i] * value[i];
            }
        }
        Rows.addProduct(factors, 0, metric, metric.length, pairs, targets);
    }

    private void addSquares(FunctionValues values, int first, int count, double[][][] u2) {
        double[][] functions = new double[4 * count][];
        Arrays.setAll(functions, row -> values.columns(row % 4)[first + row / 4]);
        double[][] phi1 = changed.zeros(functions.length, occupied * variables);
        double[][] near = Dense.rows(changes, values.functions.placesIn(Objects.requireNonNull(ofPatch)));
        Rows.addProduct(functions, 0, near, near.length, occupied * variables, phi1);
        double[][] left = Dense.zeros(variables, occupied);
        double[][] right = Dense.zeros(occupied, 4 * variables);
        for (int p = 0; p < count; p++) {
            for (int i = 0; i < occupied; i++) {
                for (int c = 0; c < 4; c++) {
                    System.arraycopy(phi1[4 * p + c], i * variables, right[i], c * variables, variables);
                }
                for (int a = 0; a < variables; a++) {
                    left[a][i] = right[i][a];
                }
            }
            double[][] sums = products.zeros(variables, 4 * variables);
            Rows.addProduct(left, 0, right, occupied, 4 * variables, sums);
            for (int c = 0; c < 4; c++) {
                // A function's slope is minus its derivative by the position of its atom.
                spread(sums, c * variables, c == 0 ? occupation : -2 * occupation, u2[c][first + p]);
            }
        }
    }

    private void spread(double[][] sums, int offset, double factor, double[] byPair) {
        for (int a = 0; a < variables; a++) {
            int[] places = pairOf[a];
            for (int b = 0; b < variables && places[b] >= 0; b++) {
                byPair[places[b]] += factor * sums[a][offset + b];
            }
        }
    }

    /** Adds the block that {@link #addSecondDensity} saw last, given the four components of its v2. */
    void addResidual(double[][][] v2) {
        int points = orbitals[0][0].length;
        double[][] ofOccupied = Arrays.copyOf(orbitals[0], occupied);
        double[][] ofVirtual = Arrays.copyOfRange(orbitals[0], occupied, occupied + virtuals);
        double[][] rows = weighted.matrix(POINT_TILE, pairs);
        double[][] targets = new double[occupied][];
        int tiles = (pairs + PAIR_TILE - 1) / PAIR_TILE;
        int width = ((pairs + tiles - 1) / tiles + 7) & ~7;
        for (int from = 0; from < pairs && occupied > 0; from += width) {
            int to = Math.min(pairs, from + width);
            for (int first = 0; first < points; first += POINT_TILE) {
                int count = Math.min(POINT_TILE, points - first);
                for (int i = 0; i < occupied; i++) {
                    weigh(v2, i, first, count, from, to, rows);
                    Rows.addProduct(
                            ofVirtual,
                            first,
                            rows,
                            count,
                            from,
                            to,
                            Arrays.copyOfRange(residual, i * virtuals, (i + 1) * virtuals));
                }
                for (int a = 0; a < virtuals; a++) {
                    weigh(v2, occupied + a, first, count, from, to, rows);
                    for (int i = 0; i < occupied; i++) {
                        targets[i] = residual[i * virtuals + a];
                    }
                    Rows.addProduct(ofOccupied, first, rows, count, from, to, targets);
                }
            }
        }
    }

    /** The potential acting on one orbital. Only an occupied one gets the term v2_0. */
    private void weigh(double[][][] v2, int orbital, int first, int count, int from, int to, double[][] rows) {
        for (int k = 0; k < count; k++) {
            int p = first + k;
            Arrays.fill(rows[k], from, to, 0);
            Rows.addFour(
                    rows[k],
                    orbital < occupied ? orbitals[0][orbital][p] : 0,
                    v2[0][p],
                    orbitals[1][orbital][p],
                    v2[1][p],
                    orbitals[2][orbital][p],
                    v2[2][p],
                    orbitals[3][orbital][p],
                    v2[3][p],
                    from,
                    to);
        }
    }

    void finish(int spin, HigherSum sum) {
        double[][] byPair = Dense.transpose(residual);
        for (int pair = 0; pair < byPair.length; pair++) {
            sum.addResidual(Objects.requireNonNull(frame), spin, 1 + variables + pair, byPair[pair]);
        }
    }
}
