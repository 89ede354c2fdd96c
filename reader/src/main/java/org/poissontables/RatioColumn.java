package org.poissontables;

import org.poissontables.bulk.Call;
import org.poissontables.bulk.TwoCounts;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Odds;
import org.poissontables.format.Pairs;
import org.poissontables.tails.BinomialTail;
import org.poissontables.text.Decimals;

/**
 * The exact intervals of two counts, at one level: for the ratio of two rates, the first over the second, and for an
 * efficiency. Given n1 + n2, n1 is binomial with the odds ρ T1/T2, so Clopper and Pearson's interval for those odds,
 * with α/2 in each tail, never undercovers. It starts at 0 if n1 is 0, and ends at +∞ if n2 is. The efficiency of k in
 * n is ρ/(1 + ρ) for the counts k and n − k, and so are its ends; a total of 0 gives [0, 1].
 *
 * <pre>{@code
 * RatioColumn ratio = table.ratio(ConfidenceLevel.parse("95%"));
 * ratio.interval(11, 800, 21, 3011);   // [0.858, 4.277]
 * ratio.efficiency(Counts.of(passed), Counts.of(total), lower, upper);
 * }</pre>
 *
 * <p>An end is within 1e-12 of the solver's, relatively. The object is immutable and thread-safe. A lookup is O(1) for
 * all counts up to 2^53, and allocates nothing but an {@link Interval} that it returns.
 *
 * <p>An invalid count, more passed than total, or exposures that are not finite, above 0 and within a factor of 10^100
 * of each other give an {@link InvalidValueException}. A bulk call takes two views of the same bins, gives the doubles
 * of the single calls, and writes the bins before a refused one.
 */
public final class RatioColumn {
    private static final double MAX_EXPOSURE_RATIO = 1e100;

    private final ConfidenceLevel level;
    private final Odds odds;
    private final TwoCounts ratios;
    private final TwoCounts efficiencies;

    RatioColumn(ConfidenceLevel level, Odds odds) {
        this.level = level;
        this.odds = odds;
        ratios = new TwoCounts(odds, false);
        efficiencies = new TwoCounts(odds, true);
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level;
    }

    /** Returns the lower end for the ratio, with equal exposures. */
    public double lower(long count1, long count2) {
        return odds.end(checked(count1), checked(count2), Pairs.LOWER);
    }

    /** Returns the upper end for the ratio, with equal exposures. */
    public double upper(long count1, long count2) {
        return odds.end(checked(count1), checked(count2), Pairs.UPPER);
    }

    /** Returns both ends for the ratio, with equal exposures. */
    public Interval interval(long count1, long count2) {
        return new Interval(lower(count1, count2), upper(count1, count2));
    }

    /** Returns the lower end for the ratio of the rate n1/T1 to the rate n2/T2. */
    public double lower(long count1, double exposure1, long count2, double exposure2) {
        return lower(count1, count2) * scale(exposure1, exposure2);
    }

    /** Returns the upper end for the ratio of the rate n1/T1 to the rate n2/T2. */
    public double upper(long count1, double exposure1, long count2, double exposure2) {
        return upper(count1, count2) * scale(exposure1, exposure2);
    }

    /** Returns both ends for the ratio of the rate n1/T1 to the rate n2/T2. */
    public Interval interval(long count1, double exposure1, long count2, double exposure2) {
        return new Interval(lower(count1, exposure1, count2, exposure2), upper(count1, exposure1, count2, exposure2));
    }

    /** Writes the ends for the ratios of all bins, with equal exposures. */
    public void endpoints(Counts first, Counts second, double[] lower, double[] upper) {
        endpoints(first, 1, second, 1, lower, upper);
    }

    /** Writes the ends for the ratios of all bins, with an exposure for each histogram. */
    public void endpoints(
            Counts first, double exposure1, Counts second, double exposure2, double[] lower, double[] upper) {
        fill(ratios, first, second, scale(exposure1, exposure2), lower, upper);
    }

    /** Returns the lower end for an efficiency. */
    public double efficiencyLower(long passed, long total) {
        return Odds.share(lower(passed, failed(passed, total)));
    }

    /** Returns the upper end for an efficiency. */
    public double efficiencyUpper(long passed, long total) {
        return Odds.share(upper(passed, failed(passed, total)));
    }

    /** Returns both ends for an efficiency. */
    public Interval efficiency(long passed, long total) {
        return new Interval(efficiencyLower(passed, total), efficiencyUpper(passed, total));
    }

    /** Writes the ends for the efficiencies of all bins. */
    public void efficiency(Counts passed, Counts total, double[] lower, double[] upper) {
        fill(efficiencies, passed, total, 1, lower, upper);
    }

