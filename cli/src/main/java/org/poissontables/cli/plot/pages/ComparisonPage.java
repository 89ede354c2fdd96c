package org.poissontables.cli.plot.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.plot.Chart;
import org.poissontables.cli.plot.ComparisonCharts;
import org.poissontables.studies.properties.Property;
import org.poissontables.studies.properties.Property.Finding;

/** The comparison of the methods, as a page. */
public final class ComparisonPage extends HtmlPage {
    private ComparisonPage(String title) {
        super(title);
    }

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
        ComparisonCharts charts = new ComparisonCharts(methods, level, b, count);
        ComparisonPage page =
                new ComparisonPage("Poisson intervals at " + level + ", background " + NumberText.rounded(b));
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
        page.save(file);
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

    private static String image(Chart chart, String description) throws IOException {
        return chart.isEmpty()
                ? "<p>None of these methods has anything to draw here.</p>"
                : image(chart.figure(), description);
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
}
