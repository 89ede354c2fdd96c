package org.poissontables.histograms.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.poissontables.histograms.model.JoinedRows.Companion;

/** The passed or the total histograms of a file's efficiencies, each under the name of its efficiency. */
public final class Efficiencies extends Store {
    public static final String PASSED = "passed";
    public static final String TOTAL = "total";

    private final Store file;
    private final String part;

    private Efficiencies(Store file, String part) {
        super(file.source());
        this.file = file;
        this.part = part;
    }

    /** Returns the bins of the chosen efficiencies, with passed and total counts. Closing them closes the file. */
    public static BinRows rows(Store file, Selection wanted, Consumer<String> notes) throws IOException {
        Collection<String> all = file.efficiencies();
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    file.source() + " has no TEfficiency; give two histograms, the passed and the total");
        }
        Store passed = new Efficiencies(file, PASSED);
        List<Summary> summaries = new ArrayList<>();
        for (String name : wanted.among(all, notes)) {
            summaries.add(passed.read(name).summary());
        }
        return new JoinedRows(
                HistogramRows.of(passed, summaries, PASSED, notes),
                new Companion(new Efficiencies(file, TOTAL), null, true),
                TOTAL,
                notes);
    }

    @Override
    public Collection<String> names() throws IOException {
        return file.efficiencies();
    }

    @Override
    protected Bins find(String name) throws IOException {
        Bins bins = file.find(name + "/" + part);
        if (bins == null) {
            throw new IllegalArgumentException(
                    source() + ": there is no TEfficiency '" + name + "' among " + some(names()));
        }
        bins.requireCounts(source());
        return bins.named(name);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
