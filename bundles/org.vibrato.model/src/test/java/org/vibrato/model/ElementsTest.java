package org.vibrato.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementsTest {
    @Test
    void averageMassesAreTheStandardAtomicWeights() {
        assertThat(Elements.averageMassAmu(6)).isCloseTo(12.011, within(1e-3));
        assertThat(Elements.averageMassAmu(17)).isCloseTo(35.453, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 119, 999})
    void refusesImpossibleAtomicNumbers(int number) {
        assertThatIllegalArgumentException().isThrownBy(() -> Elements.symbol(number));
        assertThatIllegalArgumentException().isThrownBy(() -> Elements.defaultMassAmu(number));
        assertThatIllegalArgumentException().isThrownBy(() -> Elements.averageMassAmu(number));
        assertThatIllegalArgumentException().isThrownBy(() -> Elements.isotopeMassAmu(number, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Elements.isMostAbundant(number, 1));
    }

    @Test
    void technetiumHasNoMassOfItsOwn() {
        assertThatThrownBy(() -> Elements.averageMassAmu(43))
                .isInstanceOf(VibratoException.class)
                .hasMessageContaining("Tc has no natural isotope");
        assertThat(Elements.isMostAbundant(43, 99)).isFalse();
    }
}
