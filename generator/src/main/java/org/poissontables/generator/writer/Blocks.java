package org.poissontables.generator.writer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Entry;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.curves.Curve;
import org.poissontables.generator.curves.OddsFit;
import org.poissontables.generator.curves.SignificanceCurves;
import org.poissontables.generator.curves.SurfaceCurves;
import org.poissontables.generator.curves.WeightedCurves;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.quantile.Quantiles;

/** Splits the work on a column into blocks that can be computed in any order. */
final class Blocks {
    /** A stretch of a column: plain bytes, or curves. */
    record Block(ByteBuffer bytes, List<Curve> curves) {}

    /** The computation of a block, and about how many solved counts it is worth. Only the progress depends on that. */
    record Task(Supplier<Block> work, double cost, boolean endsColumn) {}

    private static final int SOLVED_BLOCK = 256;
    private static final int SERIES_BLOCK = 16_384;
    private static final double SERIES_COST = 0.005;
    private static final double COST_PER_CURVE_BYTE = 0.1;
    private static final double ODDS_COST = 2000;

    private Blocks() {}

    /** Returns the cost of a whole column. */
    static double cost(Entry entry) {
        if (entry.kind() == Entry.RATIO) {
            return ODDS_COST;
        }
        return entry.hasCurves() ? COST_PER_CURVE_BYTE * (double) entry.length() : cost(entry, entry.lastCount() + 1);
    }

    /** Returns the tasks of a column, in the order of its bytes. */
    static Stream<Task> of(Entry entry) {
        return switch (entry.kind()) {
            case Entry.SURFACE ->
                curves(
                        entry,
                        entry.lastCount() + 1,
                        n -> SurfaceCurves.of(Method.parse(entry.method()), entry.alpha(), n, entry.reach()));
            case Entry.WEIGHTED -> curves(entry, 1, only -> WeightedCurves.of(entry.alpha()));
            case Entry.SIGNIFICANCE ->
                curves(entry, entry.curveCount(), index -> List.of(SignificanceCurves.of((int) index)));
            case Entry.RATIO ->
                Stream.of(new Task(() -> new Block(OddsFit.of(entry.alpha()), List.of()), cost(entry), true));
            default -> pairs(entry);
        };
    }

    private static Stream<Task> curves(Entry entry, long blocks, LongFunction<List<Curve>> fit) {
        return LongStream.range(0, blocks)
                .mapToObj(i -> new Task(
                        () -> new Block(ByteBuffer.allocate(0), fit.apply(i)),
                        cost(entry) / (double) blocks,
                        i == blocks - 1));
    }

    private static Stream<Task> pairs(Entry entry) {
        Construction construction = Constructions.of(Method.parse(entry.method()), entry.alpha(), entry.background());
        return LongStream.iterate(0, from -> from <= entry.lastCount(), from -> blockEnd(entry, from))
                .mapToObj(from -> {
                    long to = blockEnd(entry, from);
                    return new Task(
                            () -> solve(entry, construction, from, to),
                            cost(entry, to) - cost(entry, from),
                            to > entry.lastCount());
                });
    }

    private static long blockEnd(Entry entry, long from) {
        return Math.min(entry.lastCount() + 1, from + (from < solvedCounts(entry) ? SOLVED_BLOCK : SERIES_BLOCK));
    }

    private static long solvedCounts(Entry entry) {
        return entry.kind() == Entry.SHIFT_WITH_SERIES ? EndSeries.VALID_ABOVE + 1 : Long.MAX_VALUE;
    }

    private static double cost(Entry entry, long counts) {
        long solved = Math.min(counts, solvedCounts(entry));
        return (double) solved + SERIES_COST * (double) (counts - solved);
    }

    /** The first block of a column also holds its series. */
    private static Block solve(Entry entry, Construction construction, long from, long to) {
        boolean series = from == 0 && entry.kind() == Entry.SHIFT_WITH_SERIES;
        ByteBuffer bytes = ByteBuffer.allocate(
                        (series ? 2 * EndSeries.BYTES : 0) + (int) (to - from) * Entry.PAIR_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        if (series) {
            ((Quantiles) construction).writeSeries(bytes);
        }
        for (long n = from; n < to; n++) {
            Interval interval = construction.interval(n);
            bytes.putDouble(interval.lower()).putDouble(interval.upper());
        }
        return new Block(bytes.clear(), List.of());
    }
}
