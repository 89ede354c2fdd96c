package org.poissontables.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.poissontables.ColumnInfo;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.rows.Cells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Show what a table holds.",
            "Text sums up each method; CSV and JSON list every column. It reads only the directory;"
                    + " 'verify' checks the data."
        },
        footer = "  poisson-tables info bars.ptab")
final class InfoCommand extends Subcommand {
    private static final int SHOWN_VALUES = 8;

    @Mixin
    private TableArgument argument = new TableArgument();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    int run(Console console) throws IOException {
        IntervalTable table = argument.open();
        List<ColumnInfo> columns = table.columns();
        Heading heading = new Heading().line(table + ": " + columns.size() + " column(s)");
        if (output.format(Format.TEXT) == Format.TEXT) {
            output.write(
                    console,
                    Format.TEXT,
                    heading,
                    List.of("method", "counts", "backgrounds", "levels"),
                    sheet -> summarise(columns, sheet));
            return 0;
        }
        output.write(
                console,
                Format.CSV,
                heading,
                List.of("method", "cl", "alpha", "background", "last_stored_n", "max_n"),
                sheet -> {
                    for (ColumnInfo column : columns) {
                        sheet.text(column.method().id())
                                .text(column.level().toString())
                                .number(column.level().alpha());
                        sheet.number(column.background())
                                .whole(column.lastStoredCount())
                                .whole(column.maxCount())
                                .endRow();
                    }
                });
        return 0;
    }

    private static void summarise(List<ColumnInfo> columns, Sheet sheet) throws IOException {
        for (Method method : Method.values()) {
            List<ColumnInfo> own =
                    columns.stream().filter(column -> column.method() == method).toList();
            if (!own.isEmpty()) {
                sheet.text(method.id());
                sheet.text(list(
                        own,
                        column -> "0 to " + column.lastStoredCount()
                                + (column.maxCount() > column.lastStoredCount() ? ", series to 2^53" : "")));
                sheet.text(
                        list(own, column -> method.subtractsBackground() ? "any" : Cells.compact(column.background())));
                sheet.text(list(own, column -> column.level().toString())).endRow();
            }
        }
    }

    private static String list(List<ColumnInfo> columns, Function<ColumnInfo, String> text) {
        List<String> values = columns.stream().map(text).distinct().toList();
        return values.size() <= SHOWN_VALUES
                ? String.join(", ", values)
                : values.size() + " from " + values.get(0) + " to " + values.get(values.size() - 1);
    }
}
