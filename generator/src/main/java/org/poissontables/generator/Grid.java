package org.poissontables.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.format.Curves;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Entry;
import org.poissontables.format.Header;
import org.poissontables.generator.curves.SignificanceCurves;
import org.poissontables.generator.curves.SurfaceCurves;
import org.poissontables.generator.curves.WeightedCurves;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.text.Decimals;

/** The columns of a table. The order in which they are given, and any repeats, make no difference to the file. */
public final class Grid {
    private static final int MAX_COLUMNS = 1_000_000;
    /** An exbibyte: keeps every offset within a long. */
    private static final double MAX_BYTES = 0x1p60;

    private static final double MIN_REACH = 0.001;
    private static final double MAX_REACH = 10_000;

    private static final String SIGMA = "sigma";
    private static final Comparator<Entry> DIRECTORY_ORDER = Comparator.comparing(Entry::method)
            .thenComparingDouble(Entry::alpha)
            .thenComparingDouble(Entry::background);

    private final List<Entry> entries;
    private final long fileSize;

    private Grid(List<Entry> given) {
        // Of two entries with one key, the longer comes first and is kept.
        given.sort(DIRECTORY_ORDER
                .thenComparingLong(entry -> -entry.lastCount())
                .thenComparingDouble(entry -> -entry.sigmas()));
        entries = new ArrayList<>();
        for (Entry entry : given) {
            int last = entries.size() - 1;
            if (last < 0 || DIRECTORY_ORDER.compare(entries.get(last), entry) != 0) {
                entries.add(entry);
            } else if (entry.reach() > entries.get(last).reach()) {
                Entry kept = entries.get(last);
                entries.set(
                        last,
                        surface(
                                Method.parse(kept.method()),
                                kept.alpha(),
                                kept.sigmas(),
                                kept.lastCount(),
                                entry.reach()));
            }
        }
        checkSize(
                entries.size(),
                entries.stream().mapToDouble(entry -> (double) entry.length()).sum());
        fileSize = Header.dataStart(entries.size())
                + entries.stream().mapToLong(Entry::length).sum();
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
            for (Method method : distinct) {
                Method stored = method == Method.CUT_LIKELIHOOD_RATIO ? Method.LIKELIHOOD_RATIO : method;
                for (double background : method.subtractsBackground() ? List.of(0.0) : backgrounds) {
                    // Adding 0 turns −0.0 into 0.0.
                    entries.add(Entry.ofPairs(
                            stored.id(),
                            level.alpha(),
                            background + 0.0,
                            sigmas(level),
                            lastCount,
                            kind(method, lastCount)));
                }
            }
        }
        return new Grid(entries);
    }

    /**
     * Returns what {@link IntervalTable#surface} needs for the counts 0 to {@code lastCount} and every background from
     * 0 to {@code maxBackground}: curves, or a plain column for a method that subtracts the background.
     *
     * @throws IllegalArgumentException if the grid is empty, the background is not from 0.001 to 10,000, or the curves
     *     of one method and level could exceed 1 GiB
     */
    public static Grid surfaces(
            Collection<Method> methods, Collection<ConfidenceLevel> levels, double maxBackground, long lastCount) {
        if (!(maxBackground >= MIN_REACH && maxBackground <= MAX_REACH)) {
            throw new IllegalArgumentException(
                    "the largest background of a surface must be from " + Decimals.text(MIN_REACH) + " to "
                            + Decimals.text(MAX_REACH) + ", not " + Decimals.text(maxBackground));
        }
        List<Entry> entries = new ArrayList<>();
        for (Method method : methods) {
            Constructions.checkCount(lastCount, Constructions.maxCount(method), method);
            if (method.subtractsBackground()) {
                entries.addAll(of(List.of(method), levels, List.of(), lastCount).entries);
            } else {
                levels.forEach(
                        level -> entries.add(surface(method, level.alpha(), sigmas(level), lastCount, maxBackground)));
            }
        }
        return new Grid(entries);
    }

    private static Entry surface(Method method, double alpha, double sigmas, long lastCount, double reach) {
        double bytes = SurfaceCurves.lengthBound(method, lastCount, reach);
        if (bytes > Curves.MAX_BYTES) {
            throw new IllegalArgumentException("a surface of " + method + " up to the count " + lastCount
                    + " and the background " + Decimals.text(reach) + " could take " + describeSize(bytes)
                    + ", and the limit is " + describeSize(Curves.MAX_BYTES) + "; lower either");
        }
        return Entry.ofCurves(method.id(), alpha, sigmas, lastCount, Entry.SURFACE, reach, (long) bytes);
    }

    /** Returns what {@link IntervalTable#weighted} needs at these levels. */
    public static Grid weighted(Collection<ConfidenceLevel> levels) {
        List<Entry> entries = new ArrayList<>();
        for (ConfidenceLevel level : levels) {
            entries.add(Entry.ofCurves(
                    Method.GARWOOD.id(),
                    level.alpha(),
                    sigmas(level),
                    0,
                    Entry.WEIGHTED,
                    1,
                    WeightedCurves.LENGTH_BOUND));
        }
        return new Grid(entries);
    }

    /** Returns what {@link IntervalTable#ratio} needs at these levels. */
    public static Grid ratios(Collection<ConfidenceLevel> levels) {
        List<Entry> entries = new ArrayList<>();
        for (ConfidenceLevel level : levels) {
            entries.add(Entry.ofOdds(level.alpha(), sigmas(level)));
        }
        return new Grid(entries);
    }

    /** Returns what {@link IntervalTable#significance} needs. */
    public static Grid significance() {
        return new Grid(new ArrayList<>(List.of(Entry.ofCurves(
                Entry.SIGNIFICANCE_ID,
                0,
                0,
                SignificanceCurves.LAST_COUNT,
                Entry.SIGNIFICANCE,
                SignificanceCurves.REACH,
                SignificanceCurves.LENGTH_BOUND))));
    }

    private static double sigmas(ConfidenceLevel level) {
        String name = level.toString();
        return name.endsWith(SIGMA) ? Double.parseDouble(name.replace(SIGMA, "")) : 0;
    }

    private static int kind(Method method, long lastCount) {
        if (!method.subtractsBackground()) {
            return Entry.KEYED;
        }
        return EndSeries.continues(method) && lastCount >= EndSeries.VALID_ABOVE
                ? Entry.SHIFT_WITH_SERIES
                : Entry.SHIFT;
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

    /** Returns the columns of both grids. Where they share one, the result covers both. */
    public Grid plus(Grid other) {
        return new Grid(new ArrayList<>(
                Stream.concat(entries.stream(), other.entries.stream()).toList()));
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return entries.size();
    }

    /** Returns the length of the table file in bytes: exactly, or an upper estimate if the grid has curves. */
    public long fileSize() {
        return fileSize;
    }

    /** Returns the directory in order, without its offsets. */
    List<Entry> entries() {
        return entries;
    }

    /** Returns text such as {@code 3 columns, 47.6 KiB}. */
    @Override
    public String toString() {
        return columnCount()
                + (columnCount() == 1 ? " column, " : " columns, ")
                + (entries.stream().anyMatch(Entry::hasCurves) ? "at most " : "")
                + describeSize((double) fileSize());
    }
}
