package org.poissontables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * The released sample files, and edits to them that follow the format's specification and none of the reader's code.
 */
final class TableBytes {
    static final Path FORMAT_1 = Path.of("src/test/resources/format-1.ptab");
    static final Path CURVES = Path.of("src/test/resources/format-1-curves.ptab");
    static final Path SIGNIFICANCE = Path.of("src/test/resources/format-1-significance.ptab");
    static final ConfidenceLevel NINETY = ConfidenceLevel.parse("90%");
    static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);

    final ByteBuffer bytes;

    TableBytes() throws IOException {
        this(FORMAT_1);
    }

    TableBytes(Path sample) throws IOException {
        bytes = ByteBuffer.wrap(Files.readAllBytes(sample)).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int entry(int index) {
        return 64 + 96 * index;
    }

    /** Makes the checksums of the directory and header right again, so that only the reader's logic can catch a lie. */
    TableBytes reseal() {
        long directory = (96L * bytes.getInt(12) + 63) / 64 * 64;
        if (directory >= 0 && directory <= bytes.limit() - 64) {
            bytes.putInt(24, crc(64, (int) directory));
        }
        bytes.putInt(60, crc(0, 60));
        return this;
    }

    /** Does so for the checksum of one column too. */
    TableBytes resealColumn(int index) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.array(), entry(index), 68);
        crc.update(bytes.array(), (int) bytes.getLong(entry(index) + 72), (int) bytes.getLong(entry(index) + 80));
        bytes.putInt(entry(index) + 68, (int) crc.getValue());
        return reseal();
    }

    private int crc(int from, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.array(), from, length);
        return (int) crc.getValue();
    }

    IntervalTable read() throws IOException {
        return IntervalTable.read(new ByteArrayInputStream(bytes.array()), "the sample");
    }
}
