package org.poissontables.monitor;

import org.poissontables.InvalidValueException;
import org.poissontables.text.Decimals;

/** Refuses the values that no test has an answer for. */
final class Checks {
    private Checks() {}

    static boolean isMean(double mean) {
        return mean >= 0 && mean <= Double.MAX_VALUE;
    }

    /** Returns how many of the first {@code length} means come before an invalid one. */
    static int validMeans(double[] means, int length) {
        int valid = 0;
        while (valid < length && isMean(means[valid])) {
            valid++;
        }
        return valid;
    }

    static InvalidValueException badMean(double mean, String place) {
        return new InvalidValueException(
                "expected mean " + Decimals.text(mean) + " in " + place + " is not a finite number of at least 0");
    }

    static double tolerance(double fraction, Side side) {
        if (!isMean(fraction)) {
            throw new InvalidValueException(
                    "the tolerance is a fraction of at least 0, such as 0.02, not " + Decimals.text(fraction));
        }
        if (fraction >= 1 && side != Side.EXCESS) {
            throw new InvalidValueException("a tolerance of " + Decimals.text(fraction)
                    + " would hide every deficit; it is a fraction, such as 0.02 for 2%");
        }
        return fraction;
    }

    static double exposure(double exposure) {
        if (!(exposure >= 1e-50 && exposure <= 1e50)) {
            throw new InvalidValueException(
                    "an exposure must be above 0, from 1e-50 to 1e50, not " + Decimals.text(exposure));
        }
        return exposure;
    }

    static long atLeast(long least, long value, String name) {
        if (value < least) {
            throw new InvalidValueException(name + " must be at least " + least + ", not " + value);
        }
        return value;
    }
}
