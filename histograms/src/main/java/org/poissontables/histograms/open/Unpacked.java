package org.poissontables.histograms.open;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Limits;

/** The bytes within gzip, up to a limit. */
final class Unpacked extends InputStream {
    private static final int BUFFER = 1 << 16;

    private final InputStream packed;
    private final String source;
    private @Nullable InputStream gzip;
    private long length;

    Unpacked(InputStream packed, String source) {
        this.packed = packed;
        this.source = source;
    }

    static boolean recognises(String start) {
        return start.startsWith("\u001f\u008b");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        int read;
        try {
            if (gzip == null) {
                gzip = new GZIPInputStream(new NeverDry(packed), BUFFER);
            }
            read = gzip.read(target, offset, wanted);
        } catch (EOFException e) {
            throw new IllegalArgumentException(source + " is gzipped, and cut short", e);
        } catch (ZipException e) {
            throw new IllegalArgumentException(source + " is gzipped, and damaged: " + e.getMessage(), e);
        }
        length += Math.max(0, read);
        if (length > Limits.STREAM_BYTES) {
            throw new IllegalArgumentException(source + " unpacks past the limit of 1 GiB; unpack it with gunzip");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        try (packed) {
            if (gzip != null) {
                gzip.close();
            }
        }
    }

    /** The JDK looks for a further member only if bytes are waiting, so from a slow pipe it would drop the rest. */
    private static final class NeverDry extends FilterInputStream {
        NeverDry(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
