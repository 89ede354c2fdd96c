package org.poissontables.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.poissontables.IntervalTable;

/**
 * The table inside this jar.
 *
 * <ul>
 *   <li>Methods that subtract the background: the counts 0 to 1000, and up to 2^53 where a series continues them, at
 *       50% to 99% in steps of 1%, 99.5%, 99.9%, 99.99%, 68.27%, 95.45%, 99.73% and 1σ to 5σ.
 *   <li>The others: the counts 0 to 100 at 1σ, 90%, 95% and 99%, with backgrounds from 0 to 20 in steps of 0.1.
 * </ul>
 */
public final class BundledTable {
    private static final String RESOURCE = "bundled.ptab";

    private static @Nullable IntervalTable table;

    private BundledTable() {}

    /** Returns the table. The first call copies it off the heap, with no temporary file; later calls share the copy. */
    public static synchronized IntervalTable open() {
        if (table == null) {
            try (InputStream in = BundledTable.class.getResourceAsStream(RESOURCE)) {
                if (in == null) {
                    throw new IOException(RESOURCE + " is missing from the class path; build the project with Maven");
                }
                table = IntervalTable.read(in, "the bundled table");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return table;
    }
}
