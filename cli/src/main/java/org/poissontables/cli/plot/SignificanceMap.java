package org.poissontables.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;

/** The z of each bin of a two-dimensional histogram: red for an excess, blue for a deficit, grey for no bin. */
public final class SignificanceMap {
    /** The most bins that a map takes. */
    public static final int MAX_BINS = 1 << 21;

    private static final int WIDTH = 780;
    private static final int HEIGHT = 680;
    private static final int KEY_WIDTH = 120;
    private static final int PIXELS_PER_POINT = 2;

    /** The scale is fixed, so that maps can be compared, and one dead channel does not bleach the others. */
    private static final int REACH = 5;

    /** Cynthia Brewer's RdBu (colorbrewer2.org), which colour-blind readers can follow. */
    private static final int[] SCALE = {
        0x053061, 0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b, 0x67001f
    };

    private static final int NO_BIN = 0xbdbdbd;

    private final Map<Place, Integer> xPlaces = new LinkedHashMap<>();
    private final Map<Place, Integer> yPlaces = new LinkedHashMap<>();
    private final IntStream.Builder xs = IntStream.builder();
    private final IntStream.Builder ys = IntStream.builder();
    private final DoubleStream.Builder zs = DoubleStream.builder();
    private final List<Mark> marks = new ArrayList<>();
    private String nameOfMarks = "";
    private int bins;

    /** A rectangle of bins, by their indices on the axes. */
    private record Mark(int left, int bottom, int right, int top, boolean ring) {}

    /** Adds a bin, unless it is an underflow or overflow. */
    public void add(Place x, Place y, double z) {
        if (x.isFlow() || y.isFlow()) {
            return;
        }
        if (++bins > MAX_BINS) {
            throw new IllegalArgumentException("a map takes at most " + MAX_BINS + " bins; merge some, or drop --plot");
        }
        xs.add(xPlaces.computeIfAbsent(x, place -> xPlaces.size()));
        ys.add(yPlaces.computeIfAbsent(y, place -> yPlaces.size()));
        zs.add(z);
    }

    /** Names what is ringed or outlined, for the key. */
    public SignificanceMap markedAs(String name) {
        nameOfMarks = name;
        return this;
    }

    /** Rings a bin that was added. */
    public void ring(Place x, Place y) {
        mark(x, y, x, y, true);
    }

    /** Outlines the bins between two corners that were added. */
    public void outline(Place left, Place bottom, Place right, Place top) {
        mark(left, bottom, right, top, false);
    }

    private void mark(Place left, Place bottom, Place right, Place top, boolean ring) {
        int[] at = {
            xPlaces.getOrDefault(left, -1),
            yPlaces.getOrDefault(bottom, -1),
            xPlaces.getOrDefault(right, -1),
            yPlaces.getOrDefault(top, -1)
        };
        // A flow bin is not on the map.
        if (Arrays.stream(at).allMatch(index -> index >= 0)) {
            marks.add(new Mark(at[0], at[1], at[2], at[3], ring));
        }
    }

    /** Returns the map, which uses it up. */
    public Figure figure(String title, String xTitle, String yTitle) {
        if (bins == 0) {
            throw new IllegalArgumentException("there are only underflows and overflows, which a map leaves out");
        }
        BinAxis x = new BinAxis(List.copyOf(xPlaces.keySet()));
        BinAxis y = new BinAxis(List.copyOf(yPlaces.keySet()));
        Chart chart = new Chart(WIDTH, HEIGHT, BinAxis.printable(title), x.title(xTitle), y.title(yTitle));
        x.applyAsX(chart);
        y.applyAsY(chart);
        // The library takes its ticks from a series, which the map then covers.
        new Curve()
                .add(x.min(), y.min())
                .add(x.min(), y.min() + (y.max() - y.min()) / Math.PI)
                .add(x.min(), y.max())
                .drawLine(chart, "", Chart.BLACK);
        chart.asFrame();
        int[] xOf = xs.build().toArray();
        int[] yOf = ys.build().toArray();
        double[] zOf = zs.build().toArray();
        return new Figure(WIDTH + KEY_WIDTH, HEIGHT, graphics -> {
            chart.paint(graphics);
            Rectangle2D area = chart.area(x.min(), y.min(), x.max(), y.max()).getBounds();
            draw(graphics, raster(x, xOf, y, yOf, zOf, area), area);
            drawKey(graphics, area);
            drawMarks(graphics, chart, x, y);
        });
    }

