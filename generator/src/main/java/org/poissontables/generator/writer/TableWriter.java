package org.poissontables.generator.writer;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32C;
import org.poissontables.format.Curves;
import org.poissontables.format.Entry;
import org.poissontables.format.Header;
import org.poissontables.generator.curves.Curve;
import org.poissontables.generator.parallel.InOrder;

/** Computes a table's columns in blocks, and hands the bytes on in order with their checksums. Good for one use. */
public final class TableWriter {
    /** Takes bytes, whose position is 0, for a place in the file. */
    public interface Sink {
        /** Writes the bytes. */
        void write(ByteBuffer bytes, long position) throws IOException;
    }

    private record Done(Entry entry, Blocks.Task task, Blocks.Block block) {}

    private final List<Entry> entries;
    private final int threads;
    private final DoubleConsumer progress;
    private final Sink sink;
    private final double totalCost;

    private final CRC32C directoryChecksum = new CRC32C();
    private long directoryPosition = Header.BYTES;
    private long position;
    private double doneCost;

    // The column being written.
    private long columnStart;
    private CRC32C columnChecksum = new CRC32C();
    private ByteBuffer headings = ByteBuffer.allocate(0);

    /** Takes the entries in the order of the directory. It gives them their places. */
    public TableWriter(List<Entry> entries, int threads, DoubleConsumer progress, Sink sink) {
        this.entries = entries;
        this.threads = threads;
        this.progress = progress;
        this.sink = sink;
        totalCost = entries.stream().mapToDouble(Blocks::cost).sum();
        position = Header.dataStart(entries.size());
        columnStart = position;
    }

    /** Writes all but the header, and returns that. */
    public ByteBuffer writeBody() throws IOException {
        try (InOrder<Done, IOException> blocks = new InOrder<>(threads, this::write)) {
            for (Entry entry : entries) {
                for (Iterator<Blocks.Task> tasks = Blocks.of(entry).iterator(); tasks.hasNext(); ) {
                    Blocks.Task task = tasks.next();
                    blocks.submit(() -> new Done(entry, task, task.work().get()));
                }
            }
            blocks.finish();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while generating the table");
        }
        appendToDirectory(ByteBuffer.allocate((int) (Header.dataStart(entries.size()) - directoryPosition)));
        progress.accept(1);
        return new Header(entries.size(), position, (int) directoryChecksum.getValue()).toBytes();
    }

    private void write(Done done) throws IOException {
        Entry entry = done.entry();
        if (position == columnStart) {
            columnChecksum = entry.startChecksum();
            headings = ByteBuffer.allocate(entry.hasCurves() ? (int) entry.curveCount() * Curves.HEADING_BYTES : 0)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        append(done.block().bytes());
        for (Curve curve : done.block().curves()) {
            curve.writeHeading(headings, (int) (position - columnStart));
            append(curve.body());
            if (position - columnStart + headings.capacity() > Curves.MAX_BYTES) {
                throw new IOException("the curves of " + entry.method() + " exceed 1 GiB; use a smaller grid");
            }
        }
        if (done.task().endsColumn()) {
            long unpadded = position + headings.capacity();
            append(ByteBuffer.allocate((int) (Entry.aligned(unpadded) - unpadded)));
            append(headings.clear());
            appendToDirectory(
                    entry.placed(columnStart, position - columnStart).toBytes((int) columnChecksum.getValue()));
            columnStart = position;
        }
        doneCost += done.task().cost();
        progress.accept(Math.min(1, doneCost / totalCost));
    }

    private void append(ByteBuffer bytes) throws IOException {
        columnChecksum.update(bytes.duplicate());
        sink.write(bytes, position);
        position += bytes.limit();
    }

    private void appendToDirectory(ByteBuffer bytes) throws IOException {
        directoryChecksum.update(bytes.duplicate());
        sink.write(bytes, directoryPosition);
        directoryPosition += bytes.limit();
    }
}
