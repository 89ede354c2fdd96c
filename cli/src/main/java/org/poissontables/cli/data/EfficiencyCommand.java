package org.poissontables.cli.data;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.RatioColumn;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.RatioPlot;
import org.poissontables.generator.RateRatio;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.tables.BundledTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "The exact interval for an efficiency, passed over total.",
            "Clopper and Pearson's interval: of two counts, of each row of a file, of two histograms bin by bin, or of"
                    + " the TEfficiency objects in a ROOT file. With a total of 0, the efficiency is blank"
                    + " and the interval is 0 to 1."
        },
        footer = {
            "  poisson-tables efficiency 47 50 --cl 95%%",
            "  poisson-tables efficiency --batch turn-on.csv --plot turn-on.png",
            "  poisson-tables efficiency run.root all_muons --histogram triggered_muons",
            "  poisson-tables efficiency efficiencies.root"
        })
public final class EfficiencyCommand extends TwoCountsCommand {
    private static final List<String> RESULTS = List.of("efficiency", "lower", "upper", "err_down", "err_up");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PASSED",
            description = "The count that passed, a file of such histograms, or alone a ROOT file of efficiencies.")
    private @Nullable String passed;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TOTAL",
            description = "The count of all, or their histogram: FILE, FILE:NAME, or NAME in the first file.")
    private @Nullable String total;

    @Option(
            names = "--batch",
            paramLabel = "FILE",
            description = "Read rows of passed,total (- for standard input), and add"
                    + " efficiency,lower,upper,err_down,err_up as CSV. A column cl is optional.")
    private @Nullable String batch;

    public EfficiencyCommand() {
        super(new Pair<>("passed", "total"), "efficiency 47 50");
    }

    @Override
    protected int run(Console console) throws IOException {
        if (passed != null && total == null && batch == null && !Cells.isNumeric(passed)) {
            checkOptions(false);
            answerTable(input.openEfficiencies(passed, console), console);
        } else {
            answer(passed, total, batch, console);
        }
        return 0;
    }

    @Override
    void answerOne(Pair<Long> n, Console console) throws IOException {
        ConfidenceLevel cl = level.level();
        RatioColumn column = RateRatio.column(BundledTable.open(), cl);
        Interval interval = column.efficiency(n.first(), n.second());
        String text = (n.second() == 0 ? "undefined" : rounded(estimate(n))) + "  [" + rounded(interval.lower()) + ", "
                + rounded(interval.upper()) + "]  efficiency of " + n.first() + " in " + n.second() + " at " + cl;
        List<String> columns = Stream.concat(Stream.of("cl", "passed", "total"), RESULTS.stream())
                .toList();
        Heading heading = new Heading().line("efficiency at " + cl).fact("cl", cl.toString());
        output.writeOne(console, heading, text, columns, sheet -> {
            addResults(sheet.text(cl.toString()).whole(n.first()).whole(n.second()), column, n);
            sheet.endRow();
        });
    }

    @Override
    void answerAll(CountFile file, BinCounts bins, boolean isTable, Console console) throws IOException {
        PairedRows pairs = pairs(bins, null);
        write(
                pairs,
                pairs.heading("efficiency", ""),
                RESULTS,
                RatioPlot.zeroToOne(),
                sheet -> answerRow(pairs, sheet),
                console);
    }

    private static Bin answerRow(PairedRows pairs, Sheet sheet) throws IOException {
        Pair<Long> n = pairs.counts("exact efficiency", "");
        RatioColumn column = pairs.requireColumn();
        pairs.passThrough(sheet, n);
        return addResults(sheet, column, n);
    }

    private static double estimate(Pair<Long> n) {
        return (double) n.first() / (double) n.second();
    }

    private static Bin addResults(Sheet sheet, RatioColumn column, Pair<Long> n) throws IOException {
        Interval interval = column.efficiency(n.first(), n.second());
        sheet.optional(estimate(n)).numbers(interval.lower(), interval.upper());
        sheet.optional(column.efficiencyBarDown(n.first(), n.second()));
        sheet.optional(column.efficiencyBarUp(n.first(), n.second()));
        return RatioPlot.bin(estimate(n), interval);
    }
}
