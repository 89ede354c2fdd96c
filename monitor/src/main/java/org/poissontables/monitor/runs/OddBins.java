package org.poissontables.monitor.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.monitor.Region;
import org.poissontables.monitor.Suspect;

/**
 * The bins that are hot or dead in some good runs. In a total, such a bin would make all the others seem to drift. A
 * bin is odd if the runs' rates in it span a factor of 2 beyond all noise, and far more than in the typical busy bin.
 */
public final class OddBins {
    /** The level of the noise, which is high since every bin of every run is tried. */
    public static final ConfidenceLevel NOISE = ConfidenceLevel.sigma(5);

    private static final double LEAST_SPAN = 2;
    /** The power of the typical span that drift alone does not reach. */
    private static final double BEYOND_DRIFT = 3;
    /** A bin is busy if the average run has this many counts in it. */
    private static final double BUSY = 1000;

    /** The masked bins and the odd ones. */
    public final boolean[] untotalled;

    public final List<Suspect> suspects = new ArrayList<>();

    public OddBins(GoodRuns runs, boolean[] masked, Column garwood) {
        double[] sums = runs.sum(masked, new double[runs.end]);
        double fewest = LEAST_SPAN * garwood.upper(0);
        // A shortcut for faint histograms: no run in them can have a count that is twice the upper end of another.
        if (Arrays.stream(sums).noneMatch(sum -> sum > fewest)) {
            untotalled = masked;
            return;
        }
        double[] scales = runs.scales(masked, sums);
        Bands bands = Bands.of(runs, scales, masked, 0, garwood);
        double[] spans = IntStream.range(0, runs.end)
                .filter(bin -> sums[bin] >= BUSY * runs.size())
                .mapToDouble(bin -> span(bands, bin))
                .sorted()
                .toArray();
        double typical = spans.length < 3 ? 1 : spans[(spans.length - 1) / 2];
        double limit = Math.max(LEAST_SPAN, Math.pow(typical, BEYOND_DRIFT));
        int[] odd = IntStream.range(runs.first, runs.end)
                .filter(bin -> sums[bin] > fewest && span(bands, bin) > limit)
                .toArray();
        boolean[] leftOut = masked.clone();
        Arrays.stream(odd).forEach(bin -> leftOut[bin] = true);
        // Where a run has counts in the odd bins alone, there is nothing better than its plain total.
        untotalled = Arrays.stream(runs.exposuresOrTotals(leftOut)).allMatch(total -> total > 0) ? leftOut : masked;
        if (odd.length > 0) {
            blame(runs, scales, odd, bands);
        }
    }

    /** Returns the highest rate over the lowest. The edges of a band are their squares. */
    private static double span(Bands bands, int bin) {
        return Math.sqrt(bands.high[bin] / bands.low[bin]);
    }

    /** In each bin, the runs part at the geometric middle of its span. The fewer are to blame, or else the higher. */
    private void blame(GoodRuns runs, double[] scales, int[] odd, Bands bands) {
        double all = Arrays.stream(scales).sum();
        double[] counts = new double[runs.end];
        int[] highRuns = new int[odd.length];
        for (int run = 0; run < runs.size(); run++) {
            runs.unpack(run, bands.masked, counts);
            for (int i = 0; i < odd.length; i++) {
                highRuns[i] += isHigh(bands, odd[i], counts[odd[i]], scales[run] / all) ? 1 : 0;
            }
        }
        for (int run = 0; run < runs.size(); run++) {
            runs.unpack(run, bands.masked, counts);
            double share = scales[run] / all;
            List<Region> places = new ArrayList<>();
            for (int i = 0; i < odd.length; i++) {
                int bin = odd[i];
                double others = bands.counts[bin] - counts[bin];
                double scale = share / (1 - share);
                double z = Bands.z(counts[bin], others, scale, scale);
                if (isHigh(bands, bin, counts[bin], share) == (2 * highRuns[i] <= runs.size()) && Math.abs(z) > 3) {
                    places.add(new Region(List.of(bin), List.of(bin), (long) counts[bin], scale * others, z));
                }
            }
            if (!places.isEmpty()) {
                suspects.add(new Suspect(run, places.size(), places));
            }
        }
    }

    private static boolean isHigh(Bands bands, int bin, double count, double share) {
        return count > share * bands.counts[bin] * Math.sqrt(bands.low[bin]) * Math.sqrt(span(bands, bin));
    }
}
