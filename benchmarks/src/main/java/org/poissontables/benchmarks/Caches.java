package org.poissontables.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.cache.IntervalCache;
import org.poissontables.cache.IntervalCache.Source;
import org.poissontables.cache.store.KeyV1;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.tables.BundledTable;

/** A hit in the cache, beside a bare Chronicle Map of as many entries and beside computing the same queries. */
@State(Scope.Thread)
public class Caches {
    private static final int CHANNELS = 32;
    private static final int COUNTS = 32;
    /** Like the backgrounds, past the bundled surfaces, which would answer before the cache. */
    private static final int FIRST_COUNT = 101;

    private final double[] backgrounds =
            new Random(4).doubles(CHANNELS, 101, 121).toArray();
    private final int[] queries =
            new Random(5).ints(Fixtures.BINS, 0, CHANNELS * COUNTS).toArray();
    private final IntervalSolver solver = IntervalSolver.of(Method.FELDMAN_COUSINS, Fixtures.NINETY);
    private final double[] ends = new double[2];
    private final KeyV1 key = new KeyV1();
    private final byte[] pair = new byte[2 * Double.BYTES];
    private IntervalCache cache;
    private ChronicleMap<KeyV1, byte[]> map;
    private int position;

    /** Fills both maps; the bare one holds a Garwood column. */
    @Setup
    public void setUp() throws IOException {
        cache = IntervalCache.open(Fixtures.scratch("intervals.cache"), BundledTable.open());
        if (!cache.fill(Method.FELDMAN_COUSINS, Fixtures.NINETY, backgrounds, FIRST_COUNT + COUNTS - 1)) {
            throw new IllegalStateException("the cache is full");
        }
        if (cache.lookup(Method.FELDMAN_COUSINS, Fixtures.NINETY, FIRST_COUNT, backgrounds[0], ends) != Source.CACHE) {
            throw new IllegalStateException("the queries do not reach the cache");
        }
        map = ChronicleMapBuilder.of(KeyV1.class, byte[].class)
                .constantKeySizeBySample(key)
                .constantValueSizeBySample(pair)
                .entries(1_000_000)
                .checksumEntries(false)
                .createPersistedTo(Fixtures.scratch("bare.map").toFile());
        ShiftColumn garwood = Fixtures.mappedGarwood(1000);
        for (int n = 0; n < CHANNELS * COUNTS; n++) {
            key.bytesStore().writeLong(0, n);
            map.put(
                    key,
                    ByteBuffer.allocate(pair.length)
                            .putDouble(garwood.lower(n))
                            .putDouble(garwood.upper(n))
                            .array());
        }
    }

    /** Releases both maps. */
    @TearDown
    public void tearDown() {
        cache.close();
        map.close();
    }

    private int next() {
        return queries[position++ & (Fixtures.BINS - 1)];
    }

    @Benchmark
    public double hit() {
        int query = next();
        cache.lookup(
                Method.FELDMAN_COUSINS,
                Fixtures.NINETY,
                FIRST_COUNT + query % COUNTS,
                backgrounds[query / COUNTS],
                ends);
        return ends[1];
    }

    @Benchmark
    public byte[] bare() {
        key.bytesStore().writeLong(0, next());
        return map.getUsing(key, pair);
    }

    @Benchmark
    public Interval solved() {
        int query = next();
        return solver.interval(FIRST_COUNT + query % COUNTS, backgrounds[query / COUNTS]);
    }
}
