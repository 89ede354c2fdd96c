package org.poissontables;

/**
 * A file that is damaged, is not a table, or has a newer format. It is unchecked because a column's checksum is only
 * checked when that column is first resolved.
 */
public final class TableFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that names the file and the fault. */
    public TableFormatException(String message) {
        super(message);
    }
}
