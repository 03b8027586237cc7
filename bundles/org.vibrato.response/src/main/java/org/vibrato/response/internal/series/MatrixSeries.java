package org.vibrato.response.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vibrato.response.internal.math.Dense;

/**
 * A series whose coefficients are square matrices, such as the density or the Fock matrix. It is filled order by order,
 * and a term that is not set counts as zero. Threads may work on different terms at once.
 */
public final class MatrixSeries {
    private final Monomials monomials;
    private final int size;
    private final double[][][] terms;

    public MatrixSeries(Monomials monomials, int size) {
        this.monomials = monomials;
        this.size = size;
        terms = new double[monomials.size()][][];
        Arrays.fill(terms, Dense.NONE);
    }

    /** A series that has nothing but its constant term. */
    public static MatrixSeries constant(Monomials monomials, double[][] matrix) {
        var series = new MatrixSeries(monomials, matrix.length);
        series.set(0, matrix);
        return series;
    }

    /** One series of zeros for each spin. */
    public static List<MatrixSeries> zeros(int spins, Monomials monomials, int size) {
        return Stream.generate(() -> new MatrixSeries(monomials, size))
                .limit(spins)
                .toList();
    }

    /** The mean over the spins. For a closed shell it is the same object. */
    public static MatrixSeries mean(List<MatrixSeries> spins) {
        MatrixSeries first = spins.get(0);
        if (spins.size() == 1) {
            return first;
        }
        var mean = new MatrixSeries(first.monomials, first.size);
        for (MatrixSeries spin : spins) {
            for (int m = 0; m < spin.terms.length; m++) {
                mean.add(m, 1.0 / spins.size(), spin.terms[m]);
            }
        }
        return mean;
    }

    public Monomials monomials() {
        return monomials;
    }

    public int size() {
        return size;
    }

    public boolean has(int m) {
        return terms[m].length > 0;
    }

    /** A term, or {@link Dense#NONE} if it is zero. */
    public double[][] get(int m) {
        return terms[m];
    }

    /** All terms, in the order of their monomials. */
    public Stream<double[][]> matrices() {
        return Arrays.stream(terms);
    }

    public void set(int m, double[][] matrix) {
        terms[m] = matrix;
    }

    /** Also sets the term of opposite frequencies to the transpose. */
    public void setWithMirror(int m, double[][] matrix) {
        terms[m] = matrix;
        if (monomials.hasMirror(monomials.tupleOf(m))) {
            terms[monomials.mirror(m)] = Dense.transpose(matrix);
        }
    }

    /** A term to add to. */
    public double[][] writable(int m) {
        if (!has(m)) {
            terms[m] = Dense.zeros(size, size);
        }
        return terms[m];
    }

    public void add(int m, double factor, double[][] matrix) {
        if (matrix.length > 0) {
            Dense.add(writable(m), factor, matrix);
        }
    }

    /**
     * Term m of the product: the sum of this[i] right[j] over the divisors (i, j) of m. Terms that are not set yet are
     * left out, so a call before term m is known gives the part that comes from lower orders.
     */
    public double[][] times(MatrixSeries right, int m) {
        return times(right, m, (one, other) -> 1);
    }

    /** The same, with each pair of terms weighted by its tuples. */
    public double[][] times(MatrixSeries right, int m, ToDoubleBiFunction<Tuple, Tuple> weight) {
        double[][] sum = Dense.zeros(size, size);
        int[] pairs = monomials.divisors(m);
        for (int at = 0; at < pairs.length; at += 2) {
            double factor = weight.applyAsDouble(monomials.tupleOf(pairs[at]), monomials.tupleOf(pairs[at + 1]));
            if (factor != 0 && has(pairs[at]) && right.has(pairs[at + 1])) {
                double[][] left = terms[pairs[at]];
                Dense.addProduct(factor == 1 ? left : Dense.scaled(factor, left), right.terms[pairs[at + 1]], sum);
            }
        }
        return sum;
    }

    /** Changes every term that is not zero. */
    public MatrixSeries map(int newSize, UnaryOperator<double[][]> change) {
        var result = new MatrixSeries(monomials, newSize);
        Arrays.setAll(result.terms, m -> has(m) ? change.apply(terms[m]) : Dense.NONE);
        return result;
    }

    /** The series in other variables. */
    public MatrixSeries substituted(Substitution change) {
        var result = new MatrixSeries(monomials, size);
        for (int m = 0; m < terms.length; m++) {
            for (int term = 0; has(m) && term < change.count(m); term++) {
                result.add(change.monomial(m, term), change.sign(m, term), terms[m]);
            }
        }
        return result;
    }
}
