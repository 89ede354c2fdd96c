package org.poissontables.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;
import org.poissontables.IntervalTable;

/**
 * The table inside this jar.
 *
 * <ul>
 *   <li>Methods that subtract the background: the counts 0 to 1000, and up to 2^53 where a series continues them, at
 *       50% to 99% in steps of 1%, 99.5%, 99.9%, 99.99%, 68.27%, 95.45%, 99.73% and 1σ to 5σ. Garwood's
 *       counts are stored up to 32,767 at 90%, 95% and 1σ to 5σ.
 *   <li>The others: the counts 0 to 100 at 1σ, 90%, 95% and 99%, as surfaces for any background up to
 *       100, and as columns for the backgrounds from 0 to 20 in steps of 0.1.
 *   <li>Weighted bins at every level of the first list, and the significance.
 *   <li>Ratios and efficiencies at 1σ, 90%, 95%, 99% and 5σ.
 * </ul>
 */
public final class BundledTable {
    private static final String RESOURCE = "bundled.ptab";
    private static final String NAME = "the bundled table";

    private static @Nullable IntervalTable table;

    private BundledTable() {}

    /**
     * Returns the table, which all calls share. It is mapped from its jar, which must then not be overwritten in place.
     * Where that cannot be done, as in a nested or compressed jar or a linked image, it is copied off the heap.
     */
    public static synchronized IntervalTable open() {
        if (table == null) {
            // Asking for the resource's URL would first search the JDK's own modules, which is slow.
            CodeSource code = BundledTable.class.getProtectionDomain().getCodeSource();
            table = open(code == null ? null : code.getLocation());
        }
        return table;
    }

    static IntervalTable open(@Nullable URL location) {
        String folder = BundledTable.class.getPackageName().replace('.', '/');
        ByteBuffer mapped = MappedResource.map(location, folder + "/" + RESOURCE);
        if (mapped != null) {
            return IntervalTable.wrap(mapped, NAME);
        }
        try (InputStream in = BundledTable.class.getResourceAsStream(RESOURCE)) {
            if (in == null) {
                throw new IOException(RESOURCE + " is missing from the class path; build the project with Maven");
            }
            return IntervalTable.read(in, NAME);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
