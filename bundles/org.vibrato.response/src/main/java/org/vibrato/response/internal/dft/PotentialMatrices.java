package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vibrato.model.SymmetricTensor;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Powers;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.math.Workspace;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Substitution;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Tuple;

/**
 * Matrices of the potential between Taylor coefficients of the basis functions, summed over the blocks of a patch. For
 * a monomial m of the potential (v_0, v), and triples of powers l and r,
 *
 * <pre>{@code
 * H(m, l, r)_ab = sum over points of (v_0[m] f_a[l] / 2 + v[m] . grad f_a[l]) f_b[r]
 * }</pre>
 *
 * <p>The Fock matrix is H plus its transpose. Each function is differentiated by its own atom, so one H serves all
 * pairs of atoms: its block between atoms A and B belongs to the monomial with powers l of A and r of B. Such a block
 * is a piece.
 */
final class PotentialMatrices {
    /** The block of one matrix that belongs to a geometric monomial. */
    private record Piece(int motion, int left, int right, int row, int rows, int column, int columns) {
        double[] of(double[][] matrix) {
            return Dense.flat(matrix, row, rows, column, columns);
        }
    }

    /** Chooses matrices by the orders of l and r. */
    @FunctionalInterface
    interface Orders {
        boolean has(int left, int right);
    }

    private record Key(int potential, int left, int right) {}

    private final ActiveFunctions functions;
    private final GridFrame frame;
    private final Monomials monomials;
    private final Map<Key, double[][]> matrices = new HashMap<>();
    private final Workspace weighted = new Workspace();
    private final Workspace products = new Workspace();

    PotentialMatrices(ActiveFunctions functions, GridFrame frame, Monomials monomials) {
        this.functions = functions;
        this.frame = frame;
        this.monomials = monomials;
    }

    /**
     * How many H one term of the potential has for one order of motion: the monomials in the 3 + 3 variables of l and
     * r.
     */
    static long count(int order) {
        return SymmetricTensor.packedLength(order, 6);
    }

    /** Adds a block's share for one monomial of the potential, and for the given orders of motion. */
    void add(FunctionValues values, List<Taylor> potential, int m, BitSet orders) {
        double[] zeros = new double[values.points];
        add(
                values,
                potential.stream()
                        .map(part -> part.row(m).length == 0 ? zeros : part.row(m))
                        .toArray(double[][]::new),
                m,
                (left, right) -> orders.get(left + right));
    }

    /** The same, given that monomial's four rows. */
    void add(FunctionValues values, double[][] potential, int m, Orders orders) {
        int[] places = values.functions.placesIn(functions);
        int highest = values.order - 1;
        for (int left = 0; left < Powers.count(highest); left++) {
            int[] rows = values.moving(left);
            double[][] bracket = Dense.NONE;
            for (int order = 0; order <= highest - Powers.order(left) && rows.length > 0; order++) {
                if (orders.has(Powers.order(left), order)) {
                    bracket = bracket.length == 0 ? weighted(values, potential, left, rows) : bracket;
                    // One product serves all r of an order, as long rows are multiplied faster than short ones.
                    double[][] columns = values.movingColumns(order);
                    double[][] sums = products.zeros(rows.length, Dense.columns(columns));
                    Dense.addProduct(bracket, columns, sums);
                    int first = Powers.count(order - 1);
                    int[] moving = values.moving(first);
                    for (int right = first; right < Powers.count(order); right++) {
                        double[][] matrix = matrices.computeIfAbsent(
                                new Key(m, left, right), unused -> Dense.zeros(functions.size(), functions.size()));
                        for (int i = 0; i < rows.length; i++) {
                            spread(sums[i], (right - first) * moving.length, moving, places, matrix[places[rows[i]]]);
                        }
                    }
                }
            }
        }
    }

    /** Adds part of a row that runs over some of a block's functions to one that runs over the patch's. */
    private static void spread(double[] sums, int offset, int[] chosen, int[] places, double[] row) {
        for (int j = 0; j < chosen.length; j++) {
            row[places[chosen[j]]] += sums[offset + j];
        }
    }

