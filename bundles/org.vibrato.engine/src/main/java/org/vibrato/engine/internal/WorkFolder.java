package org.vibrato.engine.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** Where a run's calculations live. A temporary one is removed on success, and kept for inspection on failure. */
final class WorkFolder {
    private final Path root;
    private final boolean temporary;

    WorkFolder(Optional<Path> chosen) throws IOException {
        temporary = chosen.isEmpty();
        // A new folder for each run, so that no old result can pass for a new one and no user file is touched.
        root = temporary
                ? Files.createTempDirectory("vibrato-")
                : Files.createTempDirectory(Files.createDirectories(chosen.get()), "run-");
    }

    Path create(String name) throws IOException {
        return Files.createDirectory(root.resolve(name));
    }

    void succeeded() throws IOException {
        if (temporary) {
            PathUtils.deleteDirectory(root);
        }
    }
}
