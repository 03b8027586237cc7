package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Calculation;
import org.vibrato.model.FactorSet;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.AnharmonicResult;
import org.vibrato.workflow.Analysis;
import org.vibrato.workflow.Recipe;
import org.vibrato.workflow.Studies;
import org.vibrato.workflow.Study;
import org.vibrato.workflow.UsageException;

class StudyTest {
    private static final Path SAMPLES = Needs.ROOT.resolve("bundles/org.vibrato.io/src/test/resources/samples");
    private static final Path HYDROGEN = SAMPLES.resolve("version-1-cubic.vib");

    private final List<String> progress = new ArrayList<>();
    private final Studies studies = new Studies().withProgress(progress::add);

    @TempDir
    Path folder;

    @Test
    void anImaginaryTorsionLeavesTheSpectrumAnharmonic() {
        Study study = studies.open(Needs.example("cornaton/nitromethane-staggered.vib"), Recipe.DEFAULT);

        assertThat(study.harmonic().mode(1).cm1()).isNegative();
        assertThat(study.spectrum().analyses()).singleElement().isInstanceOf(Analysis.Anharmonic.class);
    }

    @Test
    void eachAnalysisRunsOnceAndSurvivesAChangeOfOtherChoices() throws IOException {
        Path file = Files.copy(Needs.example("formaldehyde.vib"), folder.resolve("job.vib"));
        Study study = studies.open(file, Recipe.parse("--model dvpt2"));
        AnharmonicResult bands = study.anharmonic();
        Files.delete(file);

        assertThat(study.anharmonic()).isSameAs(bands);
        assertThat(study.harmonic()).isSameAs(bands.harmonic());
        assertThat(study.spectrum()).isSameAs(study.spectrum());
        Study wider = study.with(Recipe.DEFAULT).with(Recipe.parse("--fwhm 30").after(study.recipe()));
        assertThat(wider.spectrum().curves().ensemble().conformers().get(0).anharmonic())
                .isSameAs(bands);
        Study other = study.with(Recipe.parse("--model vpt2"));
        assertThat(other.anharmonic().model()).isEqualTo(AnharmonicModel.VPT2);
        assertThat(other.harmonic()).isSameAs(bands.harmonic());
    }

    @Test
    void aFieldIsComputedOnlyWhenAskedForAndOnlyOnce() {
        Study study = studies.fromSmiles("[H][H]", Recipe.parse("--method hf --basis sto-3g"));
        Study raman = study.with(Recipe.parse("--raman"));
        assertThat(progress).isEmpty();

        assertThat(raman.spectrum().analyses()).singleElement().isInstanceOf(Analysis.Anharmonic.class);
        int steps = progress.size();
        assertThat(study.calculation()).isEqualTo(raman.calculation());
        assertThat(progress).isNotEmpty().hasSize(steps);
    }

    @Test
    void oneRulePicksTheAnalysisAndGivesItsReason() {
        Path water = Needs.example("water.vib");
        Path scanned = SAMPLES.resolve("version-2.vib");

        assertThat(studies.open(water, Recipe.DEFAULT).analysis()).isInstanceOf(Analysis.Anharmonic.class);
        assertThat(studies.open(scanned, Recipe.DEFAULT).analysis()).isInstanceOf(Analysis.Combined.class);
        assertThat(studies.open(scanned, Recipe.parse("--no-scans")).analysis())
                .isNotInstanceOf(Analysis.Combined.class);
        assertThat(studies.open(water, Recipe.DEFAULT.withFactors(FactorSet.uniform(0.9)))
                        .analysis())
                .isInstanceOf(Analysis.Scaled.class);
        assertThat(studies.open(water, Recipe.parse("--harmonic")).analysis())
                .isInstanceOfSatisfying(
                        Analysis.Harmonic.class,
                        harmonic -> assertThat(harmonic.reason()).isEmpty());

        // The field was taken along the modes of H2O, and does not serve HDO.
        Study heavy = studies.open(water, Recipe.parse("--isotopes 2=D"));
        assertThat(heavy.analysis())
                .isInstanceOfSatisfying(
                        Analysis.Harmonic.class,
                        harmonic -> assertThat(harmonic.reason().orElseThrow()).contains("--quartic full"));
        assertThat(heavy.spectrum().warnings()).anyMatch(warning -> warning.contains("harmonic only"));
        assertThatThrownBy(studies.open(water, Recipe.parse("--isotopes 2=D --model gvpt2"))::analysis)
                .hasMessageStartingWith(water.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"orca/vpt2.out", "gaussian/water.log", "qchem/water.out", "version-2.vib", "methane.fchk"})
    void askingForJsonChangesNoCurve(String sample) {
        Path plain = folder.resolve("plain.csv");
        Path beside = folder.resolve("beside.csv");
        Run.vibrato("spectrum", SAMPLES.resolve(sample), "-o", plain).succeeded();
        JsonNode json = Run.vibrato("spectrum", SAMPLES.resolve(sample), "-o", beside, "--json")
                .json();

        assertThat(beside).hasSameTextualContentAs(plain);
        assertThat(json.get("bands")).isNotEmpty();
    }