    /** The bracket in H, as one row for each of some functions. */
    private double[][] weighted(FunctionValues values, double[][] potential, int powers, int[] chosen) {
        double[] scalar = Rows.scaled(0.5, potential[0]);
        double[][] vector = new double[3][];
        double[][][] slopes = new double[3][][];
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = Rows.scaled(FunctionValues.slope(powers, axis), potential[1 + axis]);
            slopes[axis] = values.rows(Powers.shifted(powers, axis, 1));
        }
        double[][] result = weighted.zeros(chosen.length, values.points);
        for (int k = 0; k < chosen.length; k++) {
            int i = chosen[k];
            Rows.addTimes(result[k], scalar, values.rows(powers)[i], vector[0], slopes[0][i]);
            Rows.addTimes(result[k], vector[1], slopes[1][i], vector[2], slopes[2][i]);
        }
        return result;
    }

    /**
     * Adds one term of the potential, with the motions of one order, to H of the whole molecule. For each monomial in
     * the usual variables, that is one matrix of the given size with its rows joined.
     */
    void addFock(int m, int order, IntFunction<double[]> halves, int size) {
        Substitution change = frame.changeOfVariables();
        for (Piece piece : pieces(order)) {
            int own = monomials.product(m, piece.motion());
            double[][] matrix = matrices.get(new Key(m, piece.left(), piece.right()));
            for (int term = 0; matrix != null && term < change.count(own); term++) {
                double[] half = halves.apply(change.monomial(own, term));
                synchronized (half) {
                    for (int i = piece.row(); i < piece.row() + piece.rows(); i++) {
                        functions.add(
                                i,
                                piece.column(),
                                piece.column() + piece.columns(),
                                change.sign(own, term),
                                matrix[i],
                                half,
                                size);
                    }
                }
            }
        }
    }

    /** Adds the traces of the matrices that were summed, with the densities of a patch, to the energy of one spin. */
    void addEnergy(Tuple potential, int order, Tuple density, IntFunction<double[][]> densities, double[] energy) {
        int original = monomials.mirrored(potential) ? monomials.mirror(potential.start()) : potential.start();
        for (Piece piece : pieces(order)) {
            if (!matrices.containsKey(new Key(original, piece.left(), piece.right()))) {
                continue;
            }
            double[][] traces = Dense.dots(
                    IntStream.range(density.start(), density.end())
                            .mapToObj(t -> piece.of(densities.apply(t)))
                            .toArray(double[][]::new),
                    IntStream.range(potential.start(), potential.end())
                            .mapToObj(m ->
                                    piece.of(matrix(monomials.mirrored(potential) ? monomials.mirror(m) : m, piece)))
                            .toArray(double[][]::new),
                    piece.rows() * piece.columns());
            for (int t = 0; t < density.count(); t++) {
                for (int u = 0; u < potential.count(); u++) {
                    int moved = monomials.product(potential.start() + u, piece.motion());
                    energy[monomials.product(moved, density.start() + t)] += traces[t][u];
                }
            }
        }
    }

    private double[][] matrix(int m, Piece piece) {
        return Objects.requireNonNull(matrices.get(new Key(m, piece.left(), piece.right())));
    }

    private List<Piece> pieces(int order) {
        var pieces = new ArrayList<Piece>();
        for (int left = 0; left < Powers.count(order); left++) {
            int rest = order - Powers.order(left);
            for (int right = Powers.count(rest - 1); right < Powers.count(rest); right++) {
                // A side without motion is the same for all atoms, and is taken whole.
                for (int a = 0; a < (left == 0 ? 1 : functions.atoms()); a++) {
                    for (int b = 0; b < (right == 0 ? 1 : functions.atoms()); b++) {
                        int motion = frame.times(monomials, frame.times(monomials, 0, a, left), b, right);
                        if (motion != Monomials.ABSENT
                                && (left == 0 || functions.size(a) > 0)
                                && (right == 0 || functions.size(b) > 0)) {
                            pieces.add(new Piece(
                                    motion,
                                    left,
                                    right,
                                    functions.first(a),
                                    left == 0 ? functions.size() : functions.size(a),
                                    functions.first(b),
                                    right == 0 ? functions.size() : functions.size(b)));
                        }
                    }
                }
            }
        }
        return pieces;
    }
}
