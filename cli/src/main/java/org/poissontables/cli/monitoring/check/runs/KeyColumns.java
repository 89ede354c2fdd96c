package org.poissontables.cli.monitoring.check.runs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.poissontables.histograms.rows.Field;

/**
 * Finds the columns of text that name a bin, from a run and one good run. Columns are taken from the surest down, until
 * they tell the run's rows apart. One column too many makes the files differ, which is refused; one too few would pair
 * the wrong rows in silence. So a doubtful column is taken.
 */
final class KeyColumns {
    static final String OPTION = "--key-column";

    private static final Pattern PLACE = Pattern.compile(
            "(ch|chan|channel|bin|pixel|pad|strip|wire|tower|cell|board|card|chip|module|crate|slot|layer|sector"
                    + "|detector|sensor|station|name|label|category)_?(id|no|nr|num|number|name)?"
                    + "|axis\\d(_low|_high)?|[xy]_?(low|high|lo|hi|min|max)");
    private static final Pattern INDEX =
            Pattern.compile("column\\d+|unnamed.*|level_0|index|idx|row|line|entry|no\\.?|#");
    private static final Pattern TIME = Pattern.compile(".*(time|date|stamp|utc|epoch|mjd).*|ts?");
    private static final Pattern RESULT =
            Pattern.compile("(.*_)?(rank|order|err|error|sigma|std|unc|uncertainty|fraction|percent)(_.*)?");

    /** Why a column may name a bin, from the surest. */
    private enum Evidence {
        NAMED,
        SAME_VALUES,
        LIKE_A_LABEL,
        ROW_NUMBER,
        LEADS,
        NONE
    }

    private KeyColumns() {}

    /** Returns whether a column is named as something that follows from the counts. */
    static boolean isResult(String name) {
        return Field.isRate(name) || named(RESULT, name);
    }

    static List<LabelColumn> of(TextRun run, TextRun good) {
        Map<LabelColumn, Evidence> evidence = new LinkedHashMap<>();
        for (LabelColumn column : run.labels) {
            LabelColumn other = good.namesake(column, run);
            // Such as the run's number.
            if (!column.isConstant() || (other != null && !other.isConstant())) {
                evidence.put(column, evidence(run, column, other == null ? column : other));
            }
        }
        // Row numbers pair by order alone, which is wrong for sorted rows. With nothing better they name the bins.
        if (!evidence.containsValue(Evidence.NAMED)) {
            evidence.replaceAll(
                    (column, kind) -> kind == Evidence.ROW_NUMBER && !isIndex(column) ? Evidence.SAME_VALUES : kind);
        }
        List<LabelColumn> key = List.of();
        for (Evidence least : evidence.values().stream().sorted().distinct().toList()) {
            if (least == Evidence.NONE || (!key.isEmpty() && LabelColumn.tellRowsApart(key, run.rows()))) {
                break;
            }
            key = run.labels.stream()
                    .filter(column ->
                            evidence.getOrDefault(column, Evidence.NONE).compareTo(least) <= 0)
                    .toList();
        }
        return key;
    }

    private static Evidence evidence(TextRun run, LabelColumn column, LabelColumn other) {
        if (named(PLACE, column.name) || run.places.contains(column)) {
            return Evidence.NAMED;
        }
        if (isIndex(column) || (column.countsRows() && other.countsRows())) {
            return Evidence.ROW_NUMBER;
        }
        long[] own = column.sortedHashes();
        long[] others = other.sortedHashes();
        boolean same = Arrays.equals(own, others);
        if (named(TIME, column.name)) {
            return same
                    ? Evidence.LIKE_A_LABEL
                    : column.equals(run.labels.get(0)) && column.leads ? Evidence.LEADS : Evidence.NONE;
        }
        boolean words = column.isText() && (column.leads || column.tellsRowsApart());
        if (same) {
            boolean moved = column.leads && column.rows().anyMatch(row -> column.hash(row) != other.hash(row));
            return (words || moved) && column.tellsRowsApart() ? Evidence.NAMED : Evidence.SAME_VALUES;
        }
        long shared = Arrays.stream(own)
                .filter(hash -> Arrays.binarySearch(others, hash) >= 0)
                .count();
        if (words || (column.leads && 2 * shared >= Math.min(own.length, others.length))) {
            return Evidence.LIKE_A_LABEL;
        }
        return column.leads ? Evidence.LEADS : Evidence.NONE;
    }

    private static boolean isIndex(LabelColumn column) {
        return named(INDEX, column.name) && !column.isText();
    }

    private static boolean named(Pattern names, String name) {
        return names.matcher(Field.normalised(name)).matches();
    }
}
