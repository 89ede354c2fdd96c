package org.poissontables.generator;

import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.inversion.LikelihoodRanking;
import org.poissontables.generator.inversion.Ranking;
import org.poissontables.generator.inversion.SmallerTailRanking;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.quantile.Cls;
import org.poissontables.text.Decimals;

/**
 * The p-value of the test that each method inverts. A signal whose p-value exceeds α lies in the interval. The converse
 * holds too, but for the gaps that the interval of a ranked test bridges, and for the θ = 0 that {@code
 * cut-likelihood-ratio} keeps when its test rejects every signal. For a discovery, see {@link Excess}.
 */
public final class PValues {
    /** Well clear of the subnormal numbers, where a double loses digits. */
    private static final double SAFE_P = 1e-280;

    private PValues() {}

    /** Returns why a method has no p-value, or nothing if it has one. */
    public static Optional<String> whyUndefined(Method method) {
        return Optional.ofNullable(
                switch (method) {
                    case CROW_GARDNER, MODIFIED_CROW_GARDNER, KABAILA_BYRNE ->
                        "it picks its acceptance sets afresh for each level, so it inverts no single test";
                    case BAYES_UNIFORM, BAYES_JEFFREYS -> "it is a credible interval and inverts no test";
                    case FELDMAN_COUSINS_1998 -> "its raised upper end inverts no test; use feldman-cousins";
                    default -> null;
                });
    }

    /**
     * Returns the p-value of a count against the signal θ, which is 0 where it underflows a double. Where θ and b, as
     * decimals, add up to a mean at which two counts tie, that is the mean: 1.8 + 3.2 is 5.
     *
     * @throws IllegalArgumentException if the method {@linkplain #whyUndefined has none}
     * @throws InvalidValueException if the count, the background or the mean θ + b is negative or above 10^9, or θ is
     *     negative and the method only allows θ ≥ 0
     */
    public static double of(Method method, long count, double theta, double background) {
        whyUndefined(method).ifPresent(reason -> {
            throw new IllegalArgumentException(method + " has no p-value: " + reason);
        });
        Constructions.checkCount(count, Constructions.LIMIT, "a p-value");
        Constructions.checkBackground(background, Constructions.LIMIT, "a p-value");
        double lowest = method.allowsNegativeSignal() ? 0 - background : 0;
        if (!(theta >= lowest && theta + background <= Constructions.LIMIT)) {
            throw new InvalidValueException("theta " + Decimals.text(theta) + " is outside the range of " + method
                    + ", from " + Decimals.text(lowest) + " to " + Decimals.text(Constructions.LIMIT - background));
        }
        return Math.min(1, uncapped(method, count, mean(theta, background), background));
    }

    /** Returns the natural logarithm of {@link #of}, which does not underflow. */
    public static double logOf(Method method, long count, double theta, double background) {
        double p = of(method, count, theta, background);
        DD mean = mean(theta, background);
        return p > SAFE_P || mean.hi() == 0 ? Math.log(p) : logOfTiny(method, count, mean, background);
    }

    /** The only tie points that a decimal can hit are multiples of ½, and a p-value jumps there. */
    private static DD mean(double theta, double background) {
        DD sum = DD.ofSum(theta, background);
        double tie = Math.rint(2 * sum.hi()) / 2;
        double miss = Math.abs(sum.subtract(tie).hi());
        boolean tied = miss > 0
                && miss <= Math.ulp(theta) + Math.ulp(background)
                && Decimals.shortest(theta).add(Decimals.shortest(background)).compareTo(new BigDecimal(tie)) == 0;
        return tied ? DD.of(tie) : sum;
    }

