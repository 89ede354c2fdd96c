package org.poissontables.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextFormat;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
final class InputOptions {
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
    Rows open(String file, InputStream stdin, Consumer<String> notes) throws IOException {
        return InputFile.open(file, stdin, new TextFormat(delimiter, decimal, encoding, countColumn), histogram, notes);
    }

    /** Returns whether the user chose the column of counts. */
    boolean choseCount() {
        return countColumn != null;
    }

    /** Returns the column of counts: the one chosen, the one named so, or the only one. */
    int countColumn(Rows rows) {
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
    int backgroundColumn(Rows rows, int counts) {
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
