package org.poissontables.cli.plot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.PValues;
import org.poissontables.studies.Coverage;

/** The charts that set several methods side by side, at one level and background and, for some, one count. */
public final class ComparisonCharts {
    private static final int STEPS = 900;

    private final List<Method> methods;
    private final ConfidenceLevel level;
    private final double b;
    private final long count;
    private final List<CoveragePlot> coverages;

    public ComparisonCharts(List<Method> methods, ConfidenceLevel level, double b, long count) {
        this.methods = methods;
        this.level = level;
        this.b = b;
        this.count = count;
        coverages = methods.stream()
                .map(method -> new CoveragePlot(Coverage.of(method, level, b), 0, 12))
                .toList();
    }

    private static Chart wide(String xTitle, String yTitle) {
        return new Chart(1100, 480, "", xTitle, yTitle);
    }

    public Chart coverage(int method) {
        return coverages.get(method).chart(540, 300, methods.get(method).id(), level);
    }

    public Chart misses(int method) {
        return coverages.get(method).missChart(540, 300, level);
    }

    public Chart expectedLength() {
        Chart chart = wide(CoveragePlot.THETA, "expected length");
        for (int i = 0; i < methods.size(); i++) {
            coverages
                    .get(i)
                    .curve(Coverage.Point::expectedLength)
                    .drawLine(chart, methods.get(i).id(), i);
        }
        return chart;
    }

    public Chart endpoints() {
        Chart chart = wide("count n", "ends of the interval for θ");
        for (int i = 0; i < methods.size(); i++) {
            againstCount(i, Interval::lower).drawLine(chart, methods.get(i).id(), i);
            againstCount(i, Interval::upper).drawLine(chart, "", i);
        }
        return chart;
    }

    public Chart lengths() {
        Chart chart = wide("count n", "length");
        for (int i = 0; i < methods.size(); i++) {
            againstCount(i, Interval::length).drawLine(chart, methods.get(i).id(), i);
        }
        return chart;
    }

    private Curve againstCount(int method, ToDoubleFunction<Interval> quantity) {
        IntervalSolver solver = IntervalSolver.of(methods.get(method), level);
        Curve curve = new Curve();
        for (long n = (long) Math.max(0, b - 4 * Math.sqrt(b)); n <= 20 + (long) (b + 3 * Math.sqrt(b)); n++) {
            curve.add((double) n, quantity.applyAsDouble(solver.interval(n, b)));
        }
        return curve;
    }

    public Chart endpointsAgainstLevel() {
        Chart chart = wide("confidence level (%)", "ends of the interval for θ");
        for (int i = 0; i < methods.size(); i++) {
            Curve lower = new Curve();
            Curve upper = new Curve();
            for (int permille = 100; permille <= 990; permille++) {
                Interval interval = IntervalSolver.of(methods.get(i), ConfidenceLevel.of(permille / 1000.0))
                        .interval(count, b);
                lower.add(permille / 10.0, interval.lower());
                upper.add(permille / 10.0, interval.upper());
            }
            lower.drawLine(chart, methods.get(i).id(), i);
            upper.drawLine(chart, "", i);
        }
        return chart;
    }

    public Chart pValues() {
        Chart chart = wide("tested signal θ", "p-value");
        double reach = 4 * Math.sqrt(count + 1.0);
        double from = Math.max(0, count - b - reach);
        double to = Math.max(0, count - b) + reach + 2;
        for (int i = 0; i < methods.size(); i++) {
            Curve curve = new Curve();
            for (int step = 0;
                    step <= STEPS && PValues.whyUndefined(methods.get(i)).isEmpty();
                    step++) {
                double theta = from + (to - from) * step / STEPS;
                curve.add(theta, PValues.of(methods.get(i), count, theta, b));
            }
            curve.drawLine(chart, methods.get(i).id(), i);
        }
        return chart;
    }
}
