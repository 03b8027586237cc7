package org.vibrato.io.internal.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Companions;
import org.vibrato.model.VibratoException;

/** Reads the optional files beside an output, and keeps a warning for each that could not be used. */
public final class Neighbours {
    /** Reads one file. */
    @FunctionalInterface
    public interface Parser<T> {
        T read(Source file) throws IOException;
    }

    private final Source source;
    private final List<String> warnings = new ArrayList<>();

    public Neighbours(Source source) {
        this.source = source;
    }

    /** The content of the named file, if it is there, intact and of the same job. */
    public <T> Optional<T> read(String name, Parser<T> parser, Predicate<T> sameJob) {
        return source.companion(name).flatMap(file -> {
            Optional<T> content = attempt(file, parser).filter(sameJob);
            if (content.isEmpty()) {
                warnings.add(Companions.ignored(file));
            }
            return content;
        });
    }

    /** The content of a file, unless it is damaged. */
    public static <T> Optional<T> attempt(Source file, Parser<T> parser) {
        try {
            return Optional.of(parser.read(file));
        } catch (IOException | VibratoException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    public List<String> warnings() {
        return warnings.stream().distinct().toList();
    }
}
