package org.poissontables.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.poissontables.cli.output.NumberText;

/** A plot of lines and points in the project's style. A NaN in y breaks a line. */
public final class Chart {
    private static final int[] PALETTE = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x7f3fbf, 0x8c6d31
    };

    static final int BLACK = 6;
    /** The width of the ring around an outlier, in points. */
    static final double RING = 15;

    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private final XYChart chart;
    private final int width;
    private final int height;
    /** The style of each series in the legend, by its name. */
    private final Map<String, Consumer<XYSeries>> legend = new LinkedHashMap<>();

    Chart(int width, int height, String title, String xTitle, String yTitle) {
        this.width = width;
        this.height = height;
        chart = new XYChartBuilder()
                .width(width)
                .height(height)
                .title(title)
                .xAxisTitle(xTitle)
                .yAxisTitle(yTitle)
                .build();
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(!title.isEmpty())
                .setChartTitleFont(FONT.deriveFont(Font.BOLD, 15));
        style.setLegendPosition(Styler.LegendPosition.OutsideE)
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(FONT);
        style.setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setPlotGridLinesColor(new Color(0xe0e0e0))
                .setLocale(Locale.ROOT);
        style.setMarkerSize(7);
        style.setyAxisTickLabelsFormattingFunction(Chart::tick);
    }

    /** Rounds away the noise in a tick that is a sum of steps. */
    private static String tick(double value) {
        return NumberText.rounded(Math.abs(value) < 1e-15 ? 0 : Math.abs(value - 1) < 1e-15 ? 1 : value);
    }

    /** Checks that a plot can go to a file, before any work is done for it. */
    public static void checkName(Path file) {
        if (!Figure.hasExtension(file, ".png") && !Figure.hasExtension(file, ".svg")) {
            throw new IllegalArgumentException("--plot " + file + " must end in .png or .svg");
        }
    }

    Chart legendBelow() {
        chart.getStyler()
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal);
        return this;
    }

    void logScale(double min, double max) {
        // With a formatting function, the library would space the ticks linearly.
        chart.getStyler().setyAxisTickLabelsFormattingFunction(null);
        chart.getStyler().setYAxisLogarithmic(true).setYAxisMin(min).setYAxisMax(max);
    }

    void xRange(double min, double max) {
        chart.getStyler().setXAxisMin(min).setXAxisMax(max);
        // Given evenly spaced values, the library would put its ticks on those and not on round numbers.
        double[] uneven = {min, min + (max - min) / Math.PI, max};
        chart.addSeries("#range", uneven, new double[] {Double.NaN, Double.NaN, Double.NaN})
                .setShowInLegend(false);
    }

    void yRange(double min, double max) {
        chart.getStyler().setYAxisMin(min).setYAxisMax(max);
    }

    void yLabels(DoubleFunction<String> label, int spacing) {
        chart.getStyler().setyAxisTickLabelsFormattingFunction(label::apply).setYAxisTickMarkSpacingHint(spacing);
    }

    void xLabels(DoubleFunction<String> label, boolean slanted) {
        chart.getStyler().setxAxisTickLabelsFormattingFunction(label::apply).setXAxisLabelRotation(slanted ? 45 : 0);
    }

    void xTickSpacing(int pixels) {
        chart.getStyler().setXAxisTickMarkSpacingHint(pixels);
    }

    /** Draws a line; an empty name keeps it out of the legend. */
    void line(String name, int colour, double[] x, double[] y) {
        // Past the palette, the colours come round again with dashes.
        BasicStroke stroke = colour < PALETTE.length
                ? new BasicStroke(1.6f)
                : new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
        add(
                name,
                x,
                y,
                series -> series.setMarker(SeriesMarkers.NONE)
                        .setLineColor(colour(colour))
                        .setLineStyle(stroke));
    }

    /** Draws a grey dashed line at one height. */
    void guide(String name, double from, double to, double y) {
        add(
                name,
                new double[] {from, to},
                new double[] {y, y},
                series -> series.setMarker(SeriesMarkers.NONE)
                        .setLineColor(Color.GRAY)
                        .setLineStyle(SeriesLines.DASH_DASH));
    }

    void points(String name, int colour, double[] x, double[] y) {
        if (x.length > 150) {
            chart.getStyler().setMarkerSize(3);
        }
        add(
                name,
                x,
                y,
                series -> series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                        .setMarker(SeriesMarkers.CIRCLE)
                        .setMarkerColor(colour(colour)));
    }

    void rings(String name, double[] x, double[] y) {
        Marker ring = new Marker() {
            @Override
            public void paint(Graphics2D graphics, double atX, double atY, int sizeOfPoints) {
                drawRing(graphics, atX, atY);
            }
        };
        add(
                name,
                x,
                y,
                series -> series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                        .setMarker(ring)
                        .setMarkerColor(Color.BLACK));
    }

    static void drawRing(Graphics2D graphics, double x, double y) {
        graphics.setStroke(new BasicStroke(1.6f));
        graphics.draw(new Ellipse2D.Double(x - RING / 2, y - RING / 2, RING, RING));
    }

    /** Fills the shape that the points enclose. */
    void polygon(String name, Color colour, double[] x, double[] y) {
        add(
                name,
                x,
                y,
                series -> series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                        .setMarker(SeriesMarkers.NONE)
                        .setLineColor(colour)
                        .setFillColor(colour));
    }

    private void add(String name, double[] x, double[] y, Consumer<XYSeries> style) {
        double[] finite = Arrays.stream(y)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        if (Arrays.stream(finite).anyMatch(Double::isFinite)) {
            XYSeries series =
                    chart.addSeries(name.isEmpty() ? "#" + chart.getSeriesMap().size() : name, x, finite);
            series.setShowInLegend(!name.isEmpty());
            style.accept(series);
            if (!name.isEmpty()) {
                legend.put(name, style);
            }
        }
    }

    private static Color colour(int index) {
        return new Color(PALETTE[index % PALETTE.length]);
    }

    public boolean isEmpty() {
        return chart.getSeriesMap().isEmpty();
    }

    /** Returns this chart over another with the same range of x, whose axis and legend they share. */
    Figure above(Chart lower) {
        chart.getStyler()
                .setXAxisTitleVisible(false)
                .setXAxisTicksVisible(false)
                .setLegendVisible(false);
        // The library puts a legend under its own chart, so the lower one gets an empty copy of each series.
        double[] x = {chart.getStyler().getXAxisMin()};
        legend.forEach((name, style) -> style.accept(lower.chart.addSeries(name, x, new double[] {Double.NaN})));
        lower.legendBelow();
        return new Figure(width(), height() + lower.height(), graphics -> {
            // The frames start where their tick labels end, so the one with the shorter labels is indented.
            int offset = (int) Math.round(frameLeft(graphics) - lower.frameLeft(graphics));
            paintIndented(graphics, Math.max(0, -offset), 0);
            lower.paintIndented(graphics, Math.max(0, offset), height());
        });
    }

    private double frameLeft(Graphics2D target) {
        Graphics2D trial = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        // Text is measured differently at each scale.
        FontRenderContext text = target.getFontRenderContext();
        trial.setTransform(text.getTransform());
        trial.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, text.getAntiAliasingHint());
        trial.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, text.getFractionalMetricsHint());
        paint(trial);
        trial.dispose();
        double min = chart.getScreenXFromChart(chart.getStyler().getXAxisMin());
        double max = chart.getScreenXFromChart(chart.getStyler().getXAxisMax());
        return (min + max) / 2 - (max - min) / 2 / chart.getStyler().getPlotContentSize();
    }

    private void paintIndented(Graphics2D graphics, int left, int top) {
        graphics.translate(left, top);
        chart.paint(graphics, width - left, height);
        graphics.translate(-left, -top);
    }

    /** Leaves the axes alone, to be filled to their ends with something else. */
    void asFrame() {
        chart.getStyler().setPlotGridLinesVisible(false).setLegendVisible(false).setPlotContentSize(1);
    }

    /** Returns where a rectangle of values is, once the chart has been painted. */
    Rectangle2D area(double left, double bottom, double right, double top) {
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
                chart.getScreenXFromChart(left),
                chart.getScreenYFromChart(top),
                chart.getScreenXFromChart(right),
                chart.getScreenYFromChart(bottom));
        return area;
    }

    void paint(Graphics2D graphics) {
        chart.paint(graphics, width(), height());
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    public Figure figure() {
        return new Figure(width(), height(), this::paint);
    }

    void save(Path file) throws IOException {
        figure().save(file);
    }
}
