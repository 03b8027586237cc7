package org.vibrato.io.internal.scan;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.io.internal.Jobs;
import org.vibrato.io.internal.Lines;
import org.vibrato.model.Calculation;

/** Follows an output line by line, and hands over each frequency job as it is completed. */
public interface JobScan {
    /** Takes the next line, and may read on from it. Returns the job that this completes, if any. */
    @Nullable
    Calculation accept(String line) throws IOException;

    /** The part that the file must not end in, such as "the numerical Hessian", or null between jobs. */
    @Nullable
    String unfinished();

    /**
     * Reads the job that the source asks for.
     *
     * @param remedy how to ask the program for frequencies
     */
    static Calculation read(Source source, Function<Lines, JobScan> start, String remedy) throws IOException {
        var jobs = new Jobs<Calculation>(source);
        try (var lines = new Lines(source)) {
            JobScan scan = start.apply(lines);
            for (String line = lines.next(); line != null && !jobs.satisfied(); line = lines.next()) {
                Calculation job = scan.accept(line);
                if (job != null) {
                    jobs.add(job);
                }
            }
            String part = scan.unfinished();
            if (part != null && !jobs.satisfied()) {
                throw lines.truncated(
                        jobs.count() == 0
                                ? part
                                : part + " (--job " + jobs.count() + " reads the complete job before it)");
            }
        }
        return jobs.chosen(remedy).withWarnings(jobs.warnings());
    }
}
