package org.poissontables.histograms.rows;

import java.util.List;
import java.util.regex.Pattern;

/** How a file writes its numbers, as the user says or as its first rows show. */
public enum DecimalMark {
    /** The user said so: a comma then groups thousands. */
    POINT,
    /** The user said so: a point then groups thousands. */
    COMMA,
    /** The file has a number that can only have a decimal comma. */
    SEEN_COMMA,
    /** Nothing suggests a decimal comma. */
    LIKELY_POINT,
    /** Semicolons suggest a decimal comma, but no number settles it. */
    UNKNOWN;

    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?( ?%| ?sigma)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?\\d*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*)?");

    public static DecimalMark detect(List<String[]> rows, char delimiter) {
        boolean comma = false;
        boolean point = false;
        for (String[] row : rows) {
            for (String written : row) {
                String cell = Cells.ungrouped(written, false);
                comma |= WITH_COMMA.matcher(cell).matches()
                        && !COMMA_GROUPS.matcher(cell).matches();
                point |= WITH_POINT.matcher(cell).matches()
                        && !POINT_GROUPS.matcher(cell).matches();
            }
        }
        if (comma) {
            // Between commas, a quoted "1,5" may as well be a label.
            return point || delimiter == ',' ? UNKNOWN : SEEN_COMMA;
        }
        return point || delimiter != ';' ? LIKELY_POINT : UNKNOWN;
    }

    /** Returns whether a cell may be one number with its thousands grouped by commas. */
    public static boolean mayBeGrouped(String cell) {
        return COMMA_GROUPS.matcher(cell).matches();
    }

    /** Rewrites a number with a decimal point and no grouping, and refuses one that can be read in two ways. */
    String plain(String number) {
        String cell = number.replace('\u2212', '-');
        if (cell.indexOf(',') < 0 && (this == POINT || this == LIKELY_POINT)) {
            return cell;
        }
        boolean commaGroups = COMMA_GROUPS.matcher(cell).matches();
        boolean pointGroups = POINT_GROUPS.matcher(cell).matches();
        boolean commaDecimal = WITH_COMMA.matcher(cell).matches();
        if (this == POINT) {
            return commaGroups ? cell.replace(",", "") : cell;
        }
        if (this == COMMA && pointGroups) {
            return cell.replace(".", "").replace(',', '.');
        }
        if (commaDecimal && (this == COMMA || this == SEEN_COMMA || !commaGroups)) {
            return cell.replace(',', '.');
        }
        if (this != COMMA && (commaGroups || pointGroups)) {
            throw new IllegalArgumentException("'" + cell
                    + "' is ambiguous, as its separator may mark decimals or thousands; give"
                    + " --decimal point or --decimal comma");
        }
        return cell;
    }

    /** Returns a cell that only passes through, with a decimal point if it surely has a decimal comma. */
    String passed(String cell) {
        if ((this != COMMA && this != SEEN_COMMA) || cell.indexOf(',') < 0) {
            return cell;
        }
        String number = Cells.ungrouped(cell, false);
        return WITH_COMMA.matcher(number).matches() ? number.replace(',', '.') : cell;
    }
}
