package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.model.result.NormalMode;

class InvarianceTest {
    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void movingOrRenumberingFormaldehydeChangesNothing(@ForAll long seed) {
        assertInvariant(new CalculationFiles().read(Needs.example("formaldehyde.vib")), seed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian/ch2dt_g09_anharm",
                "gaussian/ch4_g16_anharm",
                "gaussian/nh3_g16_anharm",
                "gaussian/water_dimer_g16_anharm",
                "gaussian/dvb_g16_raman_fchk",
                "spectro/hcn",
                "spectro/c2h4",
                "spectro/nh3"
            })
    void movingOrRenumberingACorpusCaseChangesNothing(String name) {
        assertInvariant(new CalculationFiles().read(CorpusCase.named(name).input()), 1);
    }

    private static void assertInvariant(Calculation calculation, long seed) {
        assertThat(results(new Placement(calculation.molecule(), seed).apply(calculation)))
                .containsExactly(results(calculation), within(1e-4));
    }

    private static double[] results(Calculation calculation) {
        var values = new ArrayList<Double>();
        for (NormalMode mode : new HarmonicAnalyzer().analyze(calculation).modes()) {
            values.addAll(Arrays.asList(
                    mode.cm1(), mode.reducedMassAmu(), mode.irKmMol(), mode.ramanA4Amu(), mode.depolarizationRatio()));
        }
        if (calculation.anharmonicField().isPresent()) {
            AnharmonicResult result = new AnharmonicAnalyzer().analyze(calculation, AnharmonicOptions.DEFAULT);
            values.add(result.zeroPointEnergyCm1());
            result.bands()
                    .forEach(band -> values.addAll(Arrays.asList(band.cm1(), band.deperturbedCm1(), band.irKmMol())));
        }
        return values.stream()
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .toArray();
    }
}
