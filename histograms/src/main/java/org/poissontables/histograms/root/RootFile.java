package org.poissontables.histograms.root;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Efficiencies;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.model.Summary;

/** A ROOT file. A histogram goes by its path, and an earlier cycle by {@code path;cycle}. */
public final class RootFile extends Store {
    /** Listing unpacks every histogram, so many small ones are shared among the cores in batches of this size. */
    private static final int BATCH = 2000;

    private final FileChannel file;
    private final Records records;
    private final Catalogue catalogue;

    /** Reads the directories. It closes the channel when it is closed, or fails. */
    public RootFile(FileChannel file, String source, Consumer<String> notes) throws IOException {
        super(source);
        this.file = file;
        records = new Records(file);
        boolean opened = false;
        try {
            catalogue = new Catalogue(records, source, fault -> notes.accept("warning: " + source + " " + fault));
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

    @Override
    public Collection<String> names() throws IOException {
        return catalogue.contents().histograms().keySet();
    }

    @Override
    public Collection<String> efficiencies() throws IOException {
        return catalogue.contents().efficiencies();
    }

    @Override
    protected Map<String, String> others() throws IOException {
        return catalogue.contents().others();
    }

    @Override
    protected String storedInterval(String efficiency) throws IOException {
        Item passed = catalogue.find(efficiency + "/" + Efficiencies.PASSED);
        return passed == null ? "" : passed.stored();
    }

    @Override
    protected @Nullable Bins find(String name) throws IOException {
        Item item = catalogue.find(name);
        if (item == null && name.startsWith("/")) {
            item = catalogue.find(name.substring(1));
        }
        if (item == null || item.isList() || item.isEfficiency()) {
            return null;
        }
        if (!item.isHistogram()) {
            throw notCounts(name, "a " + item.type());
        }
        return read(records, name, item);
    }

    @Override
    protected List<Summary> summaries() throws IOException {
        List<Map.Entry<String, Item>> all =
                List.copyOf(catalogue.contents().histograms().entrySet());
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
                    others().put(name, Limits.tooLarge(e));
                }
            }
        }
        return Arrays.stream(summaries).filter(Objects::nonNull).toList();
    }

    private void summariseSmall(List<Map.Entry<String, Item>> all, int from, Summary[] summaries) {
        try (Records own = new Records(file)) {
            for (int i = from; i < from + BATCH; i++) {
                Item item = all.get(i).getValue();
                if (Math.max(item.key().stored(), item.key().unpacked()) <= Records.SMALL_BYTES) {
                    summaries[i] = read(own, all.get(i).getKey(), item).summary();
                }
            }
        } catch (IOException | IllegalArgumentException | IllegalStateException expected) {
            // The caller meets it again on its own thread, and so reports the file's first fault.
        }
    }

    private Bins read(Records from, String name, Item item) throws IOException {
        try {
            return RootHistogram.read(item.open(from), name, item.type());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(source() + ", histogram '" + name + "': " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        records.close();
        file.close();
    }
}
