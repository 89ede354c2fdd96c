package org.poissontables.histograms.geant4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.model.LoadedStore;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;

/**
 * Reads Geant4's CSV: comments that give the axes, then a row of sums for each bin. Flow bins are among them, and the
 * first axis runs fastest.
 */
public final class Geant4File {
    /** The characters within which the axes stand: as many as may lie above any table. */
    public static final int HEADING = 1 << 21;

    private static final String NAME = "histogram";
    private static final Pattern MARK =
            Pattern.compile("(?im)^\\W{0,20}+(class \\w+::histo::|entries\\W{1,40}+Sw\\W{1,40}+Sw2\\b)");
    private static final Pattern AXIS = Pattern.compile("(?im)^[\\h\"]*+#\\h*+axis[\\h,;]++(.*)");

    /** Sums are written with six digits. */
    private static final double ROUNDING = 5e-6;

    private final DoubleStream.Builder entries = DoubleStream.builder();
    private final DoubleStream.Builder sumw = DoubleStream.builder();
    private final DoubleStream.Builder sumw2 = DoubleStream.builder();
    private int bins;
    private boolean unweighted = true;

    private Geant4File() {}

    /** Returns whether a text that starts so is Geant4's, unless the user has chosen one of its own columns. */
    public static boolean recognises(String start, @Nullable String countColumn) {
        boolean asBins = countColumn == null || List.of("count", "sumw").contains(Field.normalised(countColumn));
        return asBins && MARK.matcher(start).find();
    }

    /** Takes the start of the file, and all of it as delimited text. */
    public static Store read(String heading, Rows rows, String source, Consumer<String> notes) throws IOException {
        if (rows.names().stream().anyMatch("Svw"::equalsIgnoreCase)) {
            return new LoadedStore(source, Map.of(), Map.of(NAME, "a Geant4 profile"));
        }
        List<Axis> axes = new ArrayList<>();
        for (Matcher line = AXIS.matcher(heading); line.find(); ) {
            try {
                axes.add(axis(line.group(1)));
                Bins.size(axes);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(source + ", #axis " + axes.size() + ": " + e.getMessage(), e);
            }
        }
        Geant4File file = new Geant4File();
        file.add(rows);
        if (axes.isEmpty()) {
            notes.accept(source + " has no #axis line, so its bins have no edges, and flow bins are among them");
            axes.add(Axis.numbered(file.bins));
        } else if (file.bins != Bins.size(axes)) {
            throw new IllegalArgumentException(source + " has " + file.bins + " rows, and its axes with their flow bins"
                    + " need " + Bins.size(axes) + ", so it is cut short or damaged");
        }
        return new LoadedStore(source, Map.of(NAME, file.histogram(axes)), Map.of());
    }

    private static Axis axis(String description) {
        // A spreadsheet may have padded the line with delimiters, or given it decimal commas.
        List<String> words =
                Lines.words(description.replaceAll("[\";|]|,(?!\\d)", " ").replace(',', '.'));
        String form = words.isEmpty() ? "" : Field.normalised(words.get(0));
        double[] numbers =
                words.stream().skip(1).mapToDouble(Lines::numberOrNaN).toArray();
        if (form.equals("fixed") && numbers.length == 3) {
            return Axis.regular(numbers[0], numbers[1], numbers[2], true, true);
        }
        if (form.equals("edges") && numbers.length > 1) {
            return Axis.variable(numbers, true, true);
        }
        throw new IllegalArgumentException(
                Lines.quoted(description) + " is neither 'fixed BINS LOW HIGH' nor 'edges' and a list of them");
    }

    private void add(Rows rows) throws IOException {
        int fills = column(rows, "entries");
        int sums = column(rows, "Sw");
        int squares = column(rows, "Sw2");
        rows.forEach(() -> {
            Limits.bins(++bins);
            double count = rows.notNegative(fills, "entries");
            double sum = rows.number(sums, "Sw");
            double sumOfSquares = rows.notNegative(squares, "Sw2");
            unweighted &= sum == sumOfSquares && Math.abs(sum - count) <= ROUNDING * count;
            entries.add(count);
            sumw.add(sum);
            sumw2.add(sumOfSquares);
        });
    }

    private static int column(Rows rows, String name) {
        for (int i = 0; i < rows.names().size(); i++) {
            if (rows.names().get(i).equalsIgnoreCase(name)) {
                return i;
            }
        }
        throw rows.lacks("there is no column " + name, "Geant4 writes entries, Sw and Sw2");
    }

    /** Where every weight was 1, the entries are the same counts with all their digits. */
    private Bins histogram(List<Axis> axes) {
        double[] contents =
                Bins.transposed((unweighted ? entries : sumw).build().toArray(), axes);
        double[] squares = unweighted ? null : Bins.transposed(sumw2.build().toArray(), axes);
        return Bins.of(NAME, "h" + axes.size() + "d", axes, contents, squares, List.of());
    }
}
