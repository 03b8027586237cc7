package org.vibrato.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/** The one place where bytes become text: gzip, byte-order marks, UTF-16 without one, UTF-8 and Windows-1252. */
public final class TextDecoding {
    /** Enough to see past a scheduler's banner or an echoed input. */
    private static final int HEAD_LENGTH = 1 << 18;

    private static final int LARGEST_PIPE_BYTES = 1 << 28;
    private static final int BUFFER_BYTES = 1 << 16;

    private TextDecoding() {}

    /** Takes over the stream, and closes it on failure too. */
    public static Reader open(InputStream raw) throws IOException {
        try {
            InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
            if (Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b})) {
                in = new BufferedInputStream(new LimitedGzipStream(in, BUFFER_BYTES), BUFFER_BYTES);
            }
            Charset guess = guessCharset(peek(in, HEAD_LENGTH));
            BOMInputStream text = BOMInputStream.builder()
                    .setInputStream(in)
                    .setByteOrderMarks(
                            ByteOrderMark.UTF_8,
                            ByteOrderMark.UTF_16LE,
                            ByteOrderMark.UTF_16BE,
                            ByteOrderMark.UTF_32LE,
                            ByteOrderMark.UTF_32BE)
                    .get();
            return new InputStreamReader(text, text.hasBOM() ? Charset.forName(text.getBOMCharsetName()) : guess);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    public static String head(Reader reader) throws IOException {
        char[] head = new char[HEAD_LENGTH];
        return new String(head, 0, IOUtils.read(reader, head));
    }

    /** Reads a stream that cannot be opened twice into memory. */
    public static byte[] buffer(InputStream pipe) throws IOException {
        byte[] content = pipe.readNBytes(LARGEST_PIPE_BYTES);
        if (pipe.read() >= 0) {
            throw new IOException("a stream may hold at most " + (LARGEST_PIPE_BYTES >> 20) + " MB; save it as a file");
        }
        return content;
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] start = in.readNBytes(length);
        in.reset();
        return start;
    }

    private static Charset guessCharset(byte[] start) {
        if (looksLikeUtf16(start, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (looksLikeUtf16(start, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Mostly-ASCII UTF-16 has a zero in one byte of nearly every pair. */
    private static boolean looksLikeUtf16(byte[] start, int highByte) {
        int pairs = Math.min(start.length / 2, 512);
        long ascii = IntStream.range(0, pairs)
                .filter(i -> start[2 * i + highByte] == 0 && start[2 * i + 1 - highByte] >= '\t')
                .count();
        return ascii > 0.9 * pairs;
    }
}
