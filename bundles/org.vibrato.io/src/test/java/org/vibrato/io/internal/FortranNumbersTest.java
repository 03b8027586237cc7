package org.vibrato.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FortranNumbersTest {
    @Test
    void readsWhatFortranPrints() {
        assertThat(FortranNumbers.parse(" 3.77818D+01-7.31099d-01  1.5-100 -2.5-123.25\t.5 7 1.E2 "))
                .containsExactly(37.7818, -0.731099, 1.5e-100, -2.5, -123.25, 0.5, 7, 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.0 ********", "NaN", "Infinity", "1.0E", "1.0E+", "1,5", "1.2.3", "-", "1E999", "0x10", "2f"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> FortranNumbers.parse(text))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining("expected a number");
    }
}
