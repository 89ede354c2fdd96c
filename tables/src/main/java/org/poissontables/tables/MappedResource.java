package org.poissontables.tables;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Maps a resource that is a plain file, or is stored uncompressed in one. The JDK does not tell where a jar's entry
 * starts, so this reads the three records of the ZIP format that do.
 */
final class MappedResource {
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int MAX_COMMENT_BYTES = 0xffff;
    private static final int ENTRY_SIGNATURE = 0x02014b50;
    private static final int ENTRY_BYTES = 46;
    private static final int LOCAL_SIGNATURE = 0x04034b50;
    private static final int LOCAL_BYTES = 30;
    private static final int STORED = 0;

    private MappedResource() {}

    /**
     * Returns the bytes of a resource in a folder or jar of the class path, or null if it has to be read as a stream,
     * which reports any real fault.
     */
    static @Nullable ByteBuffer map(@Nullable URL location, String name) {
        if (location == null || !location.getProtocol().equals("file")) {
            return null;
        }
        try {
            File root = new File(location.toURI());
            return root.isDirectory() ? mapFile(new File(root, name)) : storedEntry(mapFile(root), name);
        } catch (IOException | URISyntaxException | IllegalArgumentException | IndexOutOfBoundsException unmappable) {
            return null;
        }
    }

    private static ByteBuffer mapFile(File file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file, "r")) {
            return open.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, open.length());
        }
    }

    private static @Nullable ByteBuffer storedEntry(ByteBuffer zip, String name) {
        zip.order(ByteOrder.LITTLE_ENDIAN);
        int end = zip.limit() - END_BYTES;
        while (zip.getInt(end) != END_SIGNATURE) {
            if (zip.limit() - --end > END_BYTES + MAX_COMMENT_BYTES) {
                return null;
            }
        }
        int directory = end - zip.getInt(end + 12);
        // Offsets leave out a script that was put in front of the jar.
        int origin = directory - zip.getInt(end + 16);
        ByteBuffer wanted = ByteBuffer.wrap(name.getBytes(StandardCharsets.UTF_8));
        for (int at = directory; at < end && zip.getInt(at) == ENTRY_SIGNATURE; ) {
            int nameBytes = zip.getChar(at + 28);
            if (nameBytes == wanted.limit()
                    && zip.slice(at + ENTRY_BYTES, nameBytes).equals(wanted)) {
                int local = origin + zip.getInt(at + 42);
                if (zip.getChar(at + 10) != STORED || zip.getInt(local) != LOCAL_SIGNATURE) {
                    return null;
                }
                int data = local + LOCAL_BYTES + zip.getChar(local + 26) + zip.getChar(local + 28);
                return zip.slice(data, zip.getInt(at + 24));
            }
            at += ENTRY_BYTES + nameBytes + zip.getChar(at + 30) + zip.getChar(at + 32);
        }
        return null;
    }
}
