package org.poissontables.generator.quantile;

import java.nio.DoubleBuffer;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.numerics.Polynomials;

/** One end of an interval that is smooth in the count: solved for small counts, and a series for large ones. */
final class SmoothEnd {
    private static final int NODES = EndSeries.TERMS + 1;
    private static final int VALUES = EndSeries.TERMS + 3;

    private final DoubleFunction<DD> solver;
    private volatile @Nullable EndSeries series;

    /** The solver must give the same bits on every JVM, since the fit magnifies the last of them. */
    SmoothEnd(DoubleFunction<DD> solver) {
        this.solver = solver;
    }

    /** Returns an end that is the same at every count. */
    static SmoothEnd constant(double value) {
        SmoothEnd end = new SmoothEnd(n -> DD.of(value));
        end.series = new EndSeries(DoubleBuffer.allocate(VALUES).put(3, value));
        return end;
    }

    /** Returns the end n + z√n. */
    static SmoothEnd normal(DD z) {
        SmoothEnd end = new SmoothEnd(n -> DD.of(n).sqrt().multiply(z).add(n));
        end.series = new EndSeries(leadingTerms(z));
        return end;
    }

    private static DoubleBuffer leadingTerms(DD z) {
        return DoubleBuffer.allocate(VALUES).put(1).put(z.hi()).put(z.lo());
    }

    double at(long n) {
        return n > EndSeries.VALID_ABOVE
                ? series().at((double) n)
                : solver.apply((double) n).hi();
    }

    EndSeries series() {
        EndSeries known = series;
        if (known == null) {
            known = fit();
            series = known;
        }
        return known;
    }

    /** Interpolates (end − n)/√n in t = 1/√n at Chebyshev nodes, which needs half the terms of a Taylor series. */
    private EndSeries fit() {
        DD[] t = new DD[NODES];
        DD[] scaled = new DD[NODES];
        for (int i = 0; i < NODES; i++) {
            double share = (1 - StrictMath.cos(Math.PI * (i + 0.5) / NODES)) / 2;
            double n = Math.rint(EndSeries.VALID_ABOVE / (share * share));
            t[i] = DD.of(n).sqrt().reciprocal();
            scaled[i] = solver.apply(n).subtract(n).multiply(t[i]);
        }
        DD[] c = Polynomials.through(t, scaled);
        DoubleBuffer values = leadingTerms(c[0]);
        for (int i = 1; i < NODES; i++) {
            values.put(c[i].hi());
        }
        return new EndSeries(values);
    }
}
