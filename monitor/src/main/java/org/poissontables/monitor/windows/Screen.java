package org.poissontables.monitor.windows;

/**
 * Clears many samples at once for one side of a trigger, which then need not be tested one by one.
 *
 * <p>A window's allowance is concave in the number of these samples that it holds. So it lies above two chords, one
 * for a few samples and one for many. The most by which any window's surplus passes a straight line is one running sum,
 * as in Page's CUSUM. While that stays within each chord's limit, no window can fire.
 */
final class Screen {
    /** Fewer samples are quicker one by one. */
    static final int FEWEST = 32;
    /** Five whole batches of the hull. */
    static final int MOST = 5 * Hull.BATCH;

    /** The samples at which the chords meet: about as many times 1 as {@link #MOST} is times this. */
    private static final int FEW = 18;
    /** A longer hull is quicker to walk by its groups. */
    private static final int LONGEST_HULL = 64;
    /** Adding this to counts within ±2^31 leaves them in the low bits, in ticks of 2^−20. Order is kept beyond. */
    private static final double SHIFT = 0x1.8p32;
    /** Limits stay well within that range. */
    private static final double LARGEST = 0x1p30;

    private final Departure departure;
    private final double k;
    private final Chord steep = new Chord();
    private final Chord gentle = new Chord();
    private final double[] shifted = new double[MOST];

    Screen(Departure departure, double k) {
        this.departure = departure;
        this.k = k;
    }

    /** Returns the index of the first sample that might fire after those in a hull, or else {@code to}. */
    int firstInDoubt(Hull hull, double[] counts, double[] means, int from, int to) {
        // Each sample is taken to earn only the allowance of the smallest.
        double step = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double size = departure.size(counts[i], means[i]);
            step = size < step ? size : step;
        }
        int stretches = hull.settle();
        if (stretches > LONGEST_HULL) {
            return from;
        }
        steep.span(1, FEW, step);
        gentle.span(FEW, to - from, step);
        double size = 0;
        double surplus = 0;
        for (int i = 0; i < stretches; i++) {
            size += departure.size(hull.count(i), hull.mean(i));
            surplus += departure.surplus(hull.count(i), hull.mean(i));
            steep.include(size, surplus, step);
            gentle.include(size, surplus, step);
        }
        return steep.isInRange() && gentle.isInRange() ? firstOverLimit(counts, means, from, to) : from;
    }

    private int firstOverLimit(double[] counts, double[] means, int from, int to) {
        for (int i = from; i < to; i++) {
            shifted[i] = departure.surplus(counts[i], means[i]) + SHIFT;
        }
        // Whole numbers are quicker to add and compare. Each is rounded by a tick or two to the safe side.
        long steepSlope = bits(steep.slope) - 2;
        long gentleSlope = bits(gentle.slope) - 2;
        long steepLimit = bits(steep.limit) - bits(0) - 1;
        long gentleLimit = bits(gentle.limit) - bits(0) - 1;
        long overSteep = bits(steep.over) - bits(0) + 1;
        long overGentle = bits(gentle.over) - bits(0) + 1;
        for (int i = from; i < to; i++) {
            long surplus = Double.doubleToRawLongBits(shifted[i]);
            overSteep = atLeastZero(overSteep + (surplus - steepSlope));
            overGentle = atLeastZero(overGentle + (surplus - gentleSlope));
            if (overSteep > steepLimit || overGentle > gentleLimit) {
                return i;
            }
        }
        return to;
    }

    private static long bits(double counts) {
        return Double.doubleToRawLongBits(counts + SHIFT);
    }

    /** Without a branch, which could not be predicted. */
    private static long atLeastZero(long value) {
        return value & ~(value >> 63);
    }

    /** A line below the allowance of a new window of {@code fewest} to {@code most} samples. */
    private final class Chord {
        private int fewest;
        private int most;
        private double limit;
        private double slope;
        /** The part of the limit that the worst of the older windows has used up. */
        private double over;

        void span(int fromSamples, int toSamples, double step) {
            fewest = fromSamples;
            most = toSamples;
            double lowest = departure.closerAllowance(fewest * step, k);
            slope = (departure.closerAllowance(most * step, k) - lowest) / (most - fewest);
            limit = lowest - slope * fewest;
            over = 0;
        }

        /** Allows for a window that began earlier. Its allowance is concave too, so it is worst off at an end. */
        void include(double size, double surplus, double step) {
            double roomFirst = departure.closerAllowance(size + fewest * step, k) - slope * fewest;
            double roomLast = departure.closerAllowance(size + most * step, k) - slope * most;
            over = Math.max(over, limit + surplus - Math.min(roomFirst, roomLast));
        }

        boolean isInRange() {
            return limit + slope + over < LARGEST;
        }
    }
}
