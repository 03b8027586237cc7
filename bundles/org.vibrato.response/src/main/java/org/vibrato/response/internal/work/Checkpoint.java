package org.vibrato.response.internal.work;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.AtomicFile;
import org.vibrato.model.Cancellation;
import org.vibrato.model.OptionName;
import org.vibrato.model.VibratoException;

/** Named arrays that survive a kill. One that is damaged, or from another job, is simply not found. */
public final class Checkpoint {
    public static final Checkpoint NONE = new Checkpoint(null, true);

    /** Raise this whenever the meaning or order of any saved numbers changes. */
    private static final int LAYOUT = 3;

    private static final String PREFIX = "builtin-";
    private static final int NAME_LENGTH = 20;

    private final @Nullable Path folder;

    private final boolean lasting;

    private Checkpoint(@Nullable Path folder, boolean lasting) {
        this.folder = folder;
        this.lasting = lasting;
    }

    /** The description must hold everything that the numbers depend on. */
    public static Checkpoint in(Path parent, String description) {
        return new Checkpoint(parent.resolve(PREFIX + name(description, Stream.empty())), true);
    }

    /** Deletes every checkpoint in a folder, and the folder too if nothing else is in it. */
    public static void discardAll(Path parent) {
        if (!Files.isDirectory(parent)) {
            return;
        }
        try {
            try (DirectoryStream<Path> own =
                    Files.newDirectoryStream(parent, PREFIX + "[0-9a-f]".repeat(NAME_LENGTH))) {
                for (Path checkpoint : own) {
                    PathUtils.deleteDirectory(checkpoint);
                }
            }
            if (PathUtils.isEmptyDirectory(parent)) {
                Files.delete(parent);
            }
        } catch (IOException e) {
            throw new VibratoException(parent + ": the finished checkpoints cannot be deleted: " + e.getMessage(), e);
        }
    }

    /** A checkpoint inside this one, with names of its own. */
    public Checkpoint section(String name) {
        return folder == null ? this : new Checkpoint(folder.resolve(name), lasting);
    }

    /** A section that is found again only with the same settings and the very same numbers. */
    Checkpoint forOneCall(Object settings, Stream<double[][]> matrices) {
        return folder == null
                ? this
                : new Checkpoint(folder.resolve(name(settings.toString(), matrices.flatMap(Arrays::stream))), false);
    }

    /** Whether even a sum that took no time is to be saved. */
    boolean lasting() {
        return lasting;
    }

    /** A name that no other description and numbers get. */
    public static String name(String description, Stream<double[]> rows) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((LAYOUT + description).getBytes(StandardCharsets.UTF_8));
            rows.forEach(row -> digest.update(bytes(row)));
            return HexFormat.of().formatHex(digest.digest()).substring(0, NAME_LENGTH);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytes(double[] row) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length);
        bytes.asDoubleBuffer().put(row);
        return bytes.array();
    }

    public Optional<double[][]> load(String name) {
        if (folder == null) {
            return Optional.empty();
        }
        try (var zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file(folder, name))))) {
            var rows = new ArrayList<double[]>();
            // The archive checks each entry's sum. Its last entry is a folder, which shows that it is whole.
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    return Optional.of(rows.toArray(double[][]::new));
                }
                DoubleBuffer numbers = ByteBuffer.wrap(zip.readAllBytes()).asDoubleBuffer();
                double[] row = new double[numbers.remaining()];
                numbers.get(row);
                rows.add(row);
            }
            return Optional.empty();
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    public void save(String name, Supplier<double[][]> content) {
        if (folder == null) {
            return;
        }
        double[][] rows = content.get();
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(folder, name), out -> write(rows, new ZipOutputStream(out)));
        } catch (IOException e) {
            throw new VibratoException(
                    folder.getParent() + ": checkpoints cannot be kept here; choose another folder with "
                            + OptionName.of("work-dir"),
                    e);
        } catch (VibratoException e) {
            // An interrupt closes the file, which is no fault of the folder's.
            Cancellation.check();
            throw e;
        }
    }

    private static void write(double[][] rows, ZipOutputStream zip) throws IOException {
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (int i = 0; i < rows.length; i++) {
            zip.putNextEntry(new ZipEntry(String.valueOf(i)));
            zip.write(bytes(rows[i]));
        }
        zip.putNextEntry(new ZipEntry("end/"));
        zip.finish();
    }

    /** What was saved under this name; else the computation's result, which is then saved. */
    public double[][] remember(String name, Supplier<double[][]> computation) {
        return load(name).orElseGet(() -> {
            double[][] result = computation.get();
            save(name, () -> result);
            return result;
        });
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(name.replace(' ', '-') + ".zip");
    }
}
