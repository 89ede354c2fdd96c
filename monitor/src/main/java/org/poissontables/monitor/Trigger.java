package org.poissontables.monitor;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.ShiftColumn;
import org.poissontables.Significance;
import org.poissontables.monitor.background.Baseline;
import org.poissontables.monitor.background.Follower;
import org.poissontables.monitor.windows.Departure;
import org.poissontables.monitor.windows.Threshold;
import org.poissontables.monitor.windows.Watches;

/**
 * Is something happening now? It tests every window of a stream, of any width, with exact Poisson tails.
 *
 * <pre>{@code
 * Trigger trigger = Trigger.builder(table, ConfidenceLevel.sigma(5)).holdOff(100).build();
 * if (trigger.update(count, expectedMean)) {
 *     Window burst = trigger.window();
 * }
 * }</pre>
 *
 * <p>It fires at the first sample that ends a window whose mean lies outside Garwood's interval for its count, on a
 * watched side. It then passes over the hold-off, and later windows start after that. A count above 0 with a mean of 0
 * is an excess with z = +∞; a count of 0 there changes nothing.
 *
 * <p>The mean is known, or learned from the stream: by a {@linkplain Builder#baseline baseline} if it is steady, and by
 * {@linkplain Builder#follow following} it if it moves.
 *
 * <p><b>One thread owns a trigger.</b> An update allocates nothing, unless a rate that keeps rising makes it keep more
 * starts, or it brings the first frame, or a baseline's first exposure. Samples are numbered from 0.
 */
public final class Trigger {
    private final Threshold threshold;
    private final Side side;
    private final Watches watches;
    private final @Nullable Baseline baseline;
    private final @Nullable Follower follower;

    // A part of a frame at a time is copied to these.
    private double[] frameCounts = {};
    private double[] frameMeans = {};

    private double mean = Double.NaN;
    private long restarts;

    private Trigger(Builder builder) {
        threshold = builder.threshold;
        side = builder.side;
        double tolerance = Checks.tolerance(builder.tolerance, side);
        watches = new Watches(Departure.of(builder.significance, side, tolerance), threshold, builder.holdOff);
        baseline = builder.garwood == null ? null : new Baseline(builder.garwood, builder.length, builder.gap);
        follower = builder.longestBurst == 0 ? null : new Follower(builder.longestBurst);
    }

    /**
     * Starts a trigger for excesses, with no tolerance or hold-off. The table need not hold the level.
     *
     * @throws InvalidValueException if the level is below 1σ
     */
    public static Builder builder(IntervalTable table, ConfidenceLevel level) {
        return new Builder(table, new Threshold(level));
    }

    /**
     * Returns the level at which the {@link #falseAlarmRate} is one in so many samples.
     *
     * @throws InvalidValueException if that level is not from 1σ to 7σ
     */
    public static ConfidenceLevel levelForOneIn(double samples, Side side) {
        return Threshold.oneIn(samples, side);
    }

    /**
     * Takes the next sample, and returns whether it fires.
     *
     * @throws InvalidValueException if the count is negative, or the mean negative or not finite; nothing then changes
     * @throws IllegalStateException if the trigger learns its mean
     */
    public boolean update(long count, double expectedMean) {
        checkLearns(false);
        checkCount(count);
        checkMean(expectedMean);
        mean = expectedMean;
        return watches.fires((double) count, expectedMean, expectedMean);
    }

    /**
     * Takes the next sample of a trigger that learns its mean, with an exposure of 1, and returns whether it fires.
     *
     * @throws InvalidValueException if the count is negative; nothing then changes
     * @throws IllegalStateException if the trigger does not learn its mean
     */
    public boolean update(long count) {
        return updateWithExposure(count, 1);
    }

    /**
     * As {@link #update(long)}, for a sample whose mean is the learned rate times its exposure, in any one unit. A
     * sample with an exposure of 0 keeps its number, but is neither tested nor learned.
     *
     * @throws InvalidValueException also if the exposure is neither 0 nor from 1e-50 to 1e50
     */
    public boolean updateWithExposure(long count, double exposure) {
        checkLearns(true);
        checkCount(count);
        if (exposure != 0) {
            return testAndLearn((double) count, Checks.exposure(exposure));
        }
        mean = Double.NaN;
        watches.passOver();
        if (follower != null) {
            follower.passOver();
        }
        return false;
    }

