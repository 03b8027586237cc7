package org.vibrato.spectrum.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LabelSpacingTest {
    @Test
    void movesOnlyLabelsThatTouchOrStickOut() {
        assertThat(LabelSpacing.spread(new double[] {0, 50, 52, 80, 99, 100}, 10, 5, 100))
                .containsExactly(5, 46, 56, 80, 90, 100);
    }
}
