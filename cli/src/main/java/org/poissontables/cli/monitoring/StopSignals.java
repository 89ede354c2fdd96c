package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.poissontables.histograms.text.TextRows;

/**
 * Lets Ctrl-C, SIGTERM or a closed terminal end a live stream in good order. A shutdown hook would be too late, as a
 * file that is not yet whole is deleted then. A second signal stops the program as usual.
 */
final class StopSignals implements AutoCloseable {
    private static final Map<String, Integer> NUMBERS = Map.of("HUP", 1, "INT", 2, "TERM", 15);

    private final Map<String, Object> formerHandlers = new HashMap<>();
    /** Nothing can wake a read of a pipe, so another thread does it, and may be left behind. */
    private final ExecutorService reader = Executors.newSingleThreadExecutor();

    private volatile FutureTask<Integer> pending = new FutureTask<>(() -> 0);
    private volatile int status;

    synchronized void listen() {
        NUMBERS.forEach((name, number) -> {
            try {
                Class<?> type = Class.forName("sun.misc.SignalHandler");
                Object handler =
                        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, call, signal) -> {
                            restoreHandlers();
                            status = 128 + number;
                            return pending.cancel(false);
                        });
                formerHandlers.put(name, handle(name, handler));
            } catch (ReflectiveOperationException unknownHere) {
                // Windows has no SIGHUP.
            }
        });
    }

    /** Returns the shell's status for the signal that came, or 0. */
    int status() {
        return status;
    }

    /** Waits for a read, and throws a {@link CancellationException} at a signal. */
    int await(TextRows.Read read) throws IOException {
        pending = new FutureTask<>(read::run);
        if (status != 0) {
            throw new CancellationException();
        }
        reader.execute(pending);
        try {
            return pending.get();
        } catch (InterruptedException e) {
            throw (IOException) new InterruptedIOException("interrupted while reading").initCause(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException badText) {
                throw badText;
            }
            throw new IOException(e.getCause());
        }
    }

    /** The JDK keeps this class for this use, but the compiler warns of it unless it is found by name. */
    private static Object handle(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private synchronized void restoreHandlers() throws ReflectiveOperationException {
        for (Map.Entry<String, Object> former : formerHandlers.entrySet()) {
            handle(former.getKey(), former.getValue());
        }
    }

    @Override
    public void close() {
        reader.shutdown();
        try {
            restoreHandlers();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
