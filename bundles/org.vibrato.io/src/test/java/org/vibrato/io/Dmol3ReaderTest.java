package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vibrato.model.Atom;
import org.vibrato.model.Calculation;
import org.vibrato.model.Vector3;

class Dmol3ReaderTest {
    private static final String OUTPUT = Samples.text("dmol3/water.outmol");

    @Test
    void readsTheModesAtTheOptimisedGeometry() {
        Calculation read = Samples.read(OUTPUT);
        SampleFolder.assertPrinted(read, SampleFolder.WATER_CM1, SampleFolder.WATER_KM_MOL);
        SampleFolder.assertCartesianVectors(read);
        assertThat(read.molecule().atoms().get(0)).isEqualTo(new Atom(8, 15.99491, new Vector3(0, 0, 0.244115)));
    }

    @Test
    void saysWhereAJobDied() {
        assertThatThrownBy(() -> Samples.read(OUTPUT.substring(0, OUTPUT.indexOf("vibrational frequencies"))))
                .hasMessageContaining("ends inside the finite differences");
    }

    @Test
    void refusesACrystal() {
        assertThatThrownBy(() -> Samples.read(OUTPUT.replace("$coordinates", "$cell vectors\n$coordinates")))
                .hasMessageContaining("periodic");
    }
}
