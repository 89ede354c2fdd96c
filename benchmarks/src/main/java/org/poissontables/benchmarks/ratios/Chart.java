package org.poissontables.benchmarks.ratios;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.style.Styler;

/** Draws the time of one Garwood interval, ours and the peers'. */
final class Chart {
    private static final List<List<String>> BARS = List.of(
            List.of("plain double[]", "Bulk.barsArray"),
            List.of("ours: counts to 1000", "Bulk.bars"),
            List.of("ours: to 30,000", "Bulk.bars:spread"),
            List.of("ours: six decades", "Bulk.bars:decades"),
            List.of("Boost.Math", "boost"),
            List.of("SciPy", "scipy"),
            List.of("Commons Statistics", "Peers.statistics"),
            List.of("Commons Math 3", "Peers.math3"));

    private Chart() {}

    static void draw(Map<String, Results> runs, Path file) throws IOException {
        List<List<String>> measured = BARS.stream()
                .filter(bar -> runs.values().stream().allMatch(run -> run.has(bar.get(1))))
                .toList();
        if (runs.isEmpty() || measured.isEmpty()) {
            return;
        }
        CategoryChart chart = new CategoryChartBuilder()
                .width(1400)
                .height(440)
                .yAxisTitle("nanoseconds per Garwood interval")
                .build();
        chart.getStyler()
                .setLocale(Locale.ROOT)
                .setYAxisLogarithmic(true)
                .setYAxisMin(0.1)
                .setYAxisDecimalPattern("#,##0.#")
                .setChartBackgroundColor(Color.WHITE)
                .setLegendPosition(Styler.LegendPosition.InsideNW);
        chart.getStyler().setSeriesColors(new Color[] {new Color(0x0072b2), new Color(0xe69f00), new Color(0x009e73)});
        runs.forEach((jdk, run) -> chart.addSeries(
                jdk,
                measured.stream().map(bar -> bar.get(0)).toList(),
                measured.stream().map(bar -> run.median(bar.get(1))).toList()));
        BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    }
}
