package org.poissontables.generator.smallest;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Elementary;

/**
 * Intervals from the smallest sets of counts that reach the level. As its last count c goes up by one, the set either
 * grows or shifts, and the lower end of c is the mean at which that happens. A grow happens where the old set falls
 * below the level. A shift has room, and the {@link Placement} decides. A grow forgets all before it, so no call walks
 * further back than the last one.
 */
public final class SmallestSets implements Construction {
    /** Where a shift happens. */
    public enum Placement {
        /** Crow–Gardner: as soon as the new set reaches the level. */
        EARLIEST,
        /** Modified Crow–Gardner: as early, but at least min(1%, 0.1) after the end before it if there is room. */
        SPACED,
        /** Kabaila–Byrne: when the old set falls below the level. */
        LATEST
    }

    /** The lower ends from a grow on, for as long as they lie above their sets' rises. */
    private record Delayed(long width, List<Double> ends) {}

    private static final int KEPT_RUNS = 256;

    private final Placement placement;
    private final double alpha;
    private final Widths widths;
    private final AtomicReferenceArray<@Nullable Delayed> recentRuns = new AtomicReferenceArray<>(KEPT_RUNS);

    /** Creates the intervals at one level. */
    public SmallestSets(Placement placement, double alpha) {
        this.placement = placement;
        this.alpha = alpha;
        widths = new Widths(alpha);
    }

    @Override
    public Interval interval(long n) {
        // The shift that lets a count in closes the one that leaves, with the same double.
        return new Interval(lower(n), lower(widths.lastOfFirstSetAbove(n)));
    }

    private double lower(long c) {
        if (c == 0) {
            return 0;
        }
        if (placement == Placement.LATEST) {
            return widths.setEndingAt(c - 1).fall(alpha).hi();
        }
        CountWindow set = widths.setEndingAt(c);
        long width = c - set.first() + 1;
        long shifts = c - widths.firstTooFar(width - 1);
        List<Double> delayed = delayedEnds(width);
        return shifts < delayed.size()
                ? delayed.get((int) shifts)
                : set.rise(alpha).hi();
    }

    private List<Double> delayedEnds(long width) {
        int slot = (int) (width % KEPT_RUNS);
        Delayed run = recentRuns.get(slot);
        if (run == null || run.width() != width) {
            run = new Delayed(width, walkFromGrow(width));
            recentRuns.set(slot, run);
        }
        return run.ends();
    }

    /** Takes about c^¼ steps: a rise moves by 1 or so with each shift, and once it leads it stays ahead. */
    private List<Double> walkFromGrow(long width) {
        long grow = widths.firstTooFar(width - 1);
        DD end = grow == 0 ? DD.ZERO : widths.setEndingAt(grow - 1).fall(alpha);
        List<Double> ends = new ArrayList<>(List.of(end.hi()));
        for (long c = grow + 1; c < widths.firstTooFar(width); c++) {
            if (placement == Placement.SPACED) {
                end = end.add(end.hi() < 10 ? end.divide(100) : DD.fromQuotient(1, 10));
            }
            if (!isPastRise(new CountWindow(c - width + 1, c), end)) {
                break;
            }
            // Without this cap, which the paper lacks, the spacing would undercover.
            CountWindow old = new CountWindow(c - width, c - 1);
            if (placement == Placement.SPACED && misses(old, end)) {
                end = old.fall(alpha);
            }
            ends.add(end.hi());
        }
        return ends;
    }

    private boolean isPastRise(CountWindow set, DD mean) {
        return mean.hi() > 0 && (!misses(set, mean) || Elementary.less(set.peak(), mean));
    }

    private boolean misses(CountWindow set, DD mean) {
        return set.missExceeds(alpha, mean.hi(), () -> mean);
    }
}
