package org.vibrato.engine.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.vibrato.model.VibratoException;

/** Runs a program without a shell, and ends it and its children if this thread is interrupted or Java exits. */
public final class ChildProcess {
    private ChildProcess() {}

    /** Returns the exit status. */
    public static int run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        var hook = new Thread(() -> destroy(process));
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            process.getOutputStream().close();
            return process.waitFor();
        } finally {
            destroy(process);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException exiting) {
                // The hook is running already.
            }
        }
    }

    private static void destroy(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** Finds a program where an environment variable says, or else on the PATH. */
    public static Path locate(String program, String variable) {
        String chosen = System.getenv().getOrDefault(variable, "");
        String name = chosen.isEmpty() ? program : chosen;
        Stream<Path> candidates = name.contains(File.separator)
                ? Stream.of(Path.of(name))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> Path.of(folder, name));
        return candidates
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(Path::toAbsolutePath)
                .orElseThrow(() -> new VibratoException(
                        "the program '" + name + "' was not found; install it, or set " + variable + " to its path"));
    }
}
