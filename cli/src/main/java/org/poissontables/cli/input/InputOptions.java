package org.poissontables.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.open.Shelf;
import org.poissontables.histograms.text.TextFormat;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
public final class InputOptions {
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
            names = "--comment",
            paramLabel = "MARK",
            description = "hash, or none to read lines that start with # as rows (default: hash).")
    private @Nullable String comment;

    @Option(
            names = "--histogram",
            paramLabel = "NAME",
            description = "A histogram to take; may be repeated, and * stands for any text (default: all).")
    private List<String> histograms = new ArrayList<>();

    @Option(names = "--skip-histogram", paramLabel = "NAME", description = "A histogram to leave out, likewise.")
    private List<String> skipped = new ArrayList<>();

    /** Opens FILE, FILE:NAME, or standard input for {@code -}. The name of a column of counts marks the header. */
    public CountFile open(String file, Console console, @Nullable String countColumn) throws IOException {
        return new CountFile(
                InputFile.open(path(file), console.in(), format(countColumn), selection(file), console::note), console);
    }

    CountFile openStream(String file, Console console, @Nullable String countColumn) throws IOException {
        return new CountFile(
                InputFile.openStream(path(file), console.in(), format(countColumn), selection(file), console::note),
                console);
    }

    /** Opens the efficiencies of a ROOT file, as bins with the columns passed and total. */
    public CountFile openEfficiencies(String file, Console console) throws IOException {
        return new CountFile(
                InputFile.openEfficiencies(path(file), console.in(), selection(file), console::note), console);
    }

    Shelf openShelf(String file, Console console, boolean matrix, @Nullable String countColumn) throws IOException {
        return Shelf.open(file, console.in(), format(countColumn), matrix, console::note);
    }

    Selection selection() {
        return new Selection(histograms, skipped);
    }

    /** Returns the file of an argument that may be {@code FILE:NAME}. */
    public static String path(String place) {
        int colon = InputFile.colonAfterFile(place);
        return colon < 0 ? place : place.substring(0, colon);
    }

    private Selection selection(String place) {
        int colon = InputFile.colonAfterFile(place);
        if (colon >= 0 && !histograms.isEmpty()) {
            throw new IllegalArgumentException(place + " and --histogram both choose a histogram; drop one");
        }
        return colon < 0 ? selection() : new Selection(List.of(place.substring(colon + 1)), skipped);
    }

    private TextFormat format(@Nullable String countColumn) {
        return new TextFormat(delimiter, decimal, encoding, countColumn, comment);
    }
}
