package org.vibrato.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class UnitsTest {
    @Test
    void matchTheLiteratureFactors() {
        double debyePerAngstrom = Units.DEBYE_PER_E_BOHR / Units.ANGSTROM_PER_BOHR;
        assertThat(Units.KM_MOL_PER_E2_AMU / (debyePerAngstrom * debyePerAngstrom))
                .isCloseTo(42.2561, within(1e-4));
        assertThat(Units.wavenumberCm1(-1)).isCloseTo(-5140.487, within(1e-3));
    }
}
