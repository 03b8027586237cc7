package org.vibrato.anharmonic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.anharmonic.internal.ReducedField.CoriolisAxis;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;

/** Tops have no trustworthy outside values, so these are model Hamiltonians of their symmetry. */
class DegenerateModesTest {
    private enum Top {
        SYMMETRIC,
        SPHERICAL
    }

    private static final AnharmonicOptions NO_RESONANCES =
            AnharmonicOptions.DEFAULT.withFermiResonances(List.of()).withDarlingDennison(false);

    /** The modes e, e and a1 of C3v, or t2 and a1 of Td. */
    private static RandomField model(Top top) {
        if (top == Top.SYMMETRIC) {
            double s = Math.sqrt(0.75);
            Matrix turn = blocks(Matrix.ofRows(2, 2, -0.5, -s, s, -0.5), 2);
            Matrix quarter = blocks(Matrix.ofRows(2, 2, 0, 0.6, -0.6, 0), 2);
            return RandomField.of(3, 1010.0, 1010.0, 1730.0, 1730.0, 3130.0)
                    .symmetrized(
                            group(turn, blocks(Matrix.ofRows(2, 2, 1, 0, 0, -1), 2)),
                            List.of(
                                    new CoriolisAxis(
                                            6,
                                            quarter.minus(quarter.transpose()).times(0.5)),
                                    new CoriolisAxis(9, quarter.times(0)),
                                    new CoriolisAxis(9, quarter.times(0))));
        }
        List<CoriolisAxis> axes = IntStream.range(0, 3)
                .mapToObj(axis -> new CoriolisAxis(
                        5,
                        Matrix.of(
                                4,
                                4,
                                (i, j) -> i == 3 || j == 3 || i == axis || j == axis || i == j
                                        ? 0
                                        : (j - i + 3) % 3 == 1 ? 0.5 : -0.5)))
                .toList();
        return RandomField.of(4, 1310.0, 1310.0, 1310.0, 2990.0)
                .symmetrized(
                        group(
                                blocks(Matrix.ofRows(3, 3, 0, 1, 0, 0, 0, 1, 1, 0, 0), 1),
                                blocks(Matrix.ofRows(3, 3, 0, 1, 0, -1, 0, 0, 0, 0, -1), 1)),
                        axes);
    }

    /** Copies of a block along the diagonal, then a 1. */
    private static Matrix blocks(Matrix block, int copies) {
        int size = block.rows();
        return Matrix.of(
                copies * size + 1,
                copies * size + 1,
                (i, j) -> i / size != j / size ? 0 : i == copies * size ? 1 : block.get(i % size, j % size));
    }

    private static List<Matrix> group(Matrix... generators) {
        var elements = new ArrayList<>(List.of(generators));
        for (int next = 0; next < elements.size(); next++) {
            for (Matrix generator : generators) {
                Matrix product = elements.get(next).times(generator);
                if (elements.stream().allMatch(known -> known.minus(product).largestMagnitude() > 1e-9)) {
                    elements.add(product);
                }
            }
        }
        return elements;
    }

    /** The largest errors against the variational result: in energy, and relative in the fundamentals' and the other bands' intensities. */
    private static double[] errors(RandomField field) {
        var exact = new Variational(field);
        double[] errors = new double[5];
        for (Band band : field.solve(NO_RESONANCES).bands()) {
            errors[0] = Math.max(errors[0], Math.abs(band.cm1() - exact.nearestCm1(band.cm1())));
            double[] intensities = exact.intensities(band.cm1());
            int slot = 2 * band.state().quanta() - 1;
            errors[slot] = Math.max(errors[slot], Math.abs(band.irKmMol() / intensities[0] - 1));
            errors[slot + 1] = Math.max(errors[slot + 1], Math.abs(band.ramanA4Amu() / intensities[1] - 1));
        }
        return errors;
    }

    @ParameterizedTest
    @EnumSource(Top.class)
    void approachesAVariationalCalculationAtTheExpectedOrder(Top top) {
        double[] coarse = errors(model(top).scaled(0.4));
        double[] fine = errors(model(top).scaled(0.2));
        double[] orders = IntStream.range(0, 5)
                .mapToDouble(i -> Math.log(coarse[i] / fine[i]) / Math.log(2))
                .toArray();
        assertThat(Arrays.stream(orders, 0, 3).min().orElseThrow()).isGreaterThan(3.8);
        assertThat(Arrays.stream(orders, 3, 5).min().orElseThrow()).isGreaterThan(1.8);
    }

    @ParameterizedTest
    @CsvSource({"SYMMETRIC,false", "SPHERICAL,false", "SYMMETRIC,true", "SPHERICAL,true"})
    void turningDegenerateModesChangesNothing(Top top, boolean semiDiagonal) {
        // The a1 mode is put in Fermi resonance with an overtone.
        RandomField field = top == Top.SYMMETRIC
                ? model(top).withOmega(1010.0, 1010.0, 1730.0, 1730.0, 3440.0)
                : model(top).withOmega(1310.0, 1310.0, 1310.0, 2640.0);
        var random = new Random(8);
        int set = top == Top.SYMMETRIC ? 2 : 3;
        Matrix turn = Matrix.of(field.size(), field.size(), (i, j) -> i / set == j / set ? random.nextGaussian() : 0)
                .nearestOrthogonal();
        AnharmonicResult before = field.solve(field.reduced(semiDiagonal), AnharmonicOptions.DEFAULT);
        AnharmonicResult after = field.solve(field.inBasis(turn).reduced(semiDiagonal), AnharmonicOptions.DEFAULT);

        assertThat(before.resonances()).hasSize(1);
        assertThat(numbers(after)).containsExactly(numbers(before), within(1e-6));
        assertThat(after.warnings().stream()
                        .anyMatch(warning ->
                                warning.contains("lacks quartic constants that split the degenerate combinations 1+3")))
                .isEqualTo(semiDiagonal && top == Top.SYMMETRIC);
    }

    private static double[] numbers(AnharmonicResult result) {
        return result.bands().stream()
                .flatMapToDouble(
                        band -> DoubleStream.of(band.cm1(), band.deperturbedCm1(), band.irKmMol(), band.ramanA4Amu()))
                .toArray();
    }

    @Test
    void splittingADegeneracyMovesTheLevelsContinuously() {
        RandomField field = model(Top.SPHERICAL);
        Function<Double, double[]> levels = split ->
                field
                        .withOmega(1310 - split, 1310.0, 1310 + split, 2990.0)
                        .solve(AnharmonicOptions.DEFAULT)
                        .bands()
                        .stream()
                        .mapToDouble(Band::cm1)
                        .sorted()
                        .toArray();
        // Below 0.5 cm-1 the modes are one set, and above it they are coupled by resonances.
        assertThat(levels.apply(0.501)).containsExactly(levels.apply(0.499), within(0.02));
    }
}
