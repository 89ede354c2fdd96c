package org.poissontables.generator;

import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.WeightedColumn;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.numerics.GammaQuantile;
import org.poissontables.generator.numerics.Tails;
import org.poissontables.text.Decimals;

/**
 * Solves the <b>approximate</b> interval of a bin of weighted events, at any level, in a microsecond or two. {@link
 * WeightedColumn} states the rule and reads the same intervals from a table, a hundred times as fast.
 */
public final class WeightedIntervals {
    private final IntervalSolver garwood;
    private final double emptyWeight;
    private final double tail;
    private final double z;

    private WeightedIntervals(ConfidenceLevel level, double emptyWeight) {
        garwood = IntervalSolver.of(Method.GARWOOD, level);
        this.emptyWeight = emptyWeight;
        tail = level.alpha() / 2;
        z = Tails.normalQuantile(tail);
    }

    /**
     * Returns the intervals at a level. The object is thread-safe.
     *
     * @param level the confidence level
     * @param emptyWeight the weight that an event in an empty bin would have had
     * @throws InvalidValueException unless the weight is finite and above 0
     */
    public static WeightedIntervals of(ConfidenceLevel level, double emptyWeight) {
        if (!(emptyWeight > 0 && Double.isFinite(emptyWeight))) {
            throw new InvalidValueException(
                    "the weight of an empty bin must be finite and above 0, not " + Decimals.text(emptyWeight));
        }
        return new WeightedIntervals(level, emptyWeight);
    }

    /**
     * Returns the interval for the expected sum of weights.
     *
     * @param sumw the sum of the weights
     * @param sumw2 the sum of their squares
     * @throws InvalidValueException if no weights can have these sums
     */
    public Interval interval(double sumw, double sumw2) {
        if (!Double.isFinite(sumw) || !Double.isFinite(sumw2) || sumw2 < 0 || (sumw2 == 0 && sumw != 0)) {
            throw new InvalidValueException(
                    "no weights have sumw " + Decimals.text(sumw) + " and sumw2 " + Decimals.text(sumw2));
        }
        if (sumw2 == 0) {
            return scaled(garwood.interval(0, 0), emptyWeight);
        }
        double weight = sumw2 / sumw;
        double count = sumw / weight;
        double s = Math.sqrt(sumw2);
        if (sumw > 0 && sumw < s && count < 1) {
            // Weights that nearly cancel have no meaningful effective count, so the two other forms are joined.
            Interval one = garwood.interval(1, 0);
            double normal = (s - sumw) * z;
            return new Interval(sumw * one.lower() - normal, sumw * one.upper() + normal);
        }
        // Past 2^53 the two forms agree to the last digit.
        if (!(sumw > 0 && count > 0) || count > EndSeries.MAX_COUNT) {
            return new Interval(sumw - z * s, sumw + z * s);
        }
        if (count == Math.rint(count)) {
            return scaled(garwood.interval((long) count, 0), weight);
        }
        return scaled(
                new Interval(
                        GammaQuantile.estimateOfAtLeast(count, tail), GammaQuantile.estimateOfBelow(count + 1, tail)),
                weight);
    }

    private static Interval scaled(Interval counts, double weight) {
        return new Interval(counts.lower() * weight, counts.upper() * weight);
    }
}
