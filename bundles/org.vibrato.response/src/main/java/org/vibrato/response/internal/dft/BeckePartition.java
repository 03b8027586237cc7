package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.Elementary;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Truncation;

/**
 * Each atom's share of a grid point: A. D. Becke, J. Chem. Phys. 88, 2547 (1988). For a point at distances r_a and r_b
 * from two atoms that are R_ab apart,
 *
 * <pre>{@code
 * mu_ab  = (r_a - r_b) / R_ab                         from -1 at a to 1 at b
 * cell_a = product over b of (1 - step(mu_ab)) / 2
 * weight = the point's weight on its own atom's grid * cell_owner / sum of all cells
 * }</pre>
 *
 * <p>Becke's step is a polynomial, and has derivatives of every order. The later and sharper steps of other programs do
 * not. As a series, a cell is the exponential of the sum of its factors' logarithms. Each of those depends on two atoms
 * only, so that the many variables of a molecule enter once for each atom, and not once for each pair.
 */
final class BeckePartition {
    /** Rough atomic radii by period, in angstrom. Their roots place the boundaries, as Treutler and Ahlrichs advise. */
    private static final double[] RADII = {0.35, 0.65, 1.1, 1.3};

    /** A factor of a cell is kept above its rounding error, so that it has a logarithm. */
    private static final double SMALLEST_FACTOR = 1e-16;

    private BeckePartition() {}

    /** The weights at the fixed geometry. */
    static double[] weights(Basis basis, Grid.Block block) {
        return Rows.times(block.weights(), shares(basis, block)[block.owner()]);
    }

    /** For each atom, its cell over the sum of all cells. */
    static double[][] shares(Basis basis, Grid.Block block) {
        int points = block.size();
        double[][] distances = Dense.zeros(basis.atomCount(), points);
        double[][] cells = new double[basis.atomCount()][];
        for (int a = 0; a < cells.length; a++) {
            cells[a] = Taylor.filled(points, 1);
            for (int axis = 0; axis < 3; axis++) {
                double[] offset = Taylor.filled(points, -basis.position(a).get(axis));
                Rows.addScaled(offset, 1, block.positions()[axis]);
                Rows.addTimes(distances[a], offset, offset);
            }
            double[] own = distances[a];
            Arrays.setAll(own, p -> Math.sqrt(own[p]));
            for (int b = 0; b < a; b++) {
                cut(own, distances[b], 1 / distance(basis, a, b), shift(basis, a, b), cells[a], cells[b]);
            }
        }
        double[] total = new double[points];
        Arrays.stream(cells).forEach(cell -> Rows.addScaled(total, 1, cell));
        Arrays.setAll(total, p -> 1 / total[p]);
        return Arrays.stream(cells).map(cell -> Rows.times(cell, total)).toArray(double[][]::new);
    }

    /** Multiplies two cells by their factors for each other. This is {@link #step} for plain numbers. */
    private static void cut(double[] toA, double[] toB, double inverse, double shift, double[] cellA, double[] cellB) {
        for (int p = 0; p < toA.length; p++) {
            double x = (toA[p] - toB[p]) * inverse;
            x += shift * (1 - x * x);
            x *= 1.5 - 0.5 * x * x;
            x *= 1.5 - 0.5 * x * x;
            x *= 1.5 - 0.5 * x * x;
            cellA[p] *= Math.max(SMALLEST_FACTOR, 0.5 - 0.5 * x);
            cellB[p] *= Math.max(SMALLEST_FACTOR, 0.5 + 0.5 * x);
        }
    }

    /** For each wanted atom, the change of the logarithm of its cell, as the rows of a series in the positions of the atoms. */
    static double[][][] logarithms(
            Basis basis, Grid.Block block, GridFrame frame, Truncation geometric, IntPredicate wanted) {
        int points = block.size();
        // A pair's own series has the variables 0 to 2 for its first atom, and 3 to 5 for its second.
        Truncation local = Truncation.upTo(6, geometric.order());
        double[][][] logarithms = new double[basis.atomCount()][][];
        var asSecond = new ArrayList<Taylor>();
        for (int a = 0; a < logarithms.length; a++) {
            int first = a;
            logarithms[a] = Taylor.emptyRows(geometric.monomials());
            Taylor asFirst = distance(basis, a, block, local, a == frame.owner() ? Monomials.ABSENT : 0);
            asSecond.add(distance(basis, a, block, local, a == frame.owner() ? Monomials.ABSENT : 3));
            for (int b = 0; b < a; b++) {
                if (!wanted.test(a) && !wanted.test(b)) {
                    continue;
                }
                int second = b;
                Taylor apart = length(axis -> Taylor.variable(
                                local,
                                new double[] {basis.position(first).get(axis)},
                                first == frame.owner() ? Monomials.ABSENT : axis,
                                1)
                        .minus(Taylor.variable(
                                local,
                                new double[] {basis.position(second).get(axis)},
                                second == frame.owner() ? Monomials.ABSENT : 3 + axis,
                                1)));
                Taylor mu = asFirst.minus(asSecond.get(b)).times(apart.pow(-1).repeated(points));
                Taylor step = step(mu, shift(basis, a, b));
                IntUnaryOperator global = m -> geometric
                        .monomials()
                        .number(Arrays.stream(local.monomials().variables(m))
                                .map(v -> frame.variable(v < 3 ? first : second, v % 3))
                                .toArray());
                if (wanted.test(a)) {
                    add(logarithm(mu, step, -1), global, logarithms[a]);
                }
                if (wanted.test(b)) {
                    add(logarithm(mu, step, 1), global, logarithms[b]);
                }
            }
        }
        return logarithms;
    }

