package org.vibrato.io.internal.printout;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.Lines;

/** Follows an output through its frequency jobs, to tell one that died from one that has none. */
public final class Progress<T> {
    private final Jobs<T> jobs;
    private @Nullable String unfinished;
    private boolean ended;

    public Progress(Source source) {
        jobs = new Jobs<>(source);
    }

    /** Notes the start of a part, without whose end an earlier job must not pass for the last. */
    public void enter(String part) {
        unfinished = part;
        ended = false;
    }

    public void add(T job) {
        jobs.add(job);
        unfinished = null;
    }

    /** Notes the program's message of a normal end. */
    public void end() {
        unfinished = null;
        ended = true;
    }

    /** The next line, or null if the file is over or the job that the user asked for is complete. */
    public @Nullable String next(Lines lines) throws IOException {
        return jobs.satisfied() ? null : lines.next();
    }

    /**
     * The chosen job, once {@link #next} has returned null.
     *
     * @param remedy how to ask this program for frequencies
     */
    public T chosen(Lines lines, String remedy) {
        if (unfinished != null) {
            throw lines.truncated(unfinished);
        }
        if (jobs.count() == 0 && !ended) {
            throw lines.error("the file ends before any frequencies: it is truncated, or the job died; if it was"
                    + " not a frequency job, " + remedy);
        }
        return jobs.chosen(remedy);
    }

    public List<String> warnings() {
        return jobs.warnings();
    }
}
