package org.poissontables.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.NotInTableException;
import org.poissontables.ShiftColumn;
import org.poissontables.WeightedColumn;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.Holdings.Listing;
import org.poissontables.generator.methods.Constructions;

/**
 * The intervals of one method and level, for any count and background: read from a table where it holds them, and else
 * solved, in microseconds. Make it once and keep it. It is thread-safe.
 *
 * <pre>{@code
 * Intervals cls = Intervals.of(BundledTable.open(), Method.CLS, ConfidenceLevel.parse("95%"));
 * double limit = cls.interval(n, b).upper();
 * }</pre>
 *
 * <p>What is solved is kept, so a count that comes again is read in nanoseconds, with no lock and no allocation. It has
 * the solver's own doubles, so no answer depends on what was asked before. All instances share that store, which takes
 * at most 28 MiB or a sixteenth of the heap, and starts again when it is full. A thread also keeps scratch memory
 * for its bulk calls: 210 kB, or 6 kB while each has fewer than 24 bins. A single lookup needs none.
 *
 * <p>A count or background outside the range of {@link IntervalSolver#interval} gives an {@link InvalidValueException}.
 */
public final class Intervals {
    /** Where an answer comes from. */
    public enum Source {
        /** The table. */
        TABLE,
        /** The solver, in this call or an earlier one. */
        COMPUTED
    }

    /** Stands for this object in a thread's scratch memory, which must not keep the table alive. */
    final Object identity = new Object();

    private final Family family;
    private final Method method;
    private final ConfidenceLevel level;
    private final KeptSolver solver;

    // These are made on demand. A race only repeats work, since they have final fields.
    private @Nullable Holdings holdings;
    private @Nullable WeightedColumn weighted;

    private Intervals(Family family, Method method, ConfidenceLevel level) {
        this.family = family;
        this.method = method;
        this.level = level;
        solver = new KeptSolver(method, level);
    }

    /** Returns the intervals that a table holds, and the solver's for the rest. */
    public static Intervals of(IntervalTable table, Method method, ConfidenceLevel level) {
        return new Family(table, false).member(method, level);
    }

    /** Returns intervals that are all solved. */
    public static Intervals of(Method method, ConfidenceLevel level) {
        return new Family(null, false).member(method, level);
    }

    /**
     * Returns intervals that are never solved: what the table lacks gives its {@link NotInTableException}.
     */
    public static Intervals onlyFrom(IntervalTable table, Method method, ConfidenceLevel level) {
        return new Family(table, true).member(method, level);
    }

    /** Returns another method and level from the same sources. After the first call for them, it allocates nothing. */
    public Intervals with(Method otherMethod, ConfidenceLevel otherLevel) {
        return family.member(otherMethod, otherLevel);
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level;
    }

    /** Returns whether the table answers a query; false if the count or background is invalid. */
    public boolean inTable(long count, double background) {
        Holdings held = holdings();
        return held != null && held.holds(count, background);
    }

    /** Returns the interval for the signal. */
    public Interval interval(long count, double background) {
        double[] ends = new double[2];
        lookup(count, background, ends);
        return new Interval(ends[0], ends[1]);
    }

    /**
     * Puts the lower end in {@code ends[0]} and the upper in {@code ends[1]}, and returns where they came from. Only
     * solving allocates.
     */
    public Source lookup(long count, double background, double[] ends) {
        Holdings held = holdings();
        if (held != null && family.tableOnly) {
            held.require(count, background, ends);
            return Source.TABLE;
        }
        if (held != null && held.read(count, background, ends)) {
            return Source.TABLE;
        }
        solver.lookup(count, background, ends);
        return Source.COMPUTED;
    }

    /**
     * Writes the ends of the intervals of all bins, each with its own background. Bins are numbered and refused as in
     * {@link Column}.
     */
    public void endpoints(Counts counts, double[] backgrounds, double[] lower, double[] upper) {
        fill(false, counts, 0, requireNonNull(backgrounds), lower, upper);
    }

    /** Writes the ends of the intervals of all bins, with one background. */
    public void endpoints(Counts counts, double background, double[] lower, double[] upper) {
        fill(false, counts, background, null, lower, upper);
    }

    /** Writes the distances of the ends from n − b for all bins, each with its own background. */
    public void errorBars(Counts counts, double[] backgrounds, double[] down, double[] up) {
        fill(true, counts, 0, requireNonNull(backgrounds), down, up);
    }

