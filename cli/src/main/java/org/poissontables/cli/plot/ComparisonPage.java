package org.poissontables.cli.plot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.cli.output.Destination;
import org.poissontables.cli.output.NumberText;
import org.poissontables.studies.properties.Property;
import org.poissontables.studies.properties.Property.Finding;

/** The comparison as one HTML file that fetches nothing. */
public final class ComparisonPage {
    private static final String STYLE = """
            body { font: 16px/1.45 system-ui, sans-serif; max-width: 1140px; margin: 2em auto; padding: 0 1em; }
            table { border-collapse: collapse; width: 100%; }
            th, td { border: 1px solid #ccc; padding: .3em .6em; text-align: left; }
            a { color: inherit; } tr:target { outline: 3px solid #0072b2; }
            .yes { background: #dff3e4; } .no { background: #fbe3d8; }
            .scroll { overflow-x: auto; } img { max-width: 100%; }
            figure { margin: 0; } figcaption { font-weight: 600; }
            .grid { display: grid; gap: 1em; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
            """;

    private final StringBuilder html = new StringBuilder();

    private ComparisonPage() {}

    /** Writes the page; {@code count} is the count of the plots against the level and the tested signal. */
    public static void save(
            Path file,
            Map<Method, Map<Property, Finding>> findings,
            String verdict,
            ConfidenceLevel level,
            double b,
            long count)
            throws IOException {
        List<Method> methods = List.copyOf(findings.keySet());
        String title = escaped("Poisson intervals at " + level + ", background " + NumberText.rounded(b));
        ComparisonCharts charts = new ComparisonCharts(methods, level, b, count);
        ComparisonPage page = new ComparisonPage();
        page.add(
                "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8><meta name=viewport content='width=device-width'>");
        page.add("<title>" + title + "</title><link rel=icon href='data:,'><style>" + STYLE + "</style><h1>" + title
                + "</h1>");
        page.section(
                "Desirable properties",
                "The list is from F. C. Porter, “Confidence intervals for the Poisson distribution”."
                        + " Each cell is computed, and links to its counterexample or to the range examined.");
        page.summary(findings);
        page.add("<p><strong>" + escaped(verdict) + "</strong></p>");
        page.section("Coverage", "An exact method never goes below the dashed line.");
        page.grid(methods, charts::coverage, "coverage");
        page.figure("Ends against the count", "The lower and upper end of each method.", charts.endpoints());
        page.figure(
                "Length against the count", "A dip is an interval that shrinks as the count grows.", charts.lengths());
        page.figure("Expected length", "The mean length over the counts that a signal gives.", charts.expectedLength());
        page.section(
                "Tail symmetry", "How often the interval misses on each side. Equal tails stay under α/2 on both.");
        page.grid(methods, charts::misses, "misses on each side");
        page.figure(
                "Ends against the level, for n = " + count,
                "A step is a discontinuity, and an end that turns back breaks nesting.",
                charts.endpointsAgainstLevel());
        page.figure(
                "p-values against the signal, for n = " + count,
                "Methods that invert no single test are left out.",
                charts.pValues());
        page.evidence(findings);
        Destination.save(file, page.html.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private void add(String markup) {
        html.append(markup).append('\n');
    }

    private void section(String heading, String caption) {
        add("<h2>" + escaped(heading) + "</h2><p>" + escaped(caption) + "</p>");
    }

    private void figure(String heading, String caption, Chart chart) throws IOException {
        section(heading, caption);
        add(image(chart, heading));
    }

    private void grid(List<Method> methods, IntFunction<Chart> charts, String what) throws IOException {
        add("<div class=grid>");
        for (int i = 0; i < methods.size(); i++) {
            add("<figure><figcaption>" + methods.get(i) + "</figcaption>"
                    + image(charts.apply(i), what + " of " + methods.get(i)) + "</figure>");
        }
        add("</div>");
    }

    /** As PNG, since the library's SVG has an element for each segment and would be several times the size. */
    private static String image(Chart chart, String description) throws IOException {
        return chart.isEmpty()
                ? "<p>None of these methods has anything to draw here.</p>"
                : "<img alt=\"" + escaped(description) + "\" width=" + chart.width() + " src=\"data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(chart.render(false)) + "\">";
    }

    private void summary(Map<Method, Map<Property, Finding>> findings) {
        add("<div class=scroll><table><tr><th>method</th>");
        for (Property property : Property.values()) {
            add("<th>" + property + "</th>");
        }
        findings.forEach((method, row) -> {
            add("</tr><tr><th>" + method + "</th>");
            row.forEach((property, finding) ->
                    add("<td class=" + answer(finding) + " title=\"" + escaped(finding.evidence()) + "\"><a href=\"#"
                            + method + "-" + property.name() + "\">" + answer(finding) + "</a></td>"));
        });
        add("</tr></table></div>");
    }

    private void evidence(Map<Method, Map<Property, Finding>> findings) {
        section("Evidence", "A counterexample settles a “no”. A “yes” means that none was found in the range given.");
        findings.forEach((method, row) -> {
            add("<h3>" + method + "</h3><table>");
            row.forEach((property, finding) -> add("<tr id=\"" + method + "-" + property.name()
                    + "\"><th style='width:12em'>" + property + "</th><td style='width:2em' class=" + answer(finding)
                    + ">" + answer(finding) + "</td><td>" + escaped(finding.evidence()) + "</td></tr>"));
            add("</table>");
        });
    }

    /** Returns {@code yes} or {@code no}. */
    public static String answer(Finding finding) {
        return finding.holds() ? "yes" : "no";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
