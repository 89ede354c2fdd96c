package org.poissontables.histograms.text;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.DecimalMark;

/** Recognises the first line of the notes below a table. It takes a positive sign, as a damaged row is no note. */
final class Footer {
    private static final Pattern RULE = Pattern.compile("[-=_*~`\u2014]{3,}+");
    private static final String LABEL = "(?i)(foot)?notes?|(data )?sources?|dataset|caveats?|citation";
    private static final Pattern HEADING = Pattern.compile(LABEL);
    private static final Pattern LABELLED = Pattern.compile("(?s)(" + LABEL + ") ?:.*");
    private static final Pattern SENTENCE = Pattern.compile("(?s)[\\p{L}*\u2020\u00a9(\\[]\\S*+( ++\\S++){3}.*");
    private static final Pattern WORDS = Pattern.compile("\\p{L}\\p{Punct}? \\p{L}|\\p{L}: |\\d; ?\\d++;$");

    private Footer() {}

    /** Returns whether a line is a rule, a label such as "Source:", or, after an empty line, prose. */
    static boolean startsWith(String[] cells, boolean afterGap, RowShape shape) {
        int filled = Cells.filledWidth(cells);
        String text = String.join(" ", Arrays.copyOf(cells, filled));
        if (cells[0].isEmpty() || shape.resemblesRow(cells)) {
            return false;
        }
        boolean fillsRow = filled == shape.width() && filled > 1;
        return isRule(text)
                || LABELLED.matcher(text).matches()
                || (afterGap
                        && !fillsRow
                        && (HEADING.matcher(text).matches()
                                || SENTENCE.matcher(text).matches()));
    }

    /** Returns whether a line among the notes is the end of the one above, though it holds only a number. */
    static boolean wraps(String[] above, String[] cells, RowShape shape) {
        return mayWrap(above, cells) && (!shape.isValidRow(cells) || cells[Cells.filledWidth(cells) - 1].endsWith("."));
    }

    /** Returns whether a line is one number, perhaps split at the commas of its thousands, below words or a list. */
    static boolean mayWrap(String[] above, String[] cells) {
        String line = String.join(",", Arrays.copyOf(cells, Cells.filledWidth(cells)));
        String text = String.join(" ", Arrays.copyOf(above, Cells.filledWidth(above)));
        return (Cells.filledWidth(cells) == 1 || DecimalMark.mayBeGrouped(line))
                && (LABELLED.matcher(text).matches() || WORDS.matcher(text).find());
    }

    static boolean isRule(String text) {
        return RULE.matcher(text).matches();
    }
}
