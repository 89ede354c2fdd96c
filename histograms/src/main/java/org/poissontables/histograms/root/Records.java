package org.poissontables.histograms.root;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Limits;

/** The bytes of a ROOT file. A cursor from here is valid until the next is asked for. */
final class Records implements AutoCloseable {
    /** Small records mostly follow each other, so one read serves many. */
    private static final int READ_AHEAD = 1 << 15;

    /** A record up to this size may keep its buffers. */
    static final int SMALL_BYTES = 1 << 20;

    private final FileChannel file;
    private final long size;
    private final Unpacker unpacker = new Unpacker();
    private byte[] window = new byte[READ_AHEAD];
    private long windowStart;
    private int windowLength;
    private @Nullable Key latestKey;
    private SoftReference<Cursor> latestObject = new SoftReference<>(null);

    Records(FileChannel file) throws IOException {
        this.file = file;
        size = file.size();
    }

    /** Returns the bytes at a place, or fewer where the file ends first. */
    Cursor upTo(long start, int length) throws IOException {
        return at(start, (int) Math.max(1, Math.min(length, size - start)));
    }

    Cursor at(long start, int length) throws IOException {
        int offset = load(start, length);
        return new Cursor(window, offset, length);
    }

    long size() {
        return size;
    }

    /** Returns the key that starts the record at a place, or null if no record starts there. */
    @Nullable
    Key keyAt(long place) throws IOException {
        try {
            Cursor start = at(place, Key.LENGTH_AT + 2);
            start.skip(Key.LENGTH_AT);
            Key key = Key.read(at(place, start.int16()));
            return key.place() == place && key.stored() >= 0 ? key : null;
        } catch (IllegalArgumentException noKey) {
            return null;
        }
    }

    /** Refuses a key whose record is another's, as after a rewriting that was interrupted. */
    void requireRecord(Key key) throws IOException {
        Key own = keyAt(key.place());
        if (own == null || !key.agreesWith(own)) {
            throw Cursor.damaged("the key of '" + key.name() + ";" + key.cycle() + "' is stale, since it points to "
                    + (own == null
                            ? "no record"
                            : "a record that does not agree with it, the " + own.type() + " '" + own.name() + ";"
                                    + own.cycle() + "'"));
        }
    }

    /** Returns the unpacked bytes of an object. A list is unpacked once for all the histograms in it. */
    Cursor object(Key key) throws IOException {
        Cursor object = key.equals(latestKey) ? latestObject.get() : null;
        if (object == null) {
            requireRecord(key);
            object = unpack(key);
            // Many files may be open at once, so the collector may take back a large record.
            latestObject = new SoftReference<>(object);
            latestKey = key;
            if (window.length > SMALL_BYTES) {
                window = new byte[READ_AHEAD];
                windowLength = 0;
            }
        }
        return object.from(0);
    }

    private Cursor unpack(Key key) throws IOException {
        if (key.unpacked() <= key.stored()) {
            return at(key.start(), key.stored());
        }
        requireWithinLimit(key.unpacked());
        Limits.requireHeap(2L * key.unpacked(), "unpacking it");
        int offset = load(key.start(), key.stored());
        return new Cursor(unpacker.unpack(window, offset, key.stored(), key.unpacked()), 0, key.unpacked());
    }

    private static void requireWithinLimit(int length) {
        if (length > Limits.RECORD_MEBIBYTES << 20) {
            throw new Limits.Exceeded(
                    "a record takes " + length + " bytes; the limit is " + Limits.RECORD_MEBIBYTES + " MiB");
        }
    }

    private int load(long start, int length) throws IOException {
        latestKey = null;
        if (start < 0 || length < 0 || start > size - length) {
            throw new IllegalArgumentException(
                    "the file is cut short or damaged: a record lies past its " + size + " bytes");
        }
        requireWithinLimit(length);
        if (start < windowStart || start + length > windowStart + windowLength) {
            int wanted = (int) Math.min(Math.max(length, READ_AHEAD), size - start);
            if (wanted > window.length) {
                window = new byte[wanted];
            }
            windowLength = 0;
            // In pieces, since the JDK copies each read through a direct buffer of the same size.
            for (int done = 0; done < wanted; ) {
                int read = file.read(ByteBuffer.wrap(window, done, Math.min(wanted - done, 1 << 20)), start + done);
                if (read < 0) {
                    throw new IllegalArgumentException("the file shrank while it was read");
                }
                done += read;
            }
            windowStart = start;
            windowLength = wanted;
        }
        return (int) (start - windowStart);
    }

    /** Leaves the file open, since others may be reading it. */
    @Override
    public void close() {
        unpacker.close();
    }
}
