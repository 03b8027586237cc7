package org.vibrato.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.internal.TextDecoding;

/** A file to be read, which may be gzipped and in any common text encoding, and the files beside it. */
public final class Source {
    @FunctionalInterface
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Bytes bytes;
    private final @Nullable Path path;

    private Source(String name, Bytes bytes, @Nullable Path path) {
        this.name = name;
        this.bytes = bytes;
        this.path = path;
    }

    /** A file on disk. It is opened more than once, so a pipe must go through {@link #of(String, byte[])}. */
    public static Source of(Path file) {
        return new Source(file.toString(), () -> Files.newInputStream(file), file);
    }

    /** A file's content in memory. It has no companions. */
    public static Source of(String name, byte[] content) {
        byte[] copy = content.clone();
        return new Source(name, () -> new ByteArrayInputStream(copy), null);
    }

    /** The name for messages: the path as the user gave it. */
    public String name() {
        return name;
    }

    /** The name without its folder. */
    public String fileName() {
        return path == null ? name : String.valueOf(path.getFileName());
    }

    /** Opens the text from its start, unpacked and decoded. */
    public Reader open() throws IOException {
        return TextDecoding.open(bytes.open());
    }

    /** The file of this name in the same folder, as it is or gzipped. */
    public Optional<Source> companion(String fileName) {
        if (path == null || fileName.chars().anyMatch(c -> c == '/' || c == '\\' || c < ' ')) {
            return Optional.empty();
        }
        try {
            return Stream.of(fileName, fileName + ".gz")
                    .map(path::resolveSibling)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(Source::of);
        } catch (InvalidPathException impossibleName) {
            return Optional.empty();
        }
    }
}
