package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jspecview.common.Coordinate;
import jspecview.common.Spectrum;
import jspecview.source.JDXReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.io.CalculationFiles;
import org.vibrato.io.MeasuredSpectra;
import org.vibrato.model.Calculation;
import org.vibrato.model.DirectionalDerivatives;
import org.vibrato.model.Matrix;
import org.vibrato.model.MeasuredSpectrum;
import org.vibrato.model.SemiDiagonalField;

/** The spectrum command's ensembles, Raman spectra and overlays. */
class SpectrumTest {
    private static final Path WATER = Needs.example("water.vib");
    private static final Path FORMALDEHYDE = Needs.example("formaldehyde.vib");

    @TempDir
    Path folder;

    private Run csv(Object... arguments) {
        return Run.vibrato(Stream.concat(Stream.of("spectrum", "-o", folder.resolve("s.csv")), Stream.of(arguments))
                .toArray());
    }

    private double[] column(int index) throws IOException {
        return Files.readAllLines(folder.resolve("s.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
                .toArray();
    }

    private Path saved(String name, Calculation calculation) {
        new CalculationFiles().save(calculation, folder.resolve(name));
        return folder.resolve(name);
    }

    private static Calculation water() {
        return new CalculationFiles().read(WATER);
    }

    @Test
    void aMixtureIsTheWeightedSumOfItsParts() throws IOException {
        csv(WATER, "--range", "1000:4000").succeeded();
        double[] water = column(2);
        csv(FORMALDEHYDE, "--range", "1000:4000").succeeded();
        double[] formaldehyde = column(2);
        assertThat(csv(WATER, FORMALDEHYDE, "--range", "1000:4000", "--weights", "3,1")
                        .succeeded()
                        .out())
                .contains("0.7500  " + WATER, "0.2500  " + FORMALDEHYDE);
        Arrays.setAll(water, i -> 0.75 * water[i] + 0.25 * formaldehyde[i]);
        assertThat(column(2)).containsExactly(water, within(1e-3));
    }

    @Test
    void boltzmannWeightsComeFromTheFilesOrFromTheOption() {
        Path low = saved("low.vib", water().withEnergyHartree(-76.001));
        Path high = saved("high.vib", water().withEnergyHartree(-76.0));
        Path none = saved("none.vib", water().withEnergyHartree(null));
        // 1 / (1 + exp(-2625.5 / (8.31446 T)))
        assertThat(csv(low, high, "--weights", "boltzmann").succeeded().out()).contains("0.7425", "2.625");
        assertThat(csv(low, none, "--energies", "-2.6255,0", "--temperature", "100")
                        .succeeded()
                        .out())
                .contains("0.9592");
        csv(low, none, "--weights", "boltzmann").failedWith(1, "none.vib: there is no energy");
    }

    @Test
    void oneFileWithoutAFieldMakesAllHarmonic() throws IOException {
        Path bare = saved("bare.vib", water().withAnharmonicField(null));
        assertThat(csv(WATER, bare).succeeded().err()).contains("bare.vib: there is no anharmonic", "for all files");
        assertThat(Files.readAllLines(folder.resolve("s.csv")).get(0)).doesNotContain("anharmonic");
        csv(WATER, bare, "--model", "gvpt2").failedWith(1, "bare.vib");
    }

    @Test
    void bandsWithoutIntensityAreNamed() {
        assertThat(csv(WATER, "--quanta", "3").succeeded().err()).contains("intensity is not known: 1+2+3");
        assertThat(csv(WATER, "--freeze", "1").succeeded().err()).contains("frozen modes (1)");
    }

    /** Water with a made-up polarizability, whose components repeat those of the dipole. */
    private Path ramanWater() {
        Calculation water = water();
        var field = (SemiDiagonalField) water.anharmonicField().orElseThrow();
        UnaryOperator<Matrix> widened = dipole -> Matrix.of(9, 6, (row, column) -> dipole.get(row, column % 3));
        var polarizability = new DirectionalDerivatives(
                field.dipole().first().stream().map(widened).toList(),
                field.dipole().second().stream().map(widened).toList());
        return saved(
                "raman.vib",
                water.withPolarizabilityDerivatives(
                                widened.apply(water.dipoleDerivatives().orElseThrow()))
                        .withAnharmonicField(new SemiDiagonalField(
                                field.directions(), field.hessian(), field.dipole(), polarizability)));
    }

    @Test
    void theRamanCurveHasTheAreaOfTheListedCrossSections() throws IOException {
        Path input = ramanWater();
        double listed = Arrays.stream(Json.column(
                        Run.vibrato("anharmonic", input, "--json", "--laser", "633", "--temperature", "900")
                                .json()
                                .get("bands"),
                        "raman_cross_section_cm2_sr"))
                .sum();
        csv(input, "--raman", "--laser", "633", "--temperature", "900", "--range", "0:9000", "--shape", "gaussian")
                .succeeded();
        assertThat(Arrays.stream(column(2)).sum() / listed).isCloseTo(1, within(1e-5));
        csv(WATER, "--raman").failedWith(1, "no polarizability derivatives");
    }

    @Test
    void aTransitionStateIsHarmonicUnlessAModelIsAskedFor() {
        Path input = CorpusCase.named("gaussian/ts_g16_anharm").input();
        assertThat(csv(input).succeeded().err()).contains("a transition state has no anharmonic intensities");
        csv(input, "--model", "vpt2").failedWith(1, "--freeze");
    }

    @Test
    void jspecviewFindsTheRamanCurve() throws Exception {
        Path input = ramanWater();
        csv(input, "--raman", "--laser", "785").succeeded();
        Path file = folder.resolve("s.jdx");
        Run.vibrato("spectrum", input, "--raman", "--laser", "785", "-o", file).succeeded();
        try (InputStream in = Files.newInputStream(file)) {
            Spectrum spectrum = JDXReader.createJDXSourceFromStream(in, false, false, Float.NaN)
                    .getSpectra()
                    .get(0);
            assertThat(spectrum.getDataType()).isEqualTo("RAMAN SPECTRUM");
            assertThat(Stream.of(spectrum.getXYCoords())
                            .mapToDouble(point -> point.getYVal() * 1e-30)
                            .toArray())
                    .containsExactly(
                            column(2),
                            within(1e-5 * Arrays.stream(column(2)).max().orElseThrow()));
        }
        assertThat(csv(input, "--raman", "--laser", "785", "--measured", file)
                        .succeeded()
                        .out())
                .contains("scaled by 1.000e-30");
        csv(input, "--measured", file).failedWith(1, "add --raman");
    }

    @ParameterizedTest
    @CsvSource({"FIX,", "PAC,", "SQZ,", "DIF,false", "DIF,true"})
    void readsWhatJspecviewCompresses(String form, String withDup) throws ReflectiveOperationException, IOException {
        var random = new Random(6);
        var points = new Coordinate[2001];
        double y = 0;
        double slope = 0;
        for (int i = 0; i < points.length; i++) {
            slope = random.nextInt(4) == 0 ? random.nextInt(3) * (random.nextInt(601) - 300) : slope;
            y += slope;
            points[i] = new Coordinate().set(400 + 0.5 * i, y / 4);
        }
        // The public exporter needs a whole viewer.
        Method compress = Stream.of(
                        Class.forName("jspecview.export.JDXCompressor").getDeclaredMethods())
                .filter(method -> method.getName().equals("compress" + form))
                .findFirst()
                .orElseThrow();
        compress.setAccessible(true);
        Object table = withDup == null
                ? compress.invoke(null, points, 0, 2000, 1, 0.5, 0.25)
                : compress.invoke(null, points, 0, 2000, 1, 0.5, 0.25, Boolean.valueOf(withDup));
        Path file = Files.write(
                folder.resolve("m.jdx"),
                List.of(
                        "##TITLE=t",
                        "##XUNITS=1/CM",
                        "##YUNITS=ABSORBANCE",
                        "##XFACTOR=0.5",
                        "##YFACTOR=0.25",
                        "##FIRSTX=400",
                        "##LASTX=1400",
                        "##NPOINTS=2001",
                        "##XYDATA=(X++(Y..Y))",
                        table.toString(),
                        "##END="));
        MeasuredSpectrum spectrum = new MeasuredSpectra().read(file);
        assertThat(spectrum.points().column(0))
                .containsExactly(
                        Stream.of(points).mapToDouble(Coordinate::getXVal).toArray());
        assertThat(spectrum.points().column(1))
                .containsExactly(
                        Stream.of(points).mapToDouble(Coordinate::getYVal).toArray());
    }

    @Test
    void doesNotOverwriteTheMeasuredFile() {
        csv(WATER).succeeded();
        csv(WATER, "--measured", folder.resolve("s.csv")).failedWith(1, "this is the input file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|--weights 1|one number per file",
                "2|--weights heavy|equal, boltzmann",
                "2|--weights 1,-1|negative",
                "2|--weights equal --energies 0,1|goes with --weights boltzmann",
                "2|--temperature 10|goes with --raman",
                "2|--laser 785|goes with --raman",
                "2|--shape square|not lorentzian, gaussian or voigt",
                "2|--shape voigt --gaussian-fwhm 4|go together",
                "1|--weights boltzmann|one formula",
                "1|--measured missing.csv|no such file"
            })
    void refusesWithTheRightStatus(int status, String options, String cause) {
        csv(Stream.concat(Stream.of(WATER, FORMALDEHYDE), Stream.of(options.split(" ")))
                        .toArray())
                .failedWith(status, cause);
    }
}
