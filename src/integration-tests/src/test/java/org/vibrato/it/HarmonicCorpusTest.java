package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

class HarmonicCorpusTest {
    private static final String PROJECTS_FIRST = "nwchem/dvb_nwchem70";

    static Stream<String> cases() throws IOException {
        return CorpusCase.names().stream()
                .filter(name -> name.startsWith("nwchem")
                        || (name.startsWith("gaussian")
                                && CorpusCase.named(name).input().toString().contains(".fchk")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reproducesThePrintedSpectrum(String name) {
        CorpusCase sample = CorpusCase.named(name);
        Calculation calculation = new CalculationFiles().read(sample.input());
        HarmonicResult result = new HarmonicAnalyzer()
                .analyze(name.equals(PROJECTS_FIRST) ? Projections.beforeMassWeighting(calculation) : calculation);

        assertThat(calculation.warnings()).isEmpty();
        assertThat(result.molecule().atoms().stream().mapToDouble(Atom::massAmu).toArray())
                .containsExactly(sample.numbers("/masses_amu"), within(1e-5));
        assertThat(result.modes().stream().mapToDouble(NormalMode::cm1).toArray())
                .containsExactly(sample.numbers("/harmonic_cm1"), within(0.1));
        // Half a unit of the last digit that the program prints.
        double rounding = name.startsWith("nwchem") ? 5e-4 : 5e-5;
        assertIntensities(result, NormalMode::irKmMol, sample.numbers("/ir_km_mol"), rounding);
        if (sample.expected().hasNonNull("raman_a4_amu")) {
            assertIntensities(result, NormalMode::ramanA4Amu, sample.numbers("/raman_a4_amu"), rounding);
        } else {
            assertThat(result.modes()).allMatch(mode -> mode.ramanA4Amu() == null);
        }
    }

    private static void assertIntensities(
            HarmonicResult result, Function<NormalMode, Double> intensity, double[] printed, double rounding) {
        for (NormalMode mode : result.modes()) {
            double expected = printed[mode.number() - 1];
            assertThat(intensity.apply(mode))
                    .as("mode %d", mode.number())
                    .isCloseTo(expected, within(Math.max(0.005 * expected, rounding)));
        }
    }

    @Test
    void theUsualProjectionDiffersFromNwchemsByLittle() {
        CorpusCase sample = CorpusCase.named(PROJECTS_FIRST);
        assertThat(Json.column(
                        Run.vibrato("modes", sample.input(), "--json").json().get("modes"), "cm1"))
                .containsExactly(sample.numbers("/harmonic_cm1"), within(1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "Red. masses --,reduced_mass_amu",
        "Depolar (P) --,depolarization_ratio",
        "Depolar (U) --,depolarization_ratio_natural"
    })
    void reproducesGaussiansOtherColumns(String label, String key) throws IOException {
        CorpusCase sample = CorpusCase.named("gaussian/dvb_g16_raman_fchk");
        double[] printed = sample.logFrom("Harmonic frequencies").stream()
                .filter(line -> line.contains(label))
                .flatMap(line ->
                        Stream.of(line.substring(line.indexOf("--") + 2).strip().split(" +")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] found = Json.column(
                Run.vibrato("modes", sample.input(), "--json").json().get("modes"), key);
        double[] activity = sample.numbers("/raman_a4_amu");
        assertThat(found).hasSameSizeAs(printed);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i])
                    .as("mode %d", i + 1)
                    .isCloseTo(key.startsWith("depol") && activity[i] == 0 ? Double.NaN : printed[i], within(1e-4));
        }
    }

    @Test
    void isotopesTurnCh2dtIntoMethane() {
        JsonNode methane = Run.vibrato(
                        "modes",
                        CorpusCase.named("gaussian/ch2dt_g09_anharm").input(),
                        "--isotopes",
                        "4=H,5=H",
                        "--json")
                .json();
        double[] cm1 = Json.column(methane.get("modes"), "cm1");
        assertThat(new double[] {cm1[0], cm1[3], cm1[6]})
                .containsExactly(new double[] {cm1[2], cm1[4], cm1[8]}, within(0.1));
    }
}
