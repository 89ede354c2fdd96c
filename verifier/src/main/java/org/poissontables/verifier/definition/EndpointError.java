package org.poissontables.verifier.definition;

import org.apache.commons.math3.dfp.Dfp;
import org.poissontables.Method;

/** Measures how far a claimed end is from the place where its method's definition flips. */
public final class EndpointError {
    /** An end further off than this many ulps gets an infinite error. */
    public static final int SEARCH_ULPS = 4;

    private static final int HALVINGS = 9;

    private EndpointError() {}

    /** Returns the unit of error: an ulp of |end + b| + b, to which {@code sqrt-n} adds n. */
    public static double unit(Method method, long n, double b, double end) {
        return Math.ulp(Math.abs(end + b) + b + (method == Method.SQRT_N ? (double) n : 0));
    }

    /** Returns the error of a stored end in {@link #unit}s, to within 0.01; b is 0 unless it is part of the key. */
    public static double of(Method method, double alpha, double b, long n, boolean upperEnd, double end) {
        if (method == Method.LOWER_LIMIT && upperEnd) {
            return end == Double.POSITIVE_INFINITY ? 0 : Double.POSITIVE_INFINITY;
        }
        if (!Double.isFinite(end)) {
            return Double.POSITIVE_INFINITY;
        }
        Definition definition = definition(method, Digits.of(alpha), Digits.of(b));
        Dfp claimed = Digits.of(end).add(Digits.of(b));
        Dfp outward =
                Digits.of(Math.max(unit(method, n, b, end), Double.MIN_NORMAL)).multiply(upperEnd ? 1 : -1);
        double inner = -SEARCH_ULPS;
        double outer = SEARCH_ULPS;
        for (int i = 0; i < HALVINGS; i++) {
            // Off centre, so that no probe hits an end that is exactly a double.
            double middle = inner + (outer - inner) * 0.499;
            if (definition.inside(n, upperEnd, claimed.add(outward.multiply(Digits.of(middle))))) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return inner == -SEARCH_ULPS || outer == SEARCH_ULPS ? Double.POSITIVE_INFINITY : Math.abs(inner + outer) / 2;
    }

    private static Definition definition(Method method, Dfp alpha, Dfp b) {
        Dfp half = Digits.of(0.5);
        return switch (method) {
            case GARWOOD -> tails(alpha.multiply(half), alpha.multiply(half), Digits.ZERO);
            case UPPER_LIMIT -> tails(Digits.ONE.negate(), alpha, Digits.ZERO);
            case LOWER_LIMIT -> tails(alpha, Digits.ONE.negate(), Digits.ZERO);
            case MID_P -> tails(alpha.multiply(half), alpha.multiply(half), half);
            case SQRT_N -> normal(alpha);
            case STERNE -> new RankedTest(RankedTest.PROBABILITY, alpha, b);
            case BLAKER -> new RankedTest(RankedTest.SMALLER_TAIL, alpha, b);
            case SCORE -> new RankedTest(RankedTest.NEARNESS, alpha, b);
            case LIKELIHOOD_RATIO, CUT_LIKELIHOOD_RATIO, FELDMAN_COUSINS ->
                new RankedTest(RankedTest.likelihoodRatio(b), alpha, b);
            case FELDMAN_COUSINS_1998 -> new RaisedUpperEnd(alpha, b);
            case CROW_GARDNER, MODIFIED_CROW_GARDNER, KABAILA_BYRNE -> new SetWalk(method, alpha);
            case CLS ->
                (n, upperEnd, mean) -> mean.greaterThan(b)
                        ? !upperEnd
                                || new CutGamma(Digits.whole(n + 1), b)
                                        .above(mean)
                                        .greaterThan(alpha)
                        : upperEnd;
            case BAYES_UNIFORM -> highestDensity(Digits.ONE, alpha, b);
            case BAYES_JEFFREYS -> highestDensity(half, alpha, b);
        };
    }

    /** Each tail must exceed its share, after a part of the observed count's probability is left out. */
    private static Definition tails(Dfp lowerShare, Dfp upperShare, Dfp leftOut) {
        return (n, upperEnd, mean) -> {
            if (!mean.greaterThan(Digits.ZERO)) {
                return upperEnd;
            }
            Distribution distribution = new Distribution(mean);
            Dfp tail = upperEnd ? distribution.atMost(n) : distribution.atLeast(n);
            return tail.subtract(distribution.exactly(n).multiply(leftOut))
                    .greaterThan(upperEnd ? upperShare : lowerShare);
        };
    }

    private static Definition normal(Dfp alpha) {
        CutGamma halfSquare = new CutGamma(Digits.of(0.5), Digits.ZERO);
        return (n, upperEnd, mean) -> {
            Dfp gap = mean.subtract(Digits.whole(n));
            return gap.greaterThan(Digits.ZERO) != upperEnd
                    || (n > 0
                            && halfSquare
                                    .above(gap.multiply(gap).divide(Digits.whole(2 * n)))
                                    .greaterThan(alpha));
        };
    }

    private static Definition highestDensity(Dfp shapeAtZero, Dfp alpha, Dfp b) {
        return (n, upperEnd, mean) -> {
            if (!mean.greaterThan(b)) {
                return upperEnd;
            }
            Dfp shape = shapeAtZero.add(Digits.whole(n));
            return mean.greaterThan(shape.subtract(1)) != upperEnd
                    || new CutGamma(shape, b).lessDenseThanAt(mean).greaterThan(alpha);
        };
    }
}