    /**
     * Takes a frame's samples from the index {@code from} up to the first that fires, and returns the index of that
     * one, or −1 if the frame ends first. It gives the alarms of {@link #update(long, double)}, in any mix with
     * that, and is quicker. It adds means in another order, so a window's last digits may differ. After an alarm, call
     * it again from the next index.
     *
     * @throws InvalidValueException if a count or the mean is invalid; the samples before it have then been taken
     * @throws IndexOutOfBoundsException if {@code from} is neither in the frame nor its end
     */
    public int firstAlarm(Counts frame, int from, double expectedMean) {
        checkLearns(false);
        checkMean(expectedMean);
        return firstAlarm(frame, from, null, expectedMean);
    }

    /** As {@link #firstAlarm(Counts, int, double)}, with a mean for each sample, at its index in the frame. */
    public int firstAlarm(Counts frame, int from, double[] expectedMeans) {
        checkLearns(false);
        if (expectedMeans.length < frame.first() + frame.size()) {
            throw new IllegalArgumentException(frame + " have only " + expectedMeans.length + " expected means");
        }
        return firstAlarm(frame, from, expectedMeans, Double.NaN);
    }

    /** As {@link #firstAlarm(Counts, int, double)}, for a trigger that learns its mean. */
    public int firstAlarm(Counts frame, int from) {
        checkLearns(true);
        return firstAlarm(frame, from, null, Double.NaN);
    }

    private int firstAlarm(Counts frame, int from, double @Nullable [] means, double constant) {
        int end = frame.first() + frame.size();
        if (from < frame.first() || from > end) {
            throw new IndexOutOfBoundsException("sample " + from + " is outside " + frame);
        }
        if (frameCounts.length == 0) {
            frameCounts = new double[Watches.MOST_AT_ONCE];
            frameMeans = new double[Watches.MOST_AT_ONCE];
        }
        for (int at = from, length; at < end; at += length) {
            length = frame.read(at, frameCounts);
            if (means != null) {
                checkMean(means[at]);
                System.arraycopy(means, at, frameMeans, 0, length);
                length = Checks.validMeans(frameMeans, length);
            } else {
                Arrays.fill(frameMeans, 0, length, constant);
            }
            int fires = learns() ? firstLearnedAlarm(length) : firstKnownAlarm(length);
            if (fires >= 0) {
                return at + fires;
            }
        }
        return -1;
    }

    private int firstKnownAlarm(int length) {
        int fires = watches.firstToFire(frameCounts, frameMeans, length);
        mean = frameMeans[fires >= 0 ? fires : length - 1];
        return fires;
    }

    private int firstLearnedAlarm(int length) {
        for (int i = 0; i < length; i++) {
            if (testAndLearn(frameCounts[i], 1)) {
                return i;
            }
        }
        return -1;
    }

    /** Forgets the windows, the hold-off and all that was learned, as is right after a gap. The numbering goes on. */
    public void restart() {
        restarts++;
        watches.restart();
        watches.endHoldOff();
        if (baseline != null) {
            baseline.restart();
        }
        if (follower != null) {
            follower.restart();
        }
    }

    private boolean learns() {
        return baseline != null || follower != null;
    }

    private void checkLearns(boolean wanted) {
        if (learns() != wanted) {
            throw new IllegalStateException(
                    wanted
                            ? "this trigger has no baseline, and follows no mean; call update(count, expectedMean)"
                            : "this trigger learns its mean from the stream; call update(count)");
        }
    }

    private void checkCount(long count) {
        if (count < 0) {
            throw new InvalidValueException("count " + count + " in sample " + watches.samples() + " is negative");
        }
    }

    private void checkMean(double expectedMean) {
        if (!Checks.isMean(expectedMean)) {
            throw Checks.badMean(expectedMean, "sample " + watches.samples());
        }
    }

    private boolean testAndLearn(double count, double exposure) {
        if (follower != null) {
            return testAndFollow(follower, count, exposure);
        }
        Baseline learner = Objects.requireNonNull(baseline);
        mean = exposure * learner.rate(side != Side.DEFICIT);
        double secondMean = side == Side.BOTH ? exposure * learner.rate(false) : mean;
        learner.add(count, exposure);
        return Double.isNaN(mean) ? skip() : watches.fires(count, mean, secondMean);
    }

    private boolean testAndFollow(Follower learner, double count, double exposure) {
        watches.setDispersion(learner.dispersion());
        mean = exposure * learner.rate(side != Side.DEFICIT);
        boolean isTested = !Double.isNaN(mean) && !learner.isInReportedEvent();
        boolean fires = isTested ? watches.fires(count, mean, exposure * learner.rate(false)) : skip();
        if (fires) {
            learner.alarm(watches.fired().watchesExcess(), watches.fired().samples());
        }
        learner.add(count, exposure);
        return fires;
    }

