package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.cli.Failures;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.cli.plot.Figure;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.cli.plot.PlottedRows;
import org.poissontables.cli.plot.SignificanceMap;
import org.poissontables.monitor.Reference;
import org.poissontables.options.Lists;
import org.poissontables.tables.BundledTable;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Is this run like the good ones? The bins that differ by more than good runs drift.",
            "It checks every histogram of the files, and writes each outlier's columns and"
                    + " reference,expected,ratio,band_low,band_high,z. Without exposures, or a spectrum's live time,"
                    + " totals stand for them, and only the shape is tested."
        },
        footer = {
            "  poisson-tables check today.root --reference good-runs/ --fail --report today.html",
            "  poisson-tables check sample.spe --reference background.spe --tolerance 0.05 --plot sample.png --log"
        })
public final class CheckCommand extends Subcommand {
    /** A page with more would be too large to mail. */
    private static final int MAX_PICTURES = 60;

    @Parameters(paramLabel = "RUN", description = "The run's file, or - for standard input.")
    private String file = "";

    @Option(
            names = "--reference",
            arity = "1..*",
            required = true,
            paramLabel = "FILE",
            description = "The good runs: files, or folders of them. About twenty show how bins drift.")
    private List<String> references = new ArrayList<>();

    @Option(names = "--z", paramLabel = "K", description = "The threshold in sigma, from 1 to 7 (default: 5).")
    private String sigmas = "5";

    @Option(
            names = "--tolerance",
            paramLabel = "F",
            description = "The fraction by which any bin may drift, such as 0.1 (default: 0).")
    private String tolerance = "0";

    @Option(
            names = "--mask",
            paramLabel = "BINS",
            description = "Bad bins, by row from 0, as 17,400-410 or NAME:17,400-410; or a file of such lines.")
    private List<String> masks = new ArrayList<>();

    @Option(names = "--exposure", paramLabel = "T", description = "The run's live time or luminosity.")
    private @Nullable String exposure;

    @Option(
            names = "--reference-exposure",
            paramLabel = "T,...",
            description = "The same for each good run, in order; a folder's files go by name.")
    private @Nullable String referenceExposures;

    @Option(names = "--all", description = "Write every bin, and not only the outliers.")
    private boolean all;

    @Option(names = "--fail", description = "Exit with 3 on an outlier, or if a histogram could not be checked.")
    private boolean fail;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write one HTML page, worst histogram first.")
    private @Nullable Path report;

    @Mixin
    private PlotFile picture = new PlotFile();

    @Mixin
    private CountOptions input = new CountOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    private final Findings findings = new Findings();

    @Override
    protected int run(Console console) throws IOException {
        boolean plotted = picture.isWanted();
        ConfidenceLevel level = OptionValues.level(sigmas);
        builder(level);
        try (RunFiles files = new RunFiles(input, console)) {
            files.open(file, references);
            if (plotted && files.histograms().size() > 1) {
                throw new IllegalArgumentException(
                        "a plot shows one histogram; choose it with --histogram NAME, or see all with --report");
            }
            compare(files, level, console);
            if (!findings.checked.isEmpty()) {
                write(files, level, console);
            }
            List<String> summary = summary(files, level);
            summary.forEach(console::note);
            findings.lines().forEach(console::note);
            console.note(findings.verdict());
            if (report != null) {
                summary.add("good runs: " + String.join(", ", files.goodSources()));
                findings.report(report, files.source(0), summary);
            }
        }
        return findings.checked.isEmpty() ? Failures.BAD_INPUT : fail && !findings.isHealthy() ? Failures.ALARM : 0;
    }

    private Reference.Builder builder(ConfidenceLevel level) {
        return Reference.builder(BundledTable.open(), level).tolerance(tolerance());
    }

    private double tolerance() {
        return Numbers.notNegative("--tolerance", tolerance);
    }

