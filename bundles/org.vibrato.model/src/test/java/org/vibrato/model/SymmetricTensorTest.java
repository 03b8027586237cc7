package org.vibrato.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SymmetricTensorTest {
    /** Contracting a x a x a x a with v must give (a . v) a x a x a. */
    @Test
    void contractsAnOuterProduct() {
        double[] a = {2, -3, 5, 7};
        double[] v = {1, 10, 100, 1000};
        DoubleStream.Builder packed = DoubleStream.builder();
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k <= j; k++) {
                    for (int l = 0; l <= k; l++) {
                        packed.add(a[i] * a[j] * a[k] * a[l]);
                    }
                }
            }
        }
        assertThat(SymmetricTensor.ofPacked(4, 4, packed.build().toArray())
                        .contract(v)
                        .contract(v)
                        .toMatrix())
                .isEqualTo(Matrix.of(4, 4, (i, j) -> 7472.0 * 7472 * a[i] * a[j]));
    }
}
