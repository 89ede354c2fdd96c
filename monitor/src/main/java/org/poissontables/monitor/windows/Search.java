package org.poissontables.monitor.windows;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.monitor.Window;

/**
 * Finds the most significant window of some bins, by halving them. A window that crosses the middle starts on the
 * {@link Hull} of the left half and ends on that of the right, and only the sums of their steepest stretches can be the
 * best. So any histogram takes a time of the order of n log n, however long its hulls are. One thread owns a search.
 */
public final class Search {
    /** Up to this many bins, trying every window is quicker. */
    private static final int FEW = 16;

    private final int maxWidth;
    private final List<OneSide> sides;

    private final double[] counts;
    private final double[] means;

    private double best;
    private @Nullable Window found;

    /** Takes the histogram, which is read at each search. */
    public Search(List<Departure> departures, int maxWidth, double[] counts, double[] means) {
        this.maxWidth = maxWidth;
        this.counts = counts;
        this.means = means;
        sides = departures.stream().map(OneSide::new).toList();
    }

    /** Returns the best window of the bins from {@code from} to before {@code to}, if its |z| is above a floor. */
    @Nullable
    Window best(int from, int to, double floor) {
        return best(floor, side -> side.within(from, to));
    }

    /** Returns the best of those windows that cross or touch the edge before the bin {@code middle}. */
    @Nullable
    Window bestAcross(int from, int middle, int to) {
        return best(0, side -> side.around(from, middle, middle, to, 0, 0));
    }

    private @Nullable Window best(double floor, Consumer<OneSide> search) {
        best = floor;
        found = null;
        sides.forEach(search);
        return found;
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += values[bin];
        }
        return sum;
    }

    private final class OneSide {
        private final Departure departure;
        private final Hull starts;
        private final Hull ends;

        OneSide(Departure departure) {
            this.departure = departure;
            starts = new Hull(departure);
            ends = new Hull(departure);
        }

        void within(int from, int to) {
            if (to - from <= FEW) {
                tryAll(from, to);
                return;
            }
            int middle = (from + to) >>> 1;
            within(from, middle);
            around(from, middle, middle, to, 0, 0);
            within(middle, to);
        }

        private void tryAll(int from, int to) {
            for (int start = from; start < to; start++) {
                // A first bin with no surplus never helps.
                int limit = departure.surplus(counts[start], means[start]) > 0 ? Math.min(maxWidth, to - start) : 0;
                double count = 0;
                double mean = 0;
                for (int end = start; end < start + limit; end++) {
                    count += counts[end];
                    mean += means[end];
                    offer(start, end + 1, count, mean);
                }
            }
        }

        /** Tries the windows within the outer bins that hold all the inner ones, whose sums are given. */
        private void around(int outerFrom, int innerFrom, int innerTo, int outerTo, double count, double mean) {
            int spare = maxWidth - (innerTo - innerFrom);
            int left = Math.min(innerFrom - outerFrom, spare);
            int right = Math.min(outerTo - innerTo, spare);
            int from = innerFrom - left;
            int to = innerTo + right;
            if (spare < 0) {
                return;
            }
            if (left + right <= spare) {
                alongHulls(from, innerFrom, innerTo, to, count, mean);
            } else if (left >= right) {
                // Some pairs of a start and an end are too far apart, so the nearer starts are tried on their own.
                int cut = innerFrom - left / 2 - 1;
                around(cut + 1, innerFrom, innerTo, to, count, mean);
                around(from, cut, innerTo, to, count + sum(counts, cut, innerFrom), mean + sum(means, cut, innerFrom));
            } else {
                int cut = innerTo + right / 2 + 1;
                around(from, innerFrom, innerTo, cut - 1, count, mean);
                around(from, innerFrom, cut, to, count + sum(counts, innerTo, cut), mean + sum(means, innerTo, cut));
            }
        }

        private void alongHulls(int outerFrom, int from, int to, int outerTo, double count, double mean) {
            starts.clear();
            for (int bin = outerFrom; bin < from; bin++) {
                starts.add(counts[bin], means[bin]);
            }
            ends.clear();
            for (int bin = outerTo - 1; bin >= to; bin--) {
                ends.add(counts[bin], means[bin]);
            }
            int lefts = starts.settle();
            int rights = ends.settle();
            offer(from, to, count, mean);
            for (int l = 0, r = 0; l < lefts || r < rights; ) {
                if (r == rights
                        || (l < lefts
                                && departure.isSteeper(starts.count(l), starts.mean(l), ends.count(r), ends.mean(r)))) {
                    count += starts.count(l);
                    mean += starts.mean(l);
                    from -= (int) starts.samples(l++);
                } else {
                    count += ends.count(r);
                    mean += ends.mean(r);
                    to += (int) ends.samples(r++);
                }
                offer(from, to, count, mean);
            }
        }

        private void offer(int from, int to, double count, double mean) {
            if (departure.surplus(count, mean) > departure.allowance(departure.size(count, mean), best)) {
                double z = departure.sigmas(count, mean);
                if (z > best) {
                    best = z;
                    found = trimmed(from, to - 1, count, mean);
                }
            }
        }

        /** Leaves out the bins at either edge that neither hold nor expect a count. */
        private Window trimmed(int start, int end, double count, double mean) {
            while (counts[start] == 0 && means[start] == 0) {
                start++;
            }
            while (counts[end] == 0 && means[end] == 0) {
                end--;
            }
            return departure.window(start, end, count, mean, best);
        }
    }
}
