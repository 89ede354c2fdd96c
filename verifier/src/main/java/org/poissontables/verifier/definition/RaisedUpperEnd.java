package org.poissontables.verifier.definition;

import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.FieldBracketingNthOrderBrentSolver;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpMath;

/**
 * The 1998 form of Feldman–Cousins: a signal is below the upper end if it is accepted at this or a larger background.
 */
final class RaisedUpperEnd implements Definition {
    /** The solver relies on the first tooth being the highest; this looks further. */
    private static final int TEETH = 4;

    private static final int MAX_EVALUATIONS = 1000;

    private final Dfp alpha;
    private final Dfp b;
    private final RankedTest plain;

    RaisedUpperEnd(Dfp alpha, Dfp b) {
        this.alpha = alpha;
        this.b = b;
        plain = new RankedTest(RankedTest.likelihoodRatio(b), alpha, b);
    }

    @Override
    public boolean inside(long n, boolean upperEnd, Dfp mean) {
        boolean accepted = plain.inside(n, upperEnd, mean);
        if (accepted || !upperEnd) {
            return accepted;
        }
        Dfp theta = mean.subtract(b);
        long firstBehind = plain.lastOutranking(n, 1, mean, new Distribution(mean)) + 1;
        for (long m = firstBehind; m < firstBehind + TEETH; m++) {
            // The p-value is at its highest just before one more count outranks n.
            Dfp tiedMean = backgroundOfTie(n, m, theta).add(theta);
            if (new Distribution(tiedMean).outside(n + 1, m - 1).greaterThan(alpha)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the background above b at which m ties with n, for a fixed signal. */
    private Dfp backgroundOfTie(long n, long m, Dfp theta) {
        Dfp accuracy = Digits.of(1e-40);
        Dfp bestOfM = RankedTest.bestFit(m, Digits.ZERO);
        return new FieldBracketingNthOrderBrentSolver<>(accuracy, accuracy, Digits.ZERO, 5)
                .solve(
                        MAX_EVALUATIONS,
                        background -> DfpMath.log(background.add(theta))
                                .multiply(Digits.whole(m - n))
                                .subtract(bestOfM)
                                .add(RankedTest.bestFit(n, background)),
                        b,
                        Digits.whole(m),
                        AllowedSolution.ANY_SIDE);
    }
}
