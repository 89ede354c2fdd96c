package org.poissontables.cli.plot;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.studies.Sensitivity;

/** The median upper end against the background, in its green and yellow bands. */
public final class SensitivityPlot {
    private static final int MAX_BACKGROUNDS = 10_000;
    private static final Color GREEN = new Color(0x5cc46b);
    private static final Color YELLOW = new Color(0xffdf4d);
    private static final int BLACK = 6;

    private SensitivityPlot() {}

    /** Writes the plot as PNG or SVG, with {@code name} for the method and level. */
    public static void save(Path file, String name, List<Sensitivity> experiments) throws IOException {
        List<Sensitivity> sorted = experiments.stream()
                .sorted(Comparator.comparingDouble(Sensitivity::background))
                .toList();
        double[] x = sorted.stream().mapToDouble(Sensitivity::background).toArray();
        if (x[0] == x[x.length - 1] || x.length > MAX_BACKGROUNDS) {
            throw new IllegalArgumentException(
                    "a plot needs from 2 to " + MAX_BACKGROUNDS + " backgrounds, such as --background 0:10:0.1");
        }
        Chart chart = new Chart(900, 480, name + ", with no signal", "background b", "expected upper end for θ")
                .legendBelow();
        chart.xRange(x[0], x[x.length - 1]);
        band(chart, "±2σ", YELLOW, x, uppers(sorted, -2), uppers(sorted, 2));
        band(chart, "±1σ", GREEN, x, uppers(sorted, -1), uppers(sorted, 1));
        chart.line("median", BLACK, x, uppers(sorted, 0));
        chart.save(file);
    }

    private static double[] uppers(List<Sensitivity> experiments, int k) {
        return experiments.stream().mapToDouble(each -> each.upperAt(k)).toArray();
    }

    private static void band(Chart chart, String name, Color colour, double[] x, double[] low, double[] high) {
        chart.polygon(name, colour, thereAndBack(x, x), thereAndBack(low, high));
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return IntStream.range(0, 2 * there.length)
                .mapToDouble(i -> i < there.length ? there[i] : back[2 * there.length - 1 - i])
                .toArray();
    }
}