    private static double uncapped(Method method, long n, DD mean, double b) {
        double count = (double) n;
        return switch (method) {
            case GARWOOD -> 2 * Math.min(below(count + 1, mean), atLeast(count, mean));
            case UPPER_LIMIT -> below(count + 1, mean);
            case LOWER_LIMIT -> atLeast(count, mean);
            case MID_P ->
                Math.min(below(count, mean) + below(count + 1, mean), atLeast(count, mean) + atLeast(count + 1, mean));
            case SQRT_N ->
                mean.hi() == count
                        ? 1
                        : Erfc.value(Math.abs(mean.subtract(count).hi()) / Math.sqrt(2 * count));
            case CLS -> Elementary.exp(logCls(count, mean, b)).hi();
            default ->
                mean.hi() == 0
                        ? atLeast(count, mean)
                        : outranking(ranking(method, b), n, mean)
                                .map(window -> window.preciseMiss(mean).value().hi())
                                .orElse(1.0);
        };
    }

    private static double logOfTiny(Method method, long n, DD mean, double b) {
        double count = (double) n;
        return switch (method) {
            case GARWOOD -> Math.log(2) + Math.min(logBelow(count + 1, mean), logAtLeast(count, mean));
            case UPPER_LIMIT -> logBelow(count + 1, mean);
            case LOWER_LIMIT -> logAtLeast(count, mean);
            case MID_P ->
                Math.min(
                        logSum(logBelow(count, mean), logBelow(count + 1, mean)),
                        logSum(logAtLeast(count, mean), logAtLeast(count + 1, mean)));
            case SQRT_N -> {
                double x = Math.abs(mean.subtract(count).hi()) / Math.sqrt(2 * count);
                yield Math.log(Erfcx.value(x)) - x * x;
            }
            case CLS -> logCls(count, mean, b).hi();
            default -> {
                CountWindow window = outranking(ranking(method, b), n, mean).orElseThrow();
                yield logSum(logBelow((double) window.first(), mean), logAtLeast(window.last() + 1.0, mean));
            }
        };
    }

    private static Ranking ranking(Method method, double b) {
        return switch (method) {
            case STERNE -> Ranking.PROBABILITY;
            case BLAKER -> new SmallerTailRanking();
            case SCORE -> Ranking.DISTANCE;
            case LIKELIHOOD_RATIO, CUT_LIKELIHOOD_RATIO -> new LikelihoodRanking(0);
            case FELDMAN_COUSINS -> new LikelihoodRanking(b);
            default -> throw new IllegalStateException("no test is written for " + method);
        };
    }

    /** Returns the counts that rank better than n at a mean above 0, if there are any. */
    private static Optional<CountWindow> outranking(Ranking ranking, long n, DD mean) {
        long mirror = Math.round(2 * mean.hi()) - n;
        if (ranking.compare(n, n + 1, mean) > 0) {
            long past = Roots.firstPassing(m -> ranking.compare(n, m, mean) <= 0, mirror, n + 2);
            return Optional.of(new CountWindow(n + 1, past - 1));
        }
        if (n > 0 && ranking.compare(n - 1, n, mean) < 0) {
            long first = Roots.firstPassing(k -> k >= n || ranking.compare(k, n, mean) < 0, mirror, 0);
            return Optional.of(new CountWindow(first, n - 1));
        }
        return Optional.empty();
    }

    private static DD logCls(double count, DD mean, double b) {
        return Cls.logTail(count + 1, mean).subtract(Cls.logTail(count + 1, DD.of(b)));
    }

    private static double logSum(double x, double y) {
        return Math.max(x, y) + Math.log1p(Math.exp(-Math.abs(x - y)));
    }

    private static double logAtLeast(double a, DD mean) {
        return a == 0 ? 0 : PreciseTails.of(a, mean).logAtLeast().hi();
    }

    private static double logBelow(double a, DD mean) {
        return a == 0 ? Double.NEGATIVE_INFINITY : Cls.logTail(a, mean).hi();
    }

    private static double atLeast(double a, DD mean) {
        if (a == 0 || mean.hi() == 0) {
            return a == 0 ? 1 : 0;
        }
        return PreciseTails.of(a, mean).atLeast().hi();
    }

    private static double below(double a, DD mean) {
        return a == 0 || mean.hi() == 0
                ? 1 - atLeast(a, mean)
                : PreciseTails.of(a, mean).below().hi();
    }
}
