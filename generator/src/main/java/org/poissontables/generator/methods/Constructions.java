package org.poissontables.generator.methods;

import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.inversion.FeldmanCousins1998;
import org.poissontables.generator.inversion.FeldmanCousinsShape;
import org.poissontables.generator.inversion.LikelihoodRanking;
import org.poissontables.generator.inversion.Ranking;
import org.poissontables.generator.inversion.SmallerTailRanking;
import org.poissontables.generator.inversion.TestInversion;
import org.poissontables.generator.quantile.Cls;
import org.poissontables.generator.quantile.HighestDensity;
import org.poissontables.generator.quantile.Quantiles;
import org.poissontables.generator.smallest.SmallestSets;
import org.poissontables.generator.smallest.SmallestSets.Placement;
import org.poissontables.text.Decimals;

/** Which engine solves each method, and how far. */
public final class Constructions {
    /** The limit on counts and backgrounds that enter a solver. */
    public static final long LIMIT = 1_000_000_000;

    private Constructions() {}

    /** Returns what a table stores: the background is used only where it is part of the key. */
    public static Construction of(Method method, double alpha, double b) {
        return switch (method) {
            case GARWOOD -> Quantiles.garwood(alpha);
            case UPPER_LIMIT -> Quantiles.upperLimit(alpha);
            case LOWER_LIMIT -> Quantiles.lowerLimit(alpha);
            case MID_P -> Quantiles.midP(alpha);
            case SQRT_N -> Quantiles.sqrtN(alpha);
            case STERNE -> new TestInversion(Ranking.PROBABILITY, alpha, 0);
            case BLAKER -> new TestInversion(new SmallerTailRanking(), alpha, 0);
            case LIKELIHOOD_RATIO, CUT_LIKELIHOOD_RATIO -> new TestInversion(new LikelihoodRanking(0), alpha, 0);
            case SCORE -> new TestInversion(Ranking.DISTANCE, alpha, 0);
            case CROW_GARDNER -> new SmallestSets(Placement.EARLIEST, alpha);
            case MODIFIED_CROW_GARDNER -> new SmallestSets(Placement.SPACED, alpha);
            case KABAILA_BYRNE -> new SmallestSets(Placement.LATEST, alpha);
            case FELDMAN_COUSINS -> new TestInversion(new LikelihoodRanking(b), alpha, b);
            case FELDMAN_COUSINS_1998 -> new FeldmanCousins1998(alpha, b);
            case CLS -> Cls.of(alpha, b);
            case BAYES_UNIFORM -> HighestDensity.uniform(alpha, b);
            case BAYES_JEFFREYS -> HighestDensity.jeffreys(alpha, b);
        };
    }

    /** Returns a count's ends as functions of the background, for a method where that is part of the key. */
    public static Shape shape(Method method, double alpha, long n, double reach) {
        return switch (method) {
            case FELDMAN_COUSINS -> FeldmanCousinsShape.of(alpha, n, reach);
            case FELDMAN_COUSINS_1998 -> FeldmanCousins1998.shape(alpha, n, reach);
            case CLS -> Cls.shape(alpha, n);
            case BAYES_UNIFORM -> HighestDensity.uniform(alpha, 0).shape(n, reach);
            case BAYES_JEFFREYS -> HighestDensity.jeffreys(alpha, 0).shape(n, reach);
            default -> throw new IllegalArgumentException(method + " subtracts the background");
        };
    }

    /** Returns the largest count that a method is solved for. */
    public static long maxCount(Method method) {
        return EndSeries.continues(method) ? EndSeries.MAX_COUNT : LIMIT;
    }

    /** Refuses a count that is negative or past the limit of its user. */
    public static void checkCount(long count, long limit, Object user) {
        if (count < 0) {
            throw new InvalidValueException("count " + count + " is not a whole number of at least 0");
        }
        if (count > limit) {
            throw new InvalidValueException("count " + count + " is past the limit of " + limit + " for " + user);
        }
    }

    /** Refuses a background that a method is not solved for. */
    public static void checkBackground(double background, Method method) {
        checkBackground(background, method.subtractsBackground() ? Double.MAX_VALUE : LIMIT, method);
    }

    /** Refuses a background that is negative, not finite or past the limit of its user. */
    public static void checkBackground(double background, double limit, Object user) {
        if (!(background >= 0 && Double.isFinite(background))) {
            throw new InvalidValueException(
                    "background " + Decimals.text(background) + " is not a finite number of at least 0");
        }
        if (background > limit) {
            throw new InvalidValueException("background " + Decimals.text(background) + " is past the limit of "
                    + Decimals.text(limit) + " for " + user);
        }
    }
}
