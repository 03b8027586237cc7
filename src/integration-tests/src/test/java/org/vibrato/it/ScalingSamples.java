package org.vibrato.it;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.vibrato.harmonic.ForceFieldScaler;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.CoordinateType;
import org.vibrato.model.FactorSet;
import org.vibrato.model.Matrix;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.result.NormalMode;

/** Molecules, factors and bands for the tests of internal coordinates and scaling. */
final class ScalingSamples {
    static final Path RESOURCES = Needs.ROOT.resolve("src/integration-tests/src/test/resources");

    private ScalingSamples() {}

    /** A name with an extension is an example. */
    static Path file(String name) {
        return name.contains(".") ? Needs.example(name) : RESOURCES.resolve("internal-coordinates/" + name + ".vib");
    }

    static Calculation molecule(String name) {
        return new CalculationFiles().read(file(name));
    }

    /** From entries such as {@code stretch C-H=0.9}. */
    static FactorSet factors(String... entries) {
        return new FactorSet(
                Stream.of(entries)
                        .map(entry -> entry.split("=", 2))
                        .map(parts -> new FactorSet.Factor(
                                CoordinateType.parse(parts[0]), Double.parseDouble(parts[1]), false))
                        .toList(),
                null);
    }

    static List<NormalMode> scaled(Calculation calculation, FactorSet factors) {
        return new ForceFieldScaler()
                .scale(calculation, factors)
                .molecules()
                .get(0)
                .modes();
    }

    /** The real modes as if they had been measured. */
    static MeasuredBands bands(List<NormalMode> modes) {
        return new MeasuredBands(
                modes.stream()
                        .filter(mode -> mode.cm1() > 0)
                        .map(mode -> new MeasuredBands.Entry(mode.number(), mode.cm1(), null, 1))
                        .toList(),
                List.of());
    }

    static double[] wavenumbers(List<NormalMode> modes) {
        return modes.stream().mapToDouble(NormalMode::cm1).toArray();
    }

    /** For checks with another library's linear algebra. */
    static RealMatrix real(Matrix matrix) {
        return new Array2DRowRealMatrix(
                IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new));
    }

    static double[] values(FactorSet set) {
        return set.factors().stream().mapToDouble(FactorSet.Factor::value).toArray();
    }
}
