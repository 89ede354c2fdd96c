package org.poissontables.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.cache.store.SharedMap;
import org.poissontables.cache.store.Slot;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.Intervals;

/**
 * Answers any query: from a dense table if that holds it, else from a file that processes share, else by computing it
 * and storing it there. The last two give the same doubles, and a table's surface can differ from them in the last bit.
 * It is thread-safe, only computing allocates, and it answers until it is closed, in a shutdown hook too.
 *
 * <p>It needs a JDK, a local disk, and the JVM flags that {@link #open} lists when they are missing.
 */
public final class IntervalCache implements AutoCloseable {
    private static final long DEFAULT_CAPACITY = 1_000_000;
    private static final long MAX_CAPACITY = 1_000_000_000;

    /** Where an answer came from. */
    public enum Source {
        /** The dense table. */
        TABLE,
        /** The shared file. */
        CACHE,
        /** The solver. */
        COMPUTED
    }

    /** For each method whose intervals a release has corrected, the version of the numerics that last did so. */
    private static final Map<Method, Integer> CORRECTIONS = Map.of();

    /** The map reads into a key and a value of the caller's. They are 56 bytes, and a table's answer needs neither. */
    private static final ThreadLocal<Slot> SLOTS = ThreadLocal.withInitial(Slot::new);

    private final Intervals intervals;
    private final SharedMap map;
    private final Map<Method, Integer> corrections;

    IntervalCache(IntervalTable table, SharedMap map, Map<Method, Integer> corrections) {
        intervals = Intervals.of(table, Method.GARWOOD, ConfidenceLevel.ofAlpha(0.1));
        this.map = map;
        this.corrections = corrections;
    }

    /**
     * Opens a cache, or creates one for a million intervals. Warnings go to the platform's logger.
     *
     * @throws IOException if the file cannot be written, is damaged or is not a cache
     * @throws IllegalStateException if the JVM lacks the flags, which the message lists
     */
    public static IntervalCache open(Path file, IntervalTable table) throws IOException {
        System.Logger logger = System.getLogger(IntervalCache.class.getName());
        return open(file, table, DEFAULT_CAPACITY, warning -> logger.log(System.Logger.Level.WARNING, warning));
    }

    /**
     * Opens or creates a cache.
     *
     * @param file the cache; an empty lock file is kept beside it
     * @param table the dense table to ask first, such as the bundled one
     * @param capacity how many intervals a new file holds, up to 10^9; an existing file keeps its own
     * @param warnings told once if the cache is full, and once if it is damaged; the answers stay right
     * @throws IOException if the file cannot be written, is damaged or is not a cache
     * @throws java.io.InterruptedIOException if the thread is interrupted, which it stays
     * @throws IllegalStateException if the JVM lacks the flags, which the message lists
     */
    public static IntervalCache open(Path file, IntervalTable table, long capacity, Consumer<String> warnings)
            throws IOException {
        if (capacity < 1 || capacity > MAX_CAPACITY) {
            throw new IllegalArgumentException(
                    "a cache holds from 1 to " + MAX_CAPACITY + " intervals, not " + capacity);
        }
        JvmFlags.require();
        QuietLogging.ifUnused();
        return new IntervalCache(table, SharedMap.open(file, capacity, warnings), CORRECTIONS);
    }

    /**
     * Puts the lower end in {@code ends[0]} and the upper in {@code ends[1]}, and returns where they came from.
     *
     * @throws InvalidValueException if the count or background is outside the range of {@link IntervalSolver#interval}
     */
    public Source lookup(Method method, ConfidenceLevel level, long count, double background, double[] ends) {
        Intervals wanted = intervals.with(method, level);
        if (wanted.inTable(count, background)) {
            wanted.lookup(count, background, ends);
            return Source.TABLE;
        }
        // Where the background is a plain shift, one entry serves them all. The solver refuses a bad one.
        boolean shifts = method.allowsNegativeSignal() && background >= 0 && Double.isFinite(background);
        double shift = shifts ? background : 0;
        Slot slot = SLOTS.get();
        Source source = Source.CACHE;
        if (!read(slot, method, level.alpha(), background - shift, count)) {
            source = Source.COMPUTED;
            slot.select(IntervalSolver.numericsVersion(), method, level.alpha(), background - shift, count);
            map.write(slot.fill(wanted.interval(count, background - shift)));
        }
        ends[0] = slot.lower() - shift;
        ends[1] = slot.upper() - shift;
        return source;
    }

    /** Looks under each version of the numerics, from the newest back to the method's last correction. */
    private boolean read(Slot slot, Method method, double alpha, double background, long count) {
        int version = IntervalSolver.numericsVersion();
        while (!map.read(slot.select(version, method, alpha, background, count))) {
            if (--version < corrections.getOrDefault(method, 1)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the result of {@link #lookup} as a value. */
    public Interval interval(Method method, ConfidenceLevel level, long count, double background) {
        double[] ends = new double[2];
        lookup(method, level, count, background, ends);
        return new Interval(ends[0], ends[1]);
    }

    /**
     * Computes and stores the counts 0 to {@code lastCount} for each background, so that later lookups need not.
     *
     * @return whether all of them can now be read, which they cannot if the cache filled up
     */
    public boolean fill(Method method, ConfidenceLevel level, double[] backgrounds, long lastCount) {
        double[] ends = new double[2];
        for (double background : backgrounds) {
            // From the top, so that a count out of range is refused at once.
            long count = lastCount;
            do {
                while (lookup(method, level, count, background, ends) == Source.COMPUTED) {
                    if (!map.canStore()) {
                        return false;
                    }
                }
            } while (--count >= 0);
        }
        return true;
    }

    /** Releases the file. No lookup may run during or after this. */
    @Override
    public void close() {
        map.close();
    }
}
