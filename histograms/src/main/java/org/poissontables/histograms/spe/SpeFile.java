package org.poissontables.histograms.spe;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.model.LoadedStore;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.rows.Cells;

/** Reads a {@code .Spe} file: sections such as {@code $DATA:}, which hold one spectrum. */
public final class SpeFile {
    private static final Pattern SECTION = Pattern.compile("\\$[A-Z][A-Z_0-9]*+:");
    private static final String NAME = "spectrum";
    private static final String DATA = "$DATA:";
    private static final String TIMES = "$MEAS_TIM:";
    private static final String POLYNOMIAL = "$MCA_CAL:";
    private static final String STRAIGHT_LINE = "$ENER_FIT:";
    private static final int MAX_WORDS = 32;

    private final Lines lines;
    private final String source;
    private final Consumer<String> notes;
    private final Map<String, List<String>> sections = new HashMap<>();
    private final DoubleStream.Builder counts = DoubleStream.builder();
    private int first = -1;
    private int channels;
    private int found;

    private SpeFile(Reader text, String source, Consumer<String> notes) {
        lines = new Lines(text, source);
        this.source = source;
        this.notes = notes;
    }

    /** Returns whether a text that starts so opens with a section. */
    public static boolean recognises(String start) {
        return start.strip()
                .lines()
                .limit(1)
                .anyMatch(line -> SECTION.matcher(Cells.trim(line)).matches());
    }

    /** Reads the spectrum. Its live time and what its edges are go to {@code notes}. */
    public static Store read(Reader text, String source, Consumer<String> notes) throws IOException {
        return new LoadedStore(source, Map.of(NAME, new SpeFile(text, source, notes).read()), Map.of());
    }

    private Bins read() throws IOException {
        String section = "";
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("$") && SECTION.matcher(line).matches()) {
                section = line;
                if (section.equals(DATA) && first >= 0) {
                    throw lines.refusal("there is a second " + DATA + "; keep one spectrum in a file");
                }
            } else if (section.equals(DATA)) {
                addData(Lines.words(line));
            } else if (List.of(TIMES, POLYNOMIAL, STRAIGHT_LINE).contains(section)) {
                List<String> words = sections.computeIfAbsent(section, name -> new ArrayList<>());
                Lines.words(line).stream().limit(MAX_WORDS - words.size()).forEach(words::add);
            }
        }
        if (first < 0) {
            throw lines.refusal("the spectrum ends with no channels under " + DATA);
        }
        // Some writers give the number of channels in place of the last one.
        if (found == channels - 1 && found > 0 && first == 0 && !section.equals(DATA)) {
            notes.accept(source + ": " + DATA + " names channels 0 to " + found + ", and the last has no count");
        } else if (found != channels) {
            throw lines.refusal(DATA + " names " + channels + " channels and has " + found
                    + " counts, so the file is cut short or damaged");
        }
        notes.accept(source + ": " + times());
        int offset = first;
        Axis axis = axis().labelled(i -> Integer.toString(offset + i));
        return Bins.of(NAME, "Spe", List.of(axis), counts.build().toArray(), null, List.of())
                .timed(liveTime());
    }

    private void addData(List<String> words) {
        if (first >= 0) {
            found += words.size();
            if (found > channels) {
                throw lines.refusal("there are more counts than the " + channels + " channels that " + DATA + " names");
            }
            words.forEach(word -> counts.add(lines.number(word)));
            return;
        }
        if (words.size() != 2 || !words.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
            throw lines.refusal(DATA + " must start with its first and last channel");
        }
        first = Integer.parseInt(words.get(0));
        channels = Integer.parseInt(words.get(1)) - first + 1;
        if (channels < 1 || channels > Limits.BINS) {
            throw lines.refusal(DATA + " names " + channels + " channels; the limit is 1 to " + Limits.BINS);
        }
    }

    /** A writer that knows no time puts 0. */
    private OptionalDouble liveTime() {
        return sections.getOrDefault(TIMES, List.of()).stream()
                .limit(1)
                .mapToDouble(SpeFile::number)
                .filter(seconds -> seconds > 0 && Double.isFinite(seconds))
                .findFirst();
    }

    private String times() {
        List<String> words = sections.getOrDefault(TIMES, List.of());
        if (words.isEmpty()) {
            return "it gives no live time";
        }
        return "live time " + seconds(words.get(0)) + (words.size() > 1 ? ", real time " + seconds(words.get(1)) : "");
    }

    private static String seconds(String word) {
        double value = number(word);
        return Double.isNaN(value) ? Lines.quoted(word) : Cells.compact(value) + " s";
    }

    /** Windows may have written a decimal comma; nothing here groups thousands. */
    private static double number(String word) {
        return Lines.numberOrNaN(word.replace(',', '.'));
    }

    /** A calibration gives the energy at a channel's centre, so the edges are half a channel to each side. */
    private Axis axis() {
        for (String section : List.of(POLYNOMIAL, STRAIGHT_LINE)) {
            List<String> words = sections.getOrDefault(section, List.of());
            boolean hasUnit = !words.isEmpty() && words.get(words.size() - 1).matches("\\p{Alpha}+");
            double[] terms = terms(words.subList(0, words.size() - (hasUnit ? 1 : 0)), section.equals(POLYNOMIAL));
            // An uncalibrated spectrum has zeros here.
            if (Arrays.stream(terms).allMatch(term -> term == 0)) {
                continue;
            }
            double[] edges = new double[found + 1];
            Arrays.setAll(edges, i -> evaluate(terms, first + i - 0.5));
            if (rises(edges)) {
                String unit = hasUnit ? words.get(words.size() - 1) : "keV";
                notes.accept(source + ": the edges are energies in " + unit + ", from " + section.replace(":", ""));
                return Axis.variable(edges, false, false).titled("energy (" + unit + ")");
            }
            notes.accept(source + ": " + section + " is passed over, as it gives no energies that rise");
        }
        return Axis.regular(found, first - 0.5, first + found - 0.5, false, false)
                .titled("channel");
    }

    private static double[] terms(List<String> words, boolean counted) {
        double[] numbers = words.stream().mapToDouble(SpeFile::number).toArray();
        if (!counted || numbers.length == 0) {
            return numbers;
        }
        boolean complete = numbers[0] >= 0 && numbers[0] % 1 == 0 && numbers[0] < numbers.length;
        return complete ? Arrays.copyOfRange(numbers, 1, numbers.length) : new double[] {Double.NaN};
    }

    private static double evaluate(double[] terms, double channel) {
        double energy = 0;
        for (int i = terms.length - 1; i >= 0; i--) {
            energy = energy * channel + terms[i];
        }
        return energy;
    }

    private static boolean rises(double[] edges) {
        for (int i = 1; i < edges.length; i++) {
            if (!(edges[i] > edges[i - 1] && Double.isFinite(edges[i] - edges[i - 1]))) {
                return false;
            }
        }
        return true;
    }
}
