package org.poissontables.histograms.root;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Unpacks a record. It is a run of blocks, each headed by two letters for its algorithm, a version, and its packed and
 * unpacked lengths in three little-endian bytes each.
 */
final class Unpacker implements AutoCloseable {
    private static final int HEADER = 9;
    private static final int LZ4_CHECKSUM = 8;

    /** Enough for the dictionary of xz's highest preset. */
    private static final int XZ_KIBIBYTES = 66 * 1024;

    private final Inflater zlib = new Inflater();
    private final Inflater deflate = new Inflater(true);
    private @Nullable ZstdDecompressCtx zstd;
    private byte[] out = new byte[1 << 12];

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(byte[] in, int from, int packed, int to, int unpacked) {}

    /** Returns an array that starts with the unpacked bytes, and that the next call overwrites if it is small. */
    byte[] unpack(byte[] in, int offset, int stored, int unpacked) {
        int from = offset;
        int end = offset + stored;
        for (int to = 0; to < unpacked; ) {
            if (end - from < HEADER) {
                throw Cursor.damaged("a compressed record ends early");
            }
            Block block = new Block(in, from + HEADER, length(in, from + 3), to, length(in, from + 6));
            if (block.packed() > end - block.from() || block.unpacked() == 0 || block.unpacked() > unpacked - to) {
                throw Cursor.damaged("a compressed block does not fit its record");
            }
            // Room grows with what has really been unpacked, not with what the file claims.
            if (to + block.unpacked() > out.length) {
                out = Arrays.copyOf(out, Math.min(unpacked, Math.max(to + block.unpacked(), 2 * to)));
            }
            if (unpack(new String(in, from, 2, StandardCharsets.ISO_8859_1), block) != block.unpacked()) {
                throw Cursor.damaged("a compressed block has the wrong length");
            }
            from = block.from() + block.packed();
            to += block.unpacked();
        }
        byte[] whole = out;
        out = out.length > Records.SMALL_BYTES ? new byte[0] : out;
        return whole;
    }

    private static int length(byte[] in, int at) {
        return (in[at] & 0xff) | (in[at + 1] & 0xff) << 8 | (in[at + 2] & 0xff) << 16;
    }

    private int unpack(String algorithm, Block block) {
        try {
            return switch (algorithm) {
                case "ZL" -> inflate(zlib, block);
                case "CS" -> inflate(deflate, block);
                case "XZ" -> xz(block);
                case "L4" -> lz4(block);
                case "ZS" -> zstd(block);
                default -> throw Cursor.damaged("a block's compression is none of zlib, LZMA, LZ4 and zstd");
            };
        } catch (DataFormatException | IOException | LZ4Exception | ZstdException e) {
            throw Cursor.damaged("a compressed block does not unpack (" + e.getMessage() + ")");
        }
    }

    private int inflate(Inflater inflater, Block block) throws DataFormatException {
        inflater.reset();
        inflater.setInput(block.in(), block.from(), block.packed());
        int length = inflater.inflate(out, block.to(), block.unpacked());
        // Only at the stream's end has its checksum been tested.
        boolean ended = inflater.finished() || (inflater.inflate(new byte[1]) == 0 && inflater.finished());
        return ended ? length : -1;
    }

    private int xz(Block block) throws IOException {
        InputStream packed = new ByteArrayInputStream(block.in(), block.from(), block.packed());
        try (InputStream xz = new SingleXZInputStream(packed, XZ_KIBIBYTES, BasicArrayCache.getInstance())) {
            int length = xz.readNBytes(out, block.to(), block.unpacked());
            return xz.read() < 0 ? length : -1;
        }
    }

    private int lz4(Block block) throws IOException {
        int from = block.from() + LZ4_CHECKSUM;
        int length = block.packed() - LZ4_CHECKSUM;
        if (length < 0
                || XXHashFactory.safeInstance().hash64().hash(block.in(), from, length, 0)
                        != ByteBuffer.wrap(block.in()).getLong(block.from())) {
            throw new IOException("wrong checksum");
        }
        return LZ4Factory.safeInstance()
                .safeDecompressor()
                .decompress(block.in(), from, length, out, block.to(), block.unpacked());
    }

    private int zstd(Block block) {
        if (zstd == null) {
            try {
                zstd = new ZstdDecompressCtx();
            } catch (LinkageError e) {
                throw new IllegalStateException(
                        "zstd's native library does not load; it needs a java.io.tmpdir from which code may run", e);
            }
        }
        return zstd.decompressByteArray(out, block.to(), block.unpacked(), block.in(), block.from(), block.packed());
    }

    @Override
    public void close() {
        zlib.end();
        deflate.end();
        if (zstd != null) {
            zstd.close();
        }
    }
}
