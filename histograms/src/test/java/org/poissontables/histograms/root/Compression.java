package org.poissontables.histograms.root;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** ROOT's ways to pack a record. */
public enum Compression {
    NONE(""),
    OLD_DEFLATE("CS\b"),
    ZLIB("ZL\b"),
    LZMA("XZ\0"),
    LZ4("L4\1"),
    ZSTD("ZS\1");

    /** ROOT's blocks hold 16 MB. Ours are small, so that a small fixture has several. */
    private static final int BLOCK = 4096;

    private final String mark;

    Compression(String mark) {
        this.mark = mark;
    }

    byte[] pack(byte[] plain) throws IOException {
        if (this == NONE) {
            return plain;
        }
        Bytes out = new Bytes();
        for (int from = 0; from < plain.length; from += BLOCK) {
            byte[] part = Arrays.copyOfRange(plain, from, Math.min(plain.length, from + BLOCK));
            byte[] packed = block(part);
            out.ascii(mark)
                    .number(Integer.reverseBytes(packed.length) >>> 8, 3)
                    .number(Integer.reverseBytes(part.length) >>> 8, 3)
                    .add(packed);
        }
        return out.size() < plain.length ? out.toByteArray() : plain;
    }

    private byte[] block(byte[] plain) throws IOException {
        Bytes out = new Bytes();
        if (this == ZSTD) {
            out.add(Zstd.compress(plain));
        } else if (this == LZ4) {
            byte[] packed = LZ4Factory.safeInstance().fastCompressor().compress(plain);
            out.number(XXHashFactory.safeInstance().hash64().hash(packed, 0, packed.length, 0), 8)
                    .add(packed);
        } else {
            Deflater deflater = new Deflater(1, this == OLD_DEFLATE);
            try (OutputStream packer = this == LZMA
                    ? new XZOutputStream(out, new LZMA2Options(0), XZ.CHECK_CRC32)
                    : new DeflaterOutputStream(out, deflater)) {
                packer.write(plain);
            }
            deflater.end();
        }
        return out.toByteArray();
    }
}
