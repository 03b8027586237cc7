package org.vibrato.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.vibrato.model.VibratoException;

/** Words for files that cannot be read. */
public final class Failures {
    private static final Pattern NUMBER_COLUMN = Pattern.compile("\\A(\\s*-?\\d\\.\\d+D[-+]\\d\\d\\s*\\R){3}");

    private Failures() {}

    public static VibratoException reading(String name, IOException cause) {
        return new VibratoException(name + ": " + reason(cause), cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof EOFException) {
            return "the gzip data end early, so the file is truncated; copy it again";
        } else if (cause instanceof ZipException) {
            return "the gzip data are corrupt (" + cause.getMessage() + "); copy the file again";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return String.valueOf(cause.getMessage());
    }

    public static VibratoException unrecognised(String name, String head, List<String> formats) {
        String cause;
        if (head.isBlank()) {
            cause = "the file is empty";
        } else if (head.chars().anyMatch(c -> c < '\b')) {
            cause =
                    "this is a binary file, not text; convert a Gaussian .chk with formchk, and unpack any archive but gzip";
        } else if (head.contains("Gaussian, Inc.")) {
            cause = "this is a Gaussian log; convert the job's .chk with formchk, and read that file";
        } else if (NUMBER_COLUMN.matcher(head).find()) {
            cause =
                    "this looks like NWChem's .hess or .fd_ddipole, which has no geometry; name the output file beside it";
        } else {
            cause = "not a frequency output in a known format, or cut off near its start; Vibrato reads "
                    + String.join(", ", formats);
        }
        return new VibratoException(name + ": " + cause);
    }
}
