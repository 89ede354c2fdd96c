package org.poissontables.cli.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One piece of output at a time, done on another thread, since the system takes as long over the bytes as we do. */
final class Errand implements AutoCloseable {
    /** A step of output. */
    interface Step {
        void run() throws IOException;
    }

    private @Nullable ExecutorService thread;
    private @Nullable Future<?> pending;

    /** Starts a step, once the previous one is done. */
    void start(Step step) throws IOException {
        await();
        if (thread == null) {
            thread = Executors.newSingleThreadExecutor();
        }
        pending = thread.submit(() -> {
            step.run();
            return step;
        });
    }

    boolean isBusy() {
        return pending != null && !pending.isDone();
    }

    /** Waits for the step that was started, and throws its failure. */
    void await() throws IOException {
        Future<?> step = pending;
        pending = null;
        try {
            if (step != null) {
                step.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (IOException) new InterruptedIOException("interrupted while writing").initCause(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }

    @Override
    public void close() throws IOException {
        try {
            await();
        } finally {
            if (thread != null) {
                thread.shutdown();
            }
        }
    }
}
