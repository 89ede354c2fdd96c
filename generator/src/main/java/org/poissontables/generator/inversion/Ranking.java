package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.numerics.CountWindow;

/** How a test ranks the counts. For k &lt; m, the count m outranks k once the mean passes their tie point. */
@FunctionalInterface
public interface Ranking {
    /** Sterne's: by probability. */
    Ranking PROBABILITY = (k, m) -> new CountWindow(k + 1, m).peak();
    /** The score test's: by distance from the mean. */
    Ranking DISTANCE = (k, m) -> DD.of((k + m) / 2.0);

    /** Returns the tie point of k &lt; m. */
    DD tie(long k, long m);

    /** Returns the tie point to 13 digits or more. */
    default double estimateTie(long k, long m) {
        return tie(k, m).hi();
    }

    /** Returns a positive number if m outranks k &lt; m at a mean above 0, a negative one if k outranks m, else 0. */
    default double compare(long k, long m, DD mean) {
        double past = mean.subtract(tie(k, m)).hi();
        // Some tie points are whole numbers, which a mean can hit exactly and logarithms cannot.
        return Math.abs(past) < 1e-20 * mean.hi() ? 0 : past;
    }
}