    /** Writes the distances of the ends from n − b for all bins, with one background. */
    public void errorBars(Counts counts, double background, double[] down, double[] up) {
        fill(true, counts, background, null, down, up);
    }

    private void fill(boolean bars, Counts counts, double b, double @Nullable [] each, double[] low, double[] high) {
        Holdings held = holdings();
        ShiftColumn column = held == null ? null : held.endless();
        if (column == null) {
            BlockByBlock.ofThread(counts.size()).fill(this, bars, counts, b, each, low, high);
        } else if (bars && each == null) {
            column.errorBars(counts, b, low, high);
        } else if (each == null) {
            column.endpoints(counts, b, low, high);
        } else if (bars) {
            column.errorBars(counts, each, low, high);
        } else {
            column.endpoints(counts, each, low, high);
        }
    }

    /**
     * Returns the intervals of weighted bins at this level: the table's if it has them, and else fitted now, in some
     * milliseconds, whatever the sources.
     *
     * @throws IllegalArgumentException unless the method is {@link Method#GARWOOD}, on which they are built
     */
    public WeightedColumn weighted() {
        if (method != Method.GARWOOD) {
            throw new IllegalArgumentException("weighted bins have only garwood intervals, not " + method);
        }
        WeightedColumn known = weighted;
        if (known == null) {
            IntervalTable table = family.table;
            known = (table != null && table.weightedLevels().contains(level)
                            ? table
                            : computed(Grid.weighted(List.of(level))))
                    .weighted(level);
            weighted = known;
        }
        return known;
    }

    /**
     * Returns a column for the counts up to {@code lastCount} at least, which takes b in each call. It is the table's
     * if that has one, and is else computed now, at some microseconds a count.
     *
     * @throws IllegalArgumentException if the method does not {@linkplain Method#subtractsBackground subtract b}
     */
    public ShiftColumn column(long lastCount) {
        return tableWith(lastCount, 0).column(method, level);
    }

    /** Returns such a column for any method, at one background. */
    public Column column(long lastCount, double background) {
        return tableWith(lastCount, background).column(method, level, background);
    }

    private IntervalTable tableWith(long lastCount, double background) {
        IntervalTable table = family.table;
        if (table != null && (family.tableOnly || table.holds(method, level, lastCount, background))) {
            return table;
        }
        Constructions.checkCount(lastCount, Constructions.maxCount(method), method);
        // A series answers all further counts.
        long stored = EndSeries.continues(method) ? Math.min(lastCount, EndSeries.VALID_ABOVE) : lastCount;
        return computed(Grid.of(List.of(method), List.of(level), List.of(background), stored));
    }

    static IntervalTable computed(Grid grid) {
        return TableGenerator.of(grid).withThreads(1).inMemory();
    }

    @Nullable
    Holdings holdings() {
        Holdings known = holdings;
        IntervalTable table = family.table;
        if (known == null && table != null) {
            known = new Holdings(table, method, level, family.listing(table, method));
            holdings = known;
        }
        return known;
    }

    /** Returns text such as {@code garwood at 1sigma}. */
    @Override
    public String toString() {
        return method + " at " + level;
    }

    /** The intervals that share their sources, by method and level. */
    private static final class Family {
        /** Bounds the memory when every query brings a new level. */
        private static final int MAX_LEVELS = 1024;

        private final @Nullable IntervalTable table;
        private final boolean tableOnly;
        private final List<Map<ConfidenceLevel, Intervals>> byMethod = new ArrayList<>();
        private volatile @Nullable Listing listing;

        Family(@Nullable IntervalTable table, boolean tableOnly) {
            this.table = table;
            this.tableOnly = tableOnly;
            for (int i = Method.values().length; i > 0; i--) {
                byMethod.add(new ConcurrentHashMap<>());
            }
        }

        @SuppressWarnings("EnumOrdinal") // Never stored.
        Intervals member(Method method, ConfidenceLevel level) {
            Map<ConfidenceLevel, Intervals> byLevel = byMethod.get(method.ordinal());
            Intervals member = byLevel.get(level);
            if (member == null) {
                if (byLevel.size() >= MAX_LEVELS) {
                    byLevel.clear();
                }
                member = new Intervals(this, method, level);
                byLevel.put(level, member);
            }
            return member;
        }

        Listing listing(IntervalTable source, Method method) {
            Listing known = method.subtractsBackground() ? Listing.NONE : listing;
            if (known == null) {
                known = new Listing(source.columns(), source.surfaces());
                listing = known;
            }
            return known;
        }
    }
}
