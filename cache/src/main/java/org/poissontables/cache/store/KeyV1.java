package org.poissontables.cache.store;

import net.openhft.chronicle.bytes.Byteable;
import net.openhft.chronicle.bytes.BytesStore;

/**
 * A key's bytes, which Chronicle reads in place; it would wrap a plain array anew for each lookup. Cache files record
 * this class's name, so it must not move.
 */
@SuppressWarnings("rawtypes") // Chronicle's interface is declared so.
public final class KeyV1 implements Byteable {
    static final int BYTES = 32;

    private BytesStore<?, ?> store = BytesStore.wrap(new byte[BYTES]);
    private long offset;

    /** Creates a key of zeros. Chronicle calls this. */
    public KeyV1() {}

    KeyV1(byte[] bytes) {
        store = BytesStore.wrap(bytes);
    }

    @Override
    public void bytesStore(BytesStore newStore, long newOffset, long length) {
        store = newStore;
        offset = newOffset;
    }

    @Override
    public BytesStore<?, ?> bytesStore() {
        return store;
    }

    @Override
    public long offset() {
        return offset;
    }

    @Override
    public long maxSize() {
        return BYTES;
    }
}
