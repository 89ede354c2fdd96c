package org.poissontables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The released sample file, and edits to it that follow the format's specification and none of the reader's code. */
final class TableBytes {
    static final Path FORMAT_1 = Path.of("src/test/resources/format-1.ptab");
    static final ConfidenceLevel NINETY = ConfidenceLevel.parse("90%");
    static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);

    final ByteBuffer bytes;

    TableBytes() throws IOException {
        bytes = ByteBuffer.wrap(Files.readAllBytes(FORMAT_1)).order(ByteOrder.LITTLE_ENDIAN);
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

    private int crc(int from, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.array(), from, length);
        return (int) crc.getValue();
    }

    IntervalTable read() throws IOException {
        return IntervalTable.read(new ByteArrayInputStream(bytes.array()), "the sample");
    }
}
