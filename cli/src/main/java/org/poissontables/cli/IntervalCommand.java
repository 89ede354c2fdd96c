package org.poissontables.cli;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.cli.SourceOptions.Answers;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.histograms.rows.Field;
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
            "  poisson-tables interval --batch queries.csv"
        })
final class IntervalCommand extends Subcommand {
    private static final int KEPT_LEVELS = 1024;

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
    private SourceOptions source = new SourceOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    private final Map<String, ConfidenceLevel> levels = new HashMap<>();
    private final double[] ends = new double[2];

    @Override
    int run(Console console) throws IOException {
        if (count != null && batch == null) {
            answerOne(Numbers.count("count", count), console);
        } else if (count == null && batch != null) {
            try (Rows rows = input.open(batch, console.in(), console::note);
                    Answers answers = source.open(console)) {
                answerAll(rows, answers, console);
            }
        } else {
            throw new IllegalArgumentException(
                    "give either a count or --batch FILE, as in 'poisson-tables interval 3'");
        }
        return 0;
    }

    private void answerOne(long n, Console console) throws IOException {
        Method method = options.method();
        ConfidenceLevel level = options.level();
        double b = options.background();
        try (Answers answers = source.open(console)) {
            String from = answers.lookup(method, level, n, b, ends);
            String text = "[" + rounded(ends[0]) + ", " + rounded(ends[1]) + "]  " + method + " at " + level + ", n = "
                    + n + ", background " + rounded(b) + " (" + from + ")";
            output.writeOne(
                    console,
                    Heading.of(method, level, ""),
                    text,
                    List.of("method", "cl", "n", "background", "lower", "upper", "source"),
                    sheet -> sheet.text(method.id())
                            .text(level.toString())
                            .whole(n)
                            .number(b)
                            .number(ends[0])
                            .number(ends[1])
                            .text(from)
                            .endRow());
        }
    }

    private void answerAll(Rows rows, Answers answers, Console console) throws IOException {
        CountColumns columns = new CountColumns(rows, input.countColumn(rows), input, options);
        int methodColumn = find(rows, Field.METHOD, "--method");
        int levelColumn = find(rows, Field.LEVEL, "--cl");
        Method usualMethod = options.method();
        ConfidenceLevel usualLevel = options.level();
        Heading heading = new Heading()
                .line((methodColumn == Rows.ABSENT ? usualMethod : "each row's method") + " at "
                        + (levelColumn == Rows.ABSENT ? usualLevel : "each row's level") + columns.describe());
        if (methodColumn == Rows.ABSENT) {
            heading.fact("method", usualMethod.id());
        }
        if (levelColumn == Rows.ABSENT) {
            heading.fact("cl", usualLevel.toString());
        }
        output.write(
                console,
                Format.CSV,
                heading,
                columns.outputNames(List.of("lower", "upper", "source")),
                sheet -> rows.forEach(() -> {
                    Method method = methodColumn == Rows.ABSENT ? usualMethod : rows.parse(methodColumn, Method::parse);
                    ConfidenceLevel level =
                            levelColumn == Rows.ABSENT ? usualLevel : rows.parse(levelColumn, this::level);
                    long n = columns.count("");
                    String from = answers.lookup(method, level, n, columns.background(), ends);
                    columns.passThrough(sheet, Long.toString(n));
                    sheet.number(ends[0]).number(ends[1]).text(from).endRow();
                }));
    }

    private int find(Rows rows, Field field, String option) {
        int column = rows.find(field, null);
        if (column != Rows.ABSENT) {
            options.refuseBeside(option, rows.names().get(column));
        }
        return column;
    }

    /** A level in σ takes far longer to read than its interval takes to look up. */
    private ConfidenceLevel level(String text) {
        if (levels.size() > KEPT_LEVELS) {
            levels.clear();
        }
        return levels.computeIfAbsent(text, ConfidenceLevel::parse);
    }
}
