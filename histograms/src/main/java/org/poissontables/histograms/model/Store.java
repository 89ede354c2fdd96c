package org.poissontables.histograms.model;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open file of histograms. Each format has one. */
public abstract class Store implements Closeable {
    private static final int NAMES_SHOWN = 12;

    private final String source;

    protected Store(String source) {
        this.source = source;
    }

    /** Returns what to call the file in a message. */
    public final String source() {
        return source;
    }

    /** Returns the names of what may be histograms, in the file's order, without reading them. */
    public abstract Collection<String> names() throws IOException;

    /** Returns the names of the efficiencies. Each has the histograms {@code NAME/passed} and {@code NAME/total}. */
    public Collection<String> efficiencies() throws IOException {
        return List.of();
    }

    /** Names the method and level that an efficiency asks for, unless they are the usual ones. */
    protected String storedInterval(String efficiency) throws IOException {
        return "";
    }

    /** Returns the other objects, each with what it is, such as {@code a TProfile}. */
    protected Map<String, String> others() throws IOException {
        return Map.of();
    }

    /** Names the errors that the file gives a histogram, other than its sumw2, or returns null if it gives none. */
    protected @Nullable String unreadErrors(String name) {
        return null;
    }

    /** Reads a histogram, or returns null if it has none of that name. */
    protected abstract @Nullable Bins find(String name) throws IOException;

    /** Reads a histogram, and refuses any other name. */
    public final Bins read(String name) throws IOException {
        Bins bins = find(name);
        if (bins != null) {
            return bins;
        }
        if (efficiencies().contains(name)) {
            throw new IllegalArgumentException(source + ": '" + name + "' is a TEfficiency, whose histograms are '"
                    + name + "/" + Efficiencies.PASSED + "' and '" + name + "/" + Efficiencies.TOTAL + "'");
        }
        String other = others().get(name);
        if (other != null) {
            throw notCounts(name, other);
        }
        throw new IllegalArgumentException(source + ": there is no histogram '" + name + "' among " + some(names()));
    }

    protected final IllegalArgumentException notCounts(String name, String what) {
        return new IllegalArgumentException(source + ": '" + name + "' is " + what + ", not a histogram of counts");
    }

    /** Reads every histogram, and keeps only its summary. */
    protected List<Summary> summaries() throws IOException {
        return summaries(names());
    }

    private List<Summary> summaries(Collection<String> names) throws IOException {
        List<Summary> summaries = new ArrayList<>();
        for (String name : names) {
            summaries.add(read(name).summary());
        }
        return summaries;
    }

    /** Lists the histograms, and says what else there is. */
    public final List<Summary> list(Consumer<String> notes) throws IOException {
        List<Summary> summaries = summaries();
        noteOthers(others(), notes);
        return summaries;
    }

    /** Returns the names that {@link #rows} gives all bins for between them, and says what else there is. */
    public List<String> tables(Consumer<String> notes) throws IOException {
        noteOthers(othersAndEfficiencies(), notes);
        return List.copyOf(names());
    }

    private Map<String, String> othersAndEfficiencies() throws IOException {
        Map<String, String> others = new LinkedHashMap<>(others());
        efficiencies().forEach(name -> others.put(name, Efficiencies.KIND));
        return others;
    }

    private void noteOthers(Map<String, String> others, Consumer<String> notes) {
        if (!others.isEmpty()) {
            notes.accept("passed over " + others.size() + " other object(s) in " + source + ": " + describe(others));
        }
    }

    /** Names one object of each kind, so that a profile is not lost among hundreds of parameters. */
    private static String describe(Map<String, String> others) {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        others.forEach((name, kind) ->
                kinds.computeIfAbsent(kind, first -> new ArrayList<>()).add(name));
        List<String> examples = new ArrayList<>();
        kinds.forEach((kind, names) -> examples.add("'" + names.get(0) + "' is " + kind
                + (names.size() > 1 ? " (as are " + (names.size() - 1) + " more)" : "")));
        return some(examples);
    }

    /**
     * Returns the bins of the chosen histograms as rows. Closing them closes this. A format with several columns
     * of contents guesses the counts, unless the user has chosen them.
     */
    public BinRows rows(Selection wanted, boolean countsChosen, Consumer<String> notes) throws IOException {
        String single = wanted.single();
        if (single != null) {
            return table(single, countsChosen, notes);
        }
        List<Summary> all = wanted.isAll() ? summaries() : summaries(wanted.among(names(), notes));
        Map<String, String> others = othersAndEfficiencies();
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    source + " has no histogram of counts" + (others.isEmpty() ? "" : ": " + describe(others)));
        }
        noteOthers(others, notes);
        return HistogramRows.of(this, all, HistogramRows.COUNT, notes);
    }

    /** Returns the bins of one of the {@link #tables}, whatever its name looks like, as rows. */
    public BinRows table(String name, boolean countsChosen, Consumer<String> notes) throws IOException {
        return HistogramRows.of(this, read(name), notes);
    }

    /** Returns the first few of some names, for a message. */
    public static String some(Collection<String> names) {
        List<String> shown = names.stream().limit(NAMES_SHOWN).toList();
        return "[" + String.join(", ", shown) + (names.size() > shown.size() ? ", ...]" : "]");
    }

    @Override
    public void close() throws IOException {}
}
