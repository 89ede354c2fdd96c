package org.poissontables.cli.monitoring.check;

import static java.util.stream.Collectors.joining;
import static org.poissontables.cli.output.NumberText.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poissontables.cli.monitoring.check.runs.RunFiles;
import org.poissontables.monitor.Exposures;

/** Holds the good runs' exposures against their totals. An exposure beside the wrong file widens every band. */
final class RunExposures {
    private static final int IN_A_LINE = 8;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,30}");

    private RunExposures() {}

    /** Takes arrays by file, and returns what to tell. It refuses given ones that were meant in order of number. */
    static List<String> check(RunFiles files, double[] exposures, long[] totals, boolean given) {
        long[] good = Arrays.copyOfRange(totals, 1, totals.length);
        double[] ofGood = Arrays.copyOfRange(exposures, 1, exposures.length);
        List<Integer> byNumber = IntStream.range(1, totals.length)
                .boxed()
                .sorted(Comparator.comparing(file -> padded(files.source(file))))
                .toList();
        List<String> listed = IntStream.range(0, totals.length)
                .mapToObj(file -> files.source(file) + " " + rounded(exposures[file]))
                .toList();
        double spread = Exposures.spread(good, ofGood);
        double spreadByNumber = Exposures.spread(
                byNumber.stream().mapToLong(file -> totals[file]).toArray(), ofGood);
        // The other order must halve the spread's logarithm, and by a margin.
        if (given && spread > 1.1 * spreadByNumber * spreadByNumber) {
            String reordered = IntStream.range(1, totals.length)
                    .mapToObj(file -> rounded(ofGood[byNumber.indexOf(file)]))
                    .collect(joining(","));
            throw new IllegalArgumentException("the exposures would be " + String.join(", ", listed)
                    + ", but the totals show that the files were meant in the order of their numbers;"
                    + " list them so, or give --reference-exposure " + reordered);
        }
        List<String> lines = new ArrayList<>();
        boolean disagree = Exposures.disagree(good, ofGood);
        for (int from = 0; (given || disagree) && from < listed.size(); from += IN_A_LINE) {
            lines.add("exposures: "
                    + String.join(", ", listed.subList(from, Math.min(listed.size(), from + IN_A_LINE))));
        }
        if (disagree) {
            lines.add("warning: the good runs' totals disagree with their exposures: one rate is " + rounded(spread)
                    + " times another. That is taken for drift, and hides faults");
        }
        return lines;
    }

    /** Returns a name in which run9 sorts before run10. */
    private static String padded(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(30 - number.group().length()) + number.group());
    }
}
