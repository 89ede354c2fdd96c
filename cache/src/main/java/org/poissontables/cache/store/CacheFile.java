package org.poissontables.cache.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import net.openhft.chronicle.hash.impl.BigSegmentHeader;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.VanillaChronicleMap;
import org.poissontables.generator.files.Links;

/** Creates a cache file whole or not at all, and opens one only if it is ours and sound. */
final class CacheFile {
    /** The header names the class of the keys, which marks the file as ours and carries the format version. */
    private static final String FAMILY = "org.poissontables.cache.store.KeyV";

    private static final int HEADER_BYTES = 8192;
    /** The top bit of the header's length marks a file that Chronicle would wait a minute for. */
    private static final int NOT_READY_AT = 11;
    /** The write bit and the count of waiting writers, in a segment's lock word. */
    private static final long WRITE_LOCK_BITS = -1L << 31;

    private static final long BYTES_PER_ENTRY = 80;
    private static final Duration CREATION_PATIENCE = Duration.ofMinutes(2);

    /** How Chronicle words a bad header or length. It also fails for lack of memory, locks or file descriptors. */
    private static final List<String> SIGNS_OF_DAMAGE =
            List.of("checksum", "truncated", "shorter than", "unexpected length", "not ready");

    private CacheFile() {}

    /** Returns the real path of a cache, which it creates if the file is missing or empty. */
    static Path prepare(Path file, long capacity) throws IOException {
        Path real = Links.follow(file);
        checkUndisturbed(real);
        try {
            if (isAbsent(real) && !new WriterLock(real).tryRun(CREATION_PATIENCE, () -> create(real, capacity))) {
                throw new FileSystemException(file.toString(), null, "another process is still creating it");
            }
        } catch (IOException | RuntimeException e) {
            checkUndisturbed(real);
            throw e;
        }
        return real;
    }

    /** Either of these makes Chronicle fail on a sound file. */
    private static void checkUndisturbed(Path file) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while opening the cache " + file);
        }
        if (ExitHook.isRunning()) {
            throw new FileSystemException(file.toString(), null, "a cache cannot be opened while the JVM exits");
        }
    }

    private static boolean isAbsent(Path file) throws IOException {
        return !Files.exists(file) || Files.size(file) == 0;
    }

    private static void create(Path file, long capacity) throws IOException {
        if (!isAbsent(file)) {
            return;
        }
        Path partial = file.resolveSibling("." + file.getFileName() + ".part");
        Files.deleteIfExists(partial);
        if (Files.getFileStore(file.resolveSibling(".")).getUsableSpace() < capacity * BYTES_PER_ENTRY) {
            throw new FileSystemException(
                    file.toString(), null, "its disk lacks the " + capacity * BYTES_PER_ENTRY + " bytes that it needs");
        }
        try {
            builder().entries(capacity).createPersistedTo(partial.toFile()).close();
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static ChronicleMapBuilder<KeyV1, byte[]> builder() {
        return ChronicleMapBuilder.of(KeyV1.class, byte[].class)
                .constantKeySizeBySample(new KeyV1())
                .constantValueSizeBySample(new byte[Slot.VALUE_BYTES])
                .allowSegmentTiering(false)
                // Chronicle checks its own only in a recovery; a Slot's is checked at each read.
                .checksumEntries(false);
    }

    static ChronicleMap<KeyV1, byte[]> open(Path file) throws IOException {
        byte[] start;
        try (InputStream in = new FileInputStream(file.toFile())) {
            start = in.readNBytes(HEADER_BYTES);
        }
        String header = new String(start, StandardCharsets.ISO_8859_1);
        if (!header.contains(FAMILY) || !header.contains("VanillaChronicleMap")) {
            throw new FileSystemException(file.toString(), null, "is not a poisson-tables cache; name a new file");
        }
        if (!header.contains(FAMILY + "1,")) {
            throw new FileSystemException(
                    file.toString(), null, "is a cache of a newer format; use a newer release or another file");
        }
        if (start[NOT_READY_AT] < 0) {
            throw damaged(file);
        }
        if (!Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "is not writable, which a cache must be");
        }
        ChronicleMap<KeyV1, byte[]> map;
        try {
            map = builder().entries(1).createPersistedTo(file.toFile());
        } catch (IOException | RuntimeException e) {
            checkUndisturbed(file);
            boolean damage = SIGNS_OF_DAMAGE.stream().anyMatch(String.valueOf(e.getMessage())::contains);
            IOException failure = damage
                    ? damaged(file)
                    : new FileSystemException(file.toString(), null, "the cache could not be opened (" + e + ")");
            throw (IOException) failure.initCause(e);
        }
        ExitHook.spare(map);
        for (int segment = 0; segment < map.segments(); segment++) {
            // Neither ever happens to our maps, and either would stall or crash a reader.
            long address = segmentAddress(map, segment);
            if ((BigSegmentHeader.INSTANCE.getLockState(address) & WRITE_LOCK_BITS) != 0
                    || BigSegmentHeader.INSTANCE.nextTierIndex(address) != 0) {
                map.close();
                throw damaged(file);
            }
        }
        return map;
    }

    static long segmentAddress(ChronicleMap<KeyV1, byte[]> map, int segment) {
        return ((VanillaChronicleMap<?, ?, ?>) map).segmentHeaderAddress(segment);
    }

    private static IOException damaged(Path file) {
        return new FileSystemException(
                file.toString(), null, "the cache is damaged; delete it, and it will be filled again");
    }
}
