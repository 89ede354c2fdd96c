package org.poissontables.generator.writer;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32C;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.format.Entry;
import org.poissontables.format.Header;
import org.poissontables.format.Series;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.parallel.InOrder;
import org.poissontables.generator.quantile.Quantiles;

/** Computes a table's columns in blocks, and hands the bytes on in order with their checksums. Good for one use. */
public final class TableWriter {
    /** Takes bytes, whose position is 0, for a place in the file. */
    public interface Sink {
        /** Writes the bytes. */
        void write(ByteBuffer bytes, long position) throws IOException;
    }

    private record Block(Entry entry, long position, ByteBuffer bytes, double cost) {}

    private static final int SOLVED_BLOCK = 256;
    private static final int SERIES_BLOCK = 16_384;
    /** About how long a count from the series takes beside a solved one; only the progress depends on it. */
    private static final double SERIES_COST = 0.005;

    private final List<Entry> entries;
    private final int threads;
    private final DoubleConsumer progress;
    private final Sink sink;
    private final double totalCost;

    private final CRC32C directoryChecksum = new CRC32C();
    private CRC32C columnChecksum = new CRC32C();
    private long directoryPosition = Header.BYTES;
    private double doneCost;

    /** Takes the entries in the order of the directory, with their offsets. */
    public TableWriter(List<Entry> entries, int threads, DoubleConsumer progress, Sink sink) {
        this.entries = entries;
        this.threads = threads;
        this.progress = progress;
        this.sink = sink;
        totalCost =
                entries.stream().mapToDouble(e -> cost(e, e.lastCount() + 1)).sum();
    }

    /** Writes all but the header, and returns that. */
    public ByteBuffer writeBody() throws IOException {
        try (InOrder<Block, IOException> blocks = new InOrder<>(threads, this::write)) {
            for (Entry entry : entries) {
                Construction construction =
                        Constructions.of(Method.parse(entry.method()), entry.alpha(), entry.background());
                for (long next = 0; next <= entry.lastCount(); ) {
                    long from = next;
                    long to = Math.min(
                            entry.lastCount() + 1, from + (from < solvedCounts(entry) ? SOLVED_BLOCK : SERIES_BLOCK));
                    blocks.submit(() -> compute(entry, construction, from, to));
                    next = to;
                }
            }
            blocks.finish();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while generating the table");
        }
        appendToDirectory(ByteBuffer.allocate((int) (Header.dataStart(entries.size()) - directoryPosition)));
        progress.accept(1);
        Entry last = entries.get(entries.size() - 1);
        return new Header(entries.size(), last.offset() + last.length(), (int) directoryChecksum.getValue()).toBytes();
    }

    private static long solvedCounts(Entry entry) {
        return entry.kind() == Entry.SHIFT_WITH_SERIES ? Series.VALID_ABOVE + 1 : Long.MAX_VALUE;
    }

    private static double cost(Entry entry, long counts) {
        long solved = Math.min(counts, solvedCounts(entry));
        return (double) solved + SERIES_COST * (double) (counts - solved);
    }

    /** The first block of a column also holds its series, and the last its padding. */
    private static Block compute(Entry entry, Construction construction, long from, long to) {
        long start = from == 0 ? entry.offset() : entry.pairsOffset() + from * Entry.PAIR_BYTES;
        long end =
                to > entry.lastCount() ? entry.offset() + entry.length() : entry.pairsOffset() + to * Entry.PAIR_BYTES;
        ByteBuffer bytes = ByteBuffer.allocate((int) (end - start)).order(ByteOrder.LITTLE_ENDIAN);
        if (from == 0 && entry.kind() == Entry.SHIFT_WITH_SERIES) {
            ((Quantiles) construction).writeSeries(bytes);
        }
        for (long n = from; n < to; n++) {
            Interval interval = construction.interval(n);
            bytes.putDouble(interval.lower()).putDouble(interval.upper());
        }
        return new Block(entry, start, bytes.clear(), cost(entry, to) - cost(entry, from));
    }

    private void write(Block block) throws IOException {
        Entry entry = block.entry();
        if (block.position() == entry.offset()) {
            columnChecksum = entry.startChecksum();
        }
        columnChecksum.update(block.bytes().duplicate());
        sink.write(block.bytes(), block.position());
        if (block.position() + block.bytes().limit() == entry.offset() + entry.length()) {
            appendToDirectory(entry.toBytes((int) columnChecksum.getValue()));
        }
        doneCost += block.cost();
        progress.accept(Math.min(1, doneCost / totalCost));
    }

    private void appendToDirectory(ByteBuffer bytes) throws IOException {
        directoryChecksum.update(bytes.duplicate());
        sink.write(bytes, directoryPosition);
        directoryPosition += bytes.limit();
    }
}
