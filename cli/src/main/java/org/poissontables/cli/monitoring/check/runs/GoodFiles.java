package org.poissontables.cli.monitoring.check.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Which files of {@code --reference} are good runs. The run itself is none: a fault would widen its own band. */
public final class GoodFiles {
    private static final int MAX_GOOD = 1000;
    private static final int MAX_PROSE_BYTES = 1 << 16;
    private static final Pattern NO_RUN = Pattern.compile(
            "(?i)(read_?me.*|(licen[cs]e|copying|change(log|s)|notes?|todo|makefile|(md5|sha\\d+)sums)(\\.txt)?"
                    + "|thumbs\\.db|desktop\\.ini"
                    + "|.*\\.(md|rst|tex|html?|pdf|docx?|pptx?|png|jpe?g|gif|bmp|svg|e?ps|webp"
                    + "|py|ipynb|sh|c|md5|sha\\d+))");
    private static final Pattern SENTENCE = Pattern.compile("\\p{L}+ \\p{L}+ \\p{L}+");

    /** The good runs, in order. */
    public final List<String> runs = new ArrayList<>();
    /** What was left out, and why. */
    public final List<String> passedOver = new ArrayList<>();
    /** Where the run and its copies would have stood among the good runs. */
    public final List<Integer> placesOfRun = new ArrayList<>();

    private final String run;
    private final @Nullable Checksum piped;

    /** A folder stands for its files, in the order of their names. A piped run is known by its checksum. */
    GoodFiles(String run, @Nullable Checksum piped, List<String> references) throws IOException {
        this.run = run;
        this.piped = piped;
        for (String reference : references) {
            if (!Files.isDirectory(Path.of(reference))) {
                add(Path.of(reference));
                continue;
            }
            int before = runs.size() + placesOfRun.size();
            try (Stream<Path> entries = Files.list(Path.of(reference))) {
                for (Path file : entries.sorted().toList()) {
                    if (Files.isDirectory(file) || Files.isHidden(file)) {
                        passedOver.add(file + ", which is hidden or a folder");
                    } else {
                        add(file);
                    }
                }
            }
            if (runs.size() + placesOfRun.size() == before) {
                throw new IllegalArgumentException("the folder " + reference + " holds no good run");
            }
        }
        if (runs.isEmpty()) {
            throw new IllegalArgumentException(
                    "--reference holds no good run; passed over " + String.join("; ", passedOver));
        }
    }

    private void add(Path file) throws IOException {
        // A pipe can be read only once, and a missing file is reported when it is opened.
        boolean regular = Files.isRegularFile(file);
        if (regular && isRun(file)) {
            placesOfRun.add(runs.size() + placesOfRun.size());
            boolean itself = piped == null && Files.isSameFile(file, Path.of(run));
            passedOver.add(file + ", which is " + (itself ? "" : "a copy of ") + "the run under test");
        } else if (regular && isPlainlyNoRun(file)) {
            passedOver.add(file + ", which is no run");
        } else if (runs.size() == MAX_GOOD) {
            throw new IllegalArgumentException("the good runs are past the limit of " + MAX_GOOD);
        } else {
            runs.add(file.toString());
        }
    }

    private boolean isRun(Path file) throws IOException {
        if (piped == null) {
            return Files.isRegularFile(Path.of(run)) && Files.mismatch(file, Path.of(run)) < 0;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue() == piped.getValue();
        }
    }

    /** A file with the run's own ending is not judged by its content, since it may be a damaged run. */
    private boolean isPlainlyNoRun(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (NO_RUN.matcher(name).matches()) {
            return true;
        }
        String ending = name.substring(Math.max(0, name.lastIndexOf('.')));
        if (run.endsWith(ending) || !ending.matches("(?i)\\.(txt|log)|[^.]*") || Files.size(file) > MAX_PROSE_BYTES) {
            return false;
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return SENTENCE.matcher(text).find()
                && text.lines().allMatch(line -> !line.matches("(?s).*[\\d\\x00].*") || isSentence(line));
    }

    private static boolean isSentence(String line) {
        return SENTENCE.matcher(line).find() && !line.matches("(?s).*([,;\\t|] *\\d+\\s*|[{\\x00].*)");
    }
}
