package org.poissontables.cli.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.studies.Coverage;

/** Coverage against the signal, evaluated on both sides of every jump so that each stands at its true place. */
public final class CoveragePlot {
    static final String THETA = "true signal θ";

    private static final int SMOOTH_STEPS = 400;
    private static final int MAX_JUMPS = 10_000;

    private final List<Coverage.Point> points;
    private final double from;
    private final double to;

    /** Works out the curve over a range of signals. */
    public CoveragePlot(Coverage coverage, double from, double to) {
        if (from == to) {
            throw new IllegalArgumentException("a plot needs a range of theta, such as --theta 0:10:0.1");
        }
        double[] jumps = to - from > MAX_JUMPS ? new double[MAX_JUMPS + 1] : coverage.jumps(from, to);
        if (jumps.length > MAX_JUMPS) {
            throw new IllegalArgumentException(
                    "the range of theta is too wide to plot: the limit is " + MAX_JUMPS + " jumps");
        }
        this.from = from;
        this.to = to;
        points = DoubleStream.concat(
                        IntStream.rangeClosed(0, SMOOTH_STEPS).mapToDouble(i -> from + (to - from) * i / SMOOTH_STEPS),
                        Arrays.stream(jumps).flatMap(jump -> DoubleStream.of(Math.nextDown(jump), Math.nextUp(jump))))
                .filter(theta -> theta >= from && theta <= to)
                .sorted()
                .mapToObj(coverage::at)
                .toList();
    }

    Curve curve(ToDoubleFunction<Coverage.Point> quantity) {
        Curve curve = new Curve();
        points.forEach(point -> curve.add(point.theta(), quantity.applyAsDouble(point)));
        return curve;
    }

    Chart chart(int width, int height, String name, ConfidenceLevel level) {
        // At a high level every tick would read 1.
        boolean scaled = level.alpha() < 1e-4;
        Chart chart =
                new Chart(width, height, "", THETA, scaled ? "(coverage − nominal) / α" : "coverage").legendBelow();
        curve(point -> scaled ? 1 - (point.missBelow() + point.missAbove()) / level.alpha() : point.coverage())
                .drawLine(chart, name, 0);
        chart.guide("nominal " + level, from, to, scaled ? 0 : level.fraction());
        return chart;
    }

    Chart missChart(int width, int height, ConfidenceLevel level) {
        Chart chart = new Chart(width, height, "", THETA, "probability of a miss").legendBelow();
        curve(Coverage.Point::missBelow).drawLine(chart, "interval below θ", 1);
        curve(Coverage.Point::missAbove).drawLine(chart, "interval above θ", 2);
        chart.guide("α/2", from, to, level.alpha() / 2);
        return chart;
    }

    /** Writes the plot as PNG or SVG, with {@code name} in its legend. */
    public void save(Path file, String name, ConfidenceLevel level) throws IOException {
        chart(900, 480, name, level).save(file);
    }
}
