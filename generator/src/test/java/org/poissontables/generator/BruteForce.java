package org.poissontables.generator;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.poissontables.Method;

/** Poisson probabilities and Neyman's construction, done the slow and obvious way for small counts. */
final class BruteForce {
    static final int COUNTS = 220;

    private BruteForce() {}

    static double[] probabilities(double mean) {
        double[] p = new double[COUNTS];
        p[0] = Math.exp(-mean);
        for (int k = 1; k < COUNTS; k++) {
            p[k] = p[k - 1] * mean / k;
        }
        return p;
    }

    /** Returns the counts that a test accepts: the best ranked ones, until they hold 1 − α. */
    static boolean[] accepted(Method method, double mean, double b, double alpha) {
        double[] p = probabilities(mean);
        double[] merit = new double[COUNTS];
        for (int k = 0; k < COUNTS; k++) {
            double best = Math.max(k, b);
            merit[k] = switch (method) {
                case STERNE -> p[k];
                case SCORE -> -Math.abs(k - mean);
                case BLAKER -> Math.min(sum(p, 0, k + 1), sum(p, k, COUNTS));
                default -> (k == 0 ? 0 : k * Math.log(mean / best)) + best - mean;
            };
        }
        boolean[] accepted = new boolean[COUNTS];
        double held = 0;
        for (int k : IntStream.range(0, COUNTS)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -merit[k]))
                .toList()) {
            accepted[k] = held < 1 - alpha;
            held += p[k];
        }
        return accepted;
    }

    static double sum(double[] p, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += p[k];
        }
        return sum;
    }
}
