package org.vibrato.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jspecview.common.Coordinate;
import jspecview.common.Spectrum;
import jspecview.source.JDXReader;
import org.jmol.modelset.Atom;
import org.jmol.viewer.Viewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.harmonic.HarmonicAnalyzer;
import org.vibrato.io.CalculationFiles;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;

/** Jmol and JSpecView read back what Vibrato writes. */
class WritersTest {
    private static final Path FORMALDEHYDE = Needs.example("formaldehyde.vib");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"modes.molden", "modes.xyz"})
    void jmolFindsTheGeometryAndEveryMode(String name) {
        Run.vibrato("convert", FORMALDEHYDE, "-o", folder.resolve(name)).succeeded();
        HarmonicResult expected = new HarmonicAnalyzer().analyze(new CalculationFiles().read(FORMALDEHYDE));
        Viewer viewer = PlainJmol.viewer();
        viewer.scriptWait("load \"" + folder.resolve(name) + "\"");

        int firstFrame = viewer.ms.mc - 6;
        for (NormalMode mode : expected.modes()) {
            int frame = firstFrame + mode.number() - 1;
            assertThat(viewer.getModelName(frame)).contains(Integer.toString((int) mode.cm1()));
            double product = 0;
            double square = 0;
            for (int i = 0; i < 4; i++) {
                Atom atom = viewer.ms.at[4 * frame + i];
                assertThat(new Vector3(atom.x, atom.y, atom.z)
                                .minus(expected.molecule()
                                        .atoms()
                                        .get(i)
                                        .positionBohr()
                                        .times(0.529177))
                                .length())
                        .isLessThan(1e-4);
                var vector = new Vector3(
                        atom.getVibrationVector().x, atom.getVibrationVector().y, atom.getVibrationVector().z);
                product += vector.dot(mode.displacements().get(i));
                square += vector.dot(vector);
            }
            assertThat(product * Math.sqrt(mode.reducedMassAmu() / square))
                    .as("mode %d", mode.number())
                    .isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void jspecviewFindsTheAnharmonicCurve() throws Exception {
        for (String name : List.of("s.jdx", "s.csv")) {
            Run.vibrato("spectrum", FORMALDEHYDE, "-o", folder.resolve(name), "--title", "a\n##END= $$ b")
                    .succeeded();
        }
        List<String> rows = Files.readAllLines(folder.resolve("s.csv"));
        try (InputStream in = Files.newInputStream(folder.resolve("s.jdx"))) {
            var source = JDXReader.createJDXSourceFromStream(in, false, false, Float.NaN);
            Spectrum spectrum = source.getSpectra().get(0);
            assertThat(spectrum.getDataType()).isEqualTo("INFRARED SPECTRUM");
            assertThat(spectrum.getXYCoords()).hasSize(rows.size() - 1);
            for (Coordinate point : spectrum.getXYCoords()) {
                String[] row =
                        rows.get(1 + (int) Math.round(point.getXVal()) - 400).split(",", -1);
                assertThat(point.getYVal()).isCloseTo(Double.parseDouble(row[2]), within(1e-3));
            }
        }
    }
}
