package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.Failures;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.monitoring.check.runs.GoodFiles;
import org.poissontables.cli.monitoring.check.runs.RunFiles;
import org.poissontables.cli.monitoring.check.runs.RunOptions;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Progress;
import org.poissontables.cli.plot.Figure;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.cli.plot.runs.RunPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Is this run like the good ones? What differs by more than good runs drift.",
            "It checks every histogram of the files. With --regions it writes first,last,count,expected,ratio,z for"
                    + " each stretch or patch; without, each outlying bin's columns and"
                    + " reference,expected,ratio,band_low,band_high,z. Without exposures, or a spectrum's live time,"
                    + " totals stand for them, and only the shape is tested."
        },
        footer = {
            "  poisson-tables check today.root --reference good-runs/ --regions --fail --report today.html",
            "  poisson-tables check sample.spe --reference background.spe --tolerance 0.05 --plot sample.png --log"
        })
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "RUN", description = "The run's file, or - for standard input.")
    private String file = "";

    @Option(
            names = "--reference",
            arity = "1..*",
            required = true,
            paramLabel = "FILE",
            description = "The good runs: files, or folders of them. About twenty show how bins drift.")
    private List<String> references = new ArrayList<>();

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Option(names = "--all", description = "Write every bin, and not only the outliers.")
    private boolean all;

    @Option(names = "--fail", description = "Exit with 3 on an alarm, or if a histogram could not be checked.")
    private boolean fail;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write one HTML page, worst histogram first.")
    private @Nullable Path report;

    @Mixin
    private PlotFile picture = new PlotFile();

    @Mixin
    private RunOptions input = new RunOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException {
        boolean plotted = picture.isWanted();
        if (all && options.regions) {
            throw new IllegalArgumentException("--all writes single bins, and --regions does not test those; drop one");
        }
        options.validate();
        try (RunFiles files = new RunFiles(input, console)) {
            GoodFiles good = files.open(file, references);
            List<String> names = files.chosenHistograms();
            if (plotted && names.size() > 1) {
                throw new IllegalArgumentException(
                        "a plot shows one histogram; choose it with --histogram NAME, or see all with --report");
            }
            Mask mask = new Mask(options.masks, names, files.allHistograms(), console);
            Checker checker = check(files, good, names, mask, input.exposures(good), console);
            Findings findings = checker.findings;
            if (findings.hasResult()) {
                write(files, checker, findings, names.size() > 1, console);
            }
            console.note(findings.heading());
            findings.worst().forEach(console::note);
            findings.caveats().forEach(console::note);
            console.note(findings.verdict());
            if (plotted && !findings.checked.isEmpty()) {
                Figure figure = figure(checker, names.get(0));
                picture.save(() -> figure);
            } else if (plotted) {
                console.note("there is nothing to plot");
            }
            if (report != null) {
                new Report(findings, options, files.source(0), name -> figure(checker, name)).save(report, good.runs);
            }
            return !findings.hasResult() ? Failures.BAD_INPUT : fail && !findings.isHealthy() ? Failures.ALARM : 0;
        }
    }

    /** A copy of the run in other bytes shows only once it is read, and the check then starts again without it. */
    private Checker check(
            RunFiles files, GoodFiles good, List<String> names, Mask mask, double[] exposures, Console console)
            throws IOException {
        Checker checker = new Checker(files, options, mask, exposures);
        if (!good.passedOver.isEmpty()) {
            checker.findings.notes.add("passed over " + String.join("; ", good.passedOver));
        }
        try (Progress progress = new Progress(console, "checking " + names.size() + " histogram(s)")) {
            checker.checkAll(names, progress);
        }
        BitSet copies = checker.copies();
        if (copies.isEmpty()) {
            return checker;
        }
        files.leaveOut(copies, good);
        double[] ofRest = IntStream.range(0, exposures.length)
                .filter(each -> !copies.get(each))
                .mapToDouble(each -> exposures[each])
                .toArray();
        return check(files, good, names, mask, ofRest, console);
    }

    private void write(RunFiles files, Checker checker, Findings findings, boolean several, Console console)
            throws IOException {
        Heading heading = new Heading().fact("cl", options.level().toString()).fact("verdict", findings.verdict());
        if (options.regions) {
            RegionTable table = new RegionTable(findings.worstFirst(), several);
            output.write(console, Format.CSV, heading, table.columns, table::write);
            return;
        }
        List<Outcome> histograms = files.chosenHistograms().stream()
                .map(findings.checked::get)
                .filter(Objects::nonNull)
                .toList();
        BinTable table = new BinTable(files, checker, histograms);
        output.write(console, Format.CSV, heading, table.columns, sheet -> {
            for (Outcome histogram : histograms) {
                table.write(sheet, histogram, all);
            }
        });
    }

    private Figure figure(Checker checker, String histogram) throws IOException {
        RunPicture drawn = checker.again(histogram).picture();
        return drawn.figure(picture.isWanted() ? picture.isLogarithmic() : drawn.spansDecades());
    }
}
