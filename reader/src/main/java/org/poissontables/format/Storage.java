package org.poissontables.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a table, off the heap, behind a checked header. */
public final class Storage {
    /** The longest region. Windows start this far apart and are twice as long, so a region always lies in one. */
    static final int MAX_REGION = 1 << 30;

    private static final int FIRST_ALLOCATION = 32 << 20;
    private static final int COPY_BYTES = 64 << 10;

    private final String source;
    private final Header header;
    private final ByteBuffer directory;
    private final ByteBuffer[] windows;

    private Storage(String source, Header header, ByteBuffer directory, ByteBuffer... windows) {
        this.source = source;
        this.header = header;
        this.directory = directory.order(ByteOrder.LITTLE_ENDIAN);
        this.windows = windows;
    }

    /** Maps all of a file now, so that replacing it later cannot mix two tables. */
    public static Storage map(Path file) throws IOException {
        String source = file.toString();
        // Opening a pipe would block, and neither it nor a directory can be mapped.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            String what = Files.isDirectory(file) ? "a directory" : "a pipe or device";
            throw new FileSystemException(source, null, "is " + what + ", not a table file");
        }
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            Header header = Header.read(readNext(channel, Header.BYTES), source);
            header.requireLength(size, source);
            ByteBuffer[] windows = new ByteBuffer[(int) ((size - 1) / MAX_REGION) + 1];
            for (int i = 0; i < windows.length; i++) {
                long from = (long) i * MAX_REGION;
                windows[i] = channel.map(FileChannel.MapMode.READ_ONLY, from, Math.min(size - from, Integer.MAX_VALUE));
            }
            // Reading a short directory is quicker than the first page fault of a large mapping.
            int length = directoryLength(header);
            ByteBuffer directory =
                    length <= COPY_BYTES ? readNext(channel, length) : windows[0].slice(Header.BYTES, length);
            return new Storage(source, header, directory, windows);
        }
    }

    private static ByteBuffer readNext(FileChannel channel, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        int read = 0;
        while (read >= 0 && bytes.hasRemaining()) {
            read = channel.read(bytes);
        }
        return bytes.flip();
    }

    private static int directoryLength(Header header) {
        return (int) Header.dataStart(header.entryCount()) - Header.BYTES;
    }

    /** Copies a stream of at most {@link #MAX_REGION} bytes. */
    public static Storage copy(InputStream in, String source) throws IOException {
        byte[] start = in.readNBytes(Header.BYTES);
        Header header = Header.read(ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN), source);
        if (header.fileLength() > MAX_REGION) {
            throw new IOException(source + " says it has " + header.fileLength()
                    + " bytes; a table read from a stream has at most 1 GiB, so open it as a file");
        }
        // Memory follows the bytes that really arrive, so a header that lies cannot claim much.
        ByteBuffer bytes =
                allocate(Math.min(header.fileLength(), FIRST_ALLOCATION)).put(start);
        byte[] piece = new byte[COPY_BYTES];
        for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
            if (bytes.position() + read > header.fileLength()) {
                throw Header.damaged(source, "it is longer than its header says");
            }
            if (read > bytes.remaining()) {
                bytes = allocate(Math.min(header.fileLength(), 2L * bytes.capacity()))
                        .put(bytes.flip());
            }
            bytes.put(piece, 0, read);
        }
        header.requireLength(bytes.position(), source);
        ByteBuffer whole = bytes.flip().asReadOnlyBuffer();
        return new Storage(source, header, whole.slice(Header.BYTES, directoryLength(header)), whole);
    }

    /** Shares the remaining bytes of a buffer. */
    public static Storage wrap(ByteBuffer bytes, String source) {
        ByteBuffer whole = bytes.slice().asReadOnlyBuffer();
        int size = whole.limit();
        Header header =
                Header.read(whole.slice(0, Math.min(size, Header.BYTES)).order(ByteOrder.LITTLE_ENDIAN), source);
        header.requireLength(size, source);
        int second = Math.min(size, MAX_REGION);
        ByteBuffer directory = whole.slice(Header.BYTES, directoryLength(header));
        return new Storage(source, header, directory, whole, whole.slice(second, size - second));
    }

    /** Aligned, as a mapping is, so that no pair straddles two cache lines. */
    private static ByteBuffer allocate(long length) {
        return ByteBuffer.allocateDirect((int) length + 2 * Entry.ALIGNMENT)
                .alignedSlice(Entry.ALIGNMENT)
                .slice(0, (int) length);
    }

    /** Returns the name that messages use for this table. */
    public String source() {
        return source;
    }

    Header header() {
        return header;
    }

    ByteBuffer directory() {
        return directory;
    }

    /** Returns a little-endian view of at most {@link #MAX_REGION} bytes. */
    ByteBuffer region(long offset, int length) {
        return windows[(int) (offset / MAX_REGION)]
                .slice((int) (offset % MAX_REGION), length)
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
