package org.poissontables.histograms.root;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Efficiencies;
import org.poissontables.histograms.model.Limits;

/** The objects of a ROOT file, by their paths. A list is unpacked only when a path leads into it, or all is listed. */
final class Catalogue {
    private final Records records;
    private final String source;
    private final Map<String, Key> latest = new LinkedHashMap<>();
    private final Map<String, Key> earlier = new HashMap<>();
    private final Map<String, Map<String, Item>> held = new HashMap<>();
    private @Nullable Contents contents;
    private long heldObjects;

    /** The latest cycle of everything, sorted by kind; {@code others} says what each of the rest is. */
    record Contents(Map<String, Item> histograms, Set<String> efficiencies, Map<String, String> others) {}

    /** Takes what to do with the warning for a file that is cut short or was not closed. */
    Catalogue(Records records, String source, Consumer<String> warning) throws IOException {
        this.records = records;
        this.source = source;
        new Directories(records, latest::put, (path, key) -> earlier.put(path + ";" + key.cycle(), key)).walk(warning);
    }

    @Nullable
    Item find(String path) throws IOException {
        Key key = key(path);
        if (key != null) {
            return Item.of(key);
        }
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            Key holder = key(path.substring(0, slash));
            Item item = holder == null
                    ? null
                    : heldBy(path.substring(0, slash), holder).get(path);
            if (item != null) {
                return item;
            }
        }
        return null;
    }

    private @Nullable Key key(String path) {
        Key key = latest.get(path);
        int semicolon = path.lastIndexOf(';');
        if (key != null || semicolon < 0) {
            return key;
        }
        Key last = latest.get(path.substring(0, semicolon));
        return last != null && path.endsWith(";" + last.cycle()) ? last : earlier.get(path);
    }

    private Map<String, Item> heldBy(String path, Key key) throws IOException {
        if (!Item.of(key).isList() && !Item.of(key).isEfficiency()) {
            return Map.of();
        }
        Map<String, Item> items = held.get(path);
        if (items == null) {
            try {
                items = Holders.itemsIn(records.object(key), key, path, heldObjects);
                heldObjects += items.size();
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        source + ", " + key.type() + " '" + path + "': " + e.getMessage(), e);
            }
            held.put(path, items);
        }
        return items;
    }

    Contents contents() throws IOException {
        if (contents == null) {
            Contents all = new Contents(new LinkedHashMap<>(), new LinkedHashSet<>(), new LinkedHashMap<>());
            for (Map.Entry<String, Key> entry : latest.entrySet()) {
                sortRecord(entry.getKey(), entry.getValue(), all);
            }
            contents = all;
        }
        return contents;
    }

    private void sortRecord(String path, Key key, Contents all) throws IOException {
        Map<String, Item> within;
        try {
            within = heldBy(path, key);
        } catch (IllegalArgumentException e) {
            all.others().put(path, Limits.tooLarge(e));
            return;
        }
        sort(path, Item.of(key), within, all);
        within.forEach((inner, item) -> {
            String parent = inner.substring(0, inner.lastIndexOf('/'));
            if (!within.getOrDefault(parent, Item.of(key)).isEfficiency()) {
                sort(inner, item, within, all);
            }
        });
    }

    private static void sort(String path, Item item, Map<String, Item> neighbours, Contents all) {
        if (item.isHistogram()) {
            all.histograms().put(path, item);
        } else if (item.isEfficiency()) {
            Item total = neighbours.get(path + "/" + Efficiencies.TOTAL);
            if (total != null && total.isHistogram()) {
                all.efficiencies().add(path);
            } else {
                all.others()
                        .put(
                                path,
                                Efficiencies.KIND
                                        + (total == null ? " with no histograms" : " over a " + total.type()));
            }
        } else if (!item.isList()) {
            all.others().put(path, "a " + item.type());
        }
    }
}
