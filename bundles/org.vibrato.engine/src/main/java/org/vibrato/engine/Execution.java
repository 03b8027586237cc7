package org.vibrato.engine;

import java.util.List;

/** Who runs an engine's calculations. All of them live in {@link DeriveOptions#workFolder()}. */
public sealed interface Execution {
    /** Child processes on this machine. */
    record Local() implements Execution {}

    /**
     * Job arrays on a Slurm cluster, whose nodes must see the work folder.
     *
     * @param options arguments for {@code sbatch}, one to an element
     * @param detach whether to end with {@link JobsPending} instead of waiting
     */
    record Slurm(List<String> options, boolean detach) implements Execution {
        /**
         * Copies the options.
         *
         * @param options arguments for {@code sbatch}
         * @param detach whether to leave without waiting
         */
        public Slurm {
            options = List.copyOf(options);
        }
    }

    /** The user will: the inputs that have no output yet are written, and {@link JobsPending} is thrown. */
    record Prepare() implements Execution {}

    /** The user has: the outputs of prepared inputs are read, and a missing one is an error. */
    record Collect() implements Execution {}
}
