package org.vibrato.anharmonic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Matrix;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.Band;
import org.vibrato.model.result.FermiResonance;
import org.vibrato.model.result.VibrationalState;

class ResonanceTest {
    private static final Optional<List<FermiResonance>> PAIR = Optional.of(FermiResonance.parseList("3=1+2"));
    private static final VibrationalState FUNDAMENTAL = VibrationalState.of(3);
    private static final VibrationalState PARTNER = VibrationalState.of(1, 2);

    private static RandomField detuned(double gap) {
        return new RandomField(1, List.of(1100.0, 1750.0, 2850 + gap));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -1, 0, 1e-6, 40})
    void aPairFollowsTheTwoLevelFormulaAndConservesStrength(double gap) {
        RandomField field = detuned(gap);
        AnharmonicResult before = field.solve(AnharmonicModel.DVPT2, PAIR);
        AnharmonicResult after = field.solve(AnharmonicModel.GVPT2, PAIR);
        double mean = (before.band(FUNDAMENTAL).cm1() + before.band(PARTNER).cm1()) / 2;
        double half = before.band(FUNDAMENTAL).cm1() - mean;
        double shift = Math.copySign(Math.sqrt(half * half + Math.pow(field.potential(0, 1, 2), 2) / 8), half);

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
        double pole = Math.pow(field.potential(0, 1, 2), 2) / (8 * 30);
        assertThat(field.solve(AnharmonicModel.DVPT2, PAIR).band(FUNDAMENTAL).cm1())
                .isCloseTo(new BruteForce(field).cm1(FUNDAMENTAL) - pole, within(1e-8));
    }

    @Test
    void plainVpt2WarnsNearAResonanceAndRefusesAtIt() {
        assertThat(detuned(1).solve(AnharmonicModel.VPT2, Optional.empty()).warnings())
                .anyMatch(warning -> warning.contains("3=1+2"));
        assertThatThrownBy(() -> detuned(0).solve(AnharmonicModel.VPT2, Optional.empty()))
                .hasMessageContaining("exact Fermi resonance");
    }

    @Test
    void closeFundamentalsKeepBoundedIntensitiesAndAreReported() {
        double far = total(
                new RandomField(2, List.of(700.0, 3000.0, 3400.0)).solve(AnharmonicModel.GVPT2, Optional.empty()));
        AnharmonicResult close =
                new RandomField(2, List.of(700.0, 3000.0, 3000.6)).solve(AnharmonicModel.GVPT2, Optional.empty());
        assertThat(total(close)).isCloseTo(far, withinPercentage(20));
        assertThat(close.warnings()).anyMatch(warning -> warning.contains("Darling-Dennison"));
    }

    private static double total(AnharmonicResult result) {
        return result.bands().stream().mapToDouble(Band::irKmMol).sum();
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
