package org.poissontables;

import org.poissontables.format.EndSeries;
import org.poissontables.format.Entry;
import org.poissontables.text.Decimals;

/** What a table's directory says of one column. Getting it reads none of the column's data. */
public final class ColumnInfo {
    private final Method method;
    private final ConfidenceLevel level;
    private final Entry entry;

    ColumnInfo(Method method, ConfidenceLevel level, Entry entry) {
        this.method = method;
        this.level = level;
        this.entry = entry;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level;
    }

    /** Returns the background: 0 if the method {@linkplain Method#subtractsBackground subtracts} it. */
    public double background() {
        return entry.background();
    }

    /** Returns the last count that is stored. The first is 0. */
    public long lastStoredCount() {
        return entry.lastCount();
    }

    /** Returns the last count that is answered: 2^53 if a series continues the column, else the last stored one. */
    public long maxCount() {
        return entry.kind() == Entry.SHIFT_WITH_SERIES ? EndSeries.MAX_COUNT : entry.lastCount();
    }

    Entry entry() {
        return entry;
    }

    /** Returns text such as {@code cls at 95% with background 3.2}. */
    @Override
    public String toString() {
        String name = method + " at " + level();
        return method.subtractsBackground() ? name : name + " with background " + Decimals.text(background());
    }
}
