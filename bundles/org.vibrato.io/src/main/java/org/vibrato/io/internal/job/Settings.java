package org.vibrato.io.internal.job;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.model.Provenance;

/** What an output has said about its job so far. Whatever it has not said is null. */
public final class Settings {
    public @Nullable String title;
    public String program;
    public @Nullable String method;
    public @Nullable String basis;
    public @Nullable Integer charge;
    public @Nullable Integer multiplicity;

    private final String fileName;

    public Settings(String program, Source source) {
        this.program = program;
        fileName = source.fileName();
    }

    /** The first group of the pattern in a line that has the marker, which is much cheaper to look for. */
    public static Optional<String> find(String line, String marker, Pattern pattern) {
        if (!line.contains(marker)) {
            return Optional.empty();
        }
        Matcher matcher = pattern.matcher(line);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    Provenance provenance() {
        return new Provenance(title, program, method, basis, fileName, null);
    }
}
