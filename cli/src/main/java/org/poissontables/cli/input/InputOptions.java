package org.poissontables.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.Records.Line;
import picocli.CommandLine.Option;

/** The options that say how to read a file, and the one place where files are opened. */
public final class InputOptions {
    private static final int JSON_LOOKAHEAD = 4096;

    @Option(
            names = "--count-column",
            paramLabel = "C",
            description = "The column of counts, by name or by position from 1.")
    private @Nullable String countColumn;

    @Option(names = "--background-column", paramLabel = "C", description = "The column of backgrounds, likewise.")
    private @Nullable String backgroundColumn;

    @Option(
            names = "--delimiter",
            paramLabel = "D",
            description = "comma, semicolon, tab, space or bar (default: detected).")
    private @Nullable String delimiter;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma; the other then groups thousands (default: detected).")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding (default: detected).")
    private @Nullable String encoding;

    @Option(
            names = "--histogram",
            paramLabel = "NAME",
            description = "One histogram of a UHI JSON file (default: all).")
    private @Nullable String histogram;

    /** Opens a file, or standard input for {@code -}. What it assumes or passes over goes to {@code notes}. */
    public Rows open(String file, InputStream stdin, Consumer<String> notes) throws IOException {
        boolean piped = file.equals("-");
        String source = piped ? "standard input" : file;
        if (!piped && Files.isDirectory(Path.of(file))) {
            throw new IllegalArgumentException(file + " is a directory; name a file");
        }
        Charset charset = charset();
        InputStream in = piped ? stdin : Files.newInputStream(Path.of(file));
        try {
            BufferedReader text = new BufferedReader(new Decoding(in, source, charset, notes));
            return isJson(text)
                    ? new UhiRows(source, UhiFile.read(text, source, histogram))
                    : openText(text, source, notes);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "unknown --encoding '" + encoding + "'; use a name such as UTF-8 or windows-1250", e);
        }
    }

    private static boolean isJson(BufferedReader text) throws IOException {
        text.mark(JSON_LOOKAHEAD + 1);
        int c = text.read();
        for (int i = 1; i < JSON_LOOKAHEAD && Character.isWhitespace(c); i++) {
            c = text.read();
        }
        text.reset();
        return c == '{';
    }

    private Rows openText(BufferedReader text, String source, Consumer<String> notes) throws IOException {
        if (histogram != null) {
            throw new IllegalArgumentException("--histogram is for UHI JSON, and " + source + " is not that");
        }
        Sample sample = new Sample(text, source);
        // Of equal scores, the first delimiter wins.
        Layout layout = delimiters()
                .chars()
                .mapToObj(c -> Layout.of(sample, (char) c, this::marksHeader))
                .max(Comparator.comparingDouble(Layout::score))
                .orElseThrow();
        if (decimal != null && delimiter == null && isGroupedColumn(sample, layout)) {
            layout = Layout.of(sample, '\t', this::marksHeader);
        }
        if (layout.data().isEmpty() && !sample.isWhole()) {
            throw new IllegalArgumentException(
                    source + " has no row with a number in it near its top; remove the text above the data");
        }
        if (layout.data().isEmpty()) {
            throw new IllegalArgumentException(source
                    + (layout.titles() == 0 || layout.hasHeader()
                            ? " has no rows of data"
                            : " has no row with a number in it"));
        }
        if (layout.titles() > 0) {
            notes.accept("passed over " + layout.titles() + " line(s) of text at the top of " + source);
        }
        Line first = layout.data().get(0);
        boolean singleRow = sample.isWhole()
                && layout.data().size() == 1
                && !layout.hasHeader()
                && countColumn == null
                && Layout.isAllNumeric(first);
        if (singleRow && delimiter == null && decimal == null && isGroupedColumn(sample, layout)) {
            throw new IllegalArgumentException(source + ", line " + first.number() + ", column 1: '"
                    + sample.line(first.number()).strip()
                    + "' is ambiguous; give --delimiter comma if it is several counts, or"
                    + " --decimal point if it is one");
        }
        return new TextRows(text, source, layout, singleRow, mark(layout), notes);
    }

    /** Returns whether what was split at commas may be a bare column of numbers such as 1,234. */
    private static boolean isGroupedColumn(Sample sample, Layout layout) {
        return layout.delimiter() == ','
                && !layout.hasHeader()
                && layout.data().stream()
                        .allMatch(row -> DecimalMark.mayBeGrouped(
                                sample.line(row.number()).strip()));
    }

    private boolean marksHeader(String cell) {
        return Field.COUNT.isNamed(cell)
                || Field.SUMW.isNamed(cell)
                || (countColumn != null
                        && !Cells.isNumeric(cell)
                        && Field.normalised(cell).equals(Field.normalised(countColumn)));
    }

    private String delimiters() {
        if (delimiter == null) {
            return Layout.DELIMITERS;
        }
        return switch (delimiter.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ",";
            case "semicolon", ";" -> ";";
            case "tab", "\t", "\\t" -> "\t";
            case "space", " " -> " ";
            case "bar", "|" -> "|";
            default ->
                throw new IllegalArgumentException(
                        "unknown --delimiter '" + delimiter + "'; use comma, semicolon, tab, space or bar");
        };
    }

    private DecimalMark mark(Layout layout) {
        if (decimal == null) {
            return DecimalMark.detect(layout.data().stream().map(Line::cells).toList(), layout.delimiter());
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw new IllegalArgumentException("unknown --decimal '" + decimal + "'; use point or comma");
        };
    }

    /** Returns whether the user chose the column of counts. */
    public boolean choseCount() {
        return countColumn != null;
    }

    /** Returns the column of counts: the one chosen, the one named so, or the only one. */
    public int countColumn(Rows rows) {
        int column = countColumn == null
                ? rows.find(Field.COUNT, "--count-column")
                : rows.choose(countColumn, "--count-column");
        if (column != Rows.ABSENT) {
            return column;
        }
        if (rows.names().size() == 1
                && Arrays.stream(Field.values())
                        .noneMatch(field -> field.isNamed(rows.names().get(0)))) {
            return 0;
        }
        throw rows.lacks(
                "there is no column of counts",
                "name it " + String.join(", ", Field.COUNT.names())
                        + ", or choose it with --count-column NAME or POSITION");
    }

    /** Returns the column of backgrounds, or {@link Rows#ABSENT}. */
    public int backgroundColumn(Rows rows, int counts) {
        if (backgroundColumn == null) {
            int column = rows.find(Field.BACKGROUND, "--background-column");
            return column == counts ? Rows.ABSENT : column;
        }
        int column = rows.choose(backgroundColumn, "--background-column");
        if (column == counts) {
            throw new IllegalArgumentException(
                    "--background-column " + backgroundColumn + " is the column of counts; choose another");
        }
        return column;
    }
}
