package org.poissontables.cache.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import net.openhft.chronicle.hash.impl.BigSegmentHeader;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.MapAbsentEntry;

/**
 * A persisted map that outlives any process using it. Entries are only ever added, which takes Chronicle's update lock
 * and never its write lock, and one atomic store publishes each. A reader takes a shared lock, which the update lock
 * does not block. So no reader waits for a writer, dead or alive, and none sees half an entry.
 */
public final class SharedMap {
    /** A write takes microseconds, so a holder this slow has been stopped, and the answer should not wait for it. */
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private static final long UPDATE_LOCK_BIT = 1L << 30;

    private final Path file;
    private final ChronicleMap<KeyV1, byte[]> map;
    private final WriterLock writerLock;
    private final Consumer<String> warnings;
    private final AtomicBoolean storing = new AtomicBoolean(true);
    private final AtomicBoolean damaged = new AtomicBoolean();
    private volatile boolean writerStalled;
    private volatile boolean closed;

    private SharedMap(Path file, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        map = CacheFile.open(file);
        writerLock = new WriterLock(file);
    }

    /** Opens the map, or creates it with a capacity. */
    public static SharedMap open(Path file, long capacity, Consumer<String> warnings) throws IOException {
        return new SharedMap(CacheFile.prepare(file, capacity), warnings);
    }

    /** Reads the value of the slot's key into the slot, and returns whether there was a sound one. */
    public boolean read(Slot slot) {
        try {
            if (map.getUsing(slot.key, slot.value) == null) {
                return false;
            }
            if (slot.isIntact()) {
                return true;
            }
        } catch (RuntimeException e) {
            if (closed) {
                throw new IllegalStateException("the cache " + file + " is closed", e);
            }
            if (map.isClosing()) {
                // Chronicle's exit hook got there before the map was spared.
                storing.set(false);
                return false;
            }
        }
        if (!damaged.getAndSet(true)) {
            warnings.accept(
                    "the cache " + file + " is damaged; what it cannot give is computed. Delete it to start afresh");
        }
        return false;
    }

    /** Stores the slot's value if that can be done promptly. Failing to costs only time, so it never throws. */
    public void write(Slot slot) {
        if (!storing.get()) {
            return;
        }
        try {
            writerStalled = !writerLock.tryRun(writerStalled ? Duration.ZERO : PATIENCE, () -> insert(slot));
        } catch (IOException | RuntimeException e) {
            // A map that may not grow says that it is full by failing to allocate a tier.
            boolean full = e instanceof IllegalStateException
                    && String.valueOf(e.getMessage()).contains("tier");
            if (storing.getAndSet(false)) {
                warnings.accept("the cache " + file + (full ? " is full" : " cannot be written (" + e + ")")
                        + "; new intervals are computed each time. Delete it, or use another file");
            }
        }
    }

    private void insert(Slot slot) {
        try (ExternalMapQueryContext<KeyV1, byte[], ?> query = map.queryContext(slot.key)) {
            long segment = CacheFile.segmentAddress(map, query.segmentIndex());
            if ((BigSegmentHeader.INSTANCE.getLockState(segment) & UPDATE_LOCK_BIT) != 0) {
                // We hold the writer lock, so its holder was killed. At worst it leaked the space of one entry.
                BigSegmentHeader.INSTANCE.updateUnlock(segment);
            }
            query.updateLock().lock();
            MapAbsentEntry<KeyV1, byte[]> absent = query.absentEntry();
            if (absent != null) {
                absent.doInsert(query.wrapValueAsData(slot.value));
            }
        }
    }

    /** Returns whether another attempt to store an entry can succeed, once other writers let it. */
    public boolean canStore() {
        return storing.get() && !damaged.get();
    }

    /** Releases the file. */
    public void close() {
        closed = true;
        map.close();
    }
}
