package org.poissontables.generator;

import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.numerics.BetaTails;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.Factorials;
import org.poissontables.generator.numerics.GammaQuantile;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/**
 * CLs when the background's mean has a gamma distribution, so that its count is negative binomial, with the cumulative
 * probability C. Then CLs(θ) = Σ Poisson(j; θ) C(n − j)/C(n) over the signal's count j. That has of the order of √θ
 * terms however wide the background is, and holds only ratios, so nothing underflows at n ≪ b.
 */
final class AveragedCls {
    private final long n;
    private final double shape;
    private final double rate;
    private final double logDenominator;

    AveragedCls(long n, double shape, double rate) {
        this.n = n;
        this.shape = shape;
        this.rate = rate;
        logDenominator = cumulative(n).logLower();
    }

    /** Returns the θ at which CLs is α. */
    double limit(double alpha) {
        // An endless background gives the least limit, and none gives the greatest.
        double least = -Math.log(alpha);
        if (n == 0) {
            return least;
        }
        double greatest = GammaQuantile.estimateOfBelow(n + 1.0, alpha);
        double width = Math.sqrt(n + 1.0 + Math.min(shape / rate / rate, (double) n * (double) n));
        double guess = Math.max(0, (double) n - shape / rate) + Tails.normalQuantile(alpha / 2) * width;
        return Roots.estimate(theta -> Tails.logRatio(alpha, ratio(theta)), guess, width / 4, least, greatest);
    }

    /** Returns ln CLs, for any θ of at least 0. */
    double logRatio(double theta) {
        double quick = theta < 0.1 ? 0 : ratio(theta);
        if (theta == 0 || quick > 1e-15) {
            return theta == 0 ? 0 : Math.min(0, Math.log(quick));
        }
        // The terms have one peak, which can lie far below θ.
        long peak = Roots.firstPassing(j -> j >= n || logTerm(j + 1, theta) <= logTerm(j, theta), 0, 0);
        double top = logTerm(peak, theta);
        double sum = 1;
        for (int side = -1; side <= 1; side += 2) {
            double term = 1;
            for (long j = peak + side; j >= 0 && j <= n && term > 1e-18; j += side) {
                term = Math.exp(logTerm(j, theta) - top);
                sum += term;
            }
        }
        return Math.min(0, top + Math.log(sum));
    }

    private double logTerm(long j, double theta) {
        DD logPoisson =
                Elementary.log(theta).multiply((double) j).subtract(theta).subtract(Factorials.logFactorial(j));
        return logPoisson.hi() + (cumulative(n - j).logLower() - logDenominator);
    }

    /** Returns CLs for θ of at least 0.1, less at most 1e-30. */
    private double ratio(double theta) {
        long fewest = (long) Math.max(0, theta - 12 * Math.sqrt(theta));
        long most = (long) (theta + 12 * Math.sqrt(theta) + 30);
        if (fewest > n) {
            return 0;
        }
        double weight = 1;
        double weights = 0;
        for (; most > n; most--) {
            weights += weight;
            weight *= (double) most / theta;
        }
        // At the background count i, step is C(i)/C(i − 1) − 1, and sum is in units of C(i).
        double share = cumulative(n - most).slope() * (1 + rate) / (shape + (double) (n - most));
        double step = 0;
        double sum = 0;
        for (long j = most; j >= fewest; j--) {
            sum = sum / (1 + step) + weight;
            weights += weight;
            weight *= (double) j / theta;
            double i = (double) (n - j);
            step = share * ((shape + i) / ((i + 1) * (1 + rate)));
            // Subnormal numbers are slow, and a share this small never grows again.
            share = step < 1e-200 ? 0 : step / (1 + step);
        }
        return sum / weights * Math.exp(cumulative(n - fewest).logLower() - logDenominator);
    }

    private BetaTails cumulative(long count) {
        return BetaTails.of(shape, count + 1.0, rate);
    }
}
