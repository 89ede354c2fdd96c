package org.poissontables.monitor.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.monitor.Region;
import org.poissontables.monitor.Suspect;

/**
 * Learns the band of every block, exp(±margin × drift). A block's drift is the root mean square of the good runs'
 * distances in logarithms from their own noise to their expectation, and at least the median of the blocks like it. The
 * margin is learned by testing each good run against the others. Their drift follows from sums over all runs, less the
 * one, so the time is in proportion to the runs and not to their square.
 */
public final class Drift {
    private static final double LEAST_MARGIN = 4;
    /** The margin over what three good runs in four need. */
    private static final double SAFETY = 1.5;
    /** Runs that need more have faults, such as cosmic rays, which must not blind the search however common. */
    private static final double MOST_MARGIN = 20;

    public final Finder finder;
    public final List<Suspect> suspects = new ArrayList<>();

    private final GoodRuns runs;
    private final OddBins odd;
    private final Blocks blocks;
    private final Bands bands;
    private final Column garwood;
    private final double tolerance;
    private final double[] scales;
    /** By block: the counts of the run at hand. */
    private final double[] counts;
    /** The blocks that have counts in some run, which in a sparse map are few. The next arrays follow this one. */
    private final int[] filled;

    private final double[] distances;
    private final double[] squares;
    private final float[] drifts;
    /** The runs in which a block stands out at the least margin. No other can alarm. */
    private final BitSet doubted = new BitSet();

    public Drift(GoodRuns runs, OddBins odd, Blocks blocks, double tolerance, ConfidenceLevel level, Column garwood) {
        this.odd = odd;
        this.runs = runs;
        this.blocks = blocks;
        this.garwood = garwood;
        this.tolerance = tolerance;
        bands = new Bands(runs, odd.masked, blocks.size());
        finder = new Finder(bands, blocks, level.alpha());
        Arrays.fill(bands.low, 1 - tolerance);
        Arrays.fill(bands.high, 1 + tolerance);
        double[] sums = runs.sum(odd.masked, bands.counts);
        IntStream.range(0, runs.size()).forEach(run -> odd.mend(run, sums));
        scales = runs.scales(odd.masked, blocks.sum(sums));
        counts = new double[blocks.size()];
        filled =
                IntStream.range(0, sums.length).filter(block -> sums[block] > 0).toArray();
        distances = new double[filled.length];
        squares = new double[filled.length];
        drifts = new float[filled.length];
        if (runs.size() > 1) {
            learn();
        }
    }

