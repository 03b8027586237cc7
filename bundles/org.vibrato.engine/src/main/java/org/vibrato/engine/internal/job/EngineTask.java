package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vibrato.model.OptionName;

/** One run of an engine's own program, which keeps its results elsewhere in the job folder. */
public record EngineTask(Path root, List<String> command, String input) implements Submission {
    private static final String INPUT = "input";
    private static final String OUTPUT = "output";

    @Override
    public String name() {
        return "task-" + Point.digest(input);
    }

    @Override
    public Path folder() {
        return root.resolve(name());
    }

    @Override
    public void reset() throws IOException {
        JobFolder.remove(folder());
        Files.writeString(Files.createDirectories(folder()).resolve(INPUT), input);
        Files.writeString(
                folder().resolve(Point.SCRIPT),
                "#!/bin/sh\nexec " + command.stream().map(RunScript::quote).collect(Collectors.joining(" ")) + " "
                        + INPUT + " .. \"${SLURM_CPUS_PER_TASK:-1}\" >" + OUTPUT + " 2>&1 </dev/null\n");
    }

    @Override
    public Optional<Outcome> outcome() {
        return JobFolder.note(folder().resolve(Point.STATUS))
                .map(status -> status.equals("0") ? new Outcome.Finished() : new Outcome.Failed(cause(status)));
    }

    public boolean finished() {
        return outcome().orElse(null) instanceof Outcome.Finished;
    }

    private String cause(String status) {
        if (status.equals(String.valueOf(Point.TIMED_OUT))) {
            return "a task was stopped at the time limit; repeat the command to go on, or raise "
                    + OptionName.of("timeout");
        }
        Path output = folder().resolve(OUTPUT);
        String last = JobFolder.note(output).orElse("").lines().reduce("", (before, line) -> line);
        return "a task failed with exit status " + status + " (" + last.strip() + "); see " + output;
    }
}
