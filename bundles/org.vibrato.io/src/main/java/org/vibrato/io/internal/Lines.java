package org.vibrato.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vibrato.io.Source;
import org.vibrato.model.Cancellation;
import org.vibrato.model.VibratoException;

/** Streams a file's lines, whatever ends them, and words errors with the place where it stands. */
public final class Lines implements AutoCloseable {

    private final String name;
    private final Reader reader;
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private long number;
    private boolean afterCarriageReturn;
    private boolean terminated = true;
    private @Nullable String last;
    private boolean again;

    public Lines(Source source) throws IOException {
        name = source.name();
        reader = source.open();
    }

    /** The next line, or null at the end of the file. */
    public @Nullable String next() throws IOException {
        if (!again) {
            last = readLine();
        }
        again = false;
        return last;
    }

    /** Makes {@link #next} return the same line once more. */
    public void pushBack() {
        again = true;
    }

    /** The next line of the named part of the file, which must not end here. */
    public String require(String part) throws IOException {
        String line = next();
        if (line == null || !terminated) {
            throw truncated(part);
        }
        return line;
    }

    /** Skips to the next line that contains the text, and returns it. */
    public String skipTo(String text, String part) throws IOException {
        String line = require(part);
        while (!line.contains(text)) {
            line = require(part);
        }
        return line;
    }

    /** The next line that is not blank. */
    public String requireText(String part) throws IOException {
        String line = require(part);
        while (line.isBlank()) {
            line = require(part);
        }
        return line;
    }

    /** Whether the last line had a line ending. One without may have been cut anywhere. */
    public boolean terminated() {
        return terminated;
    }

    /** The numbers in a part of the current line, which must hold nothing else. */
    public double[] numbers(String text) {
        try {
            return FortranNumbers.parse(text);
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Exactly this many numbers. */
    public double[] numbers(String text, int count) {
        double[] numbers = numbers(text);
        if (numbers.length != count) {
            throw error("expected " + count + " numbers, found " + numbers.length + "; the file is damaged");
        }
        return numbers;
    }

    public VibratoException truncated(String part) {
        return error("the file ends inside " + part + ": it is truncated, or the job died; copy or run it again");
    }

    public VibratoException error(String cause) {
        return new VibratoException(name + ": line " + number + ": " + cause);
    }

    private @Nullable String readLine() throws IOException {
        if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        do {
            for (int at = start + length; at < end; at++) {
                if (buffer[at] == '\n' || buffer[at] == '\r') {
                    afterCarriageReturn = buffer[at] == '\r';
                    return take(at - start, 1);
                }
            }
            length = end - start;
        } while (fill());
        if (length == 0) {
            return null;
        }
        terminated = false;
        return take(length, 0);
    }

    private String take(int length, int ending) {
        var line = new String(buffer, start, length);
        start += length + ending;
        number++;
        return line;
    }

    private boolean fill() throws IOException {
        Cancellation.check();
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end == buffer.length) {
            if (end >= Limits.LINE_CHARACTERS) {
                number++;
                throw error(
                        "the line is longer than " + Limits.LINE_CHARACTERS + " characters, which no program writes");
            }
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        int count = reader.read(buffer, end, buffer.length - end);
        end += Math.max(count, 0);
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
