package org.poissontables.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.poissontables.IntervalTable;
import org.poissontables.Significance;
import org.poissontables.TableFormatException;

/** Checks the significance against the logarithms of the tails, at seeded means on both sides of each count. */
final class SignificanceCheck {
    private static final double TOLERANCE = 1e-8;
    private static final int EVERY_COUNT_TO = 200;
    private static final long LAST_COUNT = 1_000_000_000;
    private static final int MEANS = 400;

    private SignificanceCheck() {}

    static Report of(IntervalTable table, long seed) {
        List<String> failures = new ArrayList<>();
        try {
            Significance significance = table.significance();
            Random random = new Random(seed);
            for (long n = 0; n <= LAST_COUNT && failures.isEmpty(); n += n < EVERY_COUNT_TO ? 1 : n / 4) {
                for (int i = 0; i < MEANS && failures.isEmpty(); i++) {
                    double mean = mean(n, i, random);
                    double z = significance.z(n, mean);
                    if (!(error(n, mean, z) <= TOLERANCE * Math.max(1, Math.abs(z)))) {
                        failures.add("the significance of count " + n + " against the mean " + mean + " is not " + z);
                    }
                }
            }
        } catch (TableFormatException e) {
            failures.add(String.valueOf(e.getMessage()));
        }
        return new Report("significance", "significance", "", 0, null, failures);
    }

    /** Takes turns below and above the count, at distances that grow geometrically, as the pieces do. */
    private static double mean(long n, int turn, Random random) {
        double share = (turn + random.nextDouble()) / MEANS;
        double nearest = 0.01 / Math.sqrt(n + 1.0);
        double distance = nearest * StrictMath.pow((turn % 2 == 0 ? 680 : 1e12) / nearest, share);
        return turn % 2 == 0 ? Math.max((double) n, 1) * StrictMath.exp(-distance) : (n + 0.5) * (1 + distance);
    }

    private static double error(long n, double mean, double z) {
        boolean excess = (double) n > mean;
        double logP = PoissonTails.logTail(excess ? n : n + 1, mean, excess);
        double size = excess ? z : -z;
        if (logP >= Math.log(0.5) || !(size >= 0 && Double.isFinite(size))) {
            return logP >= Math.log(0.5) ? Math.abs(size) : Double.POSITIVE_INFINITY;
        }
        double mills = millsRatio(size);
        double logNormal = Math.log(mills) - size * size / 2 - Math.log(2 * Math.PI) / 2;
        return Math.abs(logNormal - logP) * mills;
    }

    /** Returns the normal tail over the normal density; far out, by Laplace's continued fraction. */
    private static double millsRatio(double z) {
        if (z < 5) {
            return Erf.erfc(z / Math.sqrt(2)) * Math.exp(z * z / 2) * Math.sqrt(Math.PI / 2);
        }
        double rest = z;
        for (int k = 40; k > 0; k--) {
            rest = z + k / rest;
        }
        return 1 / rest;
    }
}
