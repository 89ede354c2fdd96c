package org.poissontables.cli.planning;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Progress;
import org.poissontables.cli.plot.pages.ComparisonPage;
import org.poissontables.options.LevelOption;
import org.poissontables.options.Lists;
import org.poissontables.studies.properties.Property;
import org.poissontables.studies.properties.Property.Finding;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Compare methods in one self-contained HTML report.",
            "It also prints the report's table of desirable properties, each computed, with a"
                    + " counterexample or the range examined."
        },
        footer = {
            "  poisson-tables compare",
            "  poisson-tables compare --method garwood,fc,cls --cl 90%% --background 3 --out limits.html"
        })
public final class CompareCommand extends Subcommand {
    private static final int MAX_COUNT = 1_000_000;

    @Option(
            names = "--method",
            paramLabel = "LIST",
            description = "Methods, or all (default: the two-sided exact ones that the paper compares).")
    private String methods = "garwood,sterne,blaker,likelihood-ratio,score,crow-gardner,kabaila-byrne,feldman-cousins";

    @Mixin
    private LevelOption cl = new LevelOption();

    @Option(names = "--background", paramLabel = "B", description = "Known mean background, up to 1000 (default: 0).")
    private String background = "0";

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "The count of the plots against the level and the tested signal, up to 1e6"
                    + " (default: the background plus 2).")
    private @Nullable String count;

    @Option(names = "--out", paramLabel = "FILE", description = "The report (default: comparison.html).")
    private Path file = Path.of("comparison.html");

    @Option(names = "--format", paramLabel = "F", description = "Of the printed table: text, csv or json.")
    private @Nullable String format;

    @Override
    protected int run(Console console) throws IOException {
        ConfidenceLevel level = cl.level();
        double b = Numbers.notNegative("background", background);
        long n = count == null ? Math.round(Math.min(b, MAX_COUNT - 2)) + 2 : Numbers.count("--count", count);
        if (n > MAX_COUNT) {
            throw new IllegalArgumentException("--count " + n + " is past the limit of " + MAX_COUNT);
        }
        OutputOptions output = OutputOptions.toStandardOutput(format);
        boolean text = output.format(Format.TEXT) == Format.TEXT;
        Map<Method, Map<Property, Finding>> findings = check(Lists.methods(methods), level, b, console);
        List<String> passing = findings.entrySet().stream()
                .filter(row -> row.getValue().values().stream().allMatch(Finding::holds))
                .map(row -> row.getKey().id())
                .toList();
        String verdict = passing.isEmpty()
                ? "None of these methods has every property."
                : (passing.size() == 1 && findings.size() > 1 ? "Only " : "") + String.join(" and ", passing)
                        + (passing.size() == 1 ? " has" : " have") + " every property.";
        ComparisonPage.save(file, findings, verdict, level, b, n);
        Heading heading =
                new Heading().fact("cl", level.toString()).fact("background", b).fact("verdict", verdict);
        if (text) {
            writeSummary(findings, output, new Heading().line("At " + level + ", background " + rounded(b)), console);
            heading.line("");
        }
        output.write(
                console,
                Format.TEXT,
                heading.line(verdict),
                List.of("method", "property", "holds", "evidence"),
                sheet -> {
                    for (Map.Entry<Method, Map<Property, Finding>> row : findings.entrySet()) {
                        for (Map.Entry<Property, Finding> cell : row.getValue().entrySet()) {
                            sheet.text(row.getKey().id()).text(cell.getKey().toString());
                            sheet.text(ComparisonPage.answer(cell.getValue()))
                                    .text(cell.getValue().evidence())
                                    .endRow();
                        }
                    }
                });
        console.note("wrote " + file);
        return 0;
    }

    private static Map<Method, Map<Property, Finding>> check(
            List<Method> methods, ConfidenceLevel level, double b, Console console) {
        Map<Method, Map<Property, Finding>> findings = new LinkedHashMap<>();
        try (Progress progress = new Progress(console, "comparing")) {
            for (Method method : methods) {
                Map<Property, Finding> row = List.of(Property.values()).parallelStream()
                        .collect(Collectors.toMap(property -> property, property -> property.check(method, level, b)));
                findings.put(method, new EnumMap<>(row));
                progress.accept((double) findings.size() / methods.size());
            }
        }
        return findings;
    }

    private static void writeSummary(
            Map<Method, Map<Property, Finding>> findings, OutputOptions output, Heading heading, Console console)
            throws IOException {
        List<String> columns = new ArrayList<>(List.of("method"));
        List.of(Property.values()).forEach(property -> columns.add(property.toString()));
        output.write(console, Format.TEXT, heading, columns, sheet -> {
            for (Map.Entry<Method, Map<Property, Finding>> row : findings.entrySet()) {
                sheet.text(row.getKey().id());
                for (Finding finding : row.getValue().values()) {
                    sheet.text(ComparisonPage.answer(finding));
                }
                sheet.endRow();
            }
        });
    }
}
