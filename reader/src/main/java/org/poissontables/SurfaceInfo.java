package org.poissontables;

/** What a table's directory says of the stored surface of one method and level. */
public final class SurfaceInfo {
    private final ColumnInfo key;

    SurfaceInfo(ColumnInfo key) {
        this.key = key;
    }

    /** Returns the method. */
    public Method method() {
        return key.method();
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return key.level();
    }

    /** Returns the last count. The first is 0. */
    public long maxCount() {
        return key.maxCount();
    }

    /** Returns the largest background. The smallest is 0. */
    public double maxBackground() {
        return key.entry().reach();
    }

    /** Returns text such as {@code cls at 95%}. */
    @Override
    public String toString() {
        return method() + " at " + level();
    }
}