    @Test
    void crossSectionsAreForTheLaserOfTheField() {
        Path field = folder.resolve("h2.vib");
        Run.vibrato("derive", HYDROGEN, "--method", "hf", "--optimize", "--laser", 1064, "-o", field)
                .succeeded();
        Run own = Run.vibrato("anharmonic", field, "--json");
        Run other = Run.vibrato("anharmonic", field, "--laser", 514, "--json");

        assertThat(own.out())
                .isEqualTo(Run.vibrato("anharmonic", field, "--laser", 1064, "--json")
                        .out())
                .contains("\"laser_nm\" : 1064.0");
        assertThat(own.err()).doesNotContain("laser");
        assertThat(other.err()).contains("computed for 1064.0 nm", "514.0 nm");
        assertThat(studies.open(HYDROGEN, Recipe.parse("--raman"))
                        .spectrum()
                        .curves()
                        .options()
                        .raman()
                        .orElseThrow()
                        .laserNm())
                .isEqualTo(1064);
    }

    @Test
    void optimisingAgainKeepsTheLevelOfTheory() {
        Calculation before = studies.open(HYDROGEN, Recipe.DEFAULT).calculation();
        Calculation after =
                studies.open(HYDROGEN, Recipe.parse("anharmonic --optimize")).calculation();

        assertThat(after.levelOfTheory()).isEqualTo(before.levelOfTheory());
        assertThat(after.laser()).isEqualTo(before.laser());
        assertThat(after.energyHartree().orElseThrow())
                .isCloseTo(before.energyHartree().orElseThrow(), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "anharmonic --laser 785|no Raman activities",
                "anharmonic --jobs 2|only serve to compute a new field",
                "anharmonic --model vpt2 --fermi 2=1+1|no effect",
                "anharmonic --model dvpt2 --resonances gaussian|no effect",
                "spectrum -o x.png --x-unit nm|goes with --measured",
                "scale --uniform 0.9 --no-refine|goes with --measured",
                "derive -o x.vib --order 2 --quartic semi-diagonal|no effect"
            })
    void anOptionWithoutEffectIsAnError(String words, String cause) {
        assertThatThrownBy(() -> studies.open(
                                Needs.example("water.vib"), Recipe.parse(Recipe.words(words), folder::resolve))
                        .answer())
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void wordsKeepTheUsersText() {
        assertThat(Recipe.words(" C:\\jobs\\a.log  --title 'a \"b\" ${HOME}' --fix=\"stretch C-H=1\" o'brien.png ''"))
                .containsExactly(
                        "C:\\jobs\\a.log", "--title", "a \"b\" ${HOME}", "--fix=stretch C-H=1", "o'brien.png", "");
        assertThatThrownBy(() -> Recipe.words("--title 'open")).hasMessageContaining("not closed");
        assertThat(studies.open(Needs.example("water.vib"), Recipe.parse("--title '${HOME} @x %d'"))
                        .spectrum()
                        .curves()
                        .options()
                        .title())
                .isEqualTo("${HOME} @x %d");
    }

    @Test
    void theManualsProgramDrawsWhatTheCommandLineDoes() throws Exception {
        Path program = Needs.example("Spectrum.java");
        Path job = Needs.example("formaldehyde.vib");
        Run.process(folder, Distribution.JAVA, "-cp", Distribution.home() + "/lib/*", program, job, "java.csv")
                .succeeded();
        Run.vibrato("spectrum", job, "--fwhm", 5, "--range", "400:4000", "-o", folder.resolve("shell.csv"))
                .succeeded();

        assertThat(folder.resolve("java.csv")).hasSameTextualContentAs(folder.resolve("shell.csv"));
        String shown = Files.readString(Needs.ROOT.resolve("docs/java.md")).split("```java\n|```", -1)[1];
        assertThat(Files.readString(program)).containsIgnoringWhitespaces(shown);
    }

    @Test
    void aClosedPipeEndsQuietlyButAFullDiskDoesNot() throws Exception {
        Needs.program("sh");
        Needs.require(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        Path vibrato = Distribution.home().resolve("bin/vibrato");
        Path job = Needs.example("water.vib");

        Run piped = Run.process(
                folder, "sh", "-c", "{ \"$0\" modes \"$1\"; echo \"status $?\" >&2; } | true", vibrato, job);
        assertThat(piped.err()).isEqualTo("status 0\n");
        Run.process(folder, "sh", "-c", "\"$0\" modes \"$1\" >/dev/full", vibrato, job)
                .failedWith(1, "could not be written");
    }
}
