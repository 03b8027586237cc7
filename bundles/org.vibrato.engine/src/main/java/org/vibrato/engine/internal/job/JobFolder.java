package org.vibrato.engine.internal.job;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.vibrato.engine.DeriveOptions;
import org.vibrato.io.AtomicFile;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;

/** The folder that holds the points, locked against other runs. A temporary one is removed on success. */
public final class JobFolder implements AutoCloseable {
    /** The use of a folder whose jobs Vibrato runs itself. */
    public static final String OWN_RUNS = "runs made by Vibrato";

    private static final String MARKER = "vibrato-jobs";
    private static final String FORMAT = "Vibrato job folder, version ";
    private static final int VERSION = 1;

    /** Closing any channel to a file drops a process's lock on it, so this one must not open a second. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final boolean temporary;
    private final Path identity;
    private final FileChannel lock;

    /** Claims the folder for a use, said in one line; it serves no other use later. */
    public JobFolder(Optional<Path> chosen, String use) throws IOException {
        temporary = chosen.isEmpty();
        if (chosen.filter(path -> Files.exists(path) && !Files.isDirectory(path))
                .isPresent()) {
            throw new VibratoException(chosen.get() + " is a file, not a folder for jobs");
        }
        root = temporary ? Files.createTempDirectory("vibrato-") : Files.createDirectories(chosen.get());
        identity = root.toRealPath();
        if (!OPEN.add(identity)) {
            throw busy();
        }
        try {
            lock = FileChannel.open(
                    root.resolve(MARKER + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            OPEN.remove(identity);
            throw e;
        }
        try {
            takeLock();
            claim(use);
        } catch (VibratoException e) {
            close();
            throw e;
        }
    }

    /** The folder of jobs that run elsewhere. */
    public static Path lasting(DeriveOptions options) {
        return options.workFolder()
                .orElseThrow(() ->
                        new VibratoException("jobs that run elsewhere need a folder that outlasts this command; add "
                                + OptionName.of("work-dir")));
    }

    public static VibratoException unusable(IOException e) {
        if (Thread.currentThread().isInterrupted()) {
            return new VibratoException("the job was cancelled", e);
        }
        return new VibratoException(
                "the work folder cannot be used: " + e.getMessage()
                        + (e instanceof AccessDeniedException ? ": permission denied" : ""),
                e);
    }

    /** Makes way for a fresh run. Whatever still runs in the old folder can no longer write into the new one. */
    static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            ChildProcess.endOrphan(folder);
            Path old = Files.move(folder, folder.resolveSibling("old-" + UUID.randomUUID()));
            try {
                PathUtils.deleteDirectory(old);
            } catch (IOException stillInUse) {
                // Nothing reads it again.
            }
        }
    }

    public static boolean isOne(Path folder) {
        return Files.isRegularFile(folder.resolve(MARKER));
    }

    /** Whether the folder was claimed for this use. */
    public static boolean serves(Path folder, String use) {
        return note(folder.resolve(MARKER)).orElse("").lines().skip(1).anyMatch(use::equals);
    }

    /** The text of a small file of Vibrato's own, if it is there. */
    static Optional<String> note(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    public Path root() {
        return root;
    }

    /** Whether no point has been written. */
    public boolean isEmpty() throws IOException {
        try (Stream<Path> files = Files.list(root)) {
            return files.noneMatch(Files::isDirectory);
        }
    }

    /** How to go on after a failure or an interruption. */
    String resumption() {
        return temporary
                ? "to keep the finished ones, repeat the command with " + OptionName.of("work-dir") + " " + root
                : "repeat the command to run only what is missing";
    }

    /** Removes a temporary folder that holds nothing of use any more. */
    public void discard() throws IOException {
        if (temporary) {
            lock.close();
            PathUtils.deleteDirectory(root);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        OPEN.remove(identity);
    }

    private void takeLock() {
        try {
            if (lock.tryLock() == null) {
                throw busy();
            }
        } catch (OverlappingFileLockException e) {
            throw busy();
        } catch (IOException unsupported) {
            // Some clusters mount their file systems without locks.
        }
    }

    private void claim(String use) {
        Path marker = root.resolve(MARKER);
        List<String> lines = note(marker).orElse("").lines().toList();
        if (!Files.exists(marker)) {
            AtomicFile.write(
                    marker, out -> out.write((FORMAT + VERSION + "\n" + use + "\n").getBytes(StandardCharsets.UTF_8)));
        } else if (lines.size() < 2 || !lines.get(0).startsWith(FORMAT)) {
            throw new VibratoException(marker + " is damaged; choose another folder");
        } else if (!lines.get(0).equals(FORMAT + VERSION)) {
            throw new VibratoException(root + " is a job folder of a newer Vibrato; update, or choose another folder");
        } else if (!lines.get(1).equals(use)) {
            throw new VibratoException(root + " holds " + lines.get(1) + ", not " + use
                    + "; use the same options as before, or another folder");
        }
    }

    private VibratoException busy() {
        return new VibratoException(root + " is in use by another run; wait for it, or choose another folder");
    }
}
