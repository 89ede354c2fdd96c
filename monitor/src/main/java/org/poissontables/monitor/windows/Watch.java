package org.poissontables.monitor.windows;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.monitor.Window;

/**
 * One side of a trigger. Testing the windows on the hull at every sample would be slow, so it keeps the headroom: a
 * surplus of counts that every window can surely still take. A sample uses up its own surplus, whatever the window.
 * It also earns some back, since a wider window is allowed more. The hull is walked when the headroom is spent, or the
 * budget for which that earning was worked out, or when its batch is full: about once in fifty quiet samples.
 */
public final class Watch {
    private static final long UNLIMITED = ticks(Double.POSITIVE_INFINITY);
    /** A little more than the hull's batch, so that a steady stream fills that first. */
    private static final double BUDGET_SAMPLES = 1.1 * Hull.BATCH;

    private static final double MAX_BUDGET = 1e30;
    /** With this budget the next sample walks, and so works out the headroom anew. */
    private static final double SPENT = -1;

    private final Departure departure;
    private final Threshold threshold;
    private final Hull hull;
    private @Nullable Screen screen;

    /** The variance of the counts over their mean. */
    private double dispersion = 1;
    /** The threshold in units of the Poisson σ, which a dispersion raises. */
    private double k;

    /** In {@link #ticks}, since each sample's sum needs the one before, and whole numbers are quicker to add. */
    private long headroom = UNLIMITED;
    /** The {@linkplain Departure#size size} of the samples that may still come before {@link #rate} stops holding. */
    private double budget;
    /** The headroom that a sample earns for each unit of its size. */
    private double rate;

    // The |z|, count, mean and length of the window that last fired.
    private double sigmas;
    private double count;
    private double mean;
    private long samples;

    Watch(Departure departure, Threshold threshold) {
        this.departure = departure;
        this.threshold = threshold;
        k = threshold.sigmas();
        hull = new Hull(departure);
    }

    /** Takes a sample, and returns whether a window that ends with it is past the threshold. */
    boolean fires(double sampleCount, double sampleMean) {
        hull.add(sampleCount, sampleMean);
        double size = departure.size(sampleCount, sampleMean);
        double surplus = departure.surplus(sampleCount, sampleMean);
        long spent = ticks(surplus - rate * size) + 1;
        // The sample is also a new window by itself.
        headroom = min(headroom - spent, ticks(departure.allowance(size, k) - surplus));
        budget -= size;
        return (headroom < 0 || budget < 0 || hull.isFull()) && walk(sampleMean);
    }

    /** Returns the index of the first of some samples that might fire, or else {@code to}. It takes none of them. */
    int firstInDoubt(double[] counts, double[] means, int from, int to) {
        if (screen == null) {
            screen = new Screen(departure, k);
        }
        return screen.firstInDoubt(hull, counts, means, from, to);
    }

    /** Takes the samples that {@link #firstInDoubt} has just cleared. */
    void takeCleared(double[] counts, double[] means, int from, int to) {
        hull.addAll(counts, means, from, to);
        budget = SPENT;
    }

    /** Takes a sample that only has a number. */
    void passOver() {
        hull.add(0, 0);
    }

    /** Sets the variance of the counts over their mean, for the windows so far too. */
    void setDispersion(double ratio) {
        if (ratio != dispersion) {
            dispersion = ratio;
            k = threshold.sigmas() * Math.sqrt(ratio);
            budget = SPENT;
        }
    }

    /** One method: past 325 bytes the JIT leaves it out of line, and can then inline an update into its caller. */
    private boolean walk(double lastMean) {
        budget = Math.min(BUDGET_SAMPLES * departure.size(lastMean, lastMean) + 1, MAX_BUDGET);
        rate = Departure.leastSlope(budget, k);
        int stretches = hull.settle();
        long least = UNLIMITED;
        double best = 0;
        double windowCount = 0;
        double windowMean = 0;
        long windowSamples = 0;
        double size = 0;
        for (int i = 0; i < stretches; i++) {
            if (hull.groupLength(i) > 0) {
                // No window that starts in a group has more surplus than the widest, or less allowance than this one.
                double most = departure.surplus(windowCount + hull.groupCount(i), windowMean + hull.groupMean(i));
                if (most < departure.allowance(size, k)) {
                    least = min(least, headroomOf(size, most));
                    windowCount += hull.groupCount(i);
                    windowMean += hull.groupMean(i);
                    windowSamples += hull.groupSamples(i);
                    size += departure.size(hull.groupCount(i), hull.groupMean(i));
                    i += hull.groupLength(i) - 1;
                    continue;
                }
            }
            windowCount += hull.count(i);
            windowMean += hull.mean(i);
            windowSamples += hull.samples(i);
            size += departure.size(hull.count(i), hull.mean(i));
            double surplus = departure.surplus(windowCount, windowMean);
            least = min(least, headroomOf(size, surplus));
            double z =
                    surplus > departure.allowance(size, k) ? departure.sigmas(windowCount, windowMean, dispersion) : 0;
            if (z > best && isPassed(z, windowCount, windowMean)) {
                best = z;
                sigmas = z;
                count = windowCount;
                mean = windowMean;
                samples = windowSamples;
            }
        }
        headroom = least;
        return best > 0;
    }

    /** A wide window earns less than the rate. Its allowance is concave, so it is worst off now or at the end. */
    private long headroomOf(double size, double surplus) {
        double now = departure.allowance(size, k) - surplus;
        double atEndOfBudget = departure.allowance(size + budget, k) - rate * budget - surplus;
        return min(ticks(now), ticks(atEndOfBudget));
    }

    private boolean isPassed(double z, double windowCount, double windowMean) {
        return dispersion == 1
                ? threshold.isPassed(z, windowCount, departure.tolerated(windowMean))
                : z > threshold.sigmas();
    }

    /** Returns counts in units of 2^−20, within one, and capped so that no sum of them overflows. */
    private static long ticks(double counts) {
        return (long) (counts * 0x1p23) >> 3;
    }

    /** Without a branch, which could not be predicted. */
    private static long min(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }

    /** Forgets every start. */
    void restart() {
        hull.clear();
        headroom = UNLIMITED;
    }

    LongStream starts(long next) {
        return hull.reaches().map(reach -> next - reach);
    }

    public boolean watchesExcess() {
        return departure.isExcess();
    }

    /** Returns |z| of the window that last fired. */
    double sigmas() {
        return sigmas;
    }

    /** Returns the length of the window that last fired. */
    public long samples() {
        return samples;
    }

    /** Returns the window that last fired, given where it ended. */
    Window window(long end) {
        return departure.window(end - samples + 1, end, count, mean, sigmas);
    }
}
