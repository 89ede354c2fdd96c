package org.poissontables;

/** A count, background or mean that no table could answer for. The message names it, and its bin in a bulk call. */
public final class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that names the value. */
    public InvalidValueException(String message) {
        super(message);
    }
}
