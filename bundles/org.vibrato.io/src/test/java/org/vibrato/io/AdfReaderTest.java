package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vibrato.model.Calculation;
import org.vibrato.model.Vector3;

class AdfReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"adf/water.out", "adf/water-ams.out"})
    void readsTheModesAtTheReferenceGeometry(String sample) {
        Calculation read = Samples.read(Samples.text(sample));
        SampleFolder.assertPrinted(read, SampleFolder.WATER_CM1, SampleFolder.WATER_KM_MOL);
        SampleFolder.assertCartesianVectors(read);
        assertThat(read.molecule()
                        .atoms()
                        .get(0)
                        .positionBohr()
                        .minus(new Vector3(0, 0, 0.24412))
                        .length())
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adf/water.out", "adf/water-ams.out"})
    void refusesAShortList(String sample) {
        String output = Samples.text(sample);
        assertThatThrownBy(() -> Samples.read(output.substring(0, output.lastIndexOf("3852."))))
                .hasMessageContaining("truncated");
    }
}
