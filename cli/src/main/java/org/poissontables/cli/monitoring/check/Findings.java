package org.poissontables.cli.monitoring.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.poissontables.cli.monitoring.check.Outcome.SuspectRun;
import org.poissontables.cli.monitoring.check.Outcome.Tally;
import org.poissontables.cli.monitoring.check.runs.RunFiles;
import org.poissontables.cli.output.NumberText;
import org.poissontables.histograms.model.Axis;
import org.poissontables.monitor.Regions;

/** What a check found, and what it could not see, in a few lines for people. */
final class Findings {
    private static final int TOLD = 5;
    private static final int HISTOGRAMS_TOLD = 10;
    /** With so many drifting bins, about a tenth of healthy runs have one that leaves its band. */
    private static final int MANY_DRIFTING = 40;

    final Map<String, Outcome> checked = new LinkedHashMap<>();
    /** Why each of the other histograms could not be checked. */
    final Map<String, String> unchecked = new LinkedHashMap<>();

    final Set<String> notes = new LinkedHashSet<>();
    int alwaysEmpty;

    private final RunFiles files;
    private final CheckOptions options;

    Findings(RunFiles files, CheckOptions options) {
        this.files = files;
        this.options = options;
    }

    /** Histograms that have died or woken come first. */
    List<Outcome> worstFirst() {
        return checked.values().stream()
                .sorted(Comparator.comparing((Outcome each) -> each.whole() == null)
                        .thenComparing(each -> !each.isAlarm())
                        .thenComparingDouble(each -> -each.worstZ()))
                .toList();
    }

    boolean hasResult() {
        return !checked.isEmpty() || alwaysEmpty > 0;
    }

    boolean isHealthy() {
        return unchecked.isEmpty() && checked.values().stream().noneMatch(Outcome::isAlarm);
    }

    private Tally tally() {
        return checked.values().stream().map(Outcome::tally).reduce(Tally.NONE, Tally::plus);
    }

    String verdict() {
        if (!hasResult()) {
            return "NOT CHECKED: no histogram could be compared";
        }
        Tally all = tally();
        long tested = checked.values().stream().mapToLong(Outcome::tested).sum();
        long masked =
                checked.values().stream().mapToLong(each -> each.shape().rows()).sum() - tested;
        long alarms = checked.values().stream().filter(Outcome::isAlarm).count();
        long wholes =
                checked.values().stream().filter(each -> each.whole() != null).count();
        String found = alarms == 0
                ? (unchecked.isEmpty() ? "healthy" : "INCOMPLETE") + ": no " + options.noun()
                : "ALARM: " + all.found() + " " + options.noun() + "(s)"
                        + (checked.size() > 1 ? " in " + alarms + " histogram(s)," : "");
        return found + " among " + tested + " bins"
                + (masked > 0 ? " (and " + masked + " masked)" : "")
                + (checked.size() > 1 ? " of " + checked.size() + " histograms" : "")
                + (wholes > 0 ? "; " + wholes + " histogram(s) died or woke" : "")
                + (alwaysEmpty > 0 ? "; " + alwaysEmpty + " histogram(s) are empty in every run" : "")
                + (unchecked.isEmpty() ? "" : "; " + unchecked.size() + " histogram(s) could not be checked")
                + (isMostlyFaint(all) ? "; but most bins are too faint for even their death to show" : "");
    }

    private boolean isMostlyFaint(Tally tally) {
        return !hasRegions() && 2 * tally.faint() > tally.expecting();
    }

    private boolean hasRegions() {
        return checked.values().stream().anyMatch(each -> each.threshold() > 0);
    }

    /** Says what was compared, and how. */
    String heading() {
        return files.source(0) + " against " + (files.size() == 2 ? files.source(1) : files.size() - 1 + " good runs")
                + " at " + options.level()
                + (options.tolerance() > 0 ? " and a tolerance of " + NumberText.rounded(options.tolerance()) : "")
                + checked.values().stream()
                        .flatMap(each -> each.basis().stream())
                        .distinct()
                        .collect(joining());
    }

