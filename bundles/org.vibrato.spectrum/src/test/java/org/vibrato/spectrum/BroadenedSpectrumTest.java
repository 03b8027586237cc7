package org.vibrato.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.vibrato.model.Atom;
import org.vibrato.model.Molecule;
import org.vibrato.model.Vector3;
import org.vibrato.model.result.HarmonicResult;
import org.vibrato.model.result.NormalMode;
import org.w3c.dom.NodeList;

class BroadenedSpectrumTest {
    private static final HarmonicResult TWO_BANDS = new HarmonicResult(
            new Molecule(List.of(Atom.of(1, Vector3.ZERO)), null, null),
            List.of(mode(1, -500, 900), mode(2, 1500, 100), mode(3, 2500, 0.001), mode(4, 4321, 50)),
            List.of());

    private static NormalMode mode(int number, double cm1, double irKmMol) {
        return new NormalMode(number, cm1, List.of(), irKmMol, null, null);
    }

    private static byte[] write(SpectrumFormat format, SpectrumOptions options) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(BroadenedSpectrum.of(TWO_BANDS, options), out);
        return out.toByteArray();
    }

    @Test
    void theCurveHasTheBandsAreaAndWidth() throws IOException {
        List<String> rows = new String(write(SpectrumFormat.CSV, SpectrumOptions.DEFAULT), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(rows.get(0)).isEqualTo("wavenumber_cm1,harmonic_l_mol_cm");
        Map<Double, Double> curve = rows.stream()
                .skip(1)
                .map(row -> row.split(","))
                .collect(Collectors.toMap(row -> Double.valueOf(row[0]), row -> Double.valueOf(row[1])));

        // The wings beyond the range hold about 0.5 % of the area.
        assertThat(curve.values().stream().mapToDouble(x -> x).sum() * Math.log(10) / 100)
                .isBetween(149.0, 150.0);
        assertThat(curve.get(1505.0) / curve.get(1500.0)).isCloseTo(0.5, within(1e-4));
    }

    @Test
    void theSvgLabelsStrongBandsRunsDownwardsAndKeepsTheTitleAsText() throws Exception {
        String title = "<script>a & b</script>";
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        write(SpectrumFormat.SVG, SpectrumOptions.DEFAULT.withTitle(title + "\0"))))
                .getElementsByTagName("text");
        var x = new HashMap<String, Double>();
        for (int i = 0; i < nodes.getLength(); i++) {
            x.put(
                    nodes.item(i).getTextContent().strip(),
                    Double.valueOf(
                            nodes.item(i).getAttributes().getNamedItem("x").getNodeValue()));
        }
        assertThat(x).containsKeys(title, "1500 (ν₂)", "4321 (ν₄)").doesNotContainKey("2500 (ν₃)");
        assertThat(x.get("4000")).isLessThan(x.get("1000"));
    }

    @Test
    void thePngShowsTheCurve() throws IOException {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(write(SpectrumFormat.PNG, SpectrumOptions.DEFAULT)));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels).filter(rgb -> rgb == 0xff0072b2).count())
                .isGreaterThan(image.getWidth());
    }
}
