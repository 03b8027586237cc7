package org.vibrato.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;

/** Every reader, on its sample as users save, pack and damage it. */
class SavedFormsTest {
    static List<String> samples() {
        return List.of("methane.fchk", "nwchem/water.out", "version-1.vib");
    }

    @Provide
    Arbitrary<String> sample() {
        return Arbitraries.of(samples());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingsLineEndsAndGzipChangeNothing(String name) throws IOException {
        String text = Samples.text(name);
        Calculation clean = Samples.read(text);
        assertThat(Samples.read(text.replace("\n", "\r\n"))).isEqualTo(clean);
        assertThat(Samples.read(text.stripTrailing())).isEqualTo(clean);
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(Samples.read(text.getBytes(charset))).isEqualTo(clean);
            assertThat(Samples.read(Samples.gzip(("\uFEFF" + text).getBytes(charset))))
                    .isEqualTo(clean);
        }
    }

    @Test
    void readsALatin1Title() {
        byte[] latin =
                Samples.text("methane.fchk").replace("methane", "méthane").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Samples.read(latin).provenance().title()).startsWith("méthane");
    }

    @Property(tries = 600, seed = "42")
    void aCutFileGivesTrueValuesOrAnError(@ForAll("sample") String name, @ForAll long seed) {
        String text = Samples.text(name);
        Calculation whole = Samples.read(text);
        try {
            Calculation cut = Samples.read(text.substring(0, new Random(seed).nextInt(text.length())));
            assertThat(cut.molecule()).isEqualTo(whole.molecule());
            assertThat(cut.hessian()).isEqualTo(whole.hessian());
            assertThat(cut.dipoleDerivatives()).isIn(whole.dipoleDerivatives(), Optional.empty());
        } catch (VibratoException e) {
            assertThat(e.getMessage()).startsWith("sample: ").containsAnyOf("truncated", "cut off", "empty");
        }
    }
}
