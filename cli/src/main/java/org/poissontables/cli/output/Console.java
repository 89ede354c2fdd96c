package org.poissontables.cli.output;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams of one run.
 *
 * @param in standard input
 * @param out standard output, for results alone
 * @param err standard error, for progress and messages
 * @param isTerminal whether a person is watching standard error
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
    private static final int MAX_MESSAGE = 1500;

    /** Prints a message on one line. */
    public void note(String message) {
        int kept = MAX_MESSAGE / 2;
        err.println("poisson-tables: "
                + printable(
                        message.length() > MAX_MESSAGE
                                ? message.substring(0, kept) + " ... " + message.substring(message.length() - kept)
                                : message));
    }

    /** Replaces control characters, so that a user's text cannot break a line or drive the terminal. */
    static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
