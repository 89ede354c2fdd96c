package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.poissontables.histograms.text.TextRows;

/**
 * Lets Ctrl-C, SIGTERM or a closed terminal end a live stream in good order. A shutdown hook would be too late, as a
 * file that is not yet whole is deleted then. A second signal stops the program at once.
 */
final class StopSignals implements TextRows.Waiting {
    private static final Map<String, Integer> NUMBERS = Map.of("HUP", 1, "INT", 2, "TERM", 15);

    /** Nothing can wake a read of a pipe, so another thread does it, and may be left behind. */
    private final Executor reader = Executors.newSingleThreadExecutor();

    private volatile FutureTask<Integer> pending = new FutureTask<>(() -> 0);
    private volatile int status;

    /** Takes over the signals for the rest of the program. */
    StopSignals listen() {
        NUMBERS.forEach((name, number) -> handle(name, (self, method, signal) -> stop(128 + number)));
        return this;
    }

    /** The JDK keeps these classes for this use, but the compiler warns of them unless they are found by name. */
    private static void handle(String name, InvocationHandler action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object ours = Proxy.newProxyInstance(handler.getClassLoader(), new Class<?>[] {handler}, action);
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), ours);
        } catch (ReflectiveOperationException unknownHere) {
            // Windows has no SIGHUP.
        }
    }

    private boolean stop(int signalled) {
        if (status != 0) {
            System.exit(signalled);
        }
        status = signalled;
        return pending.cancel(false);
    }

    /** Returns the shell's status for the signal that came, or 0. */
    int status() {
        return status;
    }

    /** Waits for a read, and throws a {@link CancellationException} at a signal. */
    @Override
    public int await(TextRows.Read read) throws IOException {
        pending = new FutureTask<>(read::run);
        if (status != 0) {
            throw new CancellationException();
        }
        reader.execute(pending);
        try {
            return pending.get();
        } catch (InterruptedException | ExecutionException e) {
            if (e.getCause() instanceof RuntimeException badText) {
                throw badText;
            }
            throw new IOException("cannot read the stream: " + e.getMessage(), e);
        }
    }
}
