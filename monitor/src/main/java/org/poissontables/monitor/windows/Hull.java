package org.poissontables.monitor.windows;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The only starts from which a window that reaches the newest sample, or any later one, can be the most significant.
 *
 * <p>Garwood's lower end is convex in the count, and its upper end concave. So at every level the quiet windows form a
 * convex region of the plane of mean and count, and the best start is a vertex of the convex hull of the cumulative
 * sums. A first stretch with no surplus never helps, and is dropped; about ½ ln t vertices remain. Keeping this hull is
 * the idea of Poisson-FOCuS (Ward, Dilillo, Eckley and Fearnhead, 2023).
 *
 * <p>It holds the stretches between vertices, never a running total, so a long history swallows no small mean. They
 * are numbered from the newest, and each is steeper than the next. Smooth input keeps every start, so a long hull also
 * holds the sums of groups of stretches, as a Fenwick tree does, by which a walk can leap over those far from firing.
 */
final class Hull {
    /** Samples join the hull this many at a time, a bit for each, as most can then be ruled out without a branch. */
    static final int BATCH = Long.SIZE - 1;
    /** A quiet stream hardly ever needs more. */
    private static final int FIRST_CAPACITY = 40;

    /** The stretches in the smallest group. */
    private static final int GROUP = 32;

    private final Departure departure;

    // The samples that have not yet joined, with room for one more.
    private final double[] batchCounts = new double[BATCH + 1];
    private final double[] batchMeans = new double[BATCH + 1];
    /** The count, mean and number of samples of each stretch, the oldest first. */
    private double[] stretches = new double[3 * FIRST_CAPACITY];
    /** The same sums at 3g for the {@code lowestOneBit(g)} smallest groups that end with the g-th from the oldest. */
    private double[] groups = {};

    private int waiting;
    private int size;

    Hull(Departure departure) {
        this.departure = departure;
    }

    void clear() {
        waiting = 0;
        size = 0;
    }

    /** Returns whether the next sample must wait for the others to join. */
    boolean isFull() {
        return waiting == BATCH;
    }

    void add(double count, double mean) {
        if (isFull()) {
            settle();
        }
        batchCounts[waiting] = count;
        batchMeans[waiting] = mean;
        waiting++;
    }

    /** Takes in all samples so far, and then these. */
    void addAll(double[] counts, double[] means, int from, int to) {
        settle();
        for (int at = from; at < to; at += BATCH) {
            join(counts, means, at, Math.min(BATCH, to - at));
        }
    }

    /** Takes in all samples so far, and returns the number of stretches. */
    int settle() {
        join(batchCounts, batchMeans, 0, waiting);
        waiting = 0;
        return size;
    }

    private void join(double[] counts, double[] means, int first, int length) {
        long cuts = (usefulStarts(counts, means, first, length) | 1L << length) & ~1L;
        for (int from = 0; cuts != 0; cuts &= cuts - 1) {
            int to = Long.numberOfTrailingZeros(cuts);
            push(batchCounts[from] - batchCounts[to], batchMeans[from] - batchMeans[to], to - from);
            from = to;
        }
    }

    /**
     * Fills the batch with the sums from each of some samples to the last, and returns a bit for each whose surplus is
     * then above that of all later ones.
     */
    private long usefulStarts(double[] counts, double[] means, int first, int length) {
        double count = 0;
        double mean = 0;
        long highest = 0;
        long useful = 0;
        batchCounts[length] = 0;
        batchMeans[length] = 0;
        // Counted upwards, or the JIT keeps every check of an index.
        for (int back = 1; back <= length; back++) {
            int i = length - back;
            count += counts[first + i];
            mean += means[first + i];
            batchCounts[i] = count;
            batchMeans[i] = mean;
            // Doubles above 0 are ordered as their bits are, and the others' bits are below 0. Halved, none overflows.
            long shortfall = highest - (Double.doubleToRawLongBits(departure.surplus(count, mean)) >> 1);
            long isHighest = shortfall >> 63;
            highest -= shortfall & isHighest;
            useful = 2 * useful - isHighest;
        }
        return useful;
    }

    private void push(double count, double mean, double samples) {
        while (size > 0 && departure.isSteeper(count(0), mean(0), count, mean)) {
            count += count(0);
            mean += mean(0);
            samples += samples(0);
            size--;
        }
        if (size == 0 && departure.surplus(count, mean) <= 0) {
            return;
        }
        if (3 * size == stretches.length) {
            stretches = Arrays.copyOf(stretches, 2 * stretches.length);
        }
        stretches[3 * size] = count;
        stretches[3 * size + 1] = mean;
        stretches[3 * size + 2] = samples;
        if (++size % GROUP == 0) {
            sumGroup(size / GROUP);
        }
    }

    private void sumGroup(int group) {
        if (3 * group >= groups.length) {
            groups = Arrays.copyOf(groups, 6 * group);
        }
        for (int field = 0; field < 3; field++) {
            double sum = 0;
            for (int stretch = size - GROUP; stretch < size; stretch++) {
                sum += stretches[3 * stretch + field];
            }
            for (int back = 1; back < Integer.lowestOneBit(group); back *= 2) {
                sum += groups[3 * (group - back) + field];
            }
            groups[3 * group + field] = sum;
        }
    }

    /** Returns how many stretches are in the group whose newest is this one, or 0 if there is none. */
    int groupLength(int stretch) {
        return (size - stretch) % GROUP == 0 ? Integer.lowestOneBit(size - stretch) : 0;
    }

    double groupCount(int stretch) {
        return groups[3 * ((size - stretch) / GROUP)];
    }

    double groupMean(int stretch) {
        return groups[3 * ((size - stretch) / GROUP) + 1];
    }

    long groupSamples(int stretch) {
        return (long) groups[3 * ((size - stretch) / GROUP) + 2];
    }

    /** Returns how many samples lie from each start that may still matter to the newest. */
    LongStream reaches() {
        long[] reaches = new long[waiting + size];
        for (int i = 0; i < reaches.length; i++) {
            reaches[i] = (i == 0 ? 0 : reaches[i - 1]) + (i < waiting ? 1 : samples(i - waiting));
        }
        return Arrays.stream(reaches);
    }

    double count(int stretch) {
        return stretches[3 * (size - stretch) - 3];
    }

    double mean(int stretch) {
        return stretches[3 * (size - stretch) - 2];
    }

    long samples(int stretch) {
        return (long) stretches[3 * (size - stretch) - 1];
    }
}
