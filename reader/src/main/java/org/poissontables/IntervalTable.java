package org.poissontables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Curves;
import org.poissontables.format.Directory;
import org.poissontables.format.Entry;
import org.poissontables.format.Storage;

/**
 * A table of intervals, immutable and thread-safe. Its columns stay off the heap. It answers only at the levels that it
 * holds, and never interpolates. It keeps no file open; its memory is released once it and its columns are
 * unreachable.
 *
 * <pre>{@code
 * IntervalTable table = IntervalTable.open(path);
 * ShiftColumn garwood = table.column(Method.GARWOOD, ConfidenceLevel.sigma(1));
 * double upper = garwood.upper(n, b);
 * }</pre>
 */
public final class IntervalTable {
    private final String source;
    private final Directory directory;
    /** By entry: its {@link Column}, {@link Curves} or {@link RatioColumn}, once checked. */
    private final AtomicReferenceArray<@Nullable Object> resolved;

    /** Listed on demand. A race only repeats work, since the list is immutable. */
    private @Nullable List<ConfidenceLevel> ratioLevels;

    private IntervalTable(Storage storage) {
        source = storage.source();
        directory = new Directory(storage);
        resolved = new AtomicReferenceArray<>(directory.size());
    }

    /**
     * Maps a table file, in a time that does not depend on the size of its data. The file may be read-only. It may be
     * deleted or replaced by a rename while in use, but must not be overwritten in place.
     *
     * @throws IOException if the file cannot be read
     * @throws TableFormatException if it is damaged, is not a table or has a newer format
     */
    public static IntervalTable open(Path file) throws IOException {
        return new IntervalTable(Storage.map(file));
    }

    /**
     * Copies a table of at most 1 GiB from a stream, such as a resource, and leaves the stream open.
     *
     * @param in the table's bytes, and nothing after them
     * @param name what error messages call the table
     * @throws IOException if the stream cannot be read
     * @throws TableFormatException if it is damaged, is not a table or has a newer format
     */
    public static IntervalTable read(InputStream in, String name) throws IOException {
        return new IntervalTable(Storage.copy(in, name));
    }

    /**
     * Uses a table that is already in memory, such as a mapped part of a larger file, without copying it.
     *
     * @param bytes the table, from the position to the limit; it must never change, and is quickest if direct
     * @param name what error messages call the table
     * @throws TableFormatException if it is damaged, is not a table or has a newer format
     */
    public static IntervalTable wrap(ByteBuffer bytes, String name) {
        return new IntervalTable(Storage.wrap(bytes, name));
    }

    /**
     * Resolves the column of a method that {@linkplain Method#subtractsBackground subtracts the background}. The first
     * call for a column checks its checksum.
     *
     * @throws IllegalArgumentException if the method needs a column for each background
     * @throws NotInTableException if the table lacks the method or level
     * @throws TableFormatException if the column is damaged
     */
    public ShiftColumn column(Method method, ConfidenceLevel level) {
        if (!method.subtractsBackground()) {
            throw new IllegalArgumentException("the background cannot be subtracted from a " + method
                    + " interval; ask for column(method, level, background)");
        }
        ShiftColumn column = (ShiftColumn) resolve(method, level, 0);
        return column.method() == method
                ? column
                : new ShiftColumn(new ColumnInfo(method, column.info.level(), column.info.entry()), column.pairs);
    }

    /**
     * Resolves the column of any method at one background. The first call for a column checks its checksum.
     *
     * @throws InvalidValueException if the background is negative or not finite
     * @throws NotInTableException if the table lacks the method or level, or a background that is part of the key
     * @throws TableFormatException if the column is damaged
     */
    public Column column(Method method, ConfidenceLevel level, double background) {
        return method.subtractsBackground()
                ? column(method, level).withBackground(background)
                : resolve(method, level, Column.checked(background));
    }

