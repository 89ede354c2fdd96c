package org.poissontables.cli.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.poissontables.cli.input.Place;

/**
 * Collects any number of bins for a plot, in bounded memory. Of more than can be told apart, it keeps the highest and
 * lowest of each pixel's worth, so a peak or a hole one bin wide is never lost.
 */
final class KeptBins {
    private static final int ALL_UP_TO = 10_000;
    private static final int MOST_GROUPS = 2048;
    private static final int MOST_HELD = 20 * MOST_GROUPS;
    private static final List<ToDoubleFunction<Bin>> HEIGHTS = List.of(Bin::estimate, Bin::expectedEstimate, Bin::z);

    /** A bin, with its place and its number among all that were added. */
    record Kept(long index, Place place, Bin bin) {}

    private List<Kept> kept = new ArrayList<>();
    private long added;

    void add(Place place, Bin bin) {
        kept.add(new Kept(added++, place, bin));
        if (kept.size() > MOST_HELD) {
            thin();
        }
    }

    long added() {
        return added;
    }

    /** Lays out the bins that are kept. For a series, their places are not used unless they rise. */
    PlacedBins placed(boolean series) {
        if (added > ALL_UP_TO) {
            thin();
        }
        return new PlacedBins(kept, added > ALL_UP_TO, series);
    }

    /** Groups are a power of two wide, so that each later one is made of whole earlier ones. */
    private void thin() {
        long width = 2 * Long.highestOneBit(added / MOST_GROUPS);
        BitSet chosen = new BitSet();
        chosen.set(0);
        chosen.set(kept.size() - 1);
        for (int from = 0, to = 0; from < kept.size(); from = to) {
            while (to < kept.size()
                    && kept.get(to).index() / width == kept.get(from).index() / width) {
                to++;
            }
            for (ToDoubleFunction<Bin> height : HEIGHTS) {
                chosen.set(furthest(from, to, height, 1));
                chosen.set(furthest(from, to, height, -1));
            }
        }
        kept = new ArrayList<>(chosen.stream().mapToObj(kept::get).toList());
    }

    private int furthest(int from, int to, ToDoubleFunction<Bin> height, int sign) {
        int best = from;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = sign * height.applyAsDouble(kept.get(i).bin());
            if (value > most) {
                most = value;
                best = i;
            }
        }
        return best;
    }
}
