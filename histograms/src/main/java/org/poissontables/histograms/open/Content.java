package org.poissontables.histograms.open;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.text.Decoding;
import org.poissontables.histograms.uhi.UhiFile;

/** What a file turns out to hold, whatever it is called. */
public sealed interface Content {
    /** The formats that hold histograms, for messages. */
    String FORMATS = "ROOT, UHI JSON, YODA, HEPData or .Spe";

    /** Histograms. */
    record Histograms(Store store) implements Content {}

    /** Delimited text. */
    record Text(BufferedReader text, String source) implements Content {}

    /** Opens a file. */
    static Content of(Path file, @Nullable Charset charset, Consumer<String> notes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " is a directory; name a file");
        }
        return of(Files.newInputStream(file), file.toString(), charset, notes);
    }

    /** Opens a stream, and closes it if it fails. */
    static Content of(InputStream in, String source, @Nullable Charset charset, Consumer<String> notes)
            throws IOException {
        try {
            BufferedReader text = new BufferedReader(new Decoding(in, source, charset, notes));
            text.mark(4097);
            int c = text.read();
            for (int i = 1; i < 4096 && Character.isWhitespace(c); i++) {
                c = text.read();
            }
            text.reset();
            return UhiFile.recognises(String.valueOf((char) c))
                    ? new Histograms(new UhiFile(text, source))
                    : new Text(text, source);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Returns the histograms, and refuses delimited text. */
    default Store histograms() throws IOException {
        if (this instanceof Text text) {
            text.text().close();
            throw new IllegalArgumentException(text.source() + " is not a file of histograms (" + FORMATS + ")");
        }
        return ((Histograms) this).store();
    }
}
