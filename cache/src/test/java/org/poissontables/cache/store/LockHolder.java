package org.poissontables.cache.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import net.openhft.chronicle.hash.impl.BigSegmentHeader;

/** Stands still at the worst moment of a write, so that a test can kill it there. */
public final class LockHolder {
    private LockHolder() {}

    /** Takes the writer lock and every segment's update lock, says so, and never returns. */
    public static void holdForever(Path file) throws IOException {
        var map = CacheFile.open(file);
        new WriterLock(file).tryRun(Duration.ofSeconds(10), () -> {
            for (int segment = 0; segment < map.segments(); segment++) {
                BigSegmentHeader.INSTANCE.updateLock(CacheFile.segmentAddress(map, segment));
            }
            System.out.println("running");
            System.in.read();
        });
    }
}
