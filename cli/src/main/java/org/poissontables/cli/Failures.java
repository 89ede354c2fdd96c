package org.poissontables.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.poissontables.NotInTableException;
import org.poissontables.TableFormatException;
import org.poissontables.cli.output.Console;

/** Turns a failure into one line and an exit status. */
public final class Failures {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int ALARM = 3;

    /** The reader of standard output has all that it wants, as {@code head} does; that is no failure. */
    public static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private Failures() {}

    static int report(Throwable thrown, Console console) {
        Throwable failure = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
        if (failure instanceof IllegalArgumentException || failure instanceof NotInTableException) {
            console.note(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        if (failure instanceof NoSuchFileException missing) {
            console.note(missing.getFile() + ": no such file; check the path");
            return BAD_INPUT;
        }
        if (failure instanceof ClosedPipe) {
            return 0;
        }
        if (failure instanceof AccessDeniedException denied) {
            console.note(denied.getFile() + ": permission denied");
        } else if (failure instanceof IOException
                || failure instanceof TableFormatException
                || failure instanceof IllegalStateException) {
            console.note(failure.getMessage() == null ? failure.toString() : failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            console.note("out of memory; give Java more, as with JAVA_OPTS=-Xmx2g");
        } else {
            console.note("failed unexpectedly: " + failure);
        }
        return FAILED;
    }
}
