package org.poissontables.cli.plot;

import java.awt.Color;
import java.util.stream.DoubleStream;

/** Collects the points of a line. Drawing it uses it up. */
final class Curve {
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    Curve add(double x, double y) {
        xs.add(x);
        ys.add(y);
        return this;
    }

    /** Adds a stroke that is joined to no other. */
    void stroke(double x1, double y1, double x2, double y2) {
        add(x1, y1).add(x2, y2).add(x2, Double.NaN);
    }

    void drawLine(Chart chart, String name, int colour) {
        chart.line(name, colour, xs.build().toArray(), ys.build().toArray());
    }

    void fill(Chart chart, String name, Color colour) {
        chart.polygon(name, colour, xs.build().toArray(), ys.build().toArray());
    }

    void drawRings(Chart chart, String name) {
        chart.rings(name, xs.build().toArray(), ys.build().toArray());
    }

    void drawPoints(Chart chart, String name, int colour) {
        chart.points(name, colour, xs.build().toArray(), ys.build().toArray());
    }
}
