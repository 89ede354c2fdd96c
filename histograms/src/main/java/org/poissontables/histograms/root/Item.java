package org.poissontables.histograms.root;

import java.io.IOException;
import java.util.Set;

/**
 * Where an object is: a whole record, or a part of one.
 *
 * @param key the key of its record
 * @param type its class
 * @param position where it starts in the unpacked record
 * @param stored for a histogram of a TEfficiency, the interval that this asks for if it is not the usual one, or empty
 */
record Item(Key key, String type, int position, String stored) {
    private static final Set<String> LISTS = Set.of("TList", "THashList", "TObjArray");

    static Item of(Key key) {
        return new Item(key, key.type(), 0, "");
    }

    Cursor open(Records records) throws IOException {
        return records.object(key).from(position);
    }

    boolean isHistogram() {
        return RootHistogram.isOne(type);
    }

    boolean isList() {
        return LISTS.contains(type);
    }

    boolean isEfficiency() {
        return type.equals("TEfficiency");
    }
}
