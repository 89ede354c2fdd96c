package org.poissontables.histograms.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.text.Records.Line;

/**
 * One reading of a sample: where its header and its data are, if it has a given delimiter.
 *
 * @param delimiter what separates cells; a space stands for any run of blanks
 * @param header the names of the columns, or no cells if it has none; its line is the first of the data then
 * @param data the sample's rows of data
 * @param titles how many lines of text above the header are passed over
 * @param units the row of units below the header, if there is one
 * @param score how well the reading fits, for choosing a delimiter
 */
record Layout(
        char delimiter,
        Line header,
        List<Line> data,
        int titles,
        @Nullable Line units,
        double score) {
    static final String DELIMITERS = "\t;, |";

    /** How many comments above the data may be its header. */
    private static final int HEADER_COMMENTS = 20;

    private static final List<String> MISSING_VALUES = List.of("na", "n/a", "nan", "null", "none", "inf", "infinity");

    Layout(char delimiter, Line header, List<Line> data, int titles, double score) {
        this(delimiter, header, data, titles, null, score);
    }

    /** Reads the sample; {@code isKey} says whether a name marks a header. */
    static Layout of(Sample sample, char delimiter, Predicate<String> isKey) {
        List<Line> records = sample.split(delimiter);
        List<Line> rows = rowsOf(records);
        Optional<Layout> declared = CommentedHeader.declared(records, delimiter);
        if (declared.isPresent()) {
            return declared.get();
        }
        for (int i = 1; i + 1 < rows.size() && !isAllNumeric(rows.get(i)); i++) {
            Line units = rows.get(i);
            if (hasNumber(rows.get(i + 1))
                    && Units.areIn(units, rows.get(i - 1), rows.get(i + 1), isKey.or(Roles::isLikelyCount))) {
                List<Line> rest = records.stream()
                        .filter(line -> line.number() != units.number())
                        .toList();
                Layout found = of(sample, rest, delimiter, isKey);
                if (found.header.number() == rows.get(i - 1).number()) {
                    return new Layout(delimiter, found.header, found.data, found.titles, units, found.score);
                }
            }
        }
        return of(sample, records, delimiter, isKey);
    }

    static List<Line> rowsOf(List<Line> records) {
        return records.stream().filter(line -> !line.isComment()).toList();
    }

    private static Layout of(Sample sample, List<Line> records, char delimiter, Predicate<String> isKey) {
        List<Line> rows = rowsOf(records);
        Optional<Layout> doubtful = Optional.empty();
        Optional<Layout> likely = Optional.empty();
        for (int i = 0; i < rows.size() && !isAllNumeric(rows.get(i)); i++) {
            List<Line> data = rows.subList(i + 1, rows.size());
            Line header = withoutHash(sample, rows.get(i), delimiter, data);
            Optional<Layout> layout = withHeader(delimiter, header, data, i, isKey);
            if (layout.isPresent() && layout.get().fitsFirstRow(isKey)) {
                return layout.get();
            }
            doubtful = doubtful.or(() -> layout);
            if (likely.isEmpty() && numericShare(header) == 0) {
                likely = withHeader(delimiter, header, data, i, Roles::isLikelyCount)
                        .filter(Layout::isLikelyTable);
            }
        }
        // A header over a bad first row is still the header, and that row is then refused.
        Optional<Layout> found = doubtful.isPresent() ? doubtful : likely;
        return found.orElseGet(() -> withoutPlainHeader(sample, delimiter, records, rows, isKey));
    }

    /** With comments turned off, a header may still be written as one. */
    private static Line withoutHash(Sample sample, Line row, char delimiter, List<Line> data) {
        if (sample.hasComments() || data.isEmpty() || !row.cells()[0].startsWith("#")) {
            return row;
        }
        Line comment = new Line(
                row.number(), true, new String[] {sample.line(row.number()).stripLeading()});
        return commentedNames(
                        sample,
                        comment,
                        delimiter,
                        Cells.filledWidth(data.get(0).cells()))
                .stream()
                .findFirst()
                .orElse(row);
    }

    /** Words such as "events" are common in titles too, so they mark a header only over a row of its shape. */
    private boolean isLikelyTable() {
        return fitsFirstRow(Roles::isLikelyCount)
                || (delimiter != ' '
                        && Cells.filledWidth(header.cells()) > 1
                        && data.get(0).cells().length == header.cells().length);
    }

    private static Optional<Layout> withHeader(
            char delimiter, Line header, List<Line> data, int titles, Predicate<String> isKey) {
        if (Arrays.stream(header.cells()).noneMatch(isKey)) {
            return Optional.empty();
        }
        double fitting = data.stream()
                .mapToDouble(row -> fits(header, row, isKey) ? 1 : 0)
                .average()
                .orElse(0);

        // Split at its spaces, a title such as "Observed counts" looks like a header that no row fits.
        double score = delimiter == ' ' && fitting == 0 ? 0.5 : 1 + 2 * fitting + tieBreak(header.cells().length);
        return Optional.of(new Layout(delimiter, header, data, titles, score));
    }

    /** Where two readings fit equally well, the one with more columns wins. */
    private static double tieBreak(int width) {
        return Math.min(0.001, 1e-6 * width);
    }

    private boolean fitsFirstRow(Predicate<String> isKey) {
        return data.isEmpty() || fits(header, data.get(0), isKey);
    }

    /** Returns whether a row has the header's shape, and a number under a name that marks it. */
    boolean fits(Line row, Predicate<String> isKey) {
        return fits(header, row, isKey);
    }

    private static boolean fits(Line header, Line row, Predicate<String> isKey) {
        String[] cells = row.cells();
        return Cells.filledWidth(cells) <= header.cells().length
                && cells.length >= Cells.filledWidth(header.cells())
                && IntStream.range(0, Cells.filledWidth(header.cells()))
                        .anyMatch(i -> isKey.test(header.cells()[i]) && Cells.isNumeric(cells[i]));
    }

    private static Layout withoutPlainHeader(
            Sample sample, char delimiter, List<Line> records, List<Line> rows, Predicate<String> isKey) {
        // Notes below the table do not show what its rows look like.
        Optional<Line> lastRow = IntStream.range(0, rows.size())
                .filter(i -> hasNumber(rows.get(i)))
                .filter(i -> i == 0
                        || !Footer.mayWrap(rows.get(i - 1).cells(), rows.get(i).cells()))
                .mapToObj(rows::get)
                .reduce((earlier, later) -> later);
        int first = 0;
        while (first < rows.size() && !looksLikeData(rows.get(first), lastRow.orElse(rows.get(rows.size() - 1)))) {
            first++;
        }
        List<Line> data = rows.subList(first, rows.size());
        if (data.isEmpty()) {
            return new Layout(delimiter, new Line(1, false, new String[0]), data, first, -1);
        }
        int width = Cells.filledWidth(data.get(0).cells());
        long end = lastRow.map(Line::number).orElse(Long.MAX_VALUE);
        double score = data.stream()
                        .filter(row -> row.number() <= Math.max(end, data.get(0).number()))
                        .mapToDouble(
                                row -> numericShareOfFilled(row) / (Cells.filledWidth(row.cells()) == width ? 1 : 2))
                        .average()
                        .orElseThrow()
                + tieBreak(width);
        Line header = new Line(data.get(0).number(), false, new String[0]);
        if (first > 0 && Cells.filledWidth(rows.get(first - 1).cells()) == width) {
            return new Layout(delimiter, rows.get(first - 1), data, first - 1, score);
        }
        int start = records.indexOf(data.get(0));
        for (int i = start - 1;
                i >= Math.max(0, start - HEADER_COMMENTS) && records.get(i).isComment();
                i--) {
            for (Line names : commentedNames(sample, records.get(i), delimiter, width)) {
                if (CommentedHeader.isSentence(names, isKey)) {
                    continue;
                }
                Optional<Layout> layout = withHeader(delimiter, names, data, first, isKey);
                if (layout.isPresent()) {
                    return layout.get();
                }
                header = header.cells().length == 0 && width > 1 ? names : header;
            }
        }
        return new Layout(delimiter, header, data, first, score);
    }

    /** NumPy writes a header as it was given, so its delimiter need not be that of the data. */
    private static List<Line> commentedNames(Sample sample, Line comment, char delimiter, int width) {
        return (delimiter + DELIMITERS)
                .chars()
                .mapToObj(c -> sample.split(comment.cells()[0].replaceFirst("^#+", ""), (char) c, comment.number()))
                .filter(names ->
                        !names.isComment() && Cells.filledWidth(names.cells()) == width && numericShare(names) == 0)
                .filter(names -> delimiter == ' ' || width > 1 || !names.cells()[0].contains(" "))
                .toList();
    }

    /** A first row that is merely bad must not be taken for a title. */
    private static boolean looksLikeData(Line row, Line lastRow) {
        int width = Cells.filledWidth(row.cells());
        String first = row.cells()[0].toLowerCase(Locale.ROOT);
        return isAllNumeric(row)
                || (width == Cells.filledWidth(lastRow.cells())
                        && (numericShare(row) > 0
                                || MISSING_VALUES.contains(first)
                                || (width == 1 && !Character.isLetter(first.charAt(0)))));
    }

    static boolean hasNumber(Line row) {
        return Arrays.stream(row.cells()).anyMatch(Cells::isNumeric);
    }

    static boolean isAllNumeric(Line row) {
        return numericShare(row) == 1;
    }

    private static double numericShare(Line row) {
        int width = Cells.filledWidth(row.cells());
        return (double) Arrays.stream(row.cells(), 0, width)
                        .filter(Cells::isNumeric)
                        .count()
                / width;
    }

    /** Blanks as the delimiter swallow empty cells, which must not make them the better reading. */
    private static double numericShareOfFilled(Line row) {
        return Arrays.stream(row.cells())
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(cell -> Cells.isNumeric(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    boolean hasHeader() {
        return header.cells().length > 0;
    }
}
