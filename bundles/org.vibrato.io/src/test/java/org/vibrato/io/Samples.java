package org.vibrato.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.vibrato.model.Calculation;

/** The files under src/test/resources/samples, all computed for this project. */
final class Samples {
    private Samples() {}

    static Path path(String name) {
        return Path.of("src/test/resources/samples", name);
    }

    static String text(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Calculation read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Calculation read(byte[] content) {
        return new CalculationFiles().read(Source.of("sample", content));
    }

    static byte[] gzip(byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
