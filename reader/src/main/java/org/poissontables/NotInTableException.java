package org.poissontables;

import java.util.NoSuchElementException;

/** A valid query that the table does not hold. The message says what it does hold. */
public final class NotInTableException extends NoSuchElementException {
    private static final long serialVersionUID = 1L;

    NotInTableException(String message) {
        super(message);
    }
}