    /**
     * Resolves the intervals of any method, with the background given in each call. The first call for a surface checks
     * it and copies it to the heap: at most 2 MB for one of the bundled table.
     *
     * @throws NotInTableException if the table lacks the method or level, or holds it only at single backgrounds
     * @throws TableFormatException if the surface is damaged
     */
    public Surface surface(Method method, ConfidenceLevel level) {
        if (method.subtractsBackground()) {
            return new Surface(column(method, level));
        }
        int index = findFit(method.id(), level.alpha());
        if (index < 0) {
            List<ConfidenceLevel> held = new ArrayList<>();
            for (SurfaceInfo surface : surfaces()) {
                if (surface.method() == method) {
                    held.add(surface.level());
                }
            }
            throw Refusals.fit(source, "a surface of " + method + " at " + level, held, "--max-background");
        }
        return new Surface(Objects.requireNonNull(info(index)), curves(index));
    }

    /**
     * Resolves the intervals of weighted bins.
     *
     * @throws NotInTableException if the table lacks them at this level
     * @throws TableFormatException if they are damaged
     */
    public WeightedColumn weighted(ConfidenceLevel level) {
        int index = findFit(Method.GARWOOD.id(), level.alpha());
        if (index < 0) {
            throw Refusals.fit(source, "weighted bins at " + level, weightedLevels(), "--weighted");
        }
        return new WeightedColumn(level, curves(index));
    }

    /**
     * Resolves the intervals of two counts: ratios of rates, and efficiencies. The first call for a level checks them
     * and copies them to the heap, where they take 0.6 MB.
     *
     * @throws NotInTableException if the table lacks them at this level
     * @throws TableFormatException if they are damaged
     */
    public RatioColumn ratio(ConfidenceLevel level) {
        int index = findFit(Entry.RATIO_ID, level.alpha());
        if (index < 0) {
            throw Refusals.fit(source, "ratios at " + level, ratioLevels(), "--ratio");
        }
        return ratio(index);
    }

    /**
     * Resolves the significance of a count against an expected mean.
     *
     * @throws NotInTableException unless the table {@linkplain #holdsSignificance holds it}
     * @throws TableFormatException if it is damaged
     */
    public Significance significance() {
        int index = findFit(Entry.SIGNIFICANCE_ID, 0);
        if (index < 0) {
            throw Refusals.fit(source, "the significance", List.of(), "--significance");
        }
        return new Significance(curves(index));
    }

    /** Returns whether {@link #significance} answers. */
    public boolean holdsSignificance() {
        return findFit(Entry.SIGNIFICANCE_ID, 0) >= 0;
    }

    /** Returns whether a {@link #column} can answer a query; false if the count or background is invalid. */
    public boolean holds(Method method, ConfidenceLevel level, long count, double background) {
        if (count < 0 || !Column.isFiniteAndNotNegative(background)) {
            return false;
        }
        int index = find(method, level, background);
        return index >= 0 && count <= Objects.requireNonNull(info(index)).maxCount();
    }

    /**
     * Lists the stored columns by method, level and background. It leaves out those that only a later release can read,
     * and {@link Method#CUT_LIKELIHOOD_RATIO}, which has none of its own.
     */
    public List<ColumnInfo> columns() {
        return list(Entry.SHIFT, Entry.KEYED);
    }

    /** Lists the stored surfaces by method and level. A method that subtracts the background needs none. */
    public List<SurfaceInfo> surfaces() {
        return list(Entry.SURFACE, Entry.SURFACE).stream().map(SurfaceInfo::new).toList();
    }

    /** Lists the levels at which {@link #weighted} answers, in order. */
    public List<ConfidenceLevel> weightedLevels() {
        return levels(Entry.WEIGHTED);
    }

    /** Lists the levels at which {@link #ratio} answers, in order. */
    public List<ConfidenceLevel> ratioLevels() {
        List<ConfidenceLevel> known = ratioLevels;
        if (known == null) {
            known = levels(Entry.RATIO);
            ratioLevels = known;
        }
        return known;
    }

    private List<ConfidenceLevel> levels(int kind) {
        List<ConfidenceLevel> levels = new ArrayList<>();
        // The directory has them by α, which falls as the level rises.
        for (int i = directory.size() - 1; i >= 0; i--) {
            Entry entry = directory.mayBeFitted(i) ? directory.entry(i) : null;
            if (entry != null && entry.kind() == kind) {
                levels.add(level(i, entry));
            }
        }
        return List.copyOf(levels);
    }

