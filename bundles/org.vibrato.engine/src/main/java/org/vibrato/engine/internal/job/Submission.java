package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** What Slurm can run: a folder with a script, which gets a status file when that has ended. */
public interface Submission {
    /** The name of the folder. */
    String name();

    Path folder();

    /** Writes the folder afresh. */
    void reset() throws IOException;

    /** Empty if no run has ended here. */
    Optional<Outcome> outcome();
}
