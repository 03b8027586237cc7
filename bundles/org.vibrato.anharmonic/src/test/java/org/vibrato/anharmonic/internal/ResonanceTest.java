package org.vibrato.anharmonic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.model.Assignment;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.DarlingDennisonCoupling;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.VibrationalState;

class ResonanceTest {
    private static final AnharmonicOptions PAIR =
            AnharmonicOptions.DEFAULT.withFermiResonances(FermiResonance.parseList("3=1+2"));
    private static final VibrationalState FUNDAMENTAL = VibrationalState.of(3);
    private static final VibrationalState PARTNER = VibrationalState.of(1, 2);

    private static RandomField detuned(double gap) {
        return RandomField.of(1, 1100.0, 1750.0, 2850 + gap);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -1, 0, 1e-6, 40})
    void aPairFollowsTheTwoLevelFormulaAndConservesStrength(double gap) {
        RandomField field = detuned(gap);
        AnharmonicResult before = field.solve(PAIR.withModel(AnharmonicModel.DVPT2));
        AnharmonicResult after = field.solve(PAIR);
        double mean = (before.band(FUNDAMENTAL).cm1() + before.band(PARTNER).cm1()) / 2;
        double half = before.band(FUNDAMENTAL).cm1() - mean;
        double shift =
                Math.copySign(Math.sqrt(half * half + Math.pow(field.cubic().get(0, 1, 2), 2) / 8), half);

        assertThat(after.band(FUNDAMENTAL).cm1()).isCloseTo(mean + shift, within(1e-8));
        assertThat(after.band(PARTNER).cm1()).isCloseTo(mean - shift, within(1e-8));
        assertThat(strength(after)).isCloseTo(strength(before), withinPercentage(1e-8));
        assertThat(after.band(VibrationalState.of(1, 3)).unresolvedResonance()).isTrue();
        assertThat(after.band(PARTNER).unresolvedResonance()).isFalse();
    }

    private static double strength(AnharmonicResult result) {
        return Stream.of(FUNDAMENTAL, PARTNER)
                .map(result::band)
                .mapToDouble(band -> band.irKmMol() / band.cm1())
                .sum();
    }

    @Test
    void deperturbingRemovesOnlyThePole() {
        RandomField field = detuned(30);
        double pole = Math.pow(field.cubic().get(0, 1, 2), 2) / (8 * 30);
        assertThat(field.solve(PAIR.withModel(AnharmonicModel.DVPT2))
                        .band(FUNDAMENTAL)
                        .cm1())
                .isCloseTo(new BruteForce(field).cm1(FUNDAMENTAL) - pole, within(1e-8));
    }

    @Test
    void plainVpt2WarnsNearAResonanceAndRefusesAtIt() {
        AnharmonicOptions plain = AnharmonicOptions.DEFAULT.withModel(AnharmonicModel.VPT2);
        assertThat(detuned(1).solve(plain).warnings()).anyMatch(warning -> warning.contains("3=1+2"));
        assertThatThrownBy(() -> detuned(0).solve(plain)).hasMessageContaining("exact Fermi resonance");
    }

    /** Mode 3 passes through 1+2, or through mode 2, with couplings from strong to too weak for the energy tests. */
    @ParameterizedTest
    @CsvSource({
        "1100,1750,2850,1",
        "1100,1750,2850,0.1",
        "1100,1750,2850,0.01",
        "700,3000,3000,1",
        "700,3000,3000,0.3",
        "700,3000,3000,0.05",
        "700,3000,3000,0.02",
        "1100,1750,2850,0.001"
    })
    void aSweepThroughResonanceKeepsThePolyadsIntensity(double first, double second, double centre, double scale) {
        List<VibrationalState> polyad = List.of(FUNDAMENTAL, second == centre ? VibrationalState.of(2) : PARTNER);
        var ir = new DoubleSummaryStatistics();
        var raman = new DoubleSummaryStatistics();
        for (double gap : DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.iterate(1e-5, x -> x < 50, x -> 1.2 * x).flatMap(x -> DoubleStream.of(x, -x)))
                .toArray()) {
            // Modes ascend, so below the centre the two change places.
            boolean swapped = centre + gap < second;
            RandomField field = RandomField.of(2, first, second, centre + gap).scaled(scale);
            AnharmonicResult result = (swapped
                            ? field.withOmega(first, centre + gap, second)
                                    .inBasis(Matrix.ofRows(3, 3, 1, 0, 0, 0, 0, 1, 0, 1, 0))
                            : field)
                    .solve(AnharmonicOptions.DEFAULT);
            ir.accept(polyad.stream()
                    .mapToDouble(state -> result.band(state).irKmMol())
                    .sum());
            raman.accept(polyad.stream()
                    .mapToDouble(state -> result.band(state).ramanA4Amu())
                    .sum());
        }
        assertThat(ir.getMax() / ir.getMin()).isLessThan(1.1);
        assertThat(raman.getMax() / raman.getMin()).isLessThan(1.1);
    }

    /** Each field has its resonance exact, where the error without the variational step is of first or second order. */
    @ParameterizedTest
    @CsvSource({"1-1,700,3000,3001,2,4", "2-2,1000,1630,2260,2,4", "1-3,1000,1730,3000,3,4", "Fermi,1100,1750,2850,3,3"
    })
    void polyadsApproachAVariationalCalculation(
            String kind, double first, double second, double third, int quanta, double order) {
        DoubleUnaryOperator error = scale -> {
            RandomField field = RandomField.of(9, first, second, third).scaled(scale);
            AnharmonicResult result = field.solve(AnharmonicOptions.DEFAULT.withQuanta(quanta));
            assertThat(Stream.concat(
                            result.darlingDennison().stream().map(DarlingDennisonCoupling::kind),
                            result.resonances().stream().map(fermi -> "Fermi")))
                    .contains(kind);
            var exact = new Variational(field);
            return result.bands().stream()
                    .filter(band -> band.state().quanta() < 3 && !band.unresolvedResonance())
                    .mapToDouble(band -> Math.abs(band.cm1() - exact.nearestCm1(band.cm1())))
                    .max()
                    .orElseThrow();
        };
        assertThat(Math.log(error.applyAsDouble(0.8) / error.applyAsDouble(0.4)) / Math.log(2))
                .isGreaterThan(order - 0.5);
    }

    @Test
    void withoutDarlingDennisonCloseFundamentalsAreReportedAndStayBounded() {
        AnharmonicResult close =
                RandomField.of(2, 700.0, 3000.0, 3000.6).solve(AnharmonicOptions.DEFAULT.withDarlingDennison(false));
        AnharmonicResult mixed = RandomField.of(2, 700.0, 3000.0, 3000.6).solve(AnharmonicOptions.DEFAULT);
        assertThat(close.bands().stream().mapToDouble(Band::irKmMol).sum())
                .isCloseTo(mixed.bands().stream().mapToDouble(Band::irKmMol).sum(), withinPercentage(2));
        assertThat(close.darlingDennison()).isEmpty();
        assertThat(close.warnings()).anyMatch(warning -> warning.contains("Darling-Dennison resonances 3=2"));
    }

    @Property(tries = 200, seed = "1955")
    void levelsAreAssignedAsWellAsByTryingEveryPermutation(@ForAll long seed) {
        var random = new Random(seed);
        int size = 1 + random.nextInt(6);
        Matrix weights = Matrix.of(size, size, (i, j) -> random.nextInt(10) / 10.0);
        int[] rows = Assignment.maximise(weights);
        assertThat(rows).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, size)
                        .mapToDouble(j -> weights.get(rows[j], j))
                        .sum())
                .isCloseTo(best(weights, 0, 0), within(1e-12));
    }

    private static double best(Matrix weights, int column, int usedRows) {
        return IntStream.range(0, weights.rows())
                .filter(row -> (usedRows >> row & 1) == 0)
                .mapToDouble(row -> weights.get(row, column) + best(weights, column + 1, usedRows | 1 << row))
                .max()
                .orElse(0);
    }
}
