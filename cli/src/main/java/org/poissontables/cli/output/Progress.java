package org.poissontables.cli.output;

import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Shows the share done and the time left: in place on a terminal, and as a line now and then in a log. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final double TERMINAL_SECONDS = 0.25;
    private static final double LOG_SECONDS = 10;
    private static final int WIDTH = 50;

    private final Console console;
    private final String task;
    private final long start = System.nanoTime();
    private double lastShown;

    /** Starts the clock. */
    public Progress(Console console, String task) {
        this.console = console;
        this.task = task;
    }

    @Override
    public void accept(double done) {
        double elapsed = (System.nanoTime() - start) / 1e9;
        if (done <= 0 || elapsed - lastShown < (console.isTerminal() ? TERMINAL_SECONDS : LOG_SECONDS)) {
            return;
        }
        lastShown = elapsed;
        long left = Math.round(elapsed * (1 - done) / done);
        String line = String.format(
                Locale.ROOT,
                "%s: %.0f%%, %d:%02d:%02d remaining",
                task,
                Math.floor(100 * done),
                left / 3600,
                left / 60 % 60,
                left % 60);
        if (console.isTerminal()) {
            console.err().print("\r" + line + "    ");
        } else {
            console.note(line);
        }
    }

    @Override
    public void close() {
        if (console.isTerminal() && lastShown > 0) {
            console.err().print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
