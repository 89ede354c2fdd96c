package org.poissontables.histograms.model;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file whose histograms were all read when it was opened. */
public final class LoadedStore extends Store {
    private final Map<String, Bins> histograms;
    private final Map<String, String> others;

    public LoadedStore(String source, Map<String, Bins> histograms, Map<String, String> others) {
        super(source);
        this.histograms = histograms;
        this.others = others;
    }

    @Override
    public Collection<String> names() {
        return histograms.keySet();
    }

    @Override
    protected Map<String, String> others() {
        return others;
    }

    @Override
    protected @Nullable Bins find(String name) {
        return histograms.get(name);
    }
}