    private void drawMarks(Graphics2D graphics, Chart chart, BinAxis x, BinAxis y) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setStroke(new BasicStroke(2));
        for (Mark mark : marks) {
            Rectangle2D box = chart.area(x.low(mark.left), y.low(mark.bottom), x.high(mark.right), y.high(mark.top));
            if (!mark.ring) {
                // Wide enough to find, and clear of the bins inside it.
                double right = box.getCenterX() + Math.max(Chart.RING, box.getWidth() + 3) / 2;
                double bottom = box.getCenterY() + Math.max(Chart.RING, box.getHeight() + 3) / 2;
                box.setFrameFromCenter(box.getCenterX(), box.getCenterY(), right, bottom);
                graphics.draw(box);
            } else {
                Chart.drawRing(graphics, box.getCenterX(), box.getCenterY());
            }
        }
        if (!marks.isEmpty()) {
            graphics.drawString((marks.get(0).ring ? "○ " : "□ ") + nameOfMarks, WIDTH - 20, HEIGHT - 12);
        }
    }

    /** Where bins share a pixel, the most significant has it: a single hot channel must not vanish. */
    private static BufferedImage raster(BinAxis x, int[] xOf, BinAxis y, int[] yOf, double[] zOf, Rectangle2D area) {
        int width = Math.max(1, (int) (PIXELS_PER_POINT * area.getWidth()));
        int height = Math.max(1, (int) (PIXELS_PER_POINT * area.getHeight()));
        float[] pixels = new float[width * height];
        Arrays.fill(pixels, Float.NaN);
        int[][] columns = x.pixels(width);
        int[][] lines = y.pixels(height);
        for (int bin = 0; bin < zOf.length; bin++) {
            for (int line = lines[yOf[bin]][0]; line < lines[yOf[bin]][1]; line++) {
                for (int column = columns[xOf[bin]][0]; column < columns[xOf[bin]][1]; column++) {
                    int pixel = (height - 1 - line) * width + column;
                    pixels[pixel] = Math.abs(pixels[pixel]) > Math.abs(zOf[bin]) ? pixels[pixel] : (float) zOf[bin];
                }
            }
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            image.setRGB(pixel % width, pixel / width, colour(pixels[pixel]));
        }
        return image;
    }

    private static int colour(double z) {
        if (Double.isNaN(z)) {
            return NO_BIN;
        }
        double position = (Math.max(-1, Math.min(1, z / REACH)) + 1) / 2 * (SCALE.length - 1);
        int below = Math.min(SCALE.length - 2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (SCALE[below] >> shift) & 0xff;
            int to = (SCALE[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return rgb;
    }

    private static void drawKey(Graphics2D graphics, Rectangle2D map) {
        Rectangle2D bar = new Rectangle2D.Double(WIDTH + 10, map.getY(), 22, map.getHeight());
        BufferedImage image = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < image.getHeight(); i++) {
            image.setRGB(0, i, colour(REACH * (1 - (2 * i + 1.0) / image.getHeight())));
        }
        draw(graphics, image, bar);
        graphics.setColor(Color.BLACK);
        graphics.setFont(Chart.FONT);
        for (int z = -REACH; z <= REACH; z++) {
            String beyond = z == REACH ? "z ≥ " : z == -REACH ? "z ≤ " : "";
            double y = bar.getCenterY() - bar.getHeight() / 2 * z / REACH;
            graphics.drawString(beyond + (z > 0 ? "+" : "") + z, (float) bar.getMaxX() + 8, (float) y + 5);
        }
    }

    private static void draw(Graphics2D graphics, BufferedImage image, Rectangle2D area) {
        graphics.drawImage(
                image, (int) area.getX(), (int) area.getY(), (int) area.getWidth(), (int) area.getHeight(), null);
    }
}