    /** Returns the run's exposure and then those of the good runs, or none. */
    private List<Double> exposures(int goodRuns) {
        if (exposure == null && referenceExposures == null) {
            return List.of();
        }
        if (exposure == null || referenceExposures == null) {
            throw new IllegalArgumentException("--exposure and --reference-exposure go together; give both");
        }
        List<Double> exposures = new ArrayList<>(List.of(Lists.positive("--exposure", exposure)));
        for (String each : referenceExposures.split(",", -1)) {
            exposures.add(Lists.positive("--reference-exposure", each));
        }
        if (exposures.size() - 1 != goodRuns) {
            throw new IllegalArgumentException("--reference-exposure has " + (exposures.size() - 1) + " value(s) for "
                    + goodRuns + " good run(s)");
        }
        return exposures;
    }

    private void compare(RunFiles files, ConfidenceLevel level, Console console) throws IOException {
        List<Double> exposures = exposures(files.goodRuns());
        Mask mask = new Mask(masks, files.histograms(), console);
        for (String name : files.histograms()) {
            try {
                List<RunCounts> runs = new ArrayList<>();
                for (int i = 0; i <= files.goodRuns(); i++) {
                    runs.add(files.counts(i, name));
                }
                findings.checked.add(new Checked(name, runs, exposures, mask, builder(level)));
            } catch (IllegalArgumentException e) {
                findings.unchecked.put(name, String.valueOf(e.getMessage()));
            }
        }
    }

    private List<String> summary(RunFiles files, ConfidenceLevel level) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add(files.source(0) + " against "
                + (files.goodRuns() == 1 ? files.source(1) : files.goodRuns() + " good runs") + " at " + level
                + (tolerance() > 0 ? " and a tolerance of " + tolerance : "") + findings.basis());
        if (files.goodRuns() == 1 && tolerance() == 0) {
            lines.add("warning: one good run shows no drift, so none is allowed for; give more, or a --tolerance");
        }
        return lines;
    }

    private void write(RunFiles files, ConfidenceLevel level, Console console) throws IOException {
        CheckedRows rows = new CheckedRows(findings.checked, files.bins(0, findings.checked.get(0).name));
        Heading heading = new Heading().fact("cl", level.toString()).fact("verdict", findings.verdict());
        Set<Checked> pictured = findings.worstFirst().stream()
                .filter(each -> each.run.axes() == 1 || each.run.counts.length <= SignificanceMap.MAX_BINS)
                .limit(report == null ? 0 : MAX_PICTURES)
                .collect(Collectors.toSet());
        output.write(console, Format.CSV, heading, rows.columns(), sheet -> {
            for (Checked histogram : findings.checked) {
                boolean drawn = picture.isWanted() || pictured.contains(histogram);
                if (all || drawn || !histogram.outliers.isEmpty()) {
                    write(sheet, rows, histogram, files.bins(0, histogram.name), drawn);
                }
            }
        });
    }

    /** Goes over the run's rows again, for what they say of each bin's place. */
    private void write(Sheet sheet, CheckedRows rows, Checked histogram, BinCounts bins, boolean drawn)
            throws IOException {
        BinPlaces places = bins.places(column -> false);
        Set<Integer> listed = Set.copyOf(histogram.worst(Findings.LISTED));
        boolean logarithmic = picture.isWanted() ? picture.isLogarithmic() : drawn && histogram.spansDecades();
        PlottedRows plot = new PlottedRows(
                places, places.plane().orElse(null), new HistogramPlot(logarithmic, HistogramPlot.Panel.Z));
        DrawnBins bars = new DrawnBins();
        int[] next = {0};
        bins.rows().forEach(() -> {
            int bin = next[0]++;
            if (all || histogram.outliers.get(bin)) {
                rows.write(sheet, histogram, bins.rows(), bin);
            }
            if (listed.contains(bin)) {
                findings.addOutlier(histogram, bin, places.describe());
            }
            if (drawn && !histogram.masked.get(bin)) {
                plot.add(histogram.drawn(bin, bars));
            } else {
                plot.skip();
            }
        });
        if (drawn) {
            Figure figure = plot.figure("run", "count");
            picture.save(() -> figure);
            if (report != null) {
                findings.addPicture(histogram, () -> figure);
            }
        }
    }
}
