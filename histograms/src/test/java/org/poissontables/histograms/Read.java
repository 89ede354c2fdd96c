package org.poissontables.histograms;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextFormat;

/** A file as a command sees it: its header and rows, with commas between cells, and the notes. */
public record Read(List<String> lines, List<String> notes) {
    public static Read of(String text, String histogram) throws IOException {
        return of(text.getBytes(StandardCharsets.UTF_8), histogram);
    }

    public static Read of(byte[] piped, String histogram) throws IOException {
        List<String> notes = new ArrayList<>();
        Rows rows = InputFile.open(
                "-", new ByteArrayInputStream(piped), TextFormat.DETECTED, Selection.of(histogram), notes::add);
        return new Read(lines(rows), notes);
    }

    /** Returns only the counts, from the column that is chosen or else guessed. */
    public static Read counts(String text, String column) throws IOException {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        try (Rows rows = InputFile.open(
                "-", in, new TextFormat(null, null, null, column), Selection.of(null), read.notes::add)) {
            int counts = new Roles(rows, read.notes::add)
                    .choose(Roles.COUNT_OPTION, column)
                    .counts();
            rows.forEach(() -> read.lines.add(Long.toString(rows.count(counts, ""))));
        }
        return read;
    }

    public static void assertRefused(String text, String histogram, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(text, histogram))
                .withMessageContaining(message);
    }

    public static Rows open(Path file, String histogram) throws IOException {
        return InputFile.open(
                file.toString(),
                InputStream.nullInputStream(),
                TextFormat.DETECTED,
                Selection.of(histogram),
                note -> {});
    }

    public static List<String> lines(Rows rows) throws IOException {
        try (rows) {
            List<String> lines = new ArrayList<>(List.of(String.join(",", rows.names())));
            rows.forEach(() -> lines.add(
                    IntStream.range(0, rows.names().size()).mapToObj(rows::text).collect(Collectors.joining(","))));
            return lines;
        }
    }
}
