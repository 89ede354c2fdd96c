package org.poissontables.histograms.open;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.Consumer;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.root.RootFile;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.Pace;
import org.poissontables.histograms.text.TextFormat;

/**
 * A file of any format whose histograms are taken one at a time, and as often as wanted. Many may be open at once, so
 * only what came through a pipe has to stay in memory: delimited text is read anew each time, as one histogram with an
 * empty name, and a file that is parsed whole is parsed again if the collector has taken it.
 */
public final class Shelf implements Closeable {
    private static final int MAX_TEXT = 1 << 28;

    private final String source;
    private final TextFormat format;
    private final boolean isText;
    private final Opening<Content> content;
    /** What has to be closed: a ROOT file, or the text that is being streamed. */
    private Closeable open = () -> {};

    private Shelf(String source, TextFormat format, boolean isText, Opening<Content> content) {
        this.source = source;
        this.format = format;
        this.isText = isText;
        this.content = content;
    }

    /** Opens a file, or standard input for {@code -}. With {@code matrix}, text is a {@link Matrix} of counts. */
    public static Shelf open(String file, InputStream stdin, TextFormat format, boolean matrix, Consumer<String> notes)
            throws IOException {
        Content first = Recogniser.open(file, stdin, format, Pace.TABLE, notes);
        Opening<Content> anew = () -> Recogniser.open(file, stdin, format, Pace.TABLE, repeated -> {});
        boolean piped = InputFile.isPiped(file);
        if (first instanceof Content.Text plain) {
            try (BufferedReader text = plain.text()) {
                Opening<Content> again = piped ? held(Recogniser.extended("", text, MAX_TEXT + 1), plain) : anew;
                Content grid = new Content.Histograms(new Matrix(plain.source(), again));
                return new Shelf(plain.source(), format, !matrix, matrix ? () -> grid : again);
            }
        }
        Store store = first.histograms();
        if (!piped && !(store instanceof RootFile)) {
            return new Shelf(store.source(), format, false, softlyHeld(first, anew));
        }
        Shelf shelf = new Shelf(store.source(), format, false, () -> first);
        shelf.open = store;
        return shelf;
    }

    private static Opening<Content> softlyHeld(Content first, Opening<Content> anew) {
        SoftReference<Content> atFirst = new SoftReference<>(first);
        return new Opening<>() {
            private SoftReference<Content> held = atFirst;

            @Override
            public Content run() throws IOException {
                Content parsed = held.get();
                if (parsed == null) {
                    parsed = anew.run();
                    held = new SoftReference<>(parsed);
                }
                return parsed;
            }
        };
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
        return isText;
    }

    /** Returns whether it is delimited text that starts as a grid of counts does, with no header. */
    public boolean looksLikeMatrix() throws IOException {
        return isText && new Matrix(source, content).isLikely();
    }

    /** Returns the names of its histograms, and says what else there is. */
    public List<String> names(Consumer<String> notes) throws IOException {
        return isText ? List.of("") : content.run().histograms().tables(notes);
    }

    /** Returns the bins of one histogram, which last until the next call. Closing them would close the file. */
    public Rows rows(String name, Consumer<String> notes) throws IOException {
        if (!isText) {
            return content.run().histograms().table(name, format.countColumn() != null, notes);
        }
        close();
        Rows rows =
                InputFile.rows(content.run(), format, Pace.TABLE, Selection.of(name.isEmpty() ? null : name), notes);
        open = rows;
        return rows;
    }

    @Override
    public void close() throws IOException {
        open.close();
    }
}
