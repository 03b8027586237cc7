package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;

/** Submits points as the tasks of one job array. */
record SlurmArray(
        SlurmCommands slurm, Path root, List<String> siteOptions, OptionalInt width, Optional<Duration> timeout) {
    static final String FOLDER = "slurm";

    /** The options that Vibrato sets, or that would take the jobs out of its sight. */
    private static final Pattern RESERVED = Pattern.compile(
            "--(array|job-name|chdir|output|wrap|wait|clusters?|test-only)(=.*)?|-[aJDoWM].*", Pattern.DOTALL);

    static void check(String option) {
        if (!option.startsWith("-") || option.equals("--")) {
            throw new VibratoException(
                    "'" + option + "' is not an option of sbatch; write " + OptionName.of("slurm-option=--NAME=VALUE"));
        } else if (RESERVED.matcher(option).matches()) {
            throw new VibratoException("Vibrato needs sbatch's option '" + option + "' for itself; leave it out");
        }
    }

    /**
     * Returns the job's number, or nothing if the job ran and Slurm forgot it before telling the number.
     *
     * <p>An sbatch that lost its connection may have been heard, so the queue is searched for the job's name before
     * another try. That try has a new name: should the first array arrive after all, its tickets are void, and its tasks
     * end without running anything.
     *
     * @param after a job to wait for, so that a limit on the width holds across arrays
     */
    Optional<String> submit(List<? extends Submission> points, Optional<String> after)
            throws IOException, InterruptedException {
        for (int tries = 0; ; tries++) {
            String name = "vibrato-" + Point.digest(UUID.randomUUID().toString());
            try {
                return Optional.of(submitAs(name, points, after));
            } catch (SlurmCommands.Unanswered failure) {
                slurm.pauseAfter(tries, failure);
                Optional<String> number = slurm.numberOf(name);
                if (number.isPresent() || Files.exists(new Ticket(name, 0).log(root))) {
                    return number;
                }
            }
        }
    }

    /** The tickets are given first, so that a client that dies here submits nothing twice. */
    private String submitAs(String name, List<? extends Submission> points, Optional<String> after)
            throws IOException, InterruptedException, SlurmCommands.Unanswered {
        for (int i = 0; i < points.size(); i++) {
            points.get(i).reset();
            new Ticket(name, i).give(points.get(i));
        }
        Path script = Files.createDirectories(root.resolve(FOLDER))
                .resolve(name + ".sh")
                .toAbsolutePath();
        Files.writeString(script, script(name, points));
        var arguments = new ArrayList<String>();
        after.filter(job -> width.isPresent()).ifPresent(job -> arguments.add("--dependency=afterany:" + job));
        arguments.addAll(siteOptions);
        arguments.addAll(List.of(
                "--parsable",
                "--no-requeue",
                "--job-name=" + name,
                "--array=0-" + (points.size() - 1) + (width.isPresent() ? "%" + width.getAsInt() : ""),
                "--chdir=" + root.toAbsolutePath(),
                // The script opens its own log, because Slurm would expand a % in the folder's path.
                "--output=/dev/null",
                script.toString()));
        try {
            return slurm.submit(arguments);
        } catch (VibratoException refused) {
            for (Submission point : points) {
                Files.deleteIfExists(point.folder().resolve(Ticket.FILE));
            }
            throw refused;
        }
    }

    private String script(String name, List<? extends Submission> points) {
        return String.join(
                "\n",
                "#!/bin/sh",
                "exec >\"" + FOLDER + "/" + name + "_$SLURM_ARRAY_TASK_ID.log\" 2>&1",
                "set -- " + points.stream().map(Submission::name).collect(Collectors.joining(" \\\n  ")),
                "shift \"$SLURM_ARRAY_TASK_ID\"",
                "cd \"$1\" || exit",
                "# Another run may have taken this point over while the task waited.",
                "[ \"$(cat " + Ticket.FILE + ")\" = \"" + name + " $SLURM_ARRAY_TASK_ID\" ] || exit 0",
                timeout.map(limit -> String.format(Locale.ROOT, "timeout -k 30 %.3f ", limit.toMillis() / 1e3))
                                .orElse("")
                        + "sh " + Point.SCRIPT,
                "status=$?",
                "echo $status >status.new && mv status.new " + Point.STATUS,
                "exit $status\n");
    }
}
