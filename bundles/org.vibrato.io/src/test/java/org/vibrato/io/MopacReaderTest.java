package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vibrato.model.Calculation;
import org.vibrato.model.Molecule;
import org.vibrato.model.Provenance;
import org.vibrato.model.Vector3;

class MopacReaderTest {
    private static Calculation read(String name) {
        return Samples.read(Samples.text("mopac/" + name));
    }

    @Test
    void readsTheForceJobAfterAnOptimisation() {
        Calculation read = read("water.out");
        WaterSamples.assertWavenumbers(read, 0.06, 1394.89, 2809.65, 2855.99);
        assertThat(WaterSamples.modes(read).get(0).displacements().get(1)).isEqualTo(new Vector3(0.0791, 0.4669, -0.0));
        assertThat(WaterSamples.modes(read).get(0).irKmMol()).isNull();
        assertThat(read.provenance()).isEqualTo(new Provenance(null, "MOPAC 22.0.6", "PM7", null, "sample", null));
    }

    @Test
    void readsALinearMolecule() {
        WaterSamples.assertWavenumbers(read("co2.out"), 0.06, 520.67, 520.67, 1375.44, 2345.17);
    }

    @Test
    void readsSeveralBlocksAndIsotopes() {
        Calculation read = read("ethanol.out");
        assertThat(WaterSamples.modes(read)).hasSize(21);
        assertThat(read.molecule().atoms().get(0).massAmu()).isEqualTo(13.0033);
        assertThat(read.molecule().atoms().get(3).massAmu()).isCloseTo(2.014, within(1e-3));
    }

    @Test
    void readsAnOpenShellIonWithADummyAtom() {
        Molecule molecule = read("hod-cation.out").molecule();
        assertThat(molecule.atoms()).hasSize(3);
        assertThat(molecule.atoms().get(1).massAmu()).isEqualTo(2.014);
        assertThat(molecule.charge()).isOne();
        assertThat(molecule.multiplicity()).isEqualTo(2);
    }

    @Test
    void saysWhyThereAreNoModes() {
        assertThatThrownBy(() -> read("not-stationary.out")).hasMessageContaining("not stationary");
        WaterSamples.assertCutIsReported(Samples.text("mopac/water.out"), "NORMAL COORDINATE ANALYSIS (Total");
    }
}
