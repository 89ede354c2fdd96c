package org.poissontables.generator;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.RatioColumn;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.numerics.BetaTails;
import org.poissontables.text.Decimals;

/**
 * The ratio ρ of two Poisson rates, the first over the second. Given n1 + n2, n1 is binomial with the odds ρ T1/T2, so
 * Clopper and Pearson's interval for those odds is an exact one for ρ: it never undercovers. The time is bounded,
 * whatever the counts. This class solves one pair in microseconds. A {@link RatioColumn} looks up many, in a fit to
 * this solver, and the verifier holds the one against the other.
 *
 * <pre>{@code
 * RateRatio.of(11, 800, 21, 3011).interval(ConfidenceLevel.parse("95%"));   // [0.858, 4.277]
 * }</pre>
 */
public final class RateRatio {
    private static final long MAX_COUNT = 1_000_000_000_000_000L;
    private static final double MAX_EXPOSURE_RATIO = 1e100;
    private static final int MAX_FITTED = 64;

    /** The levels that were fitted. Each takes 0.6 MB, so the collector may drop it. */
    private static final Map<ConfidenceLevel, SoftReference<RatioColumn>> FITTED = new ConcurrentHashMap<>();

    private final double first;
    private final double second;
    private final double exposureRatio;

    private RateRatio(double first, double second, double exposureRatio) {
        this.first = first;
        this.second = second;
        this.exposureRatio = exposureRatio;
    }

    /**
     * Returns the ratio of the rate n1/T1 to the rate n2/T2.
     *
     * @throws InvalidValueException unless the counts are from 0 to 10^15, and the exposures are above 0, finite and
     *     within a factor of 10^100 of each other
     */
    public static RateRatio of(long count1, double exposure1, long count2, double exposure2) {
        check(count1, exposure1);
        check(count2, exposure2);
        double exposureRatio = exposure1 / exposure2;
        if (exposureRatio > MAX_EXPOSURE_RATIO || exposureRatio < 1 / MAX_EXPOSURE_RATIO) {
            throw new InvalidValueException("the exposures " + Decimals.text(exposure1) + " and "
                    + Decimals.text(exposure2) + " differ by more than the limit, a factor of 1e100");
        }
        return new RateRatio((double) count1, (double) count2, exposureRatio);
    }

    /**
     * Returns the same intervals for any number of pairs, at some nanoseconds each: the table's if it holds the level,
     * and else {@linkplain #column(ConfidenceLevel) fitted}.
     */
    public static RatioColumn column(IntervalTable table, ConfidenceLevel level) {
        return table.ratioLevels().contains(level) ? table.ratio(level) : column(level);
    }

    /**
     * Fits the intervals of all pairs at a level, in some milliseconds, and keeps them for the next call. They are the
     * doubles that a table holds.
     */
    public static RatioColumn column(ConfidenceLevel level) {
        SoftReference<RatioColumn> kept = FITTED.get(level);
        RatioColumn column = kept == null ? null : kept.get();
        if (column == null) {
            if (FITTED.size() >= MAX_FITTED) {
                FITTED.clear();
            }
            column = Intervals.computed(Grid.ratios(List.of(level))).ratio(level);
            FITTED.put(level, new SoftReference<>(column));
        }
        return column;
    }

    private static void check(long count, double exposure) {
        Constructions.checkCount(count, MAX_COUNT, "a ratio");
        if (!(exposure > 0 && Double.isFinite(exposure))) {
            throw new InvalidValueException("exposure " + Decimals.text(exposure) + " is not a finite number above 0");
        }
    }

    /** Returns (n1/T1)/(n2/T2), which is +∞ if only n2 is 0, and nothing if both counts are. */
    public OptionalDouble estimate() {
        return first + second == 0 ? OptionalDouble.empty() : OptionalDouble.of(first / second / exposureRatio);
    }

    /** Returns the interval with α/2 in each tail. It starts at 0 if n1 is 0, and ends at +∞ if n2 is. */
    public Interval interval(ConfidenceLevel level) {
        return new Interval(
                leastOdds(first, second, level) / exposureRatio, 1 / leastOdds(second, first, level) / exposureRatio);
    }

    private static double leastOdds(double count, double other, ConfidenceLevel level) {
        return count == 0 ? 0 : BetaTails.oddsAt(count, other + 1, level.alpha() / 2);
    }

    /** Returns the p-value of equal rates: twice the smaller tail, and at most 1. It is 0 where it underflows. */
    public double pValue() {
        // Only a count above its mean can have a tail below a half.
        double logTail = first > second * exposureRatio
                ? logAtLeast(first, second, exposureRatio)
                : logAtLeast(second, first, 1 / exposureRatio);
        return Math.min(1, 2 * Math.exp(logTail));
    }

    private static double logAtLeast(double count, double other, double odds) {
        return count == 0 ? 0 : BetaTails.of(count, other + 1, odds).logLower();
    }
}
