package org.poissontables.histograms.open;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.Pace;
import org.poissontables.histograms.text.TextFormat;

/**
 * A file of any format whose histograms are taken one at a time, and as often as wanted. Delimited text is one
 * histogram with an empty name. It is read anew each time, so that only what came through a pipe stays in memory.
 */
public final class Shelf implements Closeable {
    private static final int MAX_TEXT = 1 << 28;

    private final String source;
    private final TextFormat format;
    private final @Nullable Store store;
    private final Opening<Content> content;
    private @Nullable Rows streamed;

    private Shelf(String source, TextFormat format, @Nullable Store store, Opening<Content> content) {
        this.source = source;
        this.format = format;
        this.store = store;
        this.content = content;
    }

    /** Opens a file, or standard input for {@code -}. With {@code matrix}, text is a {@link Matrix} of counts. */
    public static Shelf open(String file, InputStream stdin, TextFormat format, boolean matrix, Consumer<String> notes)
            throws IOException {
        Content first = Recogniser.open(file, stdin, format, Pace.TABLE, notes);
        if (!(first instanceof Content.Text plain)) {
            return new Shelf(first.histograms().source(), format, first.histograms(), () -> first);
        }
        try (BufferedReader text = plain.text()) {
            Opening<Content> again = !file.equals("-") && Files.isRegularFile(Path.of(file))
                    ? () -> Recogniser.open(file, stdin, format, Pace.TABLE, repeated -> {})
                    : held(Recogniser.extended("", text, MAX_TEXT + 1), plain);
            return new Shelf(plain.source(), format, matrix ? new Matrix(plain.source(), again) : null, again);
        }
    }

    private static Opening<Content> held(String all, Content.Text piped) {
        if (all.length() > MAX_TEXT) {
            throw new IllegalArgumentException(piped.source() + " is past the limit of 256 MiB for a piped run");
        }
        return () -> new Content.Text(new BufferedReader(new StringReader(all)), piped.source(), piped.hepData());
    }

    /** Returns what to call the file in a message. */
    public String source() {
        return source;
    }

    /** Returns whether it is delimited text, whose rows are streamed and have no axes. */
    public boolean isText() {
        return store == null;
    }

    /** Returns whether it is delimited text that starts as a grid of counts does, with no header. */
    public boolean looksLikeMatrix() throws IOException {
        return isText() && new Matrix(source, content).isLikely();
    }

    /** Returns the names of its histograms, and says what else there is. */
    public List<String> names(Consumer<String> notes) throws IOException {
        return store == null ? List.of("") : store.tables(notes);
    }

    /** Returns the bins of one histogram, which last until the next call. Closing them would close the file. */
    public Rows rows(String name, Consumer<String> notes) throws IOException {
        if (store != null) {
            return store.table(name, format.countColumn() != null, notes);
        }
        close();
        streamed = InputFile.rows(content.run(), format, Pace.TABLE, Selection.of(name.isEmpty() ? null : name), notes);
        return streamed;
    }

    @Override
    public void close() throws IOException {
        Closeable open = store == null ? streamed : store;
        if (open != null) {
            open.close();
        }
    }
}
