package org.poissontables.generator.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.poissontables.format.Curves;
import org.poissontables.generator.construction.Segment;

/**
 * Covers segments with pieces, each about as wide as its error allows. A piece interpolates at Chebyshev nodes, and is
 * checked at its ends and between all its nodes, where the error peaks. To that error it adds a bound on a reader's
 * rounding, so the tolerance holds for the doubles that a reader gives.
 */
final class Fitter {
    /** The largest error allowed at a point. */
    interface Tolerance {
        double at(double x, double value);
    }

    /** The share of the tolerance that a piece may use. */
    private static final double BUDGET = 0.92;

    /** The peaks lie close to the points checked, and not exactly on them. */
    private static final double MARGIN = 1.2;

    /** Values are rounded to this share of the tolerance, so that a solver's last digits cannot change the file. */
    private static final double GRAIN = 0x1p-8;

    /** A piece is at most this many binary orders of magnitude narrower than 1, over its degree, or it overflows. */
    private static final int EXPONENT_RANGE = 900;

    private record Trial(Piece piece, boolean holds, double betterWidth) {}

    private final Tolerance tolerance;
    private final List<Piece> pieces = new ArrayList<>();

    private Fitter(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    /** Returns the pieces of segments that run from 0 to {@code reach}. */
    static List<Piece> fit(List<Segment> segments, double reach, Tolerance tolerance) {
        Fitter fitter = new Fitter(tolerance);
        for (int i = 0; i < segments.size(); i++) {
            fitter.cover(segments.get(i), Segment.last(segments, i, reach));
        }
        return fitter.pieces;
    }

    private void cover(Segment segment, double end) {
        double start = segment.start();
        double width = end - start;
        while (start <= end) {
            double last = start + width >= end ? end : Math.min(start + width, (start + end) / 2);
            Trial trial = attempt(segment, start, last);
            width = trial.betterWidth;
            if (trial.holds) {
                pieces.add(trial.piece);
                start = Math.nextUp(last);
            } else {
                width = Math.min(width, Math.nextDown(last) - start);
            }
            if (pieces.size() > Curves.MAX_PIECES || width < 0) {
                throw new IllegalStateException("found no polynomials that hold from " + start + " on");
            }
        }
    }

    private Trial attempt(Segment segment, double start, double last) {
        double width = last - start;
        int degree = Math.min(
                segment.straight() ? 1 : Curves.DEGREE, EXPONENT_RANGE / Math.max(1, -Math.getExponent(width)));
        double[] nodes = spread(start, last, degree + 1, 0.5, degree + 1);
        DD[] values = new DD[nodes.length];
        Arrays.setAll(values, i -> coarse(nodes[i], segment.at(nodes[i])));
        Piece piece = new Piece(start, start + width / 2, nodes, values);

        double misfit = 0;
        double tightest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (double x : spread(start, last, degree + 2, 0, degree + 1)) {
            DD truth = coarse(x, segment.at(x));
            double allowed = tolerance.at(x, truth.hi());
            misfit = Math.max(
                    misfit, MARGIN * (Math.abs(piece.at(x).subtract(truth).hi()) / allowed));
            tightest = Math.min(tightest, allowed);
            largest = Math.max(largest, Math.abs(truth.hi()));
        }
        // No tolerance is below an ulp of the value, so the final addition never takes more than half of it.
        double room = BUDGET - Math.min(0.5, Math.ulp(largest) / tightest / 2);
        double rounding = piece.roundingBound(last) / tightest;
        double factor = Math.min(StrictMath.pow(0.3 * room / misfit, 1.0 / (Curves.DEGREE + 1)), 0.7 * room / rounding);
        boolean holds = misfit + rounding <= room;
        return new Trial(
                piece,
                holds,
                width * (holds ? Math.min(2, Math.max(1, factor)) : factor > 0.05 ? Math.min(0.85, factor) : 0.05));
    }

    /** Returns the distinct doubles at the angles π (i + phase)/steps of a half circle from start to last. */
    private static double[] spread(double start, double last, int count, double phase, int steps) {
        double[] points = new double[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double x = Math.min(last, start + (last - start) * (1 - StrictMath.cos(Math.PI * (i + phase) / steps)) / 2);
            if (kept == 0 || x > points[kept - 1]) {
                points[kept++] = x;
            }
        }
        return Arrays.copyOf(points, kept);
    }

    private DD coarse(double x, DD value) {
        double grain = Math.scalb(GRAIN, Math.max(-EXPONENT_RANGE, Math.getExponent(tolerance.at(x, value.hi()))));
        double high = Math.rint(value.hi() / grain) * grain;
        return DD.ofSum(high, Math.rint(value.subtract(high).hi() / grain) * grain);
    }
}
