package org.poissontables.generator.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/**
 * The ends of Feldman–Cousins as functions of the background, at one count.
 *
 * <p>An end's {@link Place} hangs on a few questions of one form: does a window miss more than α at the tie point of k
 * and m? That tie point rises with b from k to m, so an answer changes at most once on each side of the window's peak.
 * With a mark at each peak, no place can be left and regained between two marks. So asking the solver at the marks, and
 * bisecting wherever it changes its place, finds every segment, however narrow, to the solver's own double. Marks at
 * the changes themselves only make the bisection short.
 */
public final class FeldmanCousinsShape {
    /** A place, and whether it moves with b: a tie point stands still until b reaches the lower of its counts. */
    private record Form(Place place, boolean moves) {}

    /** Far in a tail, a run of places shares one mean to within this share of an ulp, and becomes one segment. */
    private static final double SAME_MEAN = 1.0 / 32;

    private final double alpha;
    private final long n;
    private final double reach;
    private final boolean upperEnd;
    private final NavigableSet<Double> marks = new TreeSet<>();

    private FeldmanCousinsShape(double alpha, long n, double reach, boolean upperEnd) {
        this.alpha = alpha;
        this.n = n;
        this.reach = reach;
        this.upperEnd = upperEnd;
    }

    /** Returns the shape for the backgrounds from 0 to {@code reach}. */
    public static Shape of(double alpha, long n, double reach) {
        return new Shape(
                new FeldmanCousinsShape(alpha, n, reach, false).segments(),
                new FeldmanCousinsShape(alpha, n, reach, true).segments());
    }

    private TestInversion solver(double b) {
        return new TestInversion(new LikelihoodRanking(b), alpha, b);
    }

    private Form form(double b) {
        TestInversion solver = solver(b);
        Place place = upperEnd ? solver.upperPlace(n, solver.firstRejectedTie(n)) : solver.lowerPlace(n);
        if (place instanceof Place.Tie tie) {
            return (double) tie.m() <= b ? new Form(Place.BOUND, false) : new Form(place, (double) tie.k() <= b);
        }
        return new Form(place, false);
    }

    private List<Segment> segments() {
        placeMarks();
        List<Segment> segments = new ArrayList<>();
        Form form = form(0);
        segments.add(segment(form, 0));
        double known = 0;
        for (double mark : marks) {
            for (Form wanted = form(mark); !form.equals(wanted); ) {
                Form left = form;
                double guess = form((known + mark) / 2).equals(left) ? mark : known;
                known = Roots.firstPassingDouble(b -> !form(b).equals(left), guess, known, mark);
                form = form(known);
                segments.add(segment(form, known));
            }
            known = mark;
        }
        return merged(segments);
    }

    private Segment segment(Form form, double start) {
        if (form.place.equals(Place.BOUND)) {
            return Segment.flat(start, DD.ZERO);
        }
        if (form.moves && form.place instanceof Place.Tie tie) {
            return new Segment(
                    start,
                    false,
                    b -> new LikelihoodRanking(b).tie(tie.k(), tie.m()).subtract(b));
        }
        DD mean = solver(start).mean(form.place);
        return new Segment(start, true, mean::subtract);
    }

    /** The mean never falls within a segment, so its two ends bound it. */
    private List<Segment> merged(List<Segment> segments) {
        List<Segment> kept = new ArrayList<>(segments.subList(0, 1));
        for (int i = 1; i < segments.size(); i++) {
            Segment before = kept.get(kept.size() - 1);
            Segment next = segments.get(i);
            double last = Segment.last(segments, i, reach);
            if (!before.straight()
                    || !agree(before, next, next.start())
                    || !agree(before, next, last)
                    || next.at(last).hi() == 0) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static boolean agree(Segment first, Segment second, double b) {
        DD signal = second.at(b);
        return Math.abs(signal.subtract(first.at(b)).hi()) < SAME_MEAN * Math.ulp(signal.hi() + b);
    }

    private void placeMarks() {
        marks.add(reach);
        if (upperEnd) {
            long beyond = solver(reach).firstRejectedTie(n) + 1;
            for (long m = n + 1; (double) n < reach; m++) {
                boolean accepted = mark(n, m, new CountWindow(n + 1, m - 1));
                accepted |= mark(n, m, new CountWindow(n + 1, m));
                // At low levels the end is back at the bound on both sides of a tooth that lasts until b reaches m.
                marks.add(Math.min(reach, Math.nextDown((double) m)));
                marks.add(Math.min(reach, m - 1.0));
                if (m > beyond && !accepted) {
                    break;
                }
            }
        } else {
            for (long k = 0; k < n && (double) k < reach; k++) {
                mark(k, n, new CountWindow(k + 1, n - 1));
                mark(k, n, new CountWindow(k, n - 1));
                marks.add(Math.min(reach, k + 1.0));
            }
        }
    }

    /**
     * Marks where the tie point of k and m passes a window's peak and its two crossings, and returns whether it ever
     * lies outside them.
     */
    private boolean mark(long k, long m, CountWindow window) {
        if (window.last() < window.first()) {
            return false;
        }
        double from = (double) k;
        double to = Math.min((double) m, reach);
        DoubleUnaryOperator tie = b -> new LikelihoodRanking(b).estimateTie(k, m);
        double peak = window.first() == 0 ? 0 : window.peak().hi();
        double atPeak = markRoot(b -> tie.applyAsDouble(b) - peak, from, to);
        double rise = markRoot(b -> Tails.logRatio(alpha, window.miss(tie.applyAsDouble(b))), from, atPeak);
        double fall = markRoot(b -> Tails.logRatio(window.miss(tie.applyAsDouble(b)), alpha), atPeak, to);
        return rise > from || fall < to;
    }

    /** Returns the root of a rising function and marks it, or returns the bound beyond which it lies. */
    private double markRoot(DoubleUnaryOperator rising, double from, double to) {
        double root = Roots.estimate(rising, from, to - from, from, to);
        if (root > from && root < to) {
            marks.add(root);
        }
        return root;
    }
}