    private void learn() {
        for (int run = 0; run < runs.size(); run++) {
            blocks.sum(odd.mend(run, runs.unpack(run, bands.masked, counts)));
            for (int i = 0; i < filled.length; i++) {
                double distance = distance(run, filled[i]);
                distances[i] += distance;
                squares[i] += distance * distance;
            }
        }
        double[] needs = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            needs[run] = need(run, leaveOut(run));
            putBack();
        }
        Arrays.sort(needs);
        double margin = Math.min(MOST_MARGIN, SAFETY * Stretches.quantile(needs, 0.75));
        IntStream.range(0, runs.size())
                .filter(run -> doubted.get(run) || odd.isMended(run))
                .forEach(run -> judge(run, margin));
        for (int i = 0; i < filled.length; i++) {
            drifts[i] = (float) Math.sqrt(squares[i] / (runs.size() - 1));
        }
        raiseToMedians();
        widen(margin);
    }

    /** Tests a run as it was given, with any faults that were mended. */
    private void judge(int run, double margin) {
        double scale = leaveOut(run);
        widen(margin);
        double[] given = blocks.sum(runs.unpack(run, bands.masked, new double[counts.length]));
        List<Region> places = (runs.hasExposures() ? new Faults(finder, given, scale) : finder.find(given)).regions();
        if (!places.isEmpty()) {
            suspects.add(new Suspect(run, places.size(), places));
        }
        putBack();
    }

    private double distance(int run, int block) {
        double count = counts[block];
        double expected = scales[run] * bands.counts[block];
        if (Bands.mayEndBelow(count, expected)) {
            return Math.log(Math.min(1, garwood.upper((long) count) / expected));
        }
        return Bands.mayStartAbove(count, expected) ? Math.log(Math.max(1, garwood.lower((long) count) / expected)) : 0;
    }

    /** Makes the sums and the drifts those of the other runs, and returns this run's scale to them. */
    private double leaveOut(int run) {
        blocks.sum(odd.mend(run, runs.unpack(run, bands.masked, counts)));
        int others = runs.size() - 1;
        for (int i = 0; i < filled.length; i++) {
            double own = distance(run, filled[i]);
            double sum = distances[i] - own;
            // About the others' own mean, since a fault in this run has moved the expectation of them all.
            double scatter = Math.max(0, squares[i] - own * own - sum * sum / others);
            bands.counts[filled[i]] -= counts[filled[i]];
            drifts[i] = others < 2 || bands.counts[filled[i]] == 0 ? 0 : (float) Math.sqrt(scatter / (others - 1));
        }
        raiseToMedians();
        double rest = IntStream.range(0, scales.length)
                .filter(i -> i != run)
                .mapToDouble(i -> scales[i])
                .sum();
        return scales[run] * (scales[run] + rest) / rest;
    }

    private void putBack() {
        Arrays.stream(filled).forEach(block -> bands.counts[block] += counts[block]);
    }

    /** Returns, to 2%, the least margin that passes the run at hand in every block where a margin can help. */
    private double need(int run, double scale) {
        double need = LEAST_MARGIN / SAFETY;
        double fewest = finder.fewest(scale);
        for (int i = 0; i < filled.length; i++) {
            double expected = scale * bands.counts[filled[i]];
            if (finder.mayStandOut(counts[filled[i]], expected, expected, fewest)) {
                if (!doubted.get(run) && finder.standsOut(z(i, scale, LEAST_MARGIN))) {
                    doubted.set(run);
                }
                while (drifts[i] > 0 && need < MOST_MARGIN && Math.abs(z(i, scale, need)) > finder.threshold) {
                    need *= 1.02;
                }
            }
        }
        return need;
    }

    private double z(int i, double scale, double margin) {
        return Bands.z(counts[filled[i]], bands.counts[filled[i]], scale * low(i, margin), scale * high(i, margin));
    }

    private double low(int i, double margin) {
        return Math.min(1 - tolerance, 1 / reach(i, margin));
    }

    private double high(int i, double margin) {
        return Math.max(1 + tolerance, reach(i, margin));
    }

    /** The limit keeps a band finite, and is past any ratio of counts and exposures. */
    private double reach(int i, double margin) {
        return drifts[i] == 0 ? 1 : Math.exp(Math.min(300, margin * drifts[i]));
    }

    private void widen(double margin) {
        for (int i = 0; i < filled.length; i++) {
            bands.low[filled[i]] = low(i, margin);
            bands.high[filled[i]] = high(i, margin);
        }
    }

    /** A few runs can make a block look steady by luck. Its peers have its size, and sums in the same power of 4. */
    private void raiseToMedians() {
        for (int level = 0, to = 0; to < filled.length; level++) {
            int from = to;
            Median[] peers = new Median[Long.SIZE];
            for (; to < filled.length && filled[to] < blocks.starts[level + 1]; to++) {
                int power = power(to);
                peers[power] = peers[power] == null ? new Median() : peers[power];
                peers[power].add(drifts[to]);
            }
            double[] medians = Arrays.stream(peers)
                    .mapToDouble(each -> each == null ? 0 : each.get())
                    .toArray();
            for (int i = from; i < to; i++) {
                drifts[i] = Math.max(drifts[i], (float) medians[power(i)]);
            }
        }
    }

    /** An empty block has a class of its own. */
    private int power(int i) {
        return Math.max(0, 1 + (Math.getExponent(bands.counts[filled[i]]) >> 1));
    }

    /** The median of floats that are not negative, to 3% and with no sort: it tallies them by their leading bits. */
    private static final class Median {
        private static final int SHIFT = 18;

        private final int[] tally = new int[(Float.floatToRawIntBits(0x1p10f) >> SHIFT) + 1];
        private int size;

        void add(float value) {
            tally[Float.floatToRawIntBits(value) >> SHIFT]++;
            size++;
        }

        double get() {
            return (ranked((size - 1) / 2) + ranked(size / 2)) / 2;
        }

        private double ranked(int rank) {
            int bits = 0;
            for (int seen = tally[0]; seen <= rank; seen += tally[bits]) {
                bits++;
            }
            return Float.intBitsToFloat(bits << SHIFT);
        }
    }
}
