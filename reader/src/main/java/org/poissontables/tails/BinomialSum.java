package org.poissontables.tails;

/**
 * The z of two counts with a small total, from the sum of the smaller tail's terms. They fall from the first, so
 * about a hundred matter at most.
 */
final class BinomialSum {
    /** Only the totals below this can be summed. */
    static final int TOTALS = 800;

    private static final double NEGLIGIBLE = 1e-10;
    private static final double[] LOG_FACTORIALS = new double[TOTALS];

    static {
        for (int n = 1; n < TOTALS; n++) {
            LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + Math.log(n);
        }
    }

    private BinomialSum() {}

    static double z(int count1, double exposure1, int count2, double exposure2) {
        // Both tails start at the same term.
        double logChoices = LOG_FACTORIALS[count1 + count2] - (LOG_FACTORIALS[count1] + LOG_FACTORIALS[count2]);
        double logTerm =
                logChoices + (count1 * logShare(exposure1, exposure2) + count2 * logShare(exposure2, exposure1));
        return count1 > count2 * (exposure1 / exposure2)
                ? ofExcess(count1, count2, exposure1 / exposure2, logTerm)
                : 0 - ofExcess(count2, count1, exposure2 / exposure1, logTerm);
    }

    /** Returns the logarithm of an exposure's share of the two, also where their ratio overflows. */
    private static double logShare(double exposure, double other) {
        double rest = other / exposure;
        return rest < 1e100 ? -Math.log(1 + rest) : Math.log(exposure) - Math.log(other);
    }

    private static double ofExcess(int count, int other, double odds, double logTerm) {
        return BinomialTail.isPlainlyZero(count, other, odds)
                ? 0
                : NormalTail.quantile(logTerm + Math.log(sum(count, other, odds)));
    }

    /** Returns the tail over its first term. */
    private static double sum(int count, int other, double odds) {
        double sum = 1;
        double term = 1;
        double end = count + other + 1;
        // Two terms a turn share a division, and only one product waits for the turn before.
        for (double k = count + 1; term > NEGLIGIBLE; k += 2) {
            double left = end - k;
            double shared = left * odds / (k * (k + 1));
            double next = (left - 1) * odds;
            sum += term * (shared * (k + 1 + next));
            term *= shared * next;
        }
        return sum;
    }
}
