package org.vibrato.response.internal.dft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vibrato.model.Vector3;
import org.vibrato.response.internal.basis.Basis;
import org.vibrato.response.internal.basis.Shell;
import org.vibrato.response.internal.math.Dense;

/** The basis functions that reach a patch or a block of the grid, numbered anew, atom after atom. */
final class ActiveFunctions {

    /** One radial part of a shell, with all its angular parts. */
    record Radial(Shell shell, int index) {}

    private final int[] functions;
    private final int[] first;
    private final List<List<Radial>> radials = new ArrayList<>();

    private ActiveFunctions(Basis basis, Predicate<Radial> reaching) {
        IntStream.Builder chosen = IntStream.builder();
        first = new int[basis.atomCount() + 1];
        for (int atom = 0; atom < basis.atomCount(); atom++) {
            List<Radial> own = basis.shells(atom).stream()
                    .flatMap(shell -> IntStream.range(0, shell.radial.length).mapToObj(i -> new Radial(shell, i)))
                    .filter(reaching)
                    .toList();
            first[atom + 1] = first[atom];
            for (Radial radial : own) {
                int count = radial.shell().angular.size();
                int start = radial.shell().first + radial.index() * count;
                IntStream.range(start, start + count).forEach(chosen);
                first[atom + 1] += count;
            }
            radials.add(own);
        }
        functions = chosen.build().toArray();
    }

    /** The choice does not depend on the order of the derivatives, so that all orders differentiate the same energy. */
    static ActiveFunctions on(Basis basis, Grid.Block block, double cutoff) {
        double[] distances = IntStream.range(0, basis.atomCount())
                .mapToDouble(atom -> nearest(block, basis.position(atom)))
                .toArray();
        return new ActiveFunctions(
                basis,
                radial -> reaches(
                        radial.shell(), radial.shell().radial[radial.index()], distances[radial.shell().atom], cutoff));
    }

    static ActiveFunctions union(Basis basis, List<ActiveFunctions> sets) {
        return new ActiveFunctions(
                basis,
                radial -> sets.stream()
                        .anyMatch(set -> set.radials(radial.shell().atom).contains(radial)));
    }

    private static double nearest(Grid.Block block, Vector3 centre) {
        double square = Double.POSITIVE_INFINITY;
        for (int p = 0; p < block.size(); p++) {
            double x = block.positions()[0][p] - centre.x();
            double y = block.positions()[1][p] - centre.y();
            double z = block.positions()[2][p] - centre.z();
            square = Math.min(square, x * x + y * y + z * z);
        }
        return Math.sqrt(square);
    }

    /** Whether a primitive, with allowances for its polynomial and its slope, is not negligible at this distance. */
    private static boolean reaches(Shell shell, double[] radial, double distance, double cutoff) {
        return IntStream.range(0, radial.length)
                .anyMatch(k -> Math.abs(radial[k])
                                * Math.exp(-shell.exponents[k] * distance * distance)
                                * Math.pow(1 + distance, shell.momentum)
                                * (1 + shell.exponents[k] * distance)
                        > cutoff);
    }

    int size() {
        return functions.length;
    }

    int atoms() {
        return radials.size();
    }

    int first(int atom) {
        return first[atom];
    }

    int size(int atom) {
        return first[atom + 1] - first[atom];
    }

    List<Radial> radials(int atom) {
        return radials.get(atom);
    }

    /** The numbers that these functions have in a set that holds them all. */
    int[] placesIn(ActiveFunctions larger) {
        return Arrays.stream(functions)
                .map(function -> Arrays.binarySearch(larger.functions, function))
                .toArray();
    }

    /** The numbers of the functions on all atoms but one. */
    int[] without(int atom) {
        return IntStream.range(0, size())
                .filter(i -> i < first[atom] || i >= first[atom + 1])
                .toArray();
    }

    double[] select(double[] row) {
        double[] result = new double[functions.length];
        Arrays.setAll(result, i -> row[functions[i]]);
        return result;
    }

    /** A factor times the sum of a matrix and its transpose, between these functions. */
    double[][] selectBoth(double factor, double[][] matrix) {
        double[][] result = Dense.zeros(functions.length, functions.length);
        for (int i = 0; i < functions.length; i++) {
            for (int j = 0; j <= i; j++) {
                result[i][j] = result[j][i] =
                        factor * (matrix[functions[i]][functions[j]] + matrix[functions[j]][functions[i]]);
            }
        }
        return result;
    }

    /** Adds some columns of a row between these functions to a whole matrix of this size, whose rows are joined. */
    void add(int row, int from, int to, double factor, double[] values, double[] whole, int size) {
        int offset = functions[row] * size;
        for (int j = from; j < to; j++) {
            whole[offset + functions[j]] += factor * values[j];
        }
    }
}
