package org.poissontables.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.tables.BundledTable;

/** Times a fresh JVM from opening the bundled table to its first answer. */
public final class FirstLookup {
    private FirstLookup() {}

    /** Takes {@code mapped} or {@code copied}, and prints a name and nanoseconds. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        IntervalTable table = args[0].equals("mapped") ? BundledTable.open() : copy();
        double upper = table.column(Method.GARWOOD, ConfidenceLevel.sigma(1)).upper(0);
        long nanos = System.nanoTime() - start;
        System.out.println("first." + args[0] + " " + (upper > 0 ? nanos : Long.MAX_VALUE));
    }

    private static IntervalTable copy() throws IOException {
        try (InputStream in = BundledTable.class.getResourceAsStream("bundled.ptab")) {
            return IntervalTable.read(Objects.requireNonNull(in), "the copy");
        }
    }
}
