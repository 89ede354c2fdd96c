package org.poissontables.cli.data;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.data.SourceOptions.Answers;
import org.poissontables.cli.input.BackgroundOptions;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.CountColumns;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.MissingValues;
import org.poissontables.cli.input.PassedColumns;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.SidedNote;
import org.poissontables.generator.UncertainBackground;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.IntervalOptions;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {"The interval for the signal, given one count or a file of queries."},
        footer = {
            "  poisson-tables interval 3 --cl 90%%",
            "  poisson-tables interval 0 --method fc --cl 90%% --background 2.7",
            "  poisson-tables interval 12 --method cls --cl 95%% --off 30 --tau 4",
            "  poisson-tables interval --batch queries.csv"
        })
public final class IntervalCommand extends Subcommand {
    private static final List<String> ADDED = List.of("lower", "upper", "source");

    @Parameters(arity = "0..1", paramLabel = "N", description = "The observed count.")
    private @Nullable String count;

    @Option(
            names = "--batch",
            paramLabel = "FILE",
            description = "Read rows of method,cl,n,background (- for standard input), and add"
                    + " lower,upper,source as CSV. An option stands in for a missing column.")
    private @Nullable String batch;

    @Mixin
    private IntervalOptions options = new IntervalOptions();

    @Mixin
    private BackgroundOptions backgroundOptions = new BackgroundOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ColumnOptions columnOptions = new ColumnOptions();

    @Option(names = "--method-column", paramLabel = "C", description = "The column of methods.")
    private @Nullable String methodColumn;

    @Option(names = BinCounts.LEVEL_OPTION, paramLabel = "C", description = "The column of levels.")
    private @Nullable String levelColumn;

    @Mixin
    private MissingValues missing = new MissingValues();

    private final double[] ends = new double[2];
    private final SidedNote sided = new SidedNote();

    @Override
    protected int run(Console console) throws IOException {
        if (count != null && batch == null) {
            columnOptions.refuseExposure();
            answerOne(Numbers.count("count", count), console);
        } else if (count == null && batch != null) {
            try (CountFile file = columnOptions.open(batch, console);
                    Answers answers = source.open(console)) {
                answerAll(file, answers, console);
            }
        } else {
            throw new IllegalArgumentException(
                    "give either a count or --batch FILE, as in 'poisson-tables interval 3'");
        }
        sided.print(console);
        return 0;
    }

    private void answerOne(long n, Console console) throws IOException {
        Method method = options.method();
        ConfidenceLevel level = options.level();
        Optional<UncertainBackground> uncertain = backgroundOptions.ofOneCount(options);
        sided.add(method, level);
        try (Answers answers = source.open(console)) {
            SingleInterval single = new SingleInterval(method, level, n, answers);
            if (uncertain.isPresent()) {
                single.write(uncertain.get(), backgroundOptions.uncertainty(), output, console);
            } else {
                single.write(options.background(), output, console);
            }
        }
    }

    private void answerAll(CountFile file, Answers answers, Console console) throws IOException {
        backgroundOptions.addTo(
                file.choose("--method-column", methodColumn).choose(BinCounts.LEVEL_OPTION, levelColumn));
        BinCounts counts = file.counts();
        Rows rows = counts.rows();
        Roles roles = counts.roles();
        CountColumns columns =
                new CountColumns(counts, exposures(rows, roles, console), options, backgroundOptions.uncertainty());
        int methods = find(rows, roles, Field.METHOD, "--method");
        int levels = find(rows, roles, Field.LEVEL, "--cl");
        Method usualMethod = options.method();
        ConfidenceLevel usualLevel = options.level();
        Heading heading = new Heading()
                .line((methods == Rows.ABSENT ? usualMethod : "each row's method") + " at "
                        + (levels == Rows.ABSENT ? usualLevel : "each row's level") + columns.describe());
        if (methods == Rows.ABSENT) {
            heading.fact("method", usualMethod.id());
        }
        if (levels == Rows.ABSENT) {
            heading.fact("cl", usualLevel.toString());
        }
        columns.qualify(heading, methods == Rows.ABSENT ? usualMethod : Method.GARWOOD);
        output.write(console, Format.CSV, heading, PassedColumns.names(rows, ADDED), sheet -> {
            Rows.RowAction answer = () -> {
                Method method = methods == Rows.ABSENT ? usualMethod : rows.parse(methods, Method::parse);
                ConfidenceLevel level = levels == Rows.ABSENT ? usualLevel : counts.level(levels, options::level);
                long n = counts.count();
                String from = answers.lookup(method, level, n, columns, ends);
                double exposure = columns.exposure();
                sided.add(method, level);
                columns.passThrough(sheet, (double) n);
                sheet.numbers(ends[0] / exposure, ends[1] / exposure).text(from).endRow();
            };
            missing.forEach(counts, columns::uses, columns::isUnexposed, sheet, ADDED.size(), answer);
        });
        missing.report(console);
    }

    /** A batch gives counts unless it is asked for rates, even where errorbars would give rates. */
    private static int exposures(Rows rows, Roles roles, Console console) {
        int named = rows.findFirst(Field.EXPOSURE);
        if (named != Rows.ABSENT && !roles.isGiven(ColumnOptions.EXPOSURE)) {
            String name = rows.names().get(named);
            console.note("the column '" + name + "' is passed over, so the results are counts; for rates, as errorbars"
                    + " gives, add " + ColumnOptions.EXPOSURE + " " + name);
        }
        return roles.column(ColumnOptions.EXPOSURE);
    }

    private int find(Rows rows, Roles roles, Field field, String option) {
        int column = roles.column(option + "-column", field);
        if (column != Rows.ABSENT) {
            options.refuseBeside(option, rows.names().get(column));
        }
        return column;
    }
}
