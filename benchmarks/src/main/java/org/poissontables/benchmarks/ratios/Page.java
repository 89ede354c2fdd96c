package org.poissontables.benchmarks.ratios;

import java.awt.Color;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.style.Styler;

/** Writes the performance page and its chart from a template and the figures of a run. */
public final class Page {
    private final Map<String, Results> runs = new LinkedHashMap<>();

    private Page() {}

    /** Takes the benchmarks' folder, the folder of figures, the docs' folder, and the name of each JDK that ran. */
    public static void main(String[] args) throws IOException {
        Path figures = Path.of(args[1]);
        Page page = new Page();
        for (String jdk : Arrays.copyOfRange(args, 3, args.length)) {
            page.runs.put("JDK " + jdk, new Results(figures.resolve(jdk), figures.resolve("peers")));
        }
        Files.writeString(
                Path.of(args[2], "performance.md"),
                Files.readString(Path.of(args[0], "performance-template.md"))
                        .replace("{ratios}", page.ratios(Ratio.read(Path.of(args[0], "ratios.txt"))))
                        .replace("{latency}", page.latency())
                        .replace(
                                "{machine}",
                                Files.readString(figures.resolve("machine")).strip()));
        page.drawChart(Path.of(args[2], "performance.png"));
    }

    private String header(String... first) {
        List<String> names =
                Stream.concat(Stream.of(first), runs.keySet().stream()).toList();
        return "| " + String.join(" | ", names) + " |\n|" + "---|".repeat(names.size());
    }

    private String ratios(List<Ratio> ratios) {
        StringBuilder table = new StringBuilder(header("path, and its baseline", "target"));
        for (Ratio ratio : ratios) {
            String target =
                    ratio.bound() == 0 ? "none" : (ratio.isSpeedUp() ? "≥ " : "≤ ") + number(ratio.bound()) + "×";
            table.append("\n| ")
                    .append(ratio.title())
                    .append(" | ")
                    .append(target)
                    .append(ratio.allocationFree() ? ", 0 B" : "")
                    .append(" |");
            runs.values()
                    .forEach(run -> table.append(' ').append(cell(ratio, run)).append(" |"));
        }
        return table.toString();
    }

    private static String cell(Ratio ratio, Results run) {
        if (!run.has(ratio.pairs().get(0).get(0))) {
            return "not run";
        }
        Results.Outcome outcome = run.outcome(ratio);
        boolean allocates = ratio.allocationFree() && run.mostBytes(ratio.subject()) >= Ratio.NO_BYTES;
        boolean missed = allocates || (ratio.bound() > 0 && !ratio.meets(outcome.value(), ratio.bound()));
        String text = number(outcome.value()) + "×" + (ratio.isSpeedUp() ? " as fast" : "")
                + (allocates ? ", allocates" : "");
        String worst = ratio.pairs().size() > 1 ? outcome.subject().replaceFirst(".*:", "") + ": " : "";
        return (missed ? "**" + text + ", missed**" : text) + " (" + worst + time(outcome.subjectNanos()) + " / "
                + time(outcome.baselineNanos()) + ")";
    }

    private String latency() {
        StringBuilder table = new StringBuilder(header("column"));
        for (List<String> state : List.of(
                List.of("cached", "16 kB, in the cache"),
                List.of("cold", "512 MiB, cold"),
                List.of("preloaded", "512 MiB, after `preload()`"))) {
            table.append("\n| ").append(state.get(1)).append(" |");
            runs.values()
                    .forEach(run -> table.append(Stream.of("p50", "p99", "p99.99")
                            .map(p -> time(run.best("latency." + state.get(0) + "." + p)))
                            .collect(Collectors.joining(" / ", " ", " |"))));
        }
        table.append("\n| resolving that column, once |");
        runs.values()
                .forEach(run -> table.append(' ')
                        .append(time(run.best("latency.resolve")))
                        .append(" |"));
        return table.toString();
    }

    private void drawChart(Path file) throws IOException {
        List<String> labels = List.of(
                "double[]",
                "poisson-tables",
                "past the table",
                "Chronicle Map",
                "Boost.Math",
                "SciPy",
                "Commons Statistics",
                "Commons Math 3");
        List<String> names = List.of(
                "Lookups.endpointsArray:random",
                "Lookups.endpointsTable:random",
                "Lookups.endpointsPast:random",
                "Caches.bare",
                "boost",
                "scipy",
                "Peers.statistics",
                "Peers.math3");
        CategoryChart chart = new CategoryChartBuilder()
                .width(1300)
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
        runs.forEach((jdk, run) ->
                chart.addSeries(jdk, labels, names.stream().map(run::best).toList()));
        BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    }

    private static String time(double nanos) {
        int power = (int) Math.max(0, Math.min(3, Math.log10(nanos) / 3));
        return number(nanos / Math.pow(1000, power)) + " "
                + List.of("ns", "µs", "ms", "s").get(power);
    }

    private static String number(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
