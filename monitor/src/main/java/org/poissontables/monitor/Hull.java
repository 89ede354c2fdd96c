package org.poissontables.monitor;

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
 * are numbered from the newest, and each is steeper than the next.
 */
final class Hull {
    /** Samples join the hull this many at a time, a bit for each, as most can then be ruled out without a branch. */
    static final int BATCH = Long.SIZE - 1;
    /** A quiet stream hardly ever needs more. */
    private static final int FIRST_CAPACITY = 40;

    private final Departure departure;

    /** The count and mean of each sample that has not yet joined, and room for one more pair. */
    private final double[] batch = new double[2 * BATCH + 2];
    /** The count, mean and number of samples of each stretch, the oldest first. */
    private double[] stretches = new double[3 * FIRST_CAPACITY];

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
        batch[2 * waiting] = count;
        batch[2 * waiting + 1] = mean;
        waiting++;
    }

    int vacancies() {
        return BATCH - waiting;
    }

    /** Adds at most as many samples as there are {@link #vacancies}. */
    void add(double[] counts, double[] means, int from, int to) {
        for (int i = from, at = 2 * waiting; i < to; i++, at += 2) {
            batch[at] = counts[i];
            batch[at + 1] = means[i];
        }
        waiting += to - from;
    }

    /** Takes in all samples so far, and returns the number of stretches. */
    int settle() {
        long cuts = (usefulStarts() | 1L << waiting) & ~1L;
        for (int from = 0; cuts != 0; cuts &= cuts - 1) {
            int to = Long.numberOfTrailingZeros(cuts);
            push(batch[2 * from] - batch[2 * to], batch[2 * from + 1] - batch[2 * to + 1], to - from);
            from = to;
        }
        waiting = 0;
        return size;
    }

    /**
     * Replaces each waiting sample by the sums from it to the newest, and returns a bit for each whose surplus is then
     * above that of all later ones.
     */
    private long usefulStarts() {
        double count = 0;
        double mean = 0;
        long highest = 0;
        long useful = 0;
        batch[2 * waiting] = 0;
        batch[2 * waiting + 1] = 0;
        for (int i = 2 * waiting - 2; i >= 0; i -= 2) {
            count += batch[i];
            mean += batch[i + 1];
            batch[i] = count;
            batch[i + 1] = mean;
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
        size++;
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
