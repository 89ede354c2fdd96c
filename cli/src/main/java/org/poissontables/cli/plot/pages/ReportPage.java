package org.poissontables.cli.plot.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.poissontables.cli.plot.Figure;

/** The check of a run, as a page that can be mailed. Every name and remark is written as text. */
public final class ReportPage extends HtmlPage {
    /** What was found of a histogram, from the worst. */
    public enum Verdict {
        ALARM("alarm", "no"),
        NOT_CHECKED("not checked", "maybe"),
        HEALTHY("healthy", "yes");

        private final String words;
        private final String style;

        Verdict(String words, String style) {
            this.words = words;
            this.style = style;
        }
    }

    /**
     * One histogram.
     *
     * @param name its name
     * @param verdict what was found
     * @param detail the same in a sentence
     * @param picture what {@link #picture} gave for it, or nothing
     * @param outliers the cells of its worst bins
     */
    public record Section(String name, Verdict verdict, String detail, String picture, List<List<String>> outliers) {}

    private ReportPage(String title) {
        super(title);
    }

    /** Returns a figure in the form that the page holds. */
    public static String picture(Figure figure) throws IOException {
        return image(figure, "the run beside the good runs");
    }

    /** Writes the page, with the sections in their order; {@code columns} are those of their outliers. */
    public static void save(
            Path file, String title, String verdict, List<String> summary, List<String> columns, List<Section> sections)
            throws IOException {
        ReportPage page = new ReportPage(title);
        page.add("<p class='verdict " + sections.get(0).verdict().style + "'>" + escaped(verdict) + "</p>");
        summary.forEach(line -> page.add("<p>" + escaped(line) + "</p>"));
        page.add("<p>A bin is normal while its ratio to the expected count lies in its band, which is the drift of the"
                + " good runs. z is how far it lies outside.</p>");
        if (sections.size() > 1) {
            page.index(sections);
        }
        for (int i = 0; i < sections.size(); i++) {
            page.section(i, sections.get(i), columns);
        }
        page.save(file);
    }

    private void index(List<Section> sections) {
        add("<table>");
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            add("<tr><td class=" + section.verdict().style + ">" + section.verdict().words + "</td><td><a href='#h" + i
                    + "'>" + escaped(section.name()) + "</a></td><td>" + escaped(section.detail()) + "</td></tr>");
        }
        add("</table>");
    }

    private void section(int number, Section section, List<String> columns) {
        add("<h2 id=h" + number + ">" + escaped(section.name()) + "</h2><p><span class='verdict "
                + section.verdict().style + "'>" + section.verdict().words + "</span> " + escaped(section.detail())
                + "</p>" + section.picture());
        if (!section.outliers().isEmpty()) {
            add("<div class=scroll><table>");
            row("th", columns);
            section.outliers().forEach(cells -> row("td", cells));
            add("</table></div>");
        }
    }

    private void row(String tag, List<String> cells) {
        add("<tr>");
        cells.forEach(cell -> add("<" + tag + ">" + escaped(cell) + "</" + tag + ">"));
        add("</tr>");
    }
}
