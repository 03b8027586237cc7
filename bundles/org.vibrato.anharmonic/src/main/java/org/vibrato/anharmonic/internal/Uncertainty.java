package org.vibrato.anharmonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vibrato.model.Matrix;

/**
 * The numerical noise in each state's energy, from how a finite-difference field's redundant estimates differ. It cannot
 * see an error that all estimates share.
 */
final class Uncertainty {
    private final List<Matrix> xErrors = new ArrayList<>();
    private final List<double[]> fundamentalErrors = new ArrayList<>();
    private final Matrix quarticVariance;
    private final double[] rowVariance;

    /** The function gives X for other cubic constants. */
    Uncertainty(ReducedField.Scatter scatter, Matrix x, Function<Tensor3, Matrix> xOfCubic) {
        int size = x.rows();
        // Three fields, with each cubic constant from the displacement along its lowest, middle or highest mode.
        for (int choice = 0; choice < 3; choice++) {
            int chosen = choice;
            Matrix error = xOfCubic.apply(new Tensor3(size, (i, j, k) -> {
                        int low = Math.min(i, Math.min(j, k));
                        int high = Math.max(i, Math.max(j, k));
                        int middle = i + j + k - low - high;
                        return chosen == 0
                                ? scatter.cubic().get(low, middle, high)
                                : chosen == 1
                                        ? scatter.cubic().get(middle, low, high)
                                        : scatter.cubic().get(high, low, middle);
                    }))
                    .minus(x);
            xErrors.add(error);
            fundamentalErrors.add(EffectiveHamiltonian.fundamentalShifts(error));
        }
        // phi_iiii has one estimate, and is taken to be as uncertain as the worst phi_iijj.
        quarticVariance = Matrix.of(
                size,
                size,
                (i, j) -> Math.pow(
                        i == j
                                ? Arrays.stream(scatter.quartic().row(i)).max().orElseThrow() / 16
                                : scatter.quartic().get(i, j) / 4,
                        2));
        rowVariance = IntStream.range(0, size)
                .mapToDouble(i -> Arrays.stream(quarticVariance.row(i)).sum())
                .toArray();
    }

    double cm1(List<Integer> state) {
        double variance = 0;
        for (int choice = 0; choice < 3; choice++) {
            variance +=
                    Math.pow(EffectiveHamiltonian.energy(state, fundamentalErrors.get(choice), xErrors.get(choice)), 2)
                            / 3;
        }
        // The energy holds X_ii times n (n + 1), and X_ij times n m + (n + m) / 2, which is n / 2 for an unexcited j.
        Set<Integer> excited = new TreeSet<>(state);
        for (int i : excited) {
            double n = Collections.frequency(state, i);
            variance += n * n / 4 * rowVariance[i];
            for (int j : excited) {
                double m = Collections.frequency(state, j);
                double square = i == j ? Math.pow(n * (n + 1), 2) : Math.pow(n * m + (n + m) / 2, 2) / 2;
                variance += (square - n * n / 4) * quarticVariance.get(i, j);
            }
        }
        return Math.sqrt(Math.max(variance, 0));
    }
}
