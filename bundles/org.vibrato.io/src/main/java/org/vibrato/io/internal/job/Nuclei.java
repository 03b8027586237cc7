package org.vibrato.io.internal.job;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.Matrix;

/**
 * The real atoms among a program's centres. It drops the rows of ghost and dummy atoms from derivatives, which holds
 * those centres still.
 *
 * @param centres for each real atom, its place (from 0) among all the centres
 */
public record Nuclei(List<Integer> centres) {
    /** GAMESS gives frozen atoms force constants of 1e-8, and others give them 0. */
    private static final double FROZEN_HARTREE_BOHR2 = 1e-7;

    public static Nuclei among(int centreCount, IntPredicate real) {
        return new Nuclei(IntStream.range(0, centreCount).filter(real).boxed().toList());
    }

    public static Nuclei of(List<Centre> centres) {
        return among(centres.size(), i -> centres.get(i).real());
    }

    /** Something made from the place of each real atom. */
    public <T> List<T> each(IntFunction<T> ofCentre) {
        return centres.stream().map(ofCentre::apply).toList();
    }

    /** The numbers (from 1), among the real atoms, of those whose place passes the test. */
    public List<Integer> numbers(IntPredicate test) {
        return IntStream.rangeClosed(1, centres.size())
                .filter(number -> test.test(centres.get(number - 1)))
                .boxed()
                .toList();
    }

    /** The real atoms' rows of a matrix that has one for each coordinate of each centre. */
    public @Nullable Matrix rows(@Nullable Matrix all) {
        return all == null || all.rows() == 3 * centres.size()
                ? all
                : Matrix.of(3 * centres.size(), all.columns(), (c, column) -> all.get(coordinate(c), column));
    }

    /** The real atoms' rows and columns. */
    public @Nullable Matrix square(@Nullable Matrix all) {
        return all == null || all.rows() == 3 * centres.size()
                ? all
                : Matrix.of(3 * centres.size(), 3 * centres.size(), (a, b) -> all.get(coordinate(a), coordinate(b)));
    }

    /**
     * The numbers (from 1) of the atoms that a partial Hessian leaves out: programs fill their rows with zeros, and
     * some the diagonal with ones. None if that would be every atom.
     */
    public static List<Integer> withoutForces(Matrix hessian) {
        List<Integer> numbers = among(hessian.rows() / 3, atom -> true)
                .numbers(atom -> IntStream.range(3 * atom, 3 * atom + 3).allMatch(c -> isFiller(hessian, c)));
        return 3 * numbers.size() == hessian.rows() ? List.of() : numbers;
    }

    private static boolean isFiller(Matrix hessian, int row) {
        return Math.abs(hessian.get(row, row)) < FROZEN_HARTREE_BOHR2
                || (Math.abs(hessian.get(row, row) - 1) < 1e-4
                        && IntStream.range(0, hessian.columns()).allMatch(c -> c == row || hessian.get(row, c) == 0));
    }

    private int coordinate(int c) {
        return 3 * centres.get(c / 3) + c % 3;
    }
}
