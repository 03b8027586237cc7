package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.math.Rows;
import org.vibrato.response.internal.series.Monomials;
import org.vibrato.response.internal.series.Taylor;
import org.vibrato.response.internal.series.Truncation;
import org.vibrato.response.internal.series.Tuple;

/**
 * The component z of {@link HigherTerms} on one block, by which Becke's weight is w / (1 + z). With s for an atom's
 * share of a point, and d for the change of the logarithm of its cell over the owner's,
 *
 * <pre>{@code
 * z = sum over the atoms of s (exp(d) - 1)
 * }</pre>
 *
 * <p>Each term of d depends on at most two atoms, but those of z depend on up to four. So z is formed only to second
 * order. Its higher terms meet v0 and v1 alone, and with a = s v0 and b = s v1 one atom's share of those is
 *
 * <pre>{@code
 * a (d3 + d4) + (a d1 + b) d3  +  d2 (a (d1 + d2 / 2 + d1^2 / 2) + b d1)  +  d1^2 (a (d1 + d1^2 / 4) + b d1) / 6
 * }</pre>
 *
 * where each of these products is a matrix product over the points.
 */
final class CellTerms {
    /** A small share changes quickly, so it is kept down to this part of the cutoff of the basis functions. */
    private static final double MARGIN = 1e-2;

    private record Cell(Taylor share, Taylor d1, Taylor d2, Taylor square, Taylor higher) {}

    private final List<Cell> cells = new ArrayList<>();
    private final Truncation low;
    private final int points;

    CellTerms(Basis basis, Grid.Block block, GridFrame frame, Monomials monomials, double cutoff) {
        points = block.size();
        low = new Truncation(monomials, tuple -> tuple.order() <= 2);
        var geometric = new Truncation(monomials, Tuple::geometric);
        double[][] shares = BeckePartition.shares(basis, block);
        var sharing = new BitSet();
        sharing.set(block.owner());
        for (int atom = 0; atom < shares.length; atom++) {
            if (Arrays.stream(Rows.times(shares[atom], shares[block.owner()])).anyMatch(s -> s > MARGIN * cutoff)) {
                sharing.set(atom);
            }
        }
        double[][][] logarithms = BeckePartition.logarithms(basis, block, frame, geometric, sharing::get);
        Taylor ofOwner = new Taylor(geometric, points, logarithms[block.owner()]);
        for (int atom = 0; atom < shares.length; atom++) {
            if (atom != block.owner() && sharing.get(atom)) {
                Taylor d = new Taylor(geometric, points, logarithms[atom]).minus(ofOwner);
                Taylor d1 = ofOrder(d, 1);
                cells.add(new Cell(
                        Taylor.constant(low, shares[atom]),
                        d1,
                        ofOrder(d, 2),
                        d1.times(d1),
                        d.only(tuple -> tuple.order() > 2)));
            }
        }
    }

    private Taylor ofOrder(Taylor series, int order) {
        double[][] rows = Taylor.emptyRows(low.monomials());
        Arrays.stream(low.independent(order)).forEach(m -> rows[m] = series.row(m));
        return new Taylor(low, points, rows);
    }

    /** Adds z to its rows, which are those of the monomials up to second order. */
    void addLowOrders(double[][] z) {
        for (Cell cell : cells) {
            Taylor change = cell.share()
                    .times(cell.d1().plus(cell.d2()).plus(cell.square().times(0.5)));
            for (int m = 1; m < z.length; m++) {
                Rows.addScaled(z[m], 1, change.row(m));
            }
        }
    }

    /** Adds the higher terms of z times the potential, which has the row of v0 and then those of v1. */
    void addEnergy(double[][] potential, double[] energy) {
        double[][] rows = Taylor.emptyRows(low.monomials());
        System.arraycopy(potential, 0, rows, 0, potential.length);
        Taylor v = new Taylor(low, points, rows);
        for (Cell cell : cells) {
            Taylor a = cell.share().times(ofOrder(v, 0));
            Taylor b = cell.share().times(v.change());
            Taylor d1 = cell.d1();
            Taylor.addSum(a.plus(a.times(d1)).plus(b), cell.higher(), 1, energy);
            Taylor.addSum(
                    cell.d2(),
                    Taylor.sumOfProducts(
                            low, a, d1.plus(cell.d2().plus(cell.square()).times(0.5)), b, d1),
                    1,
                    energy);
            Taylor.addSum(
                    cell.square(),
                    Taylor.sumOfProducts(low, a, d1.plus(cell.square().times(0.25)), b, d1),
                    1.0 / 6,
                    energy);
        }
    }
}
