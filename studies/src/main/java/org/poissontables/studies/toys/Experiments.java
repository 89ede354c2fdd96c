package org.poissontables.studies.toys;

import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.KempSmallMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.generator.UncertainBackground;
import org.poissontables.generator.numerics.Tails;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.counts.CountRange;

/** The built-in experiments, and the sampler for your own. Means run from 0 to 10^8. */
public final class Experiments {
    private static final int MAX_RUNS = 10_000;
    private static final double MAX_SPREAD = 10_000;
    /** PoissonSampler never draws more than ⌈1000 × mean⌉, which from here up leaves out less than 1e-29. */
    private static final double SMALL_MEAN = 0.01;

    /** Where the weights of an average come from. */
    public enum Weights {
        /** The longer of each run's two Garwood error bars. */
        GARWOOD,
        /** The true variance, which no real experiment knows. */
        TRUE_VARIANCE,
        /** The variance max(1, n). */
        COUNT
    }

    private Experiments() {}

    /** Returns a fast sampler of Poisson counts, with probabilities exact to 53 bits. Building it takes O(√mean). */
    public static DiscreteSampler poisson(UniformRandomProvider random, double mean) {
        CountTable table = new CountTable(CountRange.checked("mean", mean));
        DiscreteSampler indices = table.indexSampler(random);
        int first = (int) table.counts().first();
        return () -> first + indices.sample();
    }

    /**
     * Returns one count of mean θ + {@code trueBackground}. That may differ from the background that the rule assumes,
     * and the rule may {@linkplain IntervalRule#flipFlop flip-flop}.
     */
    public static Experiment count(IntervalRule rule, double trueBackground) {
        CountRange.checked("true background", trueBackground);
        return new PreparedExperiment(theta -> CountToy.prepare(rule, theta, CountRange.mean(theta, trueBackground)));
    }

    /**
     * Returns one count whose true background is drawn for each toy from a gamma distribution, which is never negative
     * and is close to normal when narrow. The signal must be at least 0.
     *
     * @param rule the rule, with the background that it assumes
     * @param mean the mean of the true background, above 0
     * @param spread its standard deviation, above 0 and at most 10^4
     */
    public static Experiment drawnBackground(IntervalRule rule, double mean, double spread) {
        double shape = CountRange.checked("true background", mean) * mean / (spread * spread);
        if (!(spread > 0 && spread <= MAX_SPREAD && shape > 0 && Double.isFinite(shape))) {
            throw new IllegalArgumentException(
                    "a drawn background needs a mean above 0 and a spread above 0 and at most " + MAX_SPREAD + ", not "
                            + mean + " and " + spread);
        }
        return new PreparedExperiment(
                theta -> prepareDrawn(rule, CountRange.checked("theta", theta), mean, spread, shape));
    }

    private static Function<UniformRandomProvider, Toy> prepareDrawn(
            IntervalRule rule, double theta, double mean, double spread, double shape) {
        CountRange usual =
                CountRange.likely(theta + Math.max(0, mean - 6 * spread), CountRange.mean(theta, mean) + 6 * spread);
        byte[] covering = CountToy.covering(rule, theta, usual);
        return random -> {
            ContinuousSampler backgrounds = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, mean / shape);
            return () -> {
                long count = drawCount(random, theta + backgrounds.sample());
                return (count >= usual.first() && count <= usual.last())
                        ? covering[(int) (count - usual.first())] == 1
                        : rule.interval(count).contains(theta);
            };
        };
    }

    private static long drawCount(UniformRandomProvider random, double mean) {
        if (mean >= SMALL_MEAN) {
            return PoissonSampler.of(random, mean).sample();
        }
        return mean > 0 ? KempSmallMeanPoissonSampler.of(random, mean).sample() : 0;
    }

    /**
     * Returns a count of mean θ + b and a control count of mean τ b, with the interval that {@link UncertainBackground}
     * makes of the two.
     *
     * @param method {@code garwood} or {@code cls}
     * @param level the level of the interval
     * @param trueBackground b, which the interval knows only through the control count
     * @param tau the exposure of the control region over that of the signal region
     */
    public static Experiment onOff(Method method, ConfidenceLevel level, double trueBackground, double tau) {
        UncertainBackground.checkMethod(method);
        // It refuses a bad τ now, and not in the first block.
        UncertainBackground.onOff(0, tau);
        CountRange.checked("the control region's mean", CountRange.checked("background", trueBackground) * tau);
        double alpha = level.alpha();
        return new PreparedExperiment(theta ->
                OnOffToy.prepare(Intervals.of(method, ConfidenceLevel.ofAlpha(alpha)), theta, trueBackground, tau));
    }

    /**
     * Returns Porter's weighted average of equal runs, quoted as the average ± 1/√Σw. Here θ is a rate: each run's
     * count has the mean (θ + {@code backgroundRate}) × {@code exposure}.
     */
    public static Experiment average(
            Weights weights, ConfidenceLevel level, int runs, double exposure, double backgroundRate) {
        checkRuns(runs, exposure, backgroundRate);
        IntervalRule garwood = IntervalRule.of(Method.GARWOOD, level, 0);
        double z = Tails.normalQuantile(level.alpha() / 2);
        return new PreparedExperiment(theta -> {
            double mean = CountRange.mean(theta * exposure, backgroundRate * exposure);
            LongToDoubleFunction errorBar = switch (weights) {
                case GARWOOD -> count -> longerBar(garwood.interval(count), (double) count);
                case TRUE_VARIANCE -> count -> z * Math.sqrt(mean);
                case COUNT -> count -> z * Math.sqrt((double) Math.max(1, count));
            };
            return AverageToy.prepare(errorBar, runs, mean);
        });
    }

    private static double longerBar(Interval interval, double estimate) {
        return Math.max(interval.upper() - estimate, estimate - interval.lower());
    }

    /** Returns the same runs as {@link #average}, with one interval from the sum of their counts. */
    public static Experiment pooled(
            Method method, ConfidenceLevel level, int runs, double exposure, double backgroundRate) {
        checkRuns(runs, exposure, backgroundRate);
        double total = runs * exposure;
        IntervalRule rule = IntervalRule.of(method, level, backgroundRate * total);
        return new PreparedExperiment(
                theta -> CountToy.prepare(rule, theta * total, CountRange.mean(theta * total, backgroundRate * total)));
    }

    private static void checkRuns(int runs, double exposure, double backgroundRate) {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new IllegalArgumentException("the number of runs must be from 1 to " + MAX_RUNS + ", not " + runs);
        }
        if (!(exposure > 0 && Double.isFinite(exposure))) {
            throw new IllegalArgumentException("exposure " + exposure + " is not a finite number above 0");
        }
        CountRange.checked("background", backgroundRate * exposure);
    }
}
