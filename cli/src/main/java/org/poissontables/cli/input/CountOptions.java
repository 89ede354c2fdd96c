package org.poissontables.cli.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.Shelf;
import org.poissontables.histograms.rows.Roles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a file with one column of counts. */
public class CountOptions {
    @Option(
            names = Roles.COUNT_OPTION,
            paramLabel = "C",
            description = "The column of counts. Every such option takes a name, a position from 1, or none.")
    private @Nullable String counts;

    @Mixin
    private InputOptions input = new InputOptions();

    /** Opens a file, or standard input for {@code -}. */
    public CountFile open(String file, Console console) throws IOException {
        return input.open(file, console, counts).choose(Roles.COUNT_OPTION, counts);
    }

    /** Opens a file from which to {@link #take} histograms one by one. With {@code matrix}, text is a grid. */
    public final Shelf openShelf(String file, Console console, boolean matrix) throws IOException {
        return input.openShelf(file, console, matrix, counts);
    }

    /** Returns one histogram of a shelf. It is not to be closed. */
    public final CountFile take(Shelf shelf, String name, Console console) throws IOException {
        return new CountFile(shelf.rows(name, console::note), console).choose(Roles.COUNT_OPTION, counts);
    }

    /** Returns the plain counts of one histogram as arrays, from a shelf that is not {@link Shelf#isText text}. */
    public final Bins read(Shelf shelf, String name, Console console) throws IOException {
        return take(shelf, name, console).bins().arrays(shelf.source());
    }

    /** Returns which histograms were chosen. */
    public final Selection selection() {
        return input.selection();
    }

    /** Opens samples in time, which may come from a live pipe. */
    public final CountFile openStream(String file, Console console) throws IOException {
        return input.openStream(file, console, counts).choose(Roles.COUNT_OPTION, counts);
    }
}
