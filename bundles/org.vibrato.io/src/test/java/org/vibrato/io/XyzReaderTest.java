package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vibrato.model.Molecule;

class XyzReaderTest {
    @Test
    void readsSymbolsNumbersAndDeuterium() {
        Molecule molecule = Samples.read("3\n\nCL1 0 0 0\n8 0.529177210903 0 0 extra\nD 0 1 0")
                .molecule();
        assertThat(molecule.formula()).isEqualTo("ClHO");
        assertThat(molecule.atoms().get(1).positionBohr().x()).isCloseTo(1, within(1e-12));
        assertThat(molecule.atoms().get(2).massAmu()).isCloseTo(2.0141018, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"3,line 4: the file ends", "1,line 4: the file goes on"})
    void refusesAWrongCount(int count, String cause) {
        assertThatThrownBy(() -> Samples.read(count + "\ntitle\nH 0 0 0\nH 0 0 1\n"))
                .hasMessageContaining(cause);
    }
}
