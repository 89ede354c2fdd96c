package org.poissontables.generator.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads and delivers their results on the calling thread, in the order submitted. Only a few
 * tasks are pending at once, so memory does not grow with their number.
 *
 * @param <T> a task's result
 * @param <E> what delivering a result may throw
 */
public final class InOrder<T, E extends Exception> implements AutoCloseable {
    /**
     * Takes the results.
     *
     * @param <T> a task's result
     * @param <E> what taking it may throw
     */
    public interface Receiver<T, E extends Exception> {
        /** Takes the next result. */
        void accept(T result) throws E;
    }

    private static final int MAX_THREADS = 1024;
    private static final int MAX_PENDING = 256;

    private final Receiver<T, E> receiver;
    private final int maxPending;
    private final @Nullable ExecutorService pool;
    private final Deque<Future<T>> pending = new ArrayDeque<>();

    /** Starts the threads. With one thread, tasks run on the caller's. */
    public InOrder(int threads, Receiver<T, E> receiver) {
        this.receiver = receiver;
        maxPending = Math.min(MAX_PENDING, 16 * checkThreads(threads));
        pool = threads == 1
                ? null
                : Executors.newFixedThreadPool(Math.min(threads, MAX_PENDING), task -> {
                    Thread thread = new Thread(task, "poisson-tables-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Returns a number of threads, after checking that it is from 1 to 1024. */
    public static int checkThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException(
                    "the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads;
    }

    /** Adds a task, and delivers earlier results if too many are pending. */
    public void submit(Supplier<T> task) throws E, InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        if (pool == null) {
            receiver.accept(task.get());
            return;
        }
        pending.add(pool.submit(task::get));
        if (pending.size() > maxPending) {
            deliverOldest();
        }
    }

    /** Delivers all remaining results. */
    public void finish() throws E, InterruptedException {
        while (!pending.isEmpty()) {
            deliverOldest();
        }
    }

    private void deliverOldest() throws E, InterruptedException {
        T result;
        try {
            result = pending.remove().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
        receiver.accept(result);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
