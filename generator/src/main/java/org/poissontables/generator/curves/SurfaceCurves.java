package org.poissontables.generator.curves;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.poissontables.Method;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.methods.Constructions;

/** The two curves of one count in a surface. */
public final class SurfaceCurves {
    /** With its limit and its share of the cells. */
    private static final int PIECE_BYTES = 112;

    private SurfaceCurves() {}

    /** Returns the lower and the upper end for the signal, as curves in the background from 0 to {@code reach}. */
    public static List<Curve> of(Method method, double alpha, long n, double reach) {
        Shape shape = Constructions.shape(method, alpha, n, reach);
        check(
                shape.lower(),
                reach,
                b -> Constructions.of(method, alpha, b).interval(n).lower());
        check(
                shape.upper(),
                reach,
                b -> Constructions.of(method, alpha, b).interval(n).upper());
        return List.of(
                new Curve(shape.lower(), reach, SurfaceCurves::unit),
                new Curve(shape.upper(), reach, SurfaceCurves::unit));
    }

    private static double unit(double b, double signal) {
        return Math.ulp(Math.abs(signal + b) + b);
    }

    /** The pieces are held to their segments' formulas. This holds those to the solver, which knows no segments. */
    private static void check(List<Segment> segments, double reach, DoubleUnaryOperator solver) {
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double last = Segment.last(segments, i, reach);
            for (double b : new double[] {segment.start(), (segment.start() + last) / 2, last}) {
                double solved = solver.applyAsDouble(b);
                if (!(Math.abs(segment.at(b).hi() - solved) <= unit(b, solved))) {
                    throw new IllegalStateException("a segment differs from the solver at the background " + b);
                }
            }
        }
    }

    /** Returns an upper estimate of the length of the curves of the counts 0 to {@code lastCount}. */
    public static double lengthBound(Method method, long lastCount, double reach) {
        double counts = lastCount + 1.0;
        // A count far above every background has two straight lines.
        double curved = Math.min(counts, reach + 12 * Math.sqrt(reach) + 60);
        double piecesEach = switch (method) {
            case FELDMAN_COUSINS -> 30 + 1.4 * reach;
            case FELDMAN_COUSINS_1998 -> 30 + 2.2 * reach;
            default -> 100;
        };
        double nearZero = method == Method.BAYES_JEFFREYS ? 600 : 0;
        return PIECE_BYTES * (4 * counts + curved * piecesEach + nearZero);
    }
}
