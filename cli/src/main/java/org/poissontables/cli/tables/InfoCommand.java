package org.poissontables.cli.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poissontables.ColumnInfo;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.SurfaceInfo;
import org.poissontables.cli.Subcommand;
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
public final class InfoCommand extends Subcommand {
    private static final int SHOWN_VALUES = 8;
    private static final long MAX_COUNT = 1L << 53;
    private static final String COLUMN = "column";
    private static final String WEIGHTED = "weighted";
    private static final String RATIO = "ratio";
    private static final String SIGNIFICANCE = "significance";

    @Mixin
    private TableArgument argument = new TableArgument();

    @Mixin
    private OutputOptions output = new OutputOptions();

    /** One line of the listing.  */
    private record Part(
            String kind,
            String method,
            String level,
            double alpha,
            double background,
            double maxBackground,
            long lastStored,
            long maxCount) {
        Part(String kind, String method, ConfidenceLevel level, double from, double to, long last, long max) {
            this(kind, method, level.toString(), level.alpha(), from, to, last, max);
        }

        String name() {
            return kind.equals(COLUMN) || kind.equals(method) ? method : method + " (" + kind + ")";
        }

        String counts() {
            if (kind.equals(WEIGHTED) || kind.equals(RATIO) || kind.equals(SIGNIFICANCE)) {
                return "any";
            }
            return "0 to " + lastStored + (maxCount > lastStored ? ", series to 2^53" : "");
        }

        String backgrounds() {
            if (kind.equals(RATIO)) {
                return "";
            }
            if (maxBackground == Double.POSITIVE_INFINITY) {
                return "any";
            }
            return (maxBackground > background ? "any up to " : "") + Cells.compact(maxBackground);
        }
    }

    @Override
    protected int run(Console console) throws IOException {
        IntervalTable table = argument.open();
        List<Part> parts = parts(table);
        Heading heading = new Heading().line(table + ": " + parts.size() + " column(s)");
        if (output.format(Format.TEXT) == Format.TEXT) {
            output.write(
                    console,
                    Format.TEXT,
                    heading,
                    List.of("method", "counts", "backgrounds", "levels"),
                    sheet -> summarise(parts, sheet));
            return 0;
        }
        output.write(
                console,
                Format.CSV,
                heading,
                List.of("method", "cl", "alpha", "background", "last_stored_n", "max_n", "max_background", "kind"),
                sheet -> {
                    for (Part part : parts) {
                        sheet.text(part.method()).text(part.level()).numbers(part.alpha(), part.background());
                        sheet.whole(part.lastStored()).whole(part.maxCount()).number(part.maxBackground());
                        sheet.text(part.kind()).endRow();
                    }
                });
        return 0;
    }

    private static List<Part> parts(IntervalTable table) {
        List<Part> parts = new ArrayList<>();
        double any = Double.POSITIVE_INFINITY;
        for (ColumnInfo column : table.columns()) {
            double b = column.background();
            double most = column.method().subtractsBackground() ? any : b;
            parts.add(new Part(
                    COLUMN,
                    column.method().id(),
                    column.level(),
                    b,
                    most,
                    column.lastStoredCount(),
                    column.maxCount()));
        }
        for (SurfaceInfo surface : table.surfaces()) {
            long last = surface.maxCount();
            parts.add(new Part(
                    "surface", surface.method().id(), surface.level(), 0, surface.maxBackground(), last, last));
        }
        for (ConfidenceLevel level : table.weightedLevels()) {
            parts.add(new Part(WEIGHTED, Method.GARWOOD.id(), level, 0, any, 0, MAX_COUNT));
        }
        for (ConfidenceLevel level : table.ratioLevels()) {
            parts.add(new Part(RATIO, RATIO, level, 0, 0, 0, MAX_COUNT));
        }
        if (table.holdsSignificance()) {
            parts.add(new Part(SIGNIFICANCE, SIGNIFICANCE, "", 0, 0, any, 0, MAX_COUNT));
        }

        return parts;
    }

    private static void summarise(List<Part> parts, Sheet sheet) throws IOException {
        Map<List<String>, List<Part>> byNameAndCounts = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> List.of(part.name(), part.counts()), LinkedHashMap::new, Collectors.toList()));
        for (List<Part> own : byNameAndCounts.values()) {
            sheet.text(own.get(0).name()).text(own.get(0).counts()).text(list(own, Part::backgrounds));
            sheet.text(list(own, Part::level)).endRow();
        }
    }

    private static String list(List<Part> parts, Function<Part, String> text) {
        List<String> values = parts.stream().map(text).distinct().toList();
        return values.size() <= SHOWN_VALUES
                ? String.join(", ", values)
                : values.size() + " from " + values.get(0) + " to " + values.get(values.size() - 1);
    }
}
