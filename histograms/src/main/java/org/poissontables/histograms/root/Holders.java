package org.poissontables.histograms.root;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Efficiencies;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.root.Cursor.Header;

/**
 * Finds the objects within a record that is a list or a TEfficiency. Each follows a pointer that gives its length and
 * its class, so one of an unknown class can be passed over.
 */
final class Holders {
    /** A pointer to something earlier gives its place in the record, key included, plus this. */
    private static final int MAP_OFFSET = 2;

    /** Of all lists, since a small record can unpack to a great many. */
    private static final int MAX_OBJECTS = 500_000;

    private static final int FIRST_LIST_WITH_OPTIONS = 4;
    private static final int FIRST_ARRAY_WITH_BASE = 3;
    private static final int FIRST_EFFICIENCY_WITH_PRIORS = 2;
    private static final int LONGEST_CLASS = 1000;

    /** TEfficiency's EStatOption. It starts with the first, at 1σ. */
    private static final List<String> METHODS = List.of(
            "Clopper-Pearson",
            "normal",
            "Wilson",
            "Agresti-Coull",
            "Feldman-Cousins",
            "Jeffreys",
            "uniform",
            "Bayesian",
            "mid-p");

    private static final double ONE_SIGMA = 0.6827;

    private final Key key;
    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final Set<Integer> found = new HashSet<>();
    private long slots;

    private Holders(Key key, long slots) {
        this.key = key;
        this.slots = slots;
    }

    /** Returns what a record holds, at any depth, under paths that go on from the record's own. */
    static Map<String, Item> itemsIn(Cursor record, Key key, String path, long heldElsewhere) {
        Holders holders = new Holders(key, heldElsewhere);
        holders.enter(record, Item.of(key), path, 0);
        return holders.items;
    }

    private void enter(Cursor in, Item item, String path, int depth) {
        if (depth > Limits.DEPTH) {
            throw new IllegalArgumentException("its lists nest past the limit of " + Limits.DEPTH + " levels");
        }
        if (item.isList()) {
            list(in.from(item.position()), item.type().equals("TObjArray"), path, depth);
        } else if (item.isEfficiency()) {
            efficiency(in.from(item.position()), path);
        }
    }

    private void list(Cursor in, boolean isArray, String path, int depth) {
        RootHistogram.requireVersion(in.header(), isArray ? FIRST_ARRAY_WITH_BASE : FIRST_LIST_WITH_OPTIONS);
        in.base();
        in.skipString(); // Its name.
        int count = in.int32();
        if (count < 0) {
            throw Cursor.damaged("a list has " + count + " objects");
        }
        slots += count;
        if (slots > MAX_OBJECTS) {
            throw new IllegalArgumentException("the file's lists hold more objects than the limit of " + MAX_OBJECTS);
        }
        in.skip(isArray ? 4 : 0); // The index of the first.
        for (int i = 0; i < count; i++) {
            Item item = pointer(in);
            if (!isArray) {
                in.skipString(); // Its drawing option.
            }
            // An object that is held twice, even by itself, goes by its first path.
            if (item != null && found.add(item.position())) {
                enter(in, item, add(path + "/" + name(in.from(item.position()), item), item), depth + 1);
            }
        }
    }

    /** Returns the path that the item gets: a list may hold several objects of one name. */
    private String add(String path, Item item) {
        Limits.requirePath(path.length());
        String free = path;
        while (items.putIfAbsent(free, item) != null) {
            free = path + ";" + (namesakes.merge(path, 1, Integer::sum) + 1);
        }
        return free;
    }

    /** As in ROOT, an object with no name goes by its class. */
    private static String name(Cursor in, Item item) {
        String name = "";
        try {
            // Each class starts with the one that it extends, down to TObject, which alone gives no length.
            int levels = 0;
            while (levels <= Limits.DEPTH && in.from(in.position()).header().knowsEnd()) {
                in.header();
                levels++;
            }
            if (item.isList() || levels > 1) {
                in.base();
                name = in.string();
            }
        } catch (IllegalArgumentException notNamed) {
            return item.type();
        }
        return name.isEmpty() || name.length() > Limits.PATH || name.chars().anyMatch(Character::isISOControl)
                ? item.type()
                : name;
    }

    private void efficiency(Cursor in, String path) {
        Header header = in.header();
        for (int i = 0; i < 4; i++) {
            in.skipObject(); // TNamed, TAttLine, TAttFill and TAttMarker
        }
        in.skip(2 * 8); // The prior.
        if (header.version() >= FIRST_EFFICIENCY_WITH_PRIORS) {
            in.skipObject(); // Those of each bin.
        }
        double level = in.float64();
        in.skipFunctions();
        Item passed = pointer(in);
        int method = in.int32();
        Item total = pointer(in);
        if (passed != null && total != null) {
            add(
                    path + "/" + Efficiencies.PASSED,
                    new Item(key, passed.type(), passed.position(), stored(method, level)));
            add(path + "/" + Efficiencies.TOTAL, total);
        }
    }

    private static String stored(int method, double level) {
        if (method == 0 && Math.abs(level - ONE_SIGMA) < 1e-3) {
            return "";
        }
        String name = method >= 0 && method < METHODS.size() ? METHODS.get(method) : "number " + method;
        return "the method " + name + " and the level " + (float) level;
    }

    /** Reads a pointer, and passes over any object after it. One to nothing, or to the whole record, gives null. */
    private @Nullable Item pointer(Cursor in) {
        int tag = in.from(in.position()).int32();
        if (tag < 0 || (tag & Cursor.HAS_BYTE_COUNT) != 0) {
            return object(in);
        }
        in.skip(4);
        return tag < MAP_OFFSET ? null : object(earlier(in, tag));
    }

    private Item object(Cursor in) {
        int length = in.int32() ^ Cursor.HAS_BYTE_COUNT;
        Cursor object = in.from(in.position());
        in.skip(length);
        int tag = object.int32();
        // Only the first object of a class names it, and that one may lie within something that was passed over.
        Cursor naming = tag == Cursor.NEW_CLASS ? object : earlier(in, tag & Integer.MAX_VALUE);
        if (tag != Cursor.NEW_CLASS && (tag >= 0 || naming.int32() != Cursor.NEW_CLASS)) {
            throw Cursor.damaged("an object in a list has no class");
        }
        String type = className(naming);
        return new Item(key, type, object.position(), "");
    }

    private Cursor earlier(Cursor in, int tag) {
        return in.from(tag - MAP_OFFSET - key.length());
    }

    private static String className(Cursor in) {
        StringBuilder name = new StringBuilder();
        for (int c = in.int8(); c != 0; c = in.int8()) {
            if (name.append((char) (c & 0xff)).length() > LONGEST_CLASS) {
                throw Cursor.damaged("the name of a class has no end");
            }
        }
        return name.toString();
    }
}