    /** Takes a sample that cannot be tested, and that no window may span. */
    private boolean skip() {
        watches.passOver();
        watches.restart();
        return false;
    }

    /**
     * Returns the most significant window of the last alarm.
     *
     * @throws IllegalStateException if there has been none
     */
    public Window window() {
        return watches.window();
    }

    /**
     * Returns, in order, the samples so far at which a later alarm's window can start. They are some dozens, so a
     * caller who wants to report the time of a start can forget those of all other samples.
     */
    public long[] possibleStarts() {
        return watches.starts().sorted().distinct().toArray();
    }

    /**
     * Returns the last sample's mean, before the tolerance. A learned one is that for an excess, unless only
     * deficits are watched. It is NaN while the trigger is learning, and for a sample with no exposure.
     */
    public double lastMean() {
        return mean;
    }

    /** Returns how many samples were tested: all but those spent learning, held off, in an event or unexposed. */
    public long testedSamples() {
        return watches.tested();
    }

    /** Returns the variance of the counts over their mean, as learned by following it; at least 1, and else just 1. */
    public double dispersion() {
        return follower == null ? 1 : follower.dispersion();
    }

    /** Returns how often it started afresh: by {@link #restart}, or by itself when a followed mean took a step. */
    public long restarts() {
        return restarts + (follower == null ? 0 : follower.restarts());
    }

    /** Returns the threshold k in σ. */
    public double threshold() {
        return threshold.sigmas();
    }

    /**
     * Returns the chance that a sample of a quiet stream fires: Φ(−k)(1 + 0.43k²) for each watched side. It is an
     * estimate, which simulated rates stay below.
     */
    public double falseAlarmRate() {
        return Threshold.falseAlarmRate(threshold.sigmas(), side);
    }

    /** The settings of a trigger. One builder can make a trigger for each channel of a detector. */
    public static final class Builder {
        private static final int MAX_BASELINE = 10_000_000;

        private final IntervalTable table;
        private final Threshold threshold;
        private final Significance significance;
        private Side side = Side.EXCESS;
        private double tolerance;
        private long holdOff;
        private @Nullable ShiftColumn garwood;
        private int length;
        private int gap;
        private int longestBurst;

        private Builder(IntervalTable table, Threshold threshold) {
            this.table = table;
            this.threshold = threshold;
            significance = Lookups.significance(table);
        }

        /** Sets what is watched for. */
        public Builder side(Side watched) {
            side = watched;
            return this;
        }

        /**
         * Allows the mean to be wrong by a fraction f: an excess is tested against (1 + f) times it, and a deficit
         * against (1 − f) times it. To watch for deficits, f must be below 1.
         */
        public Builder tolerance(double fraction) {
            tolerance = Checks.tolerance(fraction, Side.EXCESS);
            return this;
        }

        /** Passes over this many samples after an alarm. */
        public Builder holdOff(long samples) {
            holdOff = Checks.atLeast(0, samples, "the hold-off");
            return this;
        }

        /**
         * Takes each sample's mean from the stream: from the sum of {@code length} samples, alarms and all, that end
         * {@code gap} samples before it. The mean is Garwood's end for that sum at 2σ, on the watched side, over the
         * length. The first {@code length + gap} samples, at most 10^7, are not tested.
         */
        public Builder baseline(int length, int gap) {
            long span = Checks.atLeast(1, length, "the baseline") + Checks.atLeast(0, gap, "the gap");
            if (span > MAX_BASELINE) {
                throw new InvalidValueException("a baseline and its gap take at most 10^7 samples, not " + span);
            }
            this.length = length;
            this.gap = gap;
            garwood = Lookups.garwood(table, Baseline.LEVEL);
            return this;
        }

        /**
         * Learns a mean that moves, and how much more than Poisson counts the samples vary, for bursts of up to this
         * many samples. A change that is much slower is taken as background. An event gives one alarm, and is not
         * learned; one that lasts 16 times this long is a step, after which it starts afresh. The first 9 times
         * this many samples, and at least 17, are not tested; nor are the first 64 if all are empty.
         */
        public Builder follow(int longestBurst) {
            this.longestBurst = (int) Checks.atLeast(1, longestBurst, "the longest burst to follow");
            return this;
        }

        /**
         * Returns a new trigger that has seen no sample.
         *
         * @throws InvalidValueException if it is both to follow its mean and to have a baseline
         */
        public Trigger build() {
            if (garwood != null && longestBurst > 0) {
                throw new InvalidValueException("a trigger follows its mean or has a baseline, not both");
            }
            return new Trigger(this);
        }
    }
}
