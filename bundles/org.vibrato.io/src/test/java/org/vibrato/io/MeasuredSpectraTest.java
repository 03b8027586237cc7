package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.MeasuredSpectrum;
import org.vibrato.model.VibratoException;

/** In these texts a tilde ends a line. */
class MeasuredSpectraTest {
    private static final String DIFDUP = "500@JU~503C%Tl~506@E0e0~509";

    private static MeasuredSpectrum read(String text) {
        return new MeasuredSpectra().read(Source.of("m", text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    private static String jcamp(String table) {
        return "##TITLE=t~##JCAMP-DX=4.24 $$ a remark~##DATA TYPE=INFRARED SPECTRUM~##X_Units=1/CM~##YUNITS=ABSORBANCE~"
                + "##XFACTOR=2~##YFACTOR=0.5~##FIRSTX=1000~##LASTX=1016~##NPOINTS=9~##XYDATA=(X++(Y..Y))~" + table
                + "~##END=~";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cm-1,A~1000,0~1250,1.0~2000,2",
                "Transmission cell, 5 cm~2024-03-01~~Wavenumber (cm-1);Abs~2000,0;2~1250;1,0;~;~1000;0",
                "sep=;~\"x / cm⁻¹\";\"Absorbance\"~1,0E+03;0~1250;1~2000;2",
                "\"cm-1\",\"abs\"~\"1000,0\",\"0\"~1250,\"1,0\"~2000,2",
                "# Wavenumber (cm-1) Transmittance (%)~ 1000,0   100~ 1250,0    10~ 2000,0     1",
                "Wavenumber\tTransmittance~cm-1\t%~1000\t100~1250\t10~2000\t1",
                "Wavelength (µm),T~5,0.01~8,0.1~10,1",
                "nm,%T~5000,1~8000,10~10000,100",
                "row,%T,cm-1,remark~1,100,1000~2,10,1250,sharp~3,1,2000",
                "TITLE,s~XUNITS,1/CM~YUNITS,%T~NPOINTS,3~XYDATA~1000,100~1250,10~2000,1~~[Comments]~Scans,16",
                "cm-1,A~1000,0~1250,0.5~1250,1.5~2000,2",
                "##TITLE=~##JCAMP-DX=5~##XUNITS=MICROMETERS~##YUNITS=TRANSMITTANCE~##YFACTOR=1E-2~##XYPOINTS=(XY..XY)~5,1; 8, 10~10 100~##END=",
                "##TITLE=~##BLOCKS=1~##TITLE=~##XUNITS=NANOMETERS~##YUNITS=ABSORBANCE~##XFACTOR=10~##XYPOINTS=(XY..XY)~500,2 800,1 1000,0~##END=~##END="
            })
    void readsOneSpectrumInManyForms(String text) {
        MeasuredSpectrum spectrum = read(text);
        assertThat(spectrum.points().toRows()).containsExactly(new double[] {1000, 0, 1250, 1, 2000, 2}, within(1e-12));
        assertThat(spectrum.kind()).isEqualTo(MeasuredSpectrum.Kind.ABSORPTION);
        assertThat(spectrum.warnings()).isEmpty();
        assertThat(new MeasuredSpectra()
                        .read(Source.of("m", text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(spectrum);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "500 0 1 2 3 3~505 3, 0, 5E1 -5.0e+01",
                "500+0+1+2+3+3+3+0+50-50",
                "500@ABCCC~506@E0~508e0",
                "500@ABCU@~507E0e0",
                "500@JJJ%%lN0j00~508e0",
                "500@JU~503CU@E0e0",
                DIFDUP
            })
    void decodesEveryCompression(String table) {
        MeasuredSpectrum spectrum = read(jcamp(table));
        assertThat(spectrum.points().column(0)).containsExactly(1000, 1002, 1004, 1006, 1008, 1010, 1012, 1014, 1016);
        assertThat(spectrum.points().column(1)).containsExactly(0, 0.5, 1, 1.5, 1.5, 1.5, 0, 25, -25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "503C|503D|line 13: the Y check fails",
                "E0e0|E0|8 points, but ##NPOINTS is 9",
                "E0e0|E0s99999999999|more points than",
                "506@|520@|line 14: this line's x",
                "500@J|500J|no value before it",
                "E0e0|E0!|expected an x and its y values",
                "##END=|''|truncated",
                "1/CM|HZ|not in cm-1",
                "1/CM|FURLONGS|not 1/CM",
                "ABSORBANCE|REFLECTANCE|not one of absorbance",
                "##LASTX|##OTHER|needs ##LASTX",
                "##XYDATA|##PEAK TABLE|no ##XYDATA",
                "##END=|##END=~##XYDATA=|second spectrum"
            })
    void refusesDamagedJcamp(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(jcamp(DIFDUP).replace(good, bad)))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1000,98~1100,97~1200,40~1300,99|peaks seem to point down",
                "2.5,0~5,1~10,0|too small for cm-1",
                "wavelength,A~500,0~600,1|not in cm-1, um or nm",
                "cm-1,%T~1000,0.9~1100,0.5|stays below 2",
                "cm-1,A,A~1000,0,0~1100,1,1|3 columns",
                "1000,5,0,25~1001,5,0,75|4 columns",
                "cm-1,A~1000,0~1001,0,75|line 3: this row has more numbers",
                "cm-1;A~1,000;0.5~1,100;0.7|both commas and points",
                "cm-1,A~1000,0~1100,1~1000,0|line 4: the x values turn back",
                "cm-1,A~1000,O.1~1100,1~1200,0|line 2: expected a number in column 2",
                "cm-1,A~1000,0~second run~1100,1|line 3: expected a number",
                "nm,Raman intensity~540,0~550,1|against wavelength",
                "cm-1;A~800;0~900;1~1 000,5;0|line 4: expected a number in column 1",
                "cm-1;A~1.000,5;0,5~900,5;1,5~800,5;0,5|both commas and points",
                "cm-1,A~#DIV/0!,0~900,1~1000,0|line 2: expected a number in column 1",
                "cm-1,A~1000,0|at least two points",
                "Dear colleague,|neither JCAMP-DX nor a table"
            })
    void refusesAnAmbiguousTable(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(VibratoException.class)
                .hasMessageStartingWith("m: ")
                .hasMessageContaining(cause);
    }

    @Test
    void saysWhatItAssumesOrLeavesOut() {
        assertThat(String.join("\n", read("1000,0~1100,1~1200,0").warnings()))
                .contains("taken as cm-1", "drawn as it is");
        MeasuredSpectrum spectrum = read("cm-1,transmittance~900,#NaN~1000,100~1100,-0.1~1200,10");
        assertThat(spectrum.points().column(1)).containsExactly(0, 1, 1);
        assertThat(String.join("\n", spectrum.warnings()))
                .contains("without a value", "taken as per cent", "transmit nothing");
        assertThat(read("Raman shift,counts~100,5~200,6").kind()).isEqualTo(MeasuredSpectrum.Kind.RAMAN);
    }

    @Test
    void aChangedCharacterGivesASpectrumOrAMessage() {
        var random = new Random(6);
        String marks = "019,;.-+eEJS%@?#=\" \t~";
        for (String text :
                List.of(jcamp(DIFDUP), jcamp("500 0 1 2 3 3~505 3 0 5E1 -5"), "t~cm-1;%T~1000;100~1250,5;10~2000;1")) {
            for (int i = 0; i < 300; i++) {
                var changed = new StringBuilder(text);
                changed.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
                try {
                    assertThat(read(changed.toString()).points().largestMagnitude())
                            .isFinite();
                } catch (VibratoException e) {
                    assertThat(e).hasMessageStartingWith("m: ");
                }
            }
        }
    }
}
