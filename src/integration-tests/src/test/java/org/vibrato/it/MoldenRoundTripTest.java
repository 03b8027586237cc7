package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.result.NormalMode;

/** Vibrato reads the Molden files that it writes. */
class MoldenRoundTripTest {
    @ParameterizedTest
    @MethodSource("org.vibrato.it.CorpusCase#names")
    void keepsWavenumbersAndIntensities(String name, @TempDir Path folder) {
        Path input = CorpusCase.named(name).input();
        Path molden = folder.resolve("x.molden");
        Run.vibrato("convert", input, "-o", molden);
        List<NormalMode> before = modes(input);
        List<NormalMode> after = modes(molden);
        for (Function<NormalMode, @Nullable Double> quantity : List.<Function<NormalMode, @Nullable Double>>of(
                NormalMode::cm1, NormalMode::irKmMol, NormalMode::ramanA4Amu)) {
            assertThat(known(after, quantity)).containsExactly(known(before, quantity), within(1e-4));
        }
    }

    private static List<NormalMode> modes(Path file) {
        return new HarmonicAnalyzer().analyze(new CalculationFiles().read(file)).modes();
    }

    private static double[] known(List<NormalMode> modes, Function<NormalMode, @Nullable Double> quantity) {
        return modes.stream()
                .map(quantity)
                .filter(Objects::nonNull)
                .mapToDouble(x -> x)
                .toArray();
    }
}
