package org.vibrato.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip within {@link Limits}, so that a small file cannot keep a reader busy for ever. */
final class LimitedGzipStream extends GZIPInputStream {
    private long packed;
    private long unpacked;

    LimitedGzipStream(InputStream in, int bufferBytes) throws IOException {
        super(in, bufferBytes);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        unpacked += Math.max(count, 0);
        if (unpacked > Limits.UNPACKED_BYTES
                || (unpacked > Limits.UNCHECKED_BYTES && unpacked > Limits.PACKING_RATIO * packed)) {
            throw new IOException("it unpacks beyond the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GB or "
                    + Limits.PACKING_RATIO + " times its size; if it is genuine, unpack it first");
        }
        return count;
    }
}
