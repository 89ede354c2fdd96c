package org.poissontables.cli.monitoring.check;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.plot.pages.ReportPage;
import org.poissontables.cli.plot.pages.ReportPage.Verdict;

/** What a check found, told to people: in a few lines, and as a page. */
final class Findings {
    /** How many outliers of a histogram a page lists. */
    static final int LISTED = 50;

    private static final int TOLD = 5;

    final List<Checked> checked = new ArrayList<>();
    /** Why each of the other histograms could not be checked. */
    final Map<String, String> unchecked = new LinkedHashMap<>();

    private final List<Outlier> outliers = new ArrayList<>();
    private final Map<String, ReportPage.Picture> pictures = new HashMap<>();

    private record Outlier(Checked histogram, int bin, String place) {
        double z() {
            return histogram.z(bin);
        }
    }

    void addOutlier(Checked histogram, int bin, String place) {
        outliers.add(new Outlier(histogram, bin, place));
    }

    void addPicture(Checked histogram, ReportPage.Picture picture) {
        pictures.put(histogram.name, picture);
    }

    List<Checked> worstFirst() {
        return checked.stream()
                .sorted(Comparator.comparingDouble(each -> -each.worst()))
                .toList();
    }

    boolean isHealthy() {
        return unchecked.isEmpty() && alarms() == 0;
    }

    private long alarms() {
        return checked.stream().filter(each -> !each.outliers.isEmpty()).count();
    }

    private Stream<Outlier> worstOutliers() {
        return outliers.stream().sorted(Comparator.comparingDouble(outlier -> -Math.abs(outlier.z())));
    }

    /** Returns which column of text was read, and how the histograms were scaled. */
    String basis() {
        String column = checked.size() == 1 && checked.get(0).run.axes() == 0 ? checked.get(0).run.column : "";
        return column
                + String.join(
                        "",
                        checked.stream()
                                .map(each -> ", " + each.basis.words)
                                .distinct()
                                .toList());
    }

    String verdict() {
        long bins = checked.stream().mapToLong(each -> each.run.counts.length).sum();
        long masked =
                checked.stream().mapToLong(each -> each.masked.cardinality()).sum();
        long found =
                checked.stream().mapToLong(each -> each.outliers.cardinality()).sum();
        String among = " among " + (bins - masked) + " bins" + (masked > 0 ? " (and " + masked + " masked)" : "")
                + (checked.size() > 1 ? " of " + checked.size() + " histograms" : "");
        String rest = unchecked.isEmpty() ? "" : "; " + unchecked.size() + " histogram(s) could not be checked";
        if (found > 0) {
            return "ALARM: " + found + " outlier(s)" + (checked.size() > 1 ? " in " + alarms() + " histogram(s)," : "")
                    + among + rest;
        }
        return checked.isEmpty()
                ? "NOT CHECKED: no histogram could be compared"
                : (unchecked.isEmpty() ? "healthy" : "INCOMPLETE") + ": no outlier" + among + rest;
    }

    /** Returns a line for each histogram that could not be checked, and for each of the worst few bins. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        unchecked.forEach(
                (name, why) -> lines.add("not checked" + (name.isEmpty() ? "" : ", '" + name + "'") + ": " + why));
        worstOutliers()
                .limit(TOLD)
                .forEach(outlier -> lines.add(String.format(
                        Locale.ROOT,
                        "z = %+.2f at %s: %d where %s is expected",
                        outlier.z(),
                        outlier.place(),
                        outlier.histogram().run.counts[outlier.bin()],
                        rounded(outlier.histogram().expected(outlier.bin())))));
        return lines;
    }

    /** Writes the page: alarms first, then what could not be checked, and then the healthy histograms. */
    void report(Path file, String run, List<String> summary) throws IOException {
        List<ReportPage.Section> sections = new ArrayList<>();
        unchecked.forEach((name, why) -> sections.add(
                new ReportPage.Section(name.isEmpty() ? run : name, Verdict.NOT_CHECKED, why, null, List.of())));
        Map<Checked, List<Outlier>> listed = worstOutliers().collect(Collectors.groupingBy(Outlier::histogram));
        worstFirst().forEach(each -> sections.add(section(each, listed.getOrDefault(each, List.of()), run)));
        sections.sort(Comparator.comparing(ReportPage.Section::verdict));
        List<String> columns = Stream.concat(Stream.of("bin", "place", "count"), Checked.COLUMNS.stream())
                .toList();
        ReportPage.save(file, "Check of " + run, verdict(), summary, columns, sections);
    }

    private ReportPage.Section section(Checked histogram, List<Outlier> listed, String run) {
        int found = histogram.outliers.cardinality();
        return new ReportPage.Section(
                histogram.name.isEmpty() ? run : histogram.name,
                found > 0 ? Verdict.ALARM : Verdict.HEALTHY,
                String.format(
                        Locale.ROOT,
                        "%d outlier(s) among %d bins%s; the largest |z| is %.2f%s",
                        found,
                        histogram.run.counts.length - histogram.masked.cardinality(),
                        found > LISTED ? ", of which the worst " + LISTED + " are listed" : "",
                        histogram.worst(),
                        pictures.containsKey(histogram.name) ? "" : "; --histogram with --plot draws it"),
                pictures.get(histogram.name),
                listed.stream().map(Findings::cells).toList());
    }

    private static List<String> cells(Outlier outlier) {
        Checked histogram = outlier.histogram();
        int bin = outlier.bin();
        return Stream.concat(
                        Stream.of(Integer.toString(bin), outlier.place(), Long.toString(histogram.run.counts[bin])),
                        Arrays.stream(histogram.values(bin)).mapToObj(NumberText::rounded))
                .toList();
    }
}
