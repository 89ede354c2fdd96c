package org.poissontables.histograms.root;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.poissontables.histograms.model.Limits;

/** Walks the directories of a ROOT file. It reads their lists of keys, and no object. */
final class Directories {
    /** The file's version has this added when the offsets in its header take 8 bytes. */
    private static final int WIDE_FILE = 1_000_000;

    private static final int LONGEST_HEADER = 64;
    private static final int MAX_PATH = 1000;

    private final Records records;
    private final BiConsumer<String, Key> latest;
    private final BiConsumer<String, Key> earlier;
    private final Set<Long> visited = new HashSet<>();
    private long objects;

    /** Takes what to do with the path and key of each object's latest cycle, and of its earlier ones. */
    Directories(Records records, BiConsumer<String, Key> latest, BiConsumer<String, Key> earlier) {
        this.records = records;
        this.latest = latest;
        this.earlier = earlier;
    }

    void walk() throws IOException {
        Cursor header = records.upTo(0, LONGEST_HEADER);
        header.skip(4); // "root"
        boolean wide = header.int32() >= WIDE_FILE;
        long begin = header.int32();
        header.skip(wide ? 24 : 16); // The end, and the list of free space.
        walk("", begin + header.int32(), 0);
    }

    private void walk(String prefix, long start, int depth) throws IOException {
        if (depth > Limits.DEPTH) {
            throw new IllegalArgumentException("its directories nest past the limit of " + Limits.DEPTH + " levels");
        }
        for (Key key : latestKeys(prefix, start).values()) {
            if (key.isDirectory()) {
                walk(prefix + key.name() + "/", key.start(), depth + 1);
            } else {
                latest.accept(prefix + key.name(), key);
            }
        }
    }

    private Map<String, Key> latestKeys(String prefix, long start) throws IOException {
        Cursor directory = records.upTo(start, LONGEST_HEADER);
        boolean wide = directory.int16() > Key.WIDE_VERSION;
        directory.skip(8); // Two dates.
        int length = directory.int32();
        directory.skip(wide ? 20 : 12); // The length of its name, its own place and its parent's.
        long place = directory.offset(wide);
        if (place == 0 && prefix.isEmpty()) {
            throw new IllegalArgumentException("it has no list of keys, as it was never closed; ROOT recovers such a"
                    + " file when it opens it for update");
        }
        if (place == 0) {
            return Map.of();
        }
        if (!visited.add(place)) {
            throw Cursor.damaged("the directory '" + prefix + "' is reached twice");
        }
        Cursor list = records.at(place, length);
        Key.read(list); // The list's own.
        int count = list.int32();
        objects += count;
        if (count < 0 || objects > Limits.OBJECTS) {
            throw new IllegalArgumentException("it claims more objects than the limit of " + Limits.OBJECTS);
        }
        Map<String, Key> keys = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Key key = Key.read(list);
            if (prefix.length() + key.name().length() > MAX_PATH) {
                throw new IllegalArgumentException("a path is longer than the limit of " + MAX_PATH + " characters");
            }
            Key rival = keys.putIfAbsent(key.name(), key);
            if (rival != null) {
                boolean newer = key.cycle() > rival.cycle();
                keys.put(key.name(), newer ? key : rival);
                earlier.accept(prefix + key.name(), newer ? rival : key);
            }
        }
        return keys;
    }
}
