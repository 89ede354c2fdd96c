package org.poissontables.cli.data;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.RatioColumn;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.RatioPlot;
import org.poissontables.generator.RateRatio;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.options.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "The exact interval for the ratio of two rates, and the p-value and z of equal rates.",
            "The rates are N1/T1 over N2/T2: of two counts, of each row of a file, or of two histograms bin"
                    + " by bin. With no count on either side, the ratio is blank and the interval is 0 to"
                    + " infinity."
        },
        footer = {
            "  poisson-tables ratio 11 21 --exposure 800,3011 --cl 95%%",
            "  poisson-tables ratio --batch pairs.csv",
            "  poisson-tables ratio run.root reference.root --histogram mass --exposure 1.2,30 --plot ratio.png"
        })
public final class RatioCommand extends TwoCountsCommand {
    private static final List<String> RESULTS = List.of("ratio", "lower", "upper", "p_value", "z");
    private static final String EXPOSURES_OPTION = "--exposure-columns";
    private static final String NO_COUNT =
            "; to test counts against an expectation, use 'poisson-tables errorbars FILE --expected-column C'";

    /**
     * A word for an exposure, with no more letters beside it than tell two of them apart. It is wider than
     * {@link Field#isLikeExposure}: a pair such as t1 and t2 suggests exposures, where a lone t is a time.
     */
    private static final Pattern LIKELY_EXPOSURE = Pattern.compile("(?<![a-z])"
            + "(t|l|lt|py|exp|expo|exposures?|(live|run)?times?|live|lumi|luminosity|duration"
            + "|seconds|hours|days|p?years|pop|population)(on|off|a|b)?(?![a-z])");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "N1",
            description = "The first count, or a file of histograms.")
    private @Nullable String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "N2",
            description =
                    "The second count, or the histogram to divide by: FILE, FILE:NAME, or NAME in the first file.")
    private @Nullable String second;

    @Option(
            names = "--batch",
            paramLabel = "FILE",
            description = "Read rows of n1,exposure1,n2,exposure2 (- for standard input), and add"
                    + " ratio,lower,upper,p_value,z as CSV. The exposures and a column cl are optional.")
    private @Nullable String batch;

    @Option(names = "--exposure", paramLabel = "T1,T2", description = "The two exposures (default: 1,1).")
    private @Nullable String exposures;

    @Option(
            names = EXPOSURES_OPTION,
            paramLabel = "C1,C2",
            description = "--batch: the columns of exposures, likewise, or none.")
    private @Nullable String exposureColumns;

    public RatioCommand() {
        super(new Pair<>("n1", "n2"), "ratio 11 21");
    }

    @Override
    protected int run(Console console) throws IOException {
        if (first != null && second != null && Cells.isNumeric(first) && Lines.numberOrNaN(second) % 1 > 0) {
            throw new IllegalArgumentException("count " + second + " is not a whole number" + NO_COUNT
                    + ", or 'poisson-tables pvalue " + first + " --background " + second + "'");
        }
        answer(first, second, batch, console);
        return 0;
    }

    @Override
    boolean choosesColumns() {
        return exposureColumns != null || super.choosesColumns();
    }

    private Pair<Double> fixedExposures() {
        return exposures == null
                ? new Pair<>(1.0, 1.0)
                : Pair.split("--exposure", exposures, text -> Lists.positive("exposure", text));
    }

    @Override
    void answerOne(Pair<Long> n, Console console) throws IOException {
        Pair<Double> t = fixedExposures();
        ConfidenceLevel cl = level.level();
        RateRatio ratio = RateRatio.of(n.first(), t.first(), n.second(), t.second());
        Interval interval = ratio.interval(cl);
        OptionalDouble estimate = ratio.estimate();
        double z = RatioColumn.z(n.first(), t.first(), n.second(), t.second());
        String text = (estimate.isPresent() ? rounded(estimate.getAsDouble()) : "undefined") + "  ["
                + rounded(interval.lower()) + ", " + rounded(interval.upper()) + "]  ratio of " + n.first() + " in "
                + rounded(t.first()) + " to " + n.second() + " in " + rounded(t.second()) + " at " + cl + "; p = "
                + NumberText.pValue(ratio.pValue()) + " for equal rates, z = " + rounded(z);
        List<String> columns = Stream.concat(Stream.of("cl", "n1", "exposure1", "n2", "exposure2"), RESULTS.stream())
                .toList();
        Heading heading = new Heading().line("ratio of rates at " + cl).fact("cl", cl.toString());
        output.writeOne(console, heading, text, columns, sheet -> {
            sheet.text(cl.toString()).whole(n.first()).number(t.first());
            sheet.whole(n.second()).number(t.second());
            addResults(sheet, ratio, interval, z);
            sheet.endRow();
        });
    }

    @Override
    void answerAll(CountFile file, BinCounts bins, boolean isTable, Console console) throws IOException {
        Pair<Double> fixed = fixedExposures();
        Pair<Integer> columns = isTable
                ? Pair.columns(bins.rows(), EXPOSURES_OPTION, exposureColumns, new Pair<>("exposure1", "exposure2"))
                : null;
        if (columns != null && exposures != null) {
            throw new IllegalArgumentException("--exposure and the column " + bins.quoted(columns.first())
                    + " both give a value; drop one, or give " + EXPOSURES_OPTION + " none");
        }
        PairedRows pairs = pairs(bins, columns);
        if (exposures == null && exposureColumns == null && columns == null) {
            warnOfUnusedExposures(file, pairs, console);
        }
        Heading heading = pairs.heading(
                "ratio of rates", ", exposures " + rounded(fixed.first()) + " and " + rounded(fixed.second()));
        write(pairs, heading, RESULTS, RatioPlot.aroundOne(), sheet -> answerRow(pairs, fixed, sheet), console);
    }

    private static void warnOfUnusedExposures(CountFile file, PairedRows pairs, Console console) {
        String remedy = "for a ratio of rates, add ";
        file.warnOfLiveTimes((t1, t2) -> remedy + "--exposure " + Cells.compact(t1) + "," + Cells.compact(t2));
        List<String> names = file.rows().names();
        List<String> likely = IntStream.range(0, names.size())
                .filter(column -> !pairs.uses(column))
                .mapToObj(names::get)
                .filter(name -> LIKELY_EXPOSURE.matcher(Field.normalised(name)).find())
                .toList();
        if (likely.size() > 1) {
            // One more, such as the time of the row, comes first.
            String two = String.join(",", likely.subList(likely.size() - 2, likely.size()));
            console.note("warning: the columns " + two + " look like exposures, and are not used; " + remedy
                    + EXPOSURES_OPTION + " " + two + ", or none to keep them equal");
        }
    }

    private static Bin answerRow(PairedRows pairs, Pair<Double> fixed, Sheet sheet) throws IOException {
        Pair<Long> n = pairs.counts("exact ratio", NO_COUNT);
        Pair<Double> t = pairs.exposures(fixed);
        RateRatio ratio = RateRatio.of(n.first(), t.first(), n.second(), t.second());
        RatioColumn column = pairs.column();
        Interval interval = column == null
                ? ratio.interval(pairs.level())
                : column.interval(n.first(), t.first(), n.second(), t.second());
        pairs.passThrough(sheet, n);
        return addResults(sheet, ratio, interval, RatioColumn.z(n.first(), t.first(), n.second(), t.second()));
    }

    private static Bin addResults(Sheet sheet, RateRatio ratio, Interval interval, double z) throws IOException {
        double estimate = ratio.estimate().orElse(Double.NaN);
        sheet.optional(estimate).numbers(interval.lower(), interval.upper());
        sheet.pValue(ratio.pValue()).number(z);
        return RatioPlot.bin(estimate, interval);
    }
}
