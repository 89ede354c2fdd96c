package org.poissontables.monitor.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /** A bin is busy from this count in the average run. Noise hides some drift, so ten times it is tried too. */
    private static final double BUSY = 100;
    /** So many busy bins are enough to tell the typical span. */
    private static final int SAMPLE = 100_000;
    /** A count that is off by this factor is no drift, but a plain fault. */
    private static final double GROSS = 10;

    /** The masked bins and the odd ones. */
    public final boolean[] untotalled;

    public final List<Suspect> suspects = new ArrayList<>();

    final boolean[] masked;

    /** By run. */
    private final Map<Integer, List<Flaw>> flaws = new HashMap<>();

    /** How many counts too many a run has in a bin. */
    private record Flaw(int bin, double excess) {}

    public OddBins(GoodRuns runs, boolean[] masked, Column garwood) {
        this.masked = masked;
        double[] sums = runs.sum(masked, new double[runs.end]);
        double fewest = LEAST_SPAN * garwood.upper(0);
        // A shortcut for faint histograms: no run in them can have a count that is twice the upper end of another.
        if (Arrays.stream(sums).noneMatch(sum -> sum > fewest)) {
            untotalled = masked;
            return;
        }
        double[] scales = runs.scales(masked, sums);
        Bands bands = Bands.of(runs, scales, masked, 0, garwood);
        double typical = Math.max(
                typicalSpan(bands, sums, BUSY * runs.size()), typicalSpan(bands, sums, 10 * BUSY * runs.size()));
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

    /** Returns the median span of the bins with at least this sum, or 1 if they are too few to tell. */
    private static double typicalSpan(Bands bands, double[] sums, double least) {
        double[] spans = IntStream.range(0, sums.length)
                .filter(bin -> sums[bin] >= least)
                .limit(SAMPLE)
                .mapToDouble(bin -> span(bands, bin))
                .sorted()
                .toArray();
        return spans.length < 3 ? 1 : spans[(spans.length - 1) / 2];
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
        double[] highCounts = new double[odd.length];
        double[] highShares = new double[odd.length];
        for (int run = 0; run < runs.size(); run++) {
            runs.unpack(run, bands.masked, counts);
            for (int i = 0; i < odd.length; i++) {
                if (isHigh(bands, odd[i], counts[odd[i]], scales[run] / all)) {
                    highRuns[i]++;
                    highCounts[i] += counts[odd[i]];
                    highShares[i] += scales[run] / all;
                }
            }
        }
        for (int run = 0; run < runs.size(); run++) {
            runs.unpack(run, bands.masked, counts);
            List<Region> places = new ArrayList<>();
            List<Flaw> gross = new ArrayList<>();
            for (int i = 0; i < odd.length; i++) {
                int bin = odd[i];
                boolean hot = 2 * highRuns[i] <= runs.size();
                double others = hot ? bands.counts[bin] - highCounts[i] : highCounts[i];
                double scale = scales[run] / all / (hot ? 1 - highShares[i] : highShares[i]);
                double expected = scale * others;
                double z = Bands.z(counts[bin], others, scale, scale);
                if (isHigh(bands, bin, counts[bin], scales[run] / all) == hot && Math.abs(z) > 3) {
                    places.add(new Region(List.of(bin), List.of(bin), (long) counts[bin], expected, z));
                    boolean rare = 4 * Math.min(highRuns[i], runs.size() - highRuns[i]) <= runs.size() + 1;
                    if (rare && (counts[bin] > GROSS * expected || expected > GROSS * counts[bin])) {
                        gross.add(new Flaw(bin, counts[bin] - Math.rint(expected)));
                    }
                }
            }
            if (!places.isEmpty()) {
                suspects.add(new Suspect(run, places.size(), places));
            }
            // A run with many odd bins has another shape, which may be one that healthy runs take.
            if (places.size() <= 1 + runs.end / 100) {
                flaws.put(run, gross);
            }
        }
    }

    private static boolean isHigh(Bands bands, int bin, double count, double share) {
        return count > share * bands.counts[bin] * Math.sqrt(bands.low[bin]) * Math.sqrt(span(bands, bin));
    }

    boolean isMended(int run) {
        return !flaws.getOrDefault(run, List.of()).isEmpty();
    }

    /** Takes a run's rare and gross faults out of its counts or of the sums, so that they do not pass as normal. */
    double[] mend(int run, double[] counts) {
        flaws.getOrDefault(run, List.of()).forEach(flaw -> counts[flaw.bin] -= flaw.excess);
        return counts;
    }
}
