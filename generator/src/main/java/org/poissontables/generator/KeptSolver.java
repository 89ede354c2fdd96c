package org.poissontables.generator;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.quantile.Quantiles;

/**
 * Gives the doubles of an {@link IntervalSolver}, and keeps them in the shared {@link Solutions}. Where the background
 * is subtracted, one entry serves them all. A series is as quick as a search, so its counts get none. Thread-safe.
 */
final class KeptSolver {
    private record Tail(EndSeries lower, EndSeries upper) {}

    private final Method method;
    private final ConfidenceLevel level;
    private final long maxCount;
    private final boolean hasSeries;

    // These are made on demand, and a race only repeats work. Some solvers grow as they are used, so none is held fast.
    private volatile SoftReference<@Nullable IntervalSolver> solver = new SoftReference<>(null);
    private @Nullable Tail tail;

    KeptSolver(Method method, ConfidenceLevel level) {
        this.method = method;
        this.level = level;
        maxCount = Constructions.maxCount(method);
        hasSeries = EndSeries.continues(method);
    }

    /** Puts the lower and upper end in {@code ends}. Allocates only to solve. */
    void lookup(long count, double background, double[] ends) {
        Constructions.checkCount(count, maxCount, method);
        Constructions.checkBackground(background, method);
        double shift = method.subtractsBackground() ? background : 0;
        // Adding 0 turns −0.0 into 0.0.
        double key = background - shift + 0.0;
        if (hasSeries && count > EndSeries.VALID_ABOVE) {
            Tail series = tail();
            ends[0] = series.lower.at((double) count);
            ends[1] = series.upper.at((double) count);
        } else if (!Solutions.SHARED.read(method, level.alpha(), count, key, ends)) {
            solve(count, key, ends);
        }
        boolean cut = method == Method.CUT_LIKELIHOOD_RATIO;
        ends[0] = cut ? Math.max(0, ends[0] - shift) : ends[0] - shift;
        ends[1] = cut ? Math.max(0, ends[1] - shift) : ends[1] - shift;
    }

    private void solve(long count, double background, double[] ends) {
        IntervalSolver known = solver.get();
        if (known == null) {
            known = IntervalSolver.of(method, level);
            solver = new SoftReference<>(known);
        }
        Interval solved = known.interval(count, background);
        ends[0] = solved.lower();
        ends[1] = solved.upper();
        Solutions.SHARED.add(method, level.alpha(), count, background, solved);
    }

    private Tail tail() {
        Tail known = tail;
        if (known == null) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * EndSeries.BYTES);
            ((Quantiles) Constructions.of(method, level.alpha(), 0)).writeSeries(bytes);
            known = new Tail(
                    new EndSeries(bytes.position(0).asDoubleBuffer()),
                    new EndSeries(bytes.position(EndSeries.BYTES).asDoubleBuffer()));
            tail = known;
        }
        return known;
    }
}
