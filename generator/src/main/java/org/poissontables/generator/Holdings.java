package org.poissontables.generator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.Column;
import org.poissontables.ColumnInfo;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.Surface;
import org.poissontables.SurfaceInfo;
import org.poissontables.format.EndSeries;

/**
 * What a table holds for one method and level, resolved once. A column at the very background comes before the surface,
 * since it has the solver's own doubles. Thread-safe.
 */
final class Holdings {
    /** What a table holds for the methods that do not subtract the background. */
    record Listing(List<ColumnInfo> columns, List<SurfaceInfo> surfaces) {
        static final Listing NONE = new Listing(List.of(), List.of());
    }

    private static final int MIN_SLOTS = 4096;

    private final IntervalTable table;
    private final Method method;
    private final ConfidenceLevel level;
    private final @Nullable ShiftColumn shifted;
    private final double[] backgrounds;

    // How far the surface reaches. With no surface, both are −1.
    private final double surfaceCount;
    private final double surfaceBackground;

    /** A hash table of 1 + the index of each background. It is sparse, so that a miss is easy to predict. */
    private final int[] slots;

    /** Filled on demand. A race only repeats work, since a column has final fields. */
    private final @Nullable Column[] keyed;

    private @Nullable Surface surface;

    Holdings(IntervalTable table, Method method, ConfidenceLevel level, Listing listing) {
        this.table = table;
        this.method = method;
        this.level = level;
        shifted = method.subtractsBackground() && table.holds(method, level, 0, 0) ? table.column(method, level) : null;
        double[] found = new double[listing.columns().size()];
        int count = 0;
        for (ColumnInfo column : listing.columns()) {
            if (column.method() == method && column.level().equals(level)) {
                found[count++] = column.background();
            }
        }
        backgrounds = Arrays.copyOf(found, count);
        keyed = new Column[count];
        slots = new int[count == 0 ? 1 : Math.max(MIN_SLOTS, 4 * Integer.highestOneBit(count))];
        for (int i = 0; i < count; i++) {
            slots[slotOf(backgrounds[i])] = i + 1;
        }
        SurfaceInfo range = null;
        for (SurfaceInfo held : listing.surfaces()) {
            range = held.method() == method && held.level().equals(level) ? held : range;
        }
        surfaceCount = range == null ? -1 : (double) range.maxCount();
        surfaceBackground = range == null ? -1 : range.maxBackground();
    }

    /** Returns the slot of a background, or else the empty one that it would take. */
    private int slotOf(double background) {
        long bits = Double.doubleToRawLongBits(background + 0.0);
        int slot = (int) (((bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && backgrounds[slots[slot] - 1] != background) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    boolean holds(long count, double background) {
        Column column = shifted != null ? shifted : keyed(background);
        return count >= 0
                && background >= 0
                && Double.isFinite(background)
                && ((column != null && count <= column.maxCount()) || onSurface((double) count, background));
    }

    private boolean onSurface(double count, double background) {
        return surfaceCount >= 0 && count <= surfaceCount && background <= surfaceBackground;
    }

    /** Returns whether the surface answers a valid count, and no column has its background. */
    boolean onlyOnSurface(double count, double background) {
        return onSurface(count, background) && background >= 0 && slots[slotOf(background)] == 0;
    }

    /** Returns the column that answers every valid query, if there is one. */
    @Nullable
    ShiftColumn endless() {
        return shifted != null && shifted.maxCount() == EndSeries.MAX_COUNT ? shifted : null;
    }

    /** Puts the lower and upper end in {@code ends} and returns true, if the table holds them. Allocates nothing. */
    boolean read(long count, double background, double[] ends) {
        if (shifted != null && count <= shifted.maxCount()) {
            ends[0] = shifted.lower(count, background);
            ends[1] = shifted.upper(count, background);
            return true;
        }
        Column column = keyed(background);
        if (column != null && count <= column.maxCount()) {
            ends[0] = column.lower(count);
            ends[1] = column.upper(count);
            return true;
        }
        if (onSurface((double) count, background)) {
            readSurface(count, background, ends);
            return true;
        }
        return false;
    }

    Surface surface() {
        Surface known = surface;
        if (known == null) {
            known = table.surface(method, level);
            surface = known;
        }
        return known;
    }

    private void readSurface(long count, double background, double[] ends) {
        ends[0] = surface().lower(count, background);
        ends[1] = surface().upper(count, background);
    }

    /** Like {@link #read}, but a miss gives the table's own error. */
    void require(long count, double background, double[] ends) {
        if (read(count, background, ends)) {
            return;
        }
        if (surfaceCount >= 0) {
            readSurface(count, background, ends);
        } else {
            Column column = table.column(method, level, background);
            ends[0] = column.lower(count);
            ends[1] = column.upper(count);
        }
    }

    private @Nullable Column keyed(double background) {
        int index = slots[slotOf(background)] - 1;
        if (index < 0) {
            return null;
        }
        Column column = keyed[index];
        if (column == null) {
            column = table.column(method, level, background);
            keyed[index] = column;
        }
        return column;
    }
}
