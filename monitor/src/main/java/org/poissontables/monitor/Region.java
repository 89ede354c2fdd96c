package org.poissontables.monitor;

import java.util.List;

/**
 * Neighbouring bins that together differ from the good runs: a stretch of one axis, or a rectangle of two. Bins count
 * from 0 along each axis, so an underflow is −1, and an overflow is the number of bins.
 *
 * @param firsts the first bin on each axis
 * @param lasts the last bin on each axis, which is in the region
 * @param count the run's count in it
 * @param expected the good runs' count in it, scaled to the run
 * @param z that of its most significant part against its band: positive for an excess, and negative for a deficit
 */
public record Region(List<Integer> firsts, List<Integer> lasts, long count, double expected, double z) {
    /** Copies the lists. */
    public Region {
        firsts = List.copyOf(firsts);
        lasts = List.copyOf(lasts);
    }

    /** Returns the number of axes. */
    public int axes() {
        return firsts.size();
    }

    /** Returns the first bin on an axis. */
    public int first(int axis) {
        return firsts.get(axis);
    }

    /** Returns the last bin on an axis. */
    public int last(int axis) {
        return lasts.get(axis);
    }
}
