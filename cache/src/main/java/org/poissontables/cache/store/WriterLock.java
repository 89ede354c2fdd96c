package org.poissontables.cache.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Lets one process at a time write. Unlike Chronicle's own locks, the system releases it when its holder dies. */
final class WriterLock {
    interface Action {
        void run() throws IOException;
    }

    private static final long RETRY_NANOS = 20_000;

    private final Path file;

    WriterLock(Path cache) {
        file = cache.resolveSibling(cache.getFileName() + ".lock");
    }

    /** Runs the action and returns true, unless another process holds the lock for longer than the patience. */
    boolean tryRun(Duration patience, Action action) throws IOException {
        // File locks belong to the whole process, and closing any channel to the file drops them.
        synchronized (WriterLock.class) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                long start = System.nanoTime();
                while (channel.tryLock() == null) {
                    if (System.nanoTime() - start >= patience.toNanos()
                            || Thread.currentThread().isInterrupted()) {
                        return false;
                    }
                    LockSupport.parkNanos(RETRY_NANOS);
                }
                action.run();
                return true;
            }
        }
    }
}
