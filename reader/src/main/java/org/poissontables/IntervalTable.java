package org.poissontables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Directory;
import org.poissontables.format.Entry;
import org.poissontables.format.Storage;

/**
 * A table of intervals, off the heap, immutable and thread-safe. It answers only at the levels and backgrounds that it
 * holds, and never interpolates. It keeps no file open; its memory is released once it and its columns are unreachable.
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
    private final AtomicReferenceArray<@Nullable Column> resolved;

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
                : new ShiftColumn(new ColumnInfo(method, column.info.entry()), column.pairs);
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

    /** Returns whether the table can answer a query; false if the count or background is invalid. */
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
        List<ColumnInfo> columns = new ArrayList<>();
        for (int i = 0; i < directory.size(); i++) {
            ColumnInfo info = info(i);
            if (info != null) {
                columns.add(info);
            }
        }
        columns.sort(Comparator.comparing(ColumnInfo::method).thenComparing(ColumnInfo::level));
        return List.copyOf(columns);
    }

    /**
     * Checks every column's checksum and {@linkplain Column#preload() touches its pages}.
     *
     * @throws TableFormatException if a column is damaged
     */
    public void preload() {
        for (int i = 0; i < directory.size(); i++) {
            if (info(i) != null) {
                resolve(i).preload();
            }
        }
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
        Column column = resolved.get(index);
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
        if (entry == null) {
            return null;
        }
        if (!ConfidenceLevel.isInRange(entry.alpha())) {
            throw directory.damagedEntry(index, "has a level outside the range from 10% to 7sigma");
        }
        return new ColumnInfo(Method.parse(entry.method()), entry);
    }

    /** Returns the path or name that the table was opened with. */
    @Override
    public String toString() {
        return source;
    }
}
