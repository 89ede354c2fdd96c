package org.poissontables.histograms.root;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.model.Summary;

/** A ROOT file. A histogram goes by its path, and an earlier cycle by {@code path;cycle}. */
public final class RootFile extends Store {
    /** Listing unpacks every histogram, so many small ones are shared among the cores in batches of this size. */
    private static final int BATCH = 2000;

    private static final int SMALL_BYTES = 1 << 20;

    private final FileChannel file;
    private final Records records;
    private final Map<String, Key> histograms = new LinkedHashMap<>();
    private final Map<String, Key> earlier = new HashMap<>();
    private final Map<String, String> others = new LinkedHashMap<>();

    /** Reads the directories. It closes the channel when it is closed, or fails. */
    public RootFile(FileChannel file, String source) throws IOException {
        super(source);
        this.file = file;
        records = new Records(file);
        boolean opened = false;
        try {
            new Directories(records, this::add, (path, key) -> earlier.put(path + ";" + key.cycle(), key)).walk();
            opened = true;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source + ": " + e.getMessage(), e);
        } finally {
            if (!opened) {
                close();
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
        return read(records, name, key);
    }

    @Override
    protected List<Summary> summaries() throws IOException {
        List<Map.Entry<String, Key>> all = List.copyOf(histograms.entrySet());
        Summary[] summaries = new Summary[all.size()];
        IntStream.range(0, all.size() / BATCH)
                .parallel()
                .forEach(batch -> summariseSmall(all, batch * BATCH, summaries));
        for (int i = 0; i < summaries.length; i++) {
            if (summaries[i] == null) {
                String name = all.get(i).getKey();
                try {
                    summaries[i] = read(records, name, all.get(i).getValue()).summary();
                } catch (IllegalArgumentException e) {
                    if (!(e.getCause() instanceof Limits.Exceeded limit)) {
                        throw e;
                    }
                    others.put(name, "too large (" + limit.getMessage() + ")");
                }
            }
        }
        return Arrays.stream(summaries).filter(Objects::nonNull).toList();
    }

    private void summariseSmall(List<Map.Entry<String, Key>> all, int from, Summary[] summaries) {
        try (Records own = new Records(file)) {
            for (int i = from; i < from + BATCH; i++) {
                Key key = all.get(i).getValue();
                if (Math.max(key.stored(), key.unpacked()) <= SMALL_BYTES) {
                    summaries[i] = read(own, all.get(i).getKey(), key).summary();
                }
            }
        } catch (IOException | IllegalArgumentException | IllegalStateException expected) {
            // The caller meets it again on its own thread, and so reports the file's first fault.
        }
    }

    private Bins read(Records from, String name, Key key) throws IOException {
        try {
            return RootHistogram.read(from.object(key), name, key.type());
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
        file.close();
    }
}
