package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.poissontables.cli.monitoring.check.Outcome.Tally;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.plot.Figure;
import org.poissontables.cli.plot.pages.ReportPage;
import org.poissontables.cli.plot.pages.ReportPage.Section;
import org.poissontables.cli.plot.pages.ReportPage.Verdict;
import org.poissontables.cli.plot.runs.RunPicture;

/** What a check found, as a page: alarms first, then what could not be checked, and then the healthy histograms. */
record Report(Findings findings, CheckOptions options, String run, Pictures pictures) {
    /** How many findings of a histogram it lists. */
    static final int LISTED = 50;

    interface Pictures {
        Figure of(String histogram) throws IOException;
    }

    void save(Path file, List<String> goodRuns) throws IOException {
        List<Section> sections = new ArrayList<>();
        findings.unchecked.forEach(
                (name, why) -> sections.add(new Section(title(name), Verdict.NOT_CHECKED, why, null, List.of())));
        findings.worstFirst().forEach(each -> sections.add(section(each)));
        sections.sort(Comparator.comparing(Section::verdict));
        List<String> summary = new ArrayList<>(List.of(findings.heading()));
        summary.addAll(findings.caveats());
        summary.add("good runs: " + String.join(", ", goodRuns));
        summary.add((options.regions ? "A sum of bins" : "A bin") + " is normal while its ratio to the expected count"
                + " lies in its band, which is the drift of the good runs. z is how far it lies outside.");
        List<String> columns = Stream.concat(
                        Stream.of("place", "count"), (options.regions ? Finding.OF_REGION : Finding.OF_BIN).stream())
                .toList();
        ReportPage.save(file, "Check of " + run, findings.verdict(), summary, columns, sections);
    }

    private String title(String name) {
        return name.isEmpty() ? run : name;
    }

    private Section section(Outcome each) {
        Tally tally = each.tally();
        String detail = String.format(
                Locale.ROOT,
                "%s%d %s(s) among %d bins%s; the largest |z| is %.2f%s",
                each.whole() == null ? "" : each.whole().describe(each.name(), each.shape()) + "; ",
                tally.found(),
                options.noun(),
                each.tested(),
                tally.found() > LISTED ? ", of which the worst " + LISTED + " are listed" : "",
                each.worstZ(),
                tally.faint() > 0 && !options.regions
                        ? "; " + tally.faint() + " bins are too faint for their death to show"
                        : "");
        return new Section(
                title(each.name()),
                each.isAlarm() ? Verdict.ALARM : Verdict.HEALTHY,
                detail,
                RunPicture.fits(each.shape().drawn()) ? () -> pictures.of(each.name()) : null,
                each.worst().stream()
                        .limit(LISTED)
                        .map(found -> cells(each, found))
                        .toList());
    }

    private List<String> cells(Outcome histogram, Finding found) {
        return Stream.concat(
                        Stream.of(
                                histogram.shape().describe(found.first(), found.last()), Long.toString(found.count())),
                        Arrays.stream(found.values(options.regions)).mapToObj(NumberText::rounded))
                .toList();
    }
}
