package org.poissontables.histograms.root;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Store;

/** A ROOT file. A histogram goes by its path, and an earlier cycle by {@code path;cycle}. */
public final class RootFile extends Store {
    private final Records records;
    private final Map<String, Key> histograms = new LinkedHashMap<>();
    private final Map<String, Key> earlier = new HashMap<>();
    private final Map<String, String> others = new LinkedHashMap<>();

    /** Reads the directories. It closes the channel when it is closed, or fails. */
    public RootFile(FileChannel file, String source) throws IOException {
        super(source);
        records = new Records(file);
        boolean opened = false;
        try {
            new Directories(records, this::add, (path, key) -> earlier.put(path + ";" + key.cycle(), key)).walk();
            opened = true;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source + ": " + e.getMessage(), e);
        } finally {
            if (!opened) {
                records.close();
            }
        }
    }

    /** Returns whether a file that starts so is ROOT's; the zero, of its version, tells it from text. */
    public static boolean recognises(String start) {
        return start.startsWith("root\0");
    }

    private void add(String path, Key key) {
        if (RootHistogram.isOne(key.type())) {
            histograms.put(path, key);
        } else {
            others.put(path, "a " + key.type());
        }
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
    protected @Nullable Bins find(String name) throws IOException {
        Key key = key(name);
        if (key == null && name.startsWith("/")) {
            key = key(name.substring(1));
        }
        if (key == null) {
            return null;
        }
        if (!RootHistogram.isOne(key.type())) {
            throw notCounts(name, "a " + key.type());
        }
        try {
            return RootHistogram.read(records.object(key), name, key.type());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source() + ", histogram '" + name + "': " + e.getMessage(), e);
        }
    }

    private @Nullable Key key(String name) {
        Key key = histograms.get(name);
        int semicolon = name.lastIndexOf(';');
        if (key != null || semicolon < 0) {
            return key;
        }
        Key latest = histograms.get(name.substring(0, semicolon));
        return latest != null && name.endsWith(";" + latest.cycle()) ? latest : earlier.get(name);
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
