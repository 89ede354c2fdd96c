package org.poissontables.tails;

/**
 * Inverts the normal distribution's tail from its logarithm, to 2e-10 × max(1, z). With t = √(−2 ln tail), z is
 * (t − t½) P(t)/Q(t), a minimax fit for t up to 10^10. The generator's {@code NormalQuantile} solves the same problem
 * to the last digit for the fits in a table, which takes microseconds and a library.
 */
final class NormalTail {
    /** The t of a tail of ½. */
    private static final double HALF = Math.sqrt(-2 * Math.log(0.5));

    // The coefficients of t⁸ down to t⁰. That of t⁹ is 1.
    private static final double[] P = {
        6643.06975840961,
        6166764.46450061,
        1288825940.6434,
        75432486442.6722,
        1376762044591.81,
        8084208602307.9,
        14541973759333.6,
        6311757438141.74,
        296321342752.131
    };
    private static final double[] Q = {
        6641.89237624492,
        6158953.88527392,
        1281622366.23339,
        73957847767.245,
        1295114228196.89,
        6786596341574.09,
        9168992661542.54,
        2741768661321.08,
        74921830232.2977
    };

    private NormalTail() {}

    /** Returns the z that has a tail beyond it, or 0 for a tail from ½ to 1. */
    static double quantile(double logTail) {
        double t = Math.sqrt(-2 * logTail);
        double p = 1;
        double q = 1;
        for (int k = 0; k < P.length; k++) {
            p = p * t + P[k];
            q = q * t + Q[k];
        }
        return Math.max(0, t - HALF) * p / q;
    }
}