    /** The weights as a series in the positions of the atoms. */
    static Taylor weights(Basis basis, Grid.Block block, GridFrame frame, Truncation geometric) {
        int points = block.size();
        double[][][] logarithms = logarithms(basis, block, frame, geometric, atom -> true);
        double[][] shares = shares(basis, block);
        double[][] total = Taylor.emptyRows(geometric.monomials());
        total[0] = Taylor.filled(points, 1);
        var cells = new ArrayList<Taylor>();
        for (int a = 0; a < logarithms.length; a++) {
            Taylor cell = exponential(new Taylor(geometric, points, logarithms[a]), shares[a]);
            add(cell, m -> m, total);
            if (a == block.owner()) {
                cells.add(cell);
            }
        }
        return cells.get(0)
                .times(Taylor.constant(geometric, block.weights()))
                .over(new Taylor(geometric, points, total));
    }

    /** Adds all of a series but its constant term to the rows of another. */
    private static void add(Taylor series, IntUnaryOperator place, double[][] rows) {
        for (int m = 1; m < series.truncation().monomials().size(); m++) {
            if (series.row(m).length > 0) {
                int at = place.applyAsInt(m);
                if (rows[at].length == 0) {
                    rows[at] = new double[series.points()];
                }
                Rows.addScaled(rows[at], 1, series.row(m));
            }
        }
    }

    /** The change of the logarithm of the factor (1 + sign step) / 2. */
    private static Taylor logarithm(Taylor mu, Taylor step, int sign) {
        Taylor inMu = step.times(0.5 * sign).plus(0.5).apply((factor, c) -> {
            double inverse = 1 / Math.max(SMALLEST_FACTOR, factor);
            double power = -1;
            for (int k = 1; k < c.length; k++) {
                power *= -inverse;
                c[k] = power / k;
            }
        });
        return mu.compose(IntStream.rangeClosed(0, mu.truncation().order())
                .mapToObj(inMu::row)
                .toArray(double[][]::new));
    }

    /** The values times the exponential of a change. */
    private static Taylor exponential(Taylor change, double[] values) {
        double[][] coefficients = new double[change.truncation().order() + 1][];
        Arrays.setAll(coefficients, k -> k == 0 ? values : Rows.scaled(1.0 / k, coefficients[k - 1]));
        return change.compose(coefficients);
    }

    private static double distance(Basis basis, int a, int b) {
        return basis.position(a).minus(basis.position(b)).length();
    }

    /** From an atom to the points. The atom moves along three variables from the first on, unless that is absent. */
    private static Taylor distance(Basis basis, int atom, Grid.Block block, Truncation kept, int firstVariable) {
        return length(axis -> Taylor.variable(
                        kept,
                        block.positions()[axis],
                        firstVariable == Monomials.ABSENT ? firstVariable : firstVariable + axis,
                        -1)
                .plus(-basis.position(atom).get(axis)));
    }

    /**
     * The length of a vector. Its square is kept above zero, so that a point that falls on another nucleus, and has no
     * weight there, still has finite derivatives.
     */
    private static Taylor length(IntFunction<Taylor> component) {
        Taylor[] factors = IntStream.range(0, 3)
                .mapToObj(component)
                .flatMap(x -> Stream.of(x, x))
                .toArray(Taylor[]::new);
        Taylor square = Taylor.sumOfProducts(factors[0].truncation(), factors);
        return square.apply((value, coefficients) -> Elementary.root(Math.max(value, 1e-12), coefficients));
    }

    /** How far the boundary of two cells moves towards the smaller atom (Becke's eq A5). */
    private static double shift(Basis basis, int a, int b) {
        double ratio = Math.sqrt(RADII[Grid.period(basis.charge(a)) - 1] / RADII[Grid.period(basis.charge(b)) - 1]);
        return Math.max(-0.5, Math.min(0.5, (1 / ratio - ratio) / 4));
    }

    /**
     * The step from -1 to 1, as a series in mu alone (Becke's eqs 19, 20 and A2). The boundary is first shifted, and
     * the result then sharpened three times:
     *
     * <pre>{@code
     * nu = mu + shift (1 - mu^2)                step = p(p(p(nu))),    p(x) = 3 x / 2 - x^3 / 2
     * }</pre>
     */
    private static Taylor step(Taylor mu, double shift) {
        Taylor x = Taylor.variable(Truncation.upTo(1, mu.truncation().order()), mu.row(0), 0, 1);
        x = x.plus(x.times(x).times(-shift).plus(shift));
        for (int i = 0; i < 3; i++) {
            x = x.times(x.times(x).times(-0.5).plus(1.5));
        }
        return x;
    }
}