    private List<ColumnInfo> list(int firstKind, int lastKind) {
        List<ColumnInfo> columns = new ArrayList<>();
        for (int i = 0; i < directory.size(); i++) {
            ColumnInfo info = firstKind < Entry.SURFACE || directory.mayBeFitted(i) ? info(i) : null;
            if (info != null && info.entry().kind() >= firstKind && info.entry().kind() <= lastKind) {
                columns.add(info);
            }
        }
        columns.sort(Comparator.comparing(ColumnInfo::method).thenComparing(ColumnInfo::level));
        return List.copyOf(columns);
    }

    /**
     * Checks the checksum of everything in the table, and {@linkplain Column#preload() touches its pages}.
     *
     * @throws TableFormatException if a part is damaged
     */
    public void preload() {
        for (int i = 0; i < directory.size(); i++) {
            Entry entry = directory.entry(i);
            if (entry != null && entry.hasCurves()) {
                curves(i);
            } else if (entry != null && entry.kind() == Entry.RATIO) {
                ratio(i);
            } else if (entry != null) {
                resolve(i).preload();
            }
        }
    }

    private int findFit(String method, double alpha) {
        return directory.find(method, alpha, Entry.NO_BACKGROUND);
    }

    private Curves curves(int index) {
        Curves curves = (Curves) resolved.get(index);
        if (curves == null) {
            Entry entry = Objects.requireNonNull(directory.entry(index));
            ColumnInfo info = info(index);
            String name = info == null
                    ? "the significance"
                    : (entry.kind() == Entry.WEIGHTED ? "weighted bins" : "the surface of " + info.method()) + " at "
                            + info.level();
            curves = directory.loadCurves(index, entry, name);
            resolved.set(index, curves);
        }
        return curves;
    }

    private RatioColumn ratio(int index) {
        RatioColumn column = (RatioColumn) resolved.get(index);
        if (column == null) {
            Entry entry = Objects.requireNonNull(directory.entry(index));
            ConfidenceLevel level = level(index, entry);
            column = new RatioColumn(level, directory.loadOdds(index, entry, "ratios at " + level));
            resolved.set(index, column);
        }
        return column;
    }

    static Method storedAs(Method method) {
        return method == Method.CUT_LIKELIHOOD_RATIO ? Method.LIKELIHOOD_RATIO : method;
    }

    private int find(Method method, ConfidenceLevel level, double background) {
        // Adding 0 turns −0.0 into the 0.0 that is stored.
        return directory.find(
                storedAs(method).id(), level.alpha(), method.subtractsBackground() ? 0 : background + 0.0);
    }

    private Column resolve(Method method, ConfidenceLevel level, double background) {
        int index = find(method, level, background);
        if (index < 0) {
            throw Refusals.column(source, columns(), method, level, background);
        }
        return resolve(index);
    }

    private Column resolve(int index) {
        Column column = (Column) resolved.get(index);
        if (column == null) {
            ColumnInfo info = Objects.requireNonNull(info(index));
            var pairs = directory.load(index, info.entry(), info);
            column = info.method().subtractsBackground() ? new ShiftColumn(info, pairs) : new Column(info, pairs, 0);
            resolved.set(index, column);
        }
        return column;
    }

    private @Nullable ColumnInfo info(int index) {
        Entry entry = directory.entry(index);
        if (entry == null || entry.kind() >= Entry.SIGNIFICANCE) {
            return null;
        }
        return new ColumnInfo(Method.parse(entry.method()), level(index, entry), entry);
    }

    private ConfidenceLevel level(int index, Entry entry) {
        if (!ConfidenceLevel.isInRange(entry.alpha())) {
            throw directory.damagedEntry(index, "has a level outside the range from 10% to 7sigma");
        }
        return new ConfidenceLevel(entry.alpha(), entry.sigmas());
    }

    /** Returns the path or name that the table was opened with. */
    @Override
    public String toString() {
        return source;
    }
}
