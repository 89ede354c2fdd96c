package org.poissontables.histograms.open;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.Decoding;
import org.poissontables.histograms.text.TextFormat;
import org.poissontables.histograms.uhi.UhiFile;

/** The one place where files are opened. */
public final class InputFile {
    private static final int JSON_LOOKAHEAD = 4096;

    private InputFile() {}

    /** Opens a file, or standard input for {@code -}. What it assumes or passes over goes to {@code notes}. */
    public static Rows open(
            String file, InputStream stdin, TextFormat format, @Nullable String histogram, Consumer<String> notes)
            throws IOException {
        boolean piped = file.equals("-");
        String source = piped ? "standard input" : file;
        if (!piped && Files.isDirectory(Path.of(file))) {
            throw new IllegalArgumentException(file + " is a directory; name a file");
        }
        Charset charset = format.charset();
        InputStream in = piped ? stdin : Files.newInputStream(Path.of(file));
        try {
            BufferedReader text = new BufferedReader(new Decoding(in, source, charset, notes));
            if (isJson(text)) {
                return UhiFile.rows(text, source, histogram);
            }
            if (histogram != null) {
                throw new IllegalArgumentException("--histogram is for UHI JSON, and " + source + " is not that");
            }
            return format.open(text, source, notes);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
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
}
