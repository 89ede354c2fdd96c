package org.poissontables.cli.plot.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.plot.Figure;

/** The check of a run, as a page that can be mailed. Every name and remark is written as text. */
public final class ReportPage extends HtmlPage {
    /** Mail encodes a file in 4/3 of its size, and many servers stop at 5 MB. */
    private static final int MAX_BYTES = 3_600_000;

    /** The most that the summary takes of that, and the most that the index does. */
    private static final int MAX_LIST_BYTES = MAX_BYTES / 6;

    /** Draws a histogram, which is asked only while the page has room. */
    public interface Picture {
        Figure draw() throws IOException;
    }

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
     * @param picture its picture, if it has one
     * @param outliers the cells of its worst bins
     */
    public record Section(
            String name,
            Verdict verdict,
            String detail,
            @Nullable Picture picture,
            List<List<String>> outliers) {}

    private ReportPage(String title) {
        super(title);
    }

    /** Writes the page, with as many sections as fit, in their order; {@code columns} are those of their outliers. */
    public static void save(
            Path file, String title, String verdict, List<String> summary, List<String> columns, List<Section> sections)
            throws IOException {
        ReportPage page = new ReportPage(title);
        page.add("<p class='verdict " + sections.get(0).verdict().style + "'>" + escaped(verdict) + "</p>");
        page.add(listed(
                summary.stream().map(line -> "<p>" + escaped(line) + "</p>").toList(), ""));
        int room = MAX_BYTES - page.size() - bytes(index(sections, sections.size()));
        List<String> shown = new ArrayList<>();
        for (Section section : sections) {
            String markup = section(shown.size(), section, columns);
            room -= bytes(markup);
            if (room < 0) {
                page.add("<p>To keep this page small enough to mail, only the worst " + shown.size() + " of "
                        + sections.size() + " histograms are shown in full. See another with --histogram NAME.</p>");
                break;
            }
            shown.add(markup);
        }
        page.add(index(sections, shown.size()));
        shown.forEach(page::add);
        page.save(file);
    }

    /** Joins as many lines as fit, closes them, and owns up to the rest. */
    private static String listed(List<String> lines, String closing) {
        int fitting = 0;
        int size = 0;
        while (fitting < lines.size() && (size += bytes(lines.get(fitting)) + 1) <= MAX_LIST_BYTES) {
            fitting++;
        }
        return String.join("\n", lines.subList(0, fitting))
                + closing
                + (fitting < lines.size() ? "<p>There is no room for " + (lines.size() - fitting) + " more.</p>" : "");
    }

    private static String index(List<Section> sections, int shown) {
        List<String> rows = IntStream.range(0, sections.size())
                .mapToObj(i -> {
                    Section section = sections.get(i);
                    String name = escaped(section.name());
                    return "<tr><td class=" + section.verdict().style + ">" + section.verdict().words + "</td><td>"
                            + (i < shown ? "<a href='#h" + i + "'>" + name + "</a>" : name) + "</td><td>"
                            + escaped(section.detail()) + "</td></tr>";
                })
                .toList();
        return rows.size() > 1 ? "<div class=index><table>" + listed(rows, "</table></div>") : "";
    }

    private static String section(int number, Section section, List<String> columns) throws IOException {
        String picture =
                section.picture() == null ? "" : image(section.picture().draw(), "the run beside the good runs");
        String outliers =
                section.outliers().stream().map(cells -> row("td", cells)).collect(Collectors.joining());
        return "<h2 id=h" + number + ">" + escaped(section.name()) + "</h2><p><span class='verdict "
                + section.verdict().style + "'>" + section.verdict().words + "</span> " + escaped(section.detail())
                + "</p>" + picture
                + (outliers.isEmpty()
                        ? ""
                        : "<div class=scroll><table>" + row("th", columns) + outliers + "</table></div>");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escaped(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
