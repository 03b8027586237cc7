package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The task of a Slurm array that a point's folder belongs to. */
record Ticket(String jobName, int index) {
    static final String FILE = "slurm-task";

    private static final Pattern TEXT = Pattern.compile("(vibrato-[0-9a-f]+) (\\d{1,9})");

    static Optional<Ticket> parse(String text) {
        return Optional.of(TEXT.matcher(text.strip()))
                .filter(Matcher::matches)
                .map(found -> new Ticket(found.group(1), Integer.parseInt(found.group(2))));
    }

    static Optional<Ticket> of(Submission point) {
        return JobFolder.note(point.folder().resolve(FILE)).flatMap(Ticket::parse);
    }

    void give(Submission point) throws IOException {
        Files.writeString(point.folder().resolve(FILE), jobName + " " + index + "\n");
    }

    Path log(Path root) {
        return root.resolve(SlurmArray.FOLDER).resolve(jobName + "_" + index + ".log");
    }
}
