package org.poissontables.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.poissontables.TableFormatException;

/**
 * The first bytes of a table file.
 *
 * @param entryCount the number of directory entries
 * @param fileLength the length of the whole file
 * @param directoryChecksum the CRC-32C of the directory
 */
public record Header(int entryCount, long fileLength, int directoryChecksum) {
    /** The header's length. */
    public static final int BYTES = 64;
    /** Keeps the directory within one mapping. */
    public static final int MAX_ENTRIES = 4_000_000;

    /** The bytes 0x89 P T A B \r \n 0x1a, which a transfer in text mode would change. */
    private static final long MAGIC = 0x1a0a0d4241545089L;

    private static final int VERSION = 1;
    private static final int CHECKSUM_AT = 60;

    /** Reads and checks the header from the first {@link #BYTES} of a file, or all of a shorter one. */
    static Header read(ByteBuffer bytes, String source) {
        if (bytes.limit() == 0) {
            throw new TableFormatException(source + " is empty, not a table");
        }
        if (bytes.limit() < Long.BYTES || bytes.getLong(0) != MAGIC) {
            throw new TableFormatException(source + " is not a poisson-tables table: it lacks the signature");
        }
        if (bytes.limit() < BYTES) {
            throw damaged(source, "it is truncated within its header");
        }
        if (bytes.getInt(CHECKSUM_AT) != checksum(bytes.slice(0, CHECKSUM_AT))) {
            throw damaged(source, "the checksum of its header is wrong");
        }
        if (bytes.getInt(8) != VERSION) {
            throw new TableFormatException(source + " has format version " + Integer.toUnsignedString(bytes.getInt(8))
                    + ", and this release reads version " + VERSION + "; use a newer release");
        }
        Header header = new Header(bytes.getInt(12), bytes.getLong(16), bytes.getInt(24));
        if (header.entryCount < 0
                || header.entryCount > MAX_ENTRIES
                || dataStart(header.entryCount) > header.fileLength) {
            throw damaged(source, "its directory does not fit in it");
        }
        return header;
    }

    /** Checks the length that the header states against the real one. */
    void requireLength(long actual, String source) {
        if (actual != fileLength) {
            String fault = actual < fileLength ? "it is truncated" : "it is too long";
            throw damaged(source, fault + ", with " + actual + " bytes where its header says " + fileLength);
        }
    }

    /** Returns the header as it is stored. */
    public ByteBuffer toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(0, MAGIC).putInt(8, VERSION).putInt(12, entryCount);
        bytes.putLong(16, fileLength).putInt(24, directoryChecksum);
        return bytes.putInt(CHECKSUM_AT, checksum(bytes.slice(0, CHECKSUM_AT)));
    }

    /** Returns where the directory ends and the first column may start. */
    public static long dataStart(long entryCount) {
        return BYTES + Entry.aligned(entryCount * Entry.BYTES);
    }

    /** Returns the CRC-32C of the remaining bytes. */
    public static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }

    static TableFormatException damaged(String source, String fault) {
        return new TableFormatException(source + " is damaged: " + fault + "; copy or generate it again");
    }
}