    /** Returns the worst findings, with each histogram's worst before any has a second, and what was not checked. */
    List<String> worst() {
        List<Outcome> alarms = worstFirst().stream().filter(Outcome::isAlarm).toList();
        List<String> lines = new ArrayList<>();
        for (int rank = 0; rank < TOLD; rank++) {
            for (Outcome each : alarms) {
                if (lines.size() < (rank == 0 ? HISTOGRAMS_TOLD : TOLD) && (rank == 0 || each.whole() == null)) {
                    each.told().skip(rank).limit(1).forEach(one -> lines.add(one.describe(each.name(), each.shape())));
                }
            }
        }
        if (alarms.size() > HISTOGRAMS_TOLD) {
            lines.add("and " + (alarms.size() - HISTOGRAMS_TOLD) + " more histogram(s) alarm; --report shows all");
        }
        unchecked.entrySet().stream()
                .limit(HISTOGRAMS_TOLD)
                .forEach(entry -> lines.add("not checked"
                        + (entry.getKey().isEmpty() ? "" : ", '" + entry.getKey() + "'") + ": " + entry.getValue()));
        if (unchecked.size() > HISTOGRAMS_TOLD) {
            Stream<String> rest = unchecked.keySet().stream().skip(HISTOGRAMS_TOLD);
            lines.add("not checked either; --report says why: " + rest.collect(joining("', '", "'", "'")));
        }
        return lines;
    }

    /** Returns what a reader needs in order to trust the verdict. */
    List<String> caveats() {
        List<String> lines = new ArrayList<>(notes);
        if (checked.isEmpty()) {
            return lines;
        }
        // Each good run is named once, at its worst place, and those that share a place share a line.
        Map<Integer, SuspectRun> suspects = checked.values().stream()
                .flatMap(each -> each.suspects().stream())
                .collect(toMap(SuspectRun::file, each -> each, SuspectRun::plus, TreeMap::new));
        suspects.values().stream()
                .collect(groupingBy(SuspectRun::place, LinkedHashMap::new, toList()))
                .forEach((place, runs) -> lines.add(suspects(place, runs)));
        if (hasRegions()) {
            regionCaveats(suspects.size(), lines);
        } else {
            binCaveats(lines);
        }
        return lines;
    }

    private String suspects(String place, List<SuspectRun> runs) {
        int others = runs.stream().mapToInt(each -> each.places() - 1).sum();
        return "warning: the good run(s) "
                + runs.stream().map(each -> files.source(each.file())).collect(joining(", "))
                + (options.regions ? " would alarm at " : " stand out from the others at ") + place
                + (runs.size() == 1 ? ": " + runs.get(0).worst().numbers() : "")
                + (others > 0 ? ", and at " + others + " more place(s)" : "") + "; the check may be blind there";
    }

    private void binCaveats(List<String> lines) {
        Tally all = tally();
        if (files.size() == 2 && options.tolerance() == 0) {
            lines.add("warning: one good run shows no drift, so none is allowed for; give more, or a --tolerance");
        }
        if (all.faint() > 0) {
            lines.add(all.faint() + " of the " + all.expecting()
                    + " bins that expect anything are too faint for even their death to show"
                    + (isMostlyFaint(all) && !options.regions ? "; --regions tests their sums" : ""));
        }
        if (all.drifting() >= MANY_DRIFTING && options.tolerance() == 0) {
            lines.add(all.drifting() + " bins drift, so false alarms are likely; --regions learns a margin for"
                    + " that, or give a --tolerance");
        }
    }

    private void regionCaveats(int suspects, List<String> lines) {
        int good = files.size() - 1;
        List<String> thresholds = checked.values().stream()
                .map(each -> String.format(Locale.ROOT, "%.2f", each.threshold()))
                .distinct()
                .sorted()
                .toList();
        lines.add("the threshold for regions is " + thresholds.get(0)
                + (thresholds.size() > 1 ? " to " + thresholds.get(thresholds.size() - 1) : "") + " sigma"
                + (good > 1 ? "; " + suspects + " of the " + good + " good runs would have alarmed" : ""));
        if (good < Regions.ENOUGH_RUNS) {
            lines.add("warning: " + good + " good run(s) are too few to learn drift from; give " + Regions.ENOUGH_RUNS
                    + " or more" + (options.tolerance() == 0 ? ", or a --tolerance" : ""));
        }
        long singly = checked.values().stream()
                .filter(each -> !each.shape().hasNeighbours())
                .count();
        if (singly > 0) {
            lines.add((checked.size() > 1 ? "in " + singly + " histogram(s), " : "") + "bins are tested singly, since"
                    + " their labels have no order or there are three axes");
        }
        if (checked.values().stream()
                .anyMatch(each -> each.shape().axes().stream().anyMatch(Findings::hasFlow))) {
            lines.add("flow bins are tested singly");
        }
    }

    private static boolean hasFlow(Axis axis) {
        return axis.size() > axis.bins();
    }
}
