package org.vibrato.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineShapeTest {
    private static double midpointSum(DoubleUnaryOperator f, double reach, int steps) {
        double step = 2 * reach / steps;
        return step
                * IntStream.range(0, steps)
                        .mapToDouble(i -> f.applyAsDouble((i + 0.5) * step - reach))
                        .sum();
    }

    @Test
    void eachShapeHasUnitAreaAndTheWidthAskedFor() {
        for (LineShape shape : List.of(LineShape.lorentzian(7), LineShape.gaussian(7), LineShape.voigt(7))) {
            // With x = 5 tan t the integral takes in the whole of the wings.
            assertThat(midpointSum(t -> shape.at(5 * Math.tan(t)) * 5 / Math.pow(Math.cos(t), 2), Math.PI / 2, 2000))
                    .isCloseTo(1, within(1e-7));
            assertThat(shape.at(3.5) / shape.at(0)).isCloseTo(0.5, within(1e-9));
            assertThat(shape.fwhmCm1()).isCloseTo(7, within(7 * 3e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"10,10", "0.05,20", "30,1", "4,9", "100,0.1"})
    void voigtIsTheConvolution(double lorentzian, double gaussian) {
        double sigma = gaussian / Math.sqrt(8 * Math.log(2));
        for (double offset = 0.01; offset < 5000; offset *= 1.3) {
            double x = offset;
            double expected = midpointSum(
                    t -> Math.exp(-t * t / (2 * sigma * sigma))
                            / (sigma * Math.sqrt(2 * Math.PI))
                            * lorentzian
                            / (2 * Math.PI)
                            / ((x - t) * (x - t) + lorentzian * lorentzian / 4),
                    8 * sigma,
                    (int) (100 + 120 * sigma / lorentzian));
            assertThat(new LineShape(lorentzian, gaussian).at(-x) / expected)
                    .as("at %g", x)
                    .isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-1,5", "5,NaN", "5,1001"})
    void refusesImpossibleWidths(double lorentzian, double gaussian) {
        assertThatThrownBy(() -> new LineShape(lorentzian, gaussian)).hasMessageContaining("band width");
    }
}
