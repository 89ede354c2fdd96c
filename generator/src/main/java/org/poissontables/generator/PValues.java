package org.poissontables.generator;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfc;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.inversion.LikelihoodRanking;
import org.poissontables.generator.inversion.Ranking;
import org.poissontables.generator.inversion.SmallerTailRanking;
import org.poissontables.generator.inversion.TestInversion;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.quantile.Cls;
import org.poissontables.text.Decimals;

/**
 * The p-value of the test that each method inverts. A signal whose p-value exceeds α lies in the interval. The converse
 * holds too, but for the gaps that the interval of a ranked test bridges. For a discovery, see {@link Excess}.
 */
public final class PValues {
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
     * Returns the p-value of a count against the signal θ, which is 0 where it underflows a double.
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
        return Math.min(1, uncapped(method, count, DD.ofSum(theta, background), background));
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
            case STERNE -> ranked(Ranking.PROBABILITY, n, mean);
            case BLAKER -> ranked(new SmallerTailRanking(), n, mean);
            case SCORE -> ranked(Ranking.DISTANCE, n, mean);
            case LIKELIHOOD_RATIO, CUT_LIKELIHOOD_RATIO -> ranked(new LikelihoodRanking(0), n, mean);
            case FELDMAN_COUSINS -> ranked(new LikelihoodRanking(b), n, mean);
            case CLS ->
                Elementary.exp(Cls.logTail(count + 1, mean).subtract(Cls.logTail(count + 1, DD.of(b))))
                        .hi();
            default -> throw new IllegalStateException("no test is written for " + method);
        };
    }

    private static double ranked(Ranking ranking, long n, DD mean) {
        return mean.hi() == 0 ? atLeast((double) n, mean) : TestInversion.pValue(ranking, n, mean);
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
