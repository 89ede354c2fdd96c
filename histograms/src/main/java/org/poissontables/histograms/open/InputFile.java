package org.poissontables.histograms.open;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Efficiencies;
import org.poissontables.histograms.model.JoinedRows;
import org.poissontables.histograms.model.JoinedRows.Companion;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.model.Summary;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.Pace;
import org.poissontables.histograms.text.TextFormat;

/** The files that commands are given. What is assumed or passed over goes to {@code notes}. */
public final class InputFile {
    private InputFile() {}

    /** Opens a file, or standard input for {@code -}. */
    public static Rows open(
            String file, InputStream stdin, TextFormat format, Selection histogram, Consumer<String> notes)
            throws IOException {
        return rows(Recogniser.open(file, stdin, format, Pace.TABLE, notes), format, Pace.TABLE, histogram, notes);
    }

    /**
     * As {@link #open}, for rows that are samples in time, of which none may be missing. From standard input or a named
     * pipe, each row of text comes as soon as its line ends.
     */
    public static Rows openStream(
            String file, InputStream stdin, TextFormat format, Selection histogram, Consumer<String> notes)
            throws IOException {
        Pace pace = isPiped(file) ? Pace.LIVE : Pace.SERIES;
        return rows(Recogniser.open(file, stdin, format, pace, notes), format, pace, histogram, notes);
    }

    /** Returns whether a file can be read only once. */
    static boolean isPiped(String file) {
        return file.equals("-") || !Files.isRegularFile(Path.of(file));
    }

    static Rows rows(Content content, TextFormat format, Pace pace, Selection histogram, Consumer<String> notes)
            throws IOException {
        if (content instanceof Content.Text text && (histogram.isAll() || text.hepData() == null)) {
            return Opening.orClose(text.text(), () -> {
                if (!histogram.isAll()) {
                    throw new IllegalArgumentException(
                            "--histogram is for " + Content.FORMATS + ", and " + text.source() + " is none of them");
                }
                return format.open(text.text(), text.source(), pace, notes);
            });
        }
        Store store = content.histograms();
        return Opening.orClose(store, () -> store.rows(histogram, format.countColumn() != null, notes));
    }

    /** Opens a file of histograms, or standard input for {@code -}, and refuses delimited text. */
    private static Store store(String file, InputStream stdin, Consumer<String> notes) throws IOException {
        return Recogniser.open(file, stdin, TextFormat.DETECTED, Pace.TABLE, notes)
                .histograms();
    }

    /** Opens a ROOT file's efficiencies, as bins with the columns {@code passed} and {@code total}. */
    public static Rows openEfficiencies(String file, InputStream stdin, Selection wanted, Consumer<String> notes)
            throws IOException {
        Store store = store(file, stdin, notes);
        return Opening.orClose(store, () -> Efficiencies.rows(store, wanted, notes));
    }

    /** Lists the histograms of a file, and then its efficiencies, each with the sum of its total. */
    public static List<Summary> list(String file, InputStream stdin, Consumer<String> notes) throws IOException {
        try (Store store = store(file, stdin, notes)) {
            List<Summary> all = new ArrayList<>(store.list(notes));
            for (String name : store.efficiencies()) {
                all.add(store.read(name + "/" + Efficiencies.TOTAL).summary().as(name, "TEfficiency"));
            }
            return all;
        }
    }

    /**
     * Adds a last column with the contents of a companion histogram, which must have the same binning. The companion
     * is NAME in the rows' own file, FILE:NAME, or FILE, where it is the namesake or else the only histogram. With
     * {@code counts} it must hold plain counts. Closing the result closes the rows, and so does a failure.
     */
    public static Rows join(Rows rows, String place, String column, boolean counts, Consumer<String> notes)
            throws IOException {
        return Opening.orClose(rows, () -> {
            if (!(rows instanceof BinRows bins)) {
                throw new IllegalArgumentException("the histogram '" + place + "' can only go beside another, from "
                        + Content.FORMATS + "; for delimited text, use a column");
            }
            Companion companion = locate(bins, place, counts, notes);
            return Opening.orClose(companion.store(), () -> new JoinedRows(bins, companion, column, notes));
        });
    }

    private static Companion locate(BinRows rows, String place, boolean counts, Consumer<String> notes)
            throws IOException {
        if (isFile(place) && !rows.store().names().contains(place)) {
            Store store = Recogniser.histograms(Path.of(place), notes);
            return Opening.orClose(store, () -> new Companion(store, onlyName(store, rows, notes), counts));
        }
        int colon = colonAfterFile(place);
        if (colon >= 0) {
            Store store = Recogniser.histograms(Path.of(place.substring(0, colon)), notes);
            return new Companion(store, place.substring(colon + 1), counts);
        }
        try {
            rows.store().read(place);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + "; nor does '" + place + "' name a file", e);
        }
        if (rows.histograms().size() > 1) {
            throw new IllegalArgumentException("'" + place + "' goes beside one histogram of "
                    + rows.store().source() + "; choose that with --histogram NAME");
        }
        return new Companion(rows.store(), place, counts);
    }

    /** Returns where the file's name ends in {@code FILE:NAME}, or -1. Both names may have colons of their own. */
    public static int colonAfterFile(String place) {
        int colon = isFile(place) ? -1 : place.indexOf(':');
        while (colon >= 0 && !isFile(place.substring(0, colon))) {
            colon = place.indexOf(':', colon + 1);
        }
        return colon;
    }

    /** Returns the name of a file's only histogram, if that is the one to take, or null for namesakes. */
    private static @Nullable String onlyName(Store store, BinRows rows, Consumer<String> notes) throws IOException {
        if (rows.histograms().size() > 1
                || store.names().size() != 1
                || store.names().contains(rows.histogram().name())) {
            return null;
        }
        String name = store.names().iterator().next();
        notes.accept("'" + rows.histogram().name() + "' is paired with '" + name + "', the only histogram in "
                + store.source());
        return name;
    }

    private static boolean isFile(String name) {
        try {
            return Files.exists(Path.of(name)) && !Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
