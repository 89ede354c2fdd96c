package org.poissontables.studies.counts;

import org.poissontables.InvalidValueException;

/**
 * A range of counts.
 *
 * @param first the lowest count
 * @param last the highest count
 */
public record CountRange(long first, long last) {
    /** The largest mean of a study: its counts span some 240,000 intervals. */
    public static final double MAX_MEAN = 1e8;

    /** Returns θ + b, after checking that it is a mean that a study can have. */
    public static double mean(double theta, double background) {
        double mean = theta + background;
        if (!(mean >= 0 && mean <= MAX_MEAN)) {
            throw new InvalidValueException("theta " + theta + " with background " + background + " gives the mean "
                    + mean + "; a study takes means from 0 to 1e8");
        }
        return mean;
    }

    /** Returns a value, after checking that it is from 0 to {@link #MAX_MEAN}. */
    public static double checked(String name, double value) {
        if (!(value >= 0 && value <= MAX_MEAN)) {
            throw new InvalidValueException(name + " " + value + " is outside the range of a study, from 0 to 1e8");
        }
        return value;
    }

    /** Returns the counts that leave out less than 1e-30 at any mean from {@code low} to {@code high}. */
    public static CountRange likely(double low, double high) {
        return new CountRange((long) Math.max(0, low - 12 * Math.sqrt(low)), (long) (high + 12 * Math.sqrt(high) + 30));
    }

    /** Returns the number of counts. */
    public int size() {
        return Math.toIntExact(last - first + 1);
    }

    /** Returns the Poisson probabilities of these counts, which must be the {@link #likely} ones of the mean. */
    public double[] probabilities(double mean) {
        double[] weights = new double[size()];
        int mode = (int) ((long) mean - first);
        weights[mode] = 1;
        double sum = 1;
        for (int i = mode + 1; i < weights.length; i++) {
            weights[i] = weights[i - 1] * mean / (double) (first + i);
            sum += weights[i];
        }
        for (int i = mode; i > 0; i--) {
            weights[i - 1] = weights[i] * (double) (first + i) / mean;
            sum += weights[i - 1];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }
}
