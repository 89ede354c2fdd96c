package org.poissontables.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.format.Entry;
import org.poissontables.format.Header;
import org.poissontables.format.Series;
import org.poissontables.generator.methods.Constructions;

/** The columns of a table. The order in which they are given, and any repeats, make no difference to the file. */
public final class Grid {
    private static final int MAX_COLUMNS = 1_000_000;
    /** An exbibyte: keeps every offset within a long. */
    private static final double MAX_BYTES = 0x1p60;

    private static final String SIGMA = "sigma";
    private static final Comparator<Entry> DIRECTORY_ORDER = Comparator.comparing(Entry::method)
            .thenComparingDouble(Entry::alpha)
            .thenComparingDouble(Entry::background);

    private final List<Entry> entries;

    private Grid(List<Entry> unplaced) {
        // Of two entries with one key, the longer comes first and is kept.
        unplaced.sort(DIRECTORY_ORDER
                .thenComparingLong(entry -> -entry.lastCount())
                .thenComparingDouble(entry -> -entry.sigmas()));
        int count = 0;
        double bytes = 0;
        for (Entry entry : unplaced) {
            if (count == 0 || DIRECTORY_ORDER.compare(unplaced.get(count - 1), entry) != 0) {
                unplaced.set(count++, entry);
                bytes += (double) entry.length();
            }
        }
        checkSize(count, bytes);
        entries = unplaced.subList(0, count);
        long offset = Header.dataStart(count);
        for (int i = 0; i < count; i++) {
            Entry e = entries.get(i);
            entries.set(
                    i, new Entry(e.method(), e.alpha(), e.background(), e.sigmas(), e.lastCount(), e.kind(), offset));
            offset += e.length();
        }
    }

    /**
     * Returns every combination of the methods and levels, for the counts 0 to {@code lastCount}. Methods that do not
     * {@linkplain Method#subtractsBackground subtract the background} get a column for each background; the others
     * ignore the backgrounds. From a last count of 1000, the methods that have a series answer every count up to 2^53.
     *
     * @throws IllegalArgumentException if the grid is empty, a value is out of range, or it has over a million columns
     */
    public static Grid of(
            Collection<Method> methods,
            Collection<ConfidenceLevel> levels,
            Collection<Double> backgrounds,
            long lastCount) {
        Set<Method> distinct = Set.copyOf(methods);
        double columns = 0;
        for (Method method : Method.values()) {
            if (distinct.contains(method)) {
                Constructions.checkCount(lastCount, Constructions.maxCount(method), method);
                backgrounds.forEach(background -> Constructions.checkBackground(background, method));
                if (!method.subtractsBackground() && backgrounds.isEmpty()) {
                    throw new IllegalArgumentException(method + " needs at least one background");
                }
                columns += (double) levels.size() * (method.subtractsBackground() ? 1 : backgrounds.size());
            }
        }
        double bytes = columns * (lastCount + 1.0) * Entry.PAIR_BYTES;
        checkSize(columns, bytes);
        if (lastCount > Entry.MAX_LAST_COUNT) {
            throw new IllegalArgumentException("the table would take " + describeSize(bytes)
                    + "; a column stores counts up to " + Entry.MAX_LAST_COUNT);
        }
        List<Entry> entries = new ArrayList<>();
        for (ConfidenceLevel level : levels) {
            String name = level.toString();
            double sigmas = name.endsWith(SIGMA) ? Double.parseDouble(name.replace(SIGMA, "")) : 0;
            for (Method method : distinct) {
                Method stored = method == Method.CUT_LIKELIHOOD_RATIO ? Method.LIKELIHOOD_RATIO : method;
                for (double background : method.subtractsBackground() ? List.of(0.0) : backgrounds) {
                    // Adding 0 turns −0.0 into 0.0.
                    entries.add(new Entry(
                            stored.id(),
                            level.alpha(),
                            background + 0.0,
                            sigmas,
                            lastCount,
                            kind(method, lastCount),
                            0));
                }
            }
        }
        return new Grid(entries);
    }

    private static int kind(Method method, long lastCount) {
        if (!method.subtractsBackground()) {
            return Entry.KEYED;
        }
        return Series.continues(method) && lastCount >= Series.VALID_ABOVE ? Entry.SHIFT_WITH_SERIES : Entry.SHIFT;
    }

    private static void checkSize(double columns, double bytes) {
        if (columns == 0) {
            throw new IllegalArgumentException("a grid needs at least one method and one level");
        }
        if (columns > MAX_COLUMNS || bytes > MAX_BYTES) {
            throw new IllegalArgumentException(
                    "the table would have " + (long) columns + " columns and take " + describeSize(bytes)
                            + "; the limits are " + MAX_COLUMNS + " columns and " + describeSize(MAX_BYTES));
        }
    }

    static String describeSize(double bytes) {
        int power = Math.max(1, Math.min(6, Math.getExponent(bytes) / 10));
        return String.format(Locale.ROOT, "%.1f %ciB", Math.scalb(bytes, -10 * power), "KMGTPE".charAt(power - 1));
    }

    /** Returns the columns of both grids. Where they share one, the longer is kept. */
    public Grid plus(Grid other) {
        return new Grid(new ArrayList<>(
                Stream.concat(entries.stream(), other.entries.stream()).toList()));
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return entries.size();
    }

    /** Returns the exact length of the table file in bytes. */
    public long fileSize() {
        Entry last = entries.get(entries.size() - 1);
        return last.offset() + last.length();
    }

    /** Returns the directory, in order and with its offsets. */
    List<Entry> entries() {
        return entries;
    }

    /** Returns text such as {@code 3 columns, 47.6 KiB}. */
    @Override
    public String toString() {
        return columnCount() + (columnCount() == 1 ? " column, " : " columns, ") + describeSize((double) fileSize());
    }
}
