package org.vibrato.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vibrato.io.Source;

class LinesTest {
    @Property(tries = 30, seed = "7")
    void splitsLikeTheJdkAcrossBufferEnds(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var text = new StringBuilder();
        while (text.length() < 300_000) {
            text.append("x".repeat(random.nextInt(random.nextInt(2000) == 0 ? 100_000 : 3)))
                    .append(List.of("\n", "\r", "\r\n").get(random.nextInt(3)));
        }
        var found = new ArrayList<String>();
        try (var lines = new Lines(Source.of("text", text.toString().getBytes(StandardCharsets.UTF_8)))) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                found.add(line);
            }
        }
        assertThat(found).isEqualTo(text.toString().lines().toList());
    }

    @Test
    void refusesAnEndlessLine() throws IOException {
        try (var lines = new Lines(Source.of("text", "x".repeat(3 << 20).getBytes(StandardCharsets.UTF_8)))) {
            assertThatThrownBy(lines::next).hasMessageContaining("text: line 1: the line is longer");
        }
    }
}
