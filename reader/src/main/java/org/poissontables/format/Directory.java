package org.poissontables.format;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.poissontables.Method;
import org.poissontables.TableFormatException;

/** A table's sorted list of columns. Entries are decoded when asked for, which keeps opening cheap. */
public final class Directory {
    private final Storage storage;
    private final ByteBuffer bytes;
    private final int size;

    /** Checks the directory's checksum. */
    public Directory(Storage storage) {
        this.storage = storage;
        size = storage.header().entryCount();
        bytes = storage.directory();
        if (Header.checksum(bytes) != storage.header().directoryChecksum()) {
            throw damaged("the checksum of its directory is wrong");
        }
    }

    /** Returns the number of entries, known to this release or not. */
    public int size() {
        return size;
    }

    /** Returns the index of the known entry with this key, or −1. */
    public int find(String method, double alpha, double background) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(middle, method, alpha, background) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int i = low; i < size && compare(i, method, alpha, background) == 0; i++) {
            if (entry(i) != null) {
                return i;
            }
        }
        return -1;
    }

    private int compare(int index, String method, double alpha, double background) {
        int at = index * Entry.BYTES;
        int order = Entry.readMethod(bytes, at).compareTo(method);
        if (order == 0) {
            order = Double.compare(bytes.getDouble(at + Entry.ALPHA_AT), alpha);
        }
        return order == 0 ? Double.compare(bytes.getDouble(at + Entry.BACKGROUND_AT), background) : order;
    }

    /** Returns a checked entry, or null if its kind or method comes from a later release. */
    public @Nullable Entry entry(int index) {
        int at = index * Entry.BYTES;
        Entry entry = Entry.read(bytes, at);
        Method method = methodWithId(entry.method());
        boolean known = switch (entry.kind()) {
            case Entry.SIGNIFICANCE -> entry.method().equals(Entry.SIGNIFICANCE_ID);
            case Entry.RATIO -> entry.method().equals(Entry.RATIO_ID);
            default -> method != null && entry.kind() >= Entry.SHIFT && entry.kind() <= Entry.WEIGHTED;
        };
        if (!known) {
            return null;
        }
        if (index > 0 && compare(index - 1, entry.method(), entry.alpha(), entry.background()) > 0) {
            throw damagedEntry(index, "is out of order");
        }
        if (!suits(entry, method)) {
            throw damagedEntry(index, "has a kind or background that its method cannot have");
        }
        if (entry.lastCount() < 0 || entry.lastCount() > Entry.MAX_LAST_COUNT || !hasItsLength(entry)) {
            throw damagedEntry(index, "has a range of counts that does not match its length");
        }
        if (entry.offset() < Header.dataStart(size)
                || entry.offset() % Entry.ALIGNMENT != 0
                || entry.offset() > storage.header().fileLength() - entry.length()) {
            throw damagedEntry(index, "has an offset that is misaligned or outside the data");
        }
        return entry;
    }

    private static boolean suits(Entry entry, @Nullable Method method) {
        boolean keyed = method != null && !method.subtractsBackground();
        boolean curves =
                entry.background() == Entry.NO_BACKGROUND && entry.reach() > 0 && entry.reach() <= Double.MAX_VALUE;
        return switch (entry.kind()) {
            case Entry.KEYED -> keyed && entry.background() >= 0 && entry.background() <= Double.MAX_VALUE;
            case Entry.SURFACE -> keyed && curves;
            case Entry.WEIGHTED -> method == Method.GARWOOD && curves && entry.reach() == 1;
            case Entry.SIGNIFICANCE -> curves && entry.alpha() == 0;
            case Entry.RATIO -> entry.background() == Entry.NO_BACKGROUND;
            default -> !keyed && method != Method.CUT_LIKELIHOOD_RATIO && entry.background() == 0;
        };
    }

    private static boolean hasItsLength(Entry entry) {
        if (entry.hasCurves()) {
            return entry.length() % Entry.ALIGNMENT == 0
                    && entry.length() <= Curves.MAX_BYTES
                    && entry.length() >= entry.curveCount() * Curves.HEADING_BYTES;
        }
        if (entry.kind() == Entry.RATIO) {
            return entry.reach() == 0
                    && entry.lastCount() == Odds.SMALL - 1
                    && entry.length() == Entry.aligned(Odds.BYTES);
        }
        return Double.doubleToRawLongBits(entry.reach()) == 0
                && (entry.kind() != Entry.SHIFT_WITH_SERIES || entry.lastCount() >= EndSeries.VALID_ABOVE)
                && entry.length() == Entry.pairsLength(entry.kind(), entry.lastCount());
    }

    private static @Nullable Method methodWithId(String id) {
        for (Method method : Method.values()) {
            if (method.id().equals(id)) {
                return method;
            }
        }
        return null;
    }

    /** Returns whether the entry at an index may be of a kind that has no pairs, without decoding it. */
    public boolean mayBeFitted(int index) {
        return bytes.getDouble(index * Entry.BYTES + Entry.BACKGROUND_AT) == Entry.NO_BACKGROUND;
    }

    /** Returns the pairs of an entry, after reading them for their checksum. Only an error words the description. */
    public Pairs load(int index, Entry entry, Object description) {
        check(index, entry, description);
        return new Pairs(storage, entry);
    }

    /** Returns the curves of the entry at an index, after checking their checksum and their index. */
    public Curves loadCurves(int index, Entry entry, String description) {
        check(index, entry, description);
        Curves curves = Curves.read(
                storage.region(entry.offset(), (int) entry.length()), (int) entry.curveCount(), entry.reach());
        if (curves == null) {
            throw damaged("the curves of its column for " + description + " do not match their index");
        }
        return curves;
    }

    /** Returns the odds of the entry at an index, after checking their checksum. */
    public Odds loadOdds(int index, Entry entry, String description) {
        check(index, entry, description);
        return new Odds(storage.region(entry.offset(), Odds.BYTES).asDoubleBuffer());
    }

    private void check(int index, Entry entry, Object description) {
        CRC32C crc = entry.startChecksum();
        for (long done = 0; done < entry.length(); done += Storage.MAX_REGION) {
            crc.update(
                    storage.region(entry.offset() + done, (int) Math.min(entry.length() - done, Storage.MAX_REGION)));
        }
        if ((int) crc.getValue() != bytes.getInt(index * Entry.BYTES + Entry.CHECKSUM_AT)) {
            throw damaged("the checksum of its column for " + description + " is wrong");
        }
    }

    /** Returns the error for an entry that cannot be true. */
    public TableFormatException damagedEntry(int index, String fault) {
        return damaged("directory entry " + index + " " + fault);
    }

    private TableFormatException damaged(String fault) {
        return Header.damaged(storage.source(), fault);
    }
}
