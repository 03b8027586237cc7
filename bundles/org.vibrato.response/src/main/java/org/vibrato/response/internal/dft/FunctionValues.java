package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vibrato.model.Vector3;
import org.vibrato.response.internal.basis.Angular;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.basis.Shell;
import org.vibrato.response.internal.math.Dense;
import org.vibrato.response.internal.math.Powers;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Truncation;

/**
 * The active basis functions on a block, with their Taylor coefficients in the displacement s of their own atom. At a
 * point r, a function on the atom at A is
 *
 * <pre>{@code
 * f = polynomial(d) * sum over k of c_k exp(-a_k |d|^2),        d = r - A - s
 * }</pre>
 *
 * which is evaluated in {@link Taylor} arithmetic. Since f depends only on r - s, its slopes in r are among the same
 * coefficients (see {@link #slope}), and one more order gives them all.
 */
final class FunctionValues {
    /** exp(-x) is zero for all purposes beyond this, even times the powers that derivatives bring. */
    private static final double VANISHED = 80;

    final ActiveFunctions functions;
    final int points;
    final int order;

    /** By the powers of the atom's displacement, then by function. */
    private final double[][][] values;

    private final double[][][] transposes;
    private final double[][][] movingColumns;
    private final int[] all;
    private final int[] withoutOwner;

    FunctionValues(Basis basis, ActiveFunctions functions, Grid.Block block, int order) {
        this.functions = functions;
        this.order = order;
        points = block.size();
        values = new double[Powers.count(order)][functions.size()][];
        transposes = new double[values.length][0][];
        movingColumns = new double[order + 1][0][];
        all = IntStream.range(0, functions.size()).toArray();
        withoutOwner = functions.without(block.owner());
        for (int atom = 0; atom < basis.atomCount(); atom++) {
            if (functions.size(atom) > 0) {
                addAtom(atom, basis.position(atom), block, Truncation.upTo(3, order));
            }
        }
    }

    private void addAtom(int atom, Vector3 centre, Grid.Block block, Truncation order) {
        List<Taylor> offset = IntStream.range(0, 3)
                .mapToObj(axis -> Taylor.variable(order, block.positions()[axis], axis, -1)
                        .plus(-centre.get(axis)))
                .toList();
        Taylor square = Taylor.sumOfProducts(
                order, offset.stream().flatMap(x -> Stream.of(x, x)).toArray(Taylor[]::new));
        var powers = new ArrayList<>(List.of(Taylor.constant(order, Taylor.filled(points, 1))));
        double[] zeros = new double[points];
        int function = functions.first(atom);
        Map<Shell, List<ActiveFunctions.Radial>> byShell = functions.radials(atom).stream()
                .collect(Collectors.groupingBy(ActiveFunctions.Radial::shell, LinkedHashMap::new, Collectors.toList()));
        for (var entry : byShell.entrySet()) {
            Shell shell = entry.getKey();
            while (powers.size() < Powers.count(shell.momentum)) {
                int next = powers.size();
                int axis = Powers.firstAxis(next);
                powers.add(powers.get(Powers.shifted(next, axis, -1)).times(offset.get(axis)));
            }
            List<Taylor> angular =
                    shell.angular.stream().map(part -> polynomial(part, powers)).toList();
            double[][] gaussians = Arrays.stream(shell.exponents)
                    .mapToObj(exponent -> gaussian(exponent, square.row(0)))
                    .toArray(double[][]::new);
            for (ActiveFunctions.Radial chosen : entry.getValue()) {
                Taylor radial = square.compose(radial(shell, shell.radial[chosen.index()], gaussians, order.order()));
                for (Taylor part : angular) {
                    Taylor product = shell.momentum == 0 ? radial : radial.times(part);
                    for (int k = 0; k < values.length; k++) {
                        values[k][function] = product.row(k).length == 0 ? zeros : product.row(k);
                    }
                    function++;
                }
            }
        }
    }

    private static Taylor polynomial(Angular part, List<Taylor> powers) {
        return IntStream.range(0, part.powers.length)
                .mapToObj(i -> powers.get(part.powers[i]).times(part.coefficients[i]))
                .reduce(Taylor::plus)
                .orElseThrow();
    }

    private static double[] gaussian(double exponent, double[] squares) {
        double[] values = Rows.NONE;
        for (int p = 0; p < squares.length; p++) {
            if (exponent * squares[p] < VANISHED) {
                values = values.length == 0 ? new double[squares.length] : values;
                values[p] = Math.exp(-exponent * squares[p]);
            }
        }
        return values;
    }

    /** The Taylor coefficients in the squared distance: the sum over k of c_k (-a_k)^n / n! exp(-a_k |d|^2). */
    private double[][] radial(Shell shell, double[] factors, double[][] gaussians, int order) {
        double[][] coefficients = Dense.zeros(order + 1, points);
        for (int k = 0; k < factors.length; k++) {
            double factor = factors[k];
            for (int n = 0; n <= order && factor != 0; n++) {
                Rows.addScaled(coefficients[n], factor, gaussians[k]);
                factor *= -shell.exponents[k] / (n + 1);
            }
        }
        return coefficients;
    }

    /** One row for each function. */
    double[][] rows(int powers) {
        return values[powers];
    }

    /** The values and the three slopes of some orbitals, which are given by their coefficients in the whole basis. */
    double[][][] orbitals(double[][] coefficients) {
        double[][] active = Arrays.stream(coefficients).map(functions::select).toArray(double[][]::new);
        // A function's slope is minus its derivative by the position of its atom.
        double[][] negated = Dense.scaled(-1, active);
        double[][][] orbitals = new double[4][][];
        Arrays.setAll(orbitals, c -> Dense.product(c == 0 ? active : negated, rows(c)));
        return orbitals;
    }

    /** One row for each point. */
    double[][] columns(int powers) {
        if (transposes[powers].length == 0) {
            transposes[powers] = Dense.transpose(values[powers]);
        }
        return transposes[powers];
    }

    /** The functions that a Taylor coefficient is needed for. Those of the atom that carries the points do not move on them. */
    int[] moving(int powers) {
        return powers == 0 ? all : withoutOwner;
    }

    /** One row for each point, which runs over all powers of one order, and for each over its {@link #moving} functions. */
    double[][] movingColumns(int ofOrder) {
        if (ofOrder == 0) {
            return columns(0);
        }
        if (movingColumns[ofOrder].length == 0) {
            double[][] rows = IntStream.range(Powers.count(ofOrder - 1), Powers.count(ofOrder))
                    .boxed()
                    .flatMap(powers -> Stream.of(Dense.rows(values[powers], withoutOwner)))
                    .toArray(double[][]::new);
            movingColumns[ofOrder] = Dense.zeros(points, rows.length);
            Dense.transpose(rows, 0, points, movingColumns[ofOrder]);
        }
        return movingColumns[ofOrder];
    }

    /**
     * The slope of the coefficient of s^n along an axis is -(n + 1) times the coefficient of s^(n+1). This is that
     * factor.
     */
    static double slope(int powers, int axis) {
        return -(Powers.power(powers, axis) + 1);
    }
}
