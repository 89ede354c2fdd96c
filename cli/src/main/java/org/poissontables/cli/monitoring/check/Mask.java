package org.poissontables.cli.monitoring.check;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.text.Decoding;

/** The bins that are known to be bad: {@code 17}, {@code 400-410}, or {@code NAME:17} for one of several histograms. */
final class Mask {
    private static final String RANGE = "(\\d{1,9})(?:\\s*(?:-|–|:|\\.\\.)\\s*(\\d{1,9}))?";
    private static final Pattern BINS = Pattern.compile("(?:(.*?):)??" + RANGE);
    private static final long MAX_FILE_BYTES = 1 << 24;

    private final List<String> histograms;
    private final Set<String> inFiles;
    private final List<Range> ranges = new ArrayList<>();

    private record Range(String histogram, int first, int last) {}

    /** Takes lists of bins or files of them, the histograms that are checked, and all that the files have. */
    Mask(List<String> given, List<String> histograms, Set<String> inFiles, Console console) throws IOException {
        this.histograms = histograms;
        this.inFiles = inFiles;
        for (String text : given) {
            if (BINS.matcher(text.split(",", -1)[0].strip()).matches()) {
                add(text, "--mask", false);
            } else if (Files.exists(Path.of(text))) {
                read(Path.of(text), console);
            } else {
                throw new IllegalArgumentException(
                        "--mask " + text + " is neither a file nor a list of bins such as 17,400-410");
            }
        }
        List<String> unknown = ranges.stream()
                .map(Range::histogram)
                .filter(name -> !isKnown(name))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            console.note("warning: --mask names histograms that no file has: " + Store.some(unknown));
        }
    }

    private boolean isKnown(String histogram) {
        return inFiles.contains(histogram) || histograms.contains(histogram);
    }

    private void read(Path file, Console console) throws IOException {
        if (Files.isDirectory(file) || Files.size(file) > MAX_FILE_BYTES) {
            throw new IllegalArgumentException("--mask " + file + " must be a file of at most 16 MiB");
        }
        try (InputStream in = Files.newInputStream(file);
                BufferedReader lines = new BufferedReader(new Decoding(in, file.toString(), null, console::note))) {
            int number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                add(line.replaceFirst("(^|\\s)#.*", ""), file + ", line " + number++, true);
            }
        }
    }

    /** In a list, a histogram's name holds for the bins that follow it. A file may serve other checks too. */
    private void add(String list, String place, boolean inFile) {
        String histogram = histograms.size() == 1 ? histograms.get(0) : null;
        for (String item : list.split("[,;\\t]|(?<=\\d) +(?=\\d)", -1)) {
            Matcher bins = BINS.matcher(item.strip());
            if (item.isBlank()) {
                continue;
            }
            if (!bins.matches()) {
                throw new IllegalArgumentException(
                        place + ": '" + item.strip() + "' is no bin or range, such as 17 or 400-410");
            }
            histogram = bins.group(1) == null ? histogram : bins.group(1);
            if (histogram == null || !(inFile || isKnown(histogram))) {
                throw new IllegalArgumentException(place + ": '" + item.strip()
                        + "' does not name one of the histograms; write NAME:" + bins.group(2));
            }
            int first = Integer.parseInt(bins.group(2));
            int last = bins.group(3) == null ? first : Integer.parseInt(bins.group(3));
            if (last < first) {
                throw new IllegalArgumentException(place + ": the range '" + item.strip() + "' must run upward");
            }
            ranges.add(new Range(histogram, first, last));
        }
    }

    /** Returns the masked bins of a histogram. A mask counts the run's rows. */
    BitSet of(String histogram, Shape shape) {
        int bins = shape.rows();
        BitSet masked = new BitSet();
        for (Range range : ranges) {
            if (range.histogram().equals(histogram)) {
                if (range.last() >= bins) {
                    throw new IllegalArgumentException(
                            "--mask names bin " + range.last() + ", and the bins are 0 to " + (bins - 1));
                }
                IntStream.rangeClosed(range.first(), range.last())
                        .map(shape::bin)
                        .filter(bin -> bin >= 0)
                        .forEach(masked::set);
            }
        }
        return masked;
    }
}
