package org.poissontables.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.poissontables.generator.files.Replacement;

/**
 * Where a result goes. Until {@link #commit}, a file is untouched, and standard output only ever gets whole lines, so
 * a failure cannot leave a number cut short.
 */
public final class Destination extends Writer {
    private static final int HELD_CHARS = 1 << 16;

    private final @Nullable Replacement file;
    private final OutputStream out;
    private final StringBuilder held = new StringBuilder();

    Destination(@Nullable Path path, Console console) throws IOException {
        file = path == null ? null : Replacement.of(path);
        out = file == null ? console.out() : Channels.newOutputStream(file.channel());
    }

    /** Replaces a file in one step. */
    public static void save(Path path, byte[] content) throws IOException {
        try (Replacement replacement = Replacement.of(path)) {
            Channels.newOutputStream(replacement.channel()).write(content);
            replacement.commit();
        }
    }

    @Override
    public void write(int c) throws IOException {
        held.append((char) c);
        if (c == '\n' && held.length() > HELD_CHARS) {
            send(held.length());
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (length == text.length()) {
            held.append(text);
        } else {
            held.append(text, offset, offset + length);
        }
        sendIfFull();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        held.append(text, offset, length);
        sendIfFull();
    }

    private void sendIfFull() throws IOException {
        if (held.length() > 2 * HELD_CHARS) {
            // JSON is one long line, and cannot pass for whole when cut.
            int lineEnd = held.lastIndexOf("\n") + 1;
            int end = lineEnd > 0 ? lineEnd : held.length();
            send(Character.isHighSurrogate(held.charAt(end - 1)) ? end - 1 : end);
        }
    }

    private void send(int chars) throws IOException {
        out.write(held.substring(0, chars).getBytes(StandardCharsets.UTF_8));
        held.delete(0, chars);
    }

    void commit() throws IOException {
        send(held.length());
        out.flush();
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
