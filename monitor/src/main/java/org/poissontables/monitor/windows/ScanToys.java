package org.poissontables.monitor.windows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.generator.parallel.InOrder;
import org.poissontables.monitor.Window;

/** Scans histograms drawn from the expectation, in blocks that each have their own stream of random numbers. */
public final class ScanToys {
    /** Part of what a seed means: changing it changes every result. */
    private static final int BLOCK_DRAWS = 1 << 17;
    /** The sampler stops near here, where a count is normal to 3e-5 in its skewness. */
    private static final double NORMAL_ABOVE = 1e9;
    /** Counts are discrete, so a toy often ties with the data, up to the rounding of a sum. That is a hit. */
    private static final double TIE = 1 - 1e-9;

    private final List<Departure> departures;
    private final int maxWidth;
    private final double[] means;
    /** The |z| that a toy must pass, for each window. */
    private final double[] marks;

    private final long[] hits;
    private long done;

    public ScanToys(List<Departure> departures, int maxWidth, double[] means, List<Window> windows) {
        this.departures = departures;
        this.maxWidth = maxWidth;
        this.means = means;
        marks = windows.stream().mapToDouble(w -> TIE * Math.abs(w.z())).toArray();
        hits = new long[marks.length];
    }

    public double[] chances(long toys, long seed, DoubleConsumer progress) throws InterruptedException {
        var streams = (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
        int blockToys = Math.max(1, BLOCK_DRAWS / Math.max(1, means.length));
        InOrder.Receiver<double[], RuntimeException> count = highest -> {
            tally(highest);
            progress.accept((double) done / (double) toys);
        };
        try (InOrder<double[], RuntimeException> blocks =
                new InOrder<>(Runtime.getRuntime().availableProcessors(), count)) {
            for (long left = marks.length == 0 ? 0 : toys; left > 0; left -= blockToys) {
                int size = (int) Math.min(left, blockToys);
                UniformRandomProvider random = streams.jump();
                blocks.submit(() -> highest(size, random));
            }
            blocks.finish();
        }
        return Arrays.stream(hits)
                .mapToDouble(hit -> (1.0 + hit) / (1.0 + toys))
                .toArray();
    }

    private void tally(double[] highest) {
        for (double z : highest) {
            for (int window = 0; window < marks.length; window++) {
                hits[window] += z > marks[window] ? 1 : 0;
            }
        }
        done += highest.length;
    }

    /** Returns each toy's highest |z|, or 0 where that passes no mark. */
    private double[] highest(int toys, UniformRandomProvider random) {
        double[][] counts = new double[toys][means.length];
        for (int bin = 0; bin < means.length; bin++) {
            DoubleSupplier sampler = sampler(means[bin], random);
            for (double[] toy : counts) {
                toy[bin] = sampler.getAsDouble();
            }
        }
        double[] toyCounts = new double[means.length];
        Search search = new Search(departures, maxWidth, toyCounts, means);
        double floor = Arrays.stream(marks).min().orElseThrow();
        double[] highest = new double[toys];
        for (int toy = 0; toy < toys; toy++) {
            System.arraycopy(counts[toy], 0, toyCounts, 0, means.length);
            Window best = search.best(0, means.length, floor);
            highest[toy] = best == null ? 0 : Math.abs(best.z());
        }
        return highest;
    }

    private static DoubleSupplier sampler(double mean, UniformRandomProvider random) {
        if (mean > NORMAL_ABOVE) {
            ContinuousSampler normal =
                    GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(random), mean, Math.sqrt(mean));
            return () -> Math.rint(normal.sample());
        }
        return mean == 0 ? () -> 0 : PoissonSampler.of(random, mean)::sample;
    }
}
