package org.poissontables.histograms.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.poissontables.histograms.model.JoinedRows.Companion;

/** The passed or the total histograms of a file's efficiencies, each under the name of its efficiency. */
public final class Efficiencies extends Store {
    public static final String KIND = "a TEfficiency";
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
        List<String> all = new ArrayList<>(file.efficiencies());
        file.others().forEach((name, kind) -> {
            if (kind.startsWith(KIND)) {
                all.add(name);
            }
        });
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    file.source() + " has no TEfficiency; give two histograms, the passed and the total");
        }
        Store passed = new Efficiencies(file, PASSED);
        Store total = new Efficiencies(file, TOTAL);
        List<Summary> summaries = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (String name : wanted.among(all, notes)) {
            try {
                total.read(name);
                summaries.add(passed.read(name).summary());
            } catch (IllegalArgumentException e) {
                // What was asked for by its name is not passed over.
                if (wanted.wanted().contains(name)) {
                    throw e;
                }
                faults.add(String.valueOf(e.getMessage()));
                continue;
            }
            String stored = file.storedInterval(name);
            if (!stored.isEmpty()) {
                notes.accept("'" + name + "' stores " + stored + ", which are not used; its intervals are Clopper and"
                        + " Pearson's, at the level of --cl");
            }
        }
        if (summaries.isEmpty()) {
            throw new IllegalArgumentException(faults.get(0));
        }
        faults.forEach(fault -> notes.accept("warning: passed over an efficiency: " + fault));
        return new JoinedRows(
                HistogramRows.of(passed, summaries, PASSED, notes), new Companion(total, null, true), TOTAL, notes);
    }

    @Override
    public Collection<String> names() throws IOException {
        return file.efficiencies();
    }

    @Override
    protected Bins find(String name) throws IOException {
        String other = file.others().get(name);
        if (other != null) {
            throw new IllegalArgumentException(
                    source() + ": '" + name + "' is " + other + "; only " + KIND + " over a TH1, TH2 or TH3 is read");
        }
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
