package org.poissontables.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a bin is on one axis, as its file says.
 *
 * @param label its label
 * @param low its low edge, or NaN
 * @param high its high edge, or NaN
 */
public record Place(String label, double low, double high) {
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[-+]?(?:(\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|inf|infinity)");

    /** Returns the number that a cell holds, or NaN. Unlike a parser, it is quick over labels such as dates too. */
    public static double numberOrNaN(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return Double.NaN;
        }
        if (number.group(1) == null) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.parseDouble(cell);
    }

    public boolean hasEdges() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }

    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    public boolean isFlow() {
        return isFlow(label);
    }

    /** Returns whether a label is that of an underflow or overflow bin. */
    public static boolean isFlow(String label) {
        return label.equals("underflow") || label.equals("overflow");
    }
}