    /**
     * Returns the distance of the lower end from passed/total, or NaN for a total of 0. Near 1 it keeps the digits that
     * subtracting the two would lose.
     */
    public double efficiencyBarDown(long passed, long total) {
        long failed = failed(passed, total);
        return passed > failed
                ? efficiencyBarUp(failed, total)
                : (double) passed / (double) total - efficiencyLower(passed, total);
    }

    /** Returns the distance of the upper end from passed/total, as {@link #efficiencyBarDown} does. */
    public double efficiencyBarUp(long passed, long total) {
        long failed = failed(passed, total);
        return passed > failed
                ? efficiencyBarDown(failed, total)
                : efficiencyUpper(passed, total) - (double) passed / (double) total;
    }

    /** Returns the {@linkplain #z(long, double, long, double) signed z} of two counts with equal exposures. */
    public static double z(long count1, long count2) {
        return z(count1, 1, count2, 1);
    }

    /**
     * Returns how many σ two rates lie apart: the normal quantile of the smaller binomial tail, positive if the first
     * is the excess, and 0 where that tail is at least ½. So |z| &gt; k just when the interval at kσ excludes 1. To
     * test another ratio ρ, multiply the first exposure by it.
     *
     * <p>It needs no table or level, allocates nothing, and takes a bounded time. It is finite for all counts and for
     * exposures of any ratio, and within 1e-8 × max(1, |z|) for counts up to 10^15.
     */
    public static double z(long count1, double exposure1, long count2, double exposure2) {
        return BinomialTail.z(checked(count1), checkedExposure(exposure1), checked(count2), checkedExposure(exposure2));
    }

    /** Writes the {@linkplain #z(long, double, long, double) signed z} of all bins. */
    public static void z(Counts first, double exposure1, Counts second, double exposure2, double[] z) {
        checkedExposure(exposure1);
        checkedExposure(exposure2);
        checkSameBins(first, second);
        Counts.checkLength(z, first.first(), first.end());
        try (Call call = first.call()) {
            while (call.bin < call.end) {
                int bins = load(first, second, call);
                call.block().recentPairs().z(call.block(), bins, exposure1, exposure2, z, call.bin);
                call.bin += bins;
            }
        }
    }

    private static void fill(
            TwoCounts question, Counts first, Counts second, double scale, double[] lower, double[] upper) {
        checkSameBins(first, second);
        try (Call call = first.call(lower, upper).with(scale)) {
            question.run(call, second.source);
            while (call.bin < call.end) {
                if (!question.answer(call, load(first, second, call))) {
                    throw Refusals.morePassedThanTotal(first.get(call.bin), second.get(call.bin), call.bin);
                }
                question.run(call, second.source);
            }
        }
    }

    private static void checkSameBins(Counts first, Counts second) {
        if (first.first() != second.first() || first.end() != second.end()) {
            throw new IllegalArgumentException("the first counts have " + first + ", and the second " + second);
        }
    }

    /** Loads the next bins into the call's block and its partner, and returns how many. */
    private static int load(Counts first, Counts second, Call call) {
        return second.load(
                call.bin, first.load(call.bin, call.block()), call.block().partner());
    }

    private static double checked(long count) {
        if (count < 0 || count > EndSeries.MAX_COUNT) {
            throw Refusals.count(Long.valueOf(count), Refusals.NO_BIN);
        }
        return (double) count;
    }

    private static long failed(long passed, long total) {
        if (checked(passed) > checked(total)) {
            throw Refusals.morePassedThanTotal(passed, total, Refusals.NO_BIN);
        }
        return total - passed;
    }

    private static double checkedExposure(double exposure) {
        if (!(exposure > 0 && exposure <= Double.MAX_VALUE)) {
            throw new InvalidValueException("exposure " + Decimals.text(exposure) + " is not a finite number above 0");
        }
        return exposure;
    }

    /** Returns what turns odds into a ratio of rates. */
    private static double scale(double exposure1, double exposure2) {
        double scale = checkedExposure(exposure2) / checkedExposure(exposure1);
        if (scale > MAX_EXPOSURE_RATIO || scale < 1 / MAX_EXPOSURE_RATIO) {
            throw new InvalidValueException("the exposures " + Decimals.text(exposure1) + " and "
                    + Decimals.text(exposure2) + " differ by more than the limit, a factor of 1e100");
        }
        return scale;
    }

    /** Returns text such as {@code ratios at 1sigma}. */
    @Override
    public String toString() {
        return "ratios at " + level;
    }
}
