package org.poissontables.generator;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.poissontables.IntervalTable;
import org.poissontables.generator.files.Replacement;
import org.poissontables.generator.parallel.InOrder;
import org.poissontables.generator.writer.TableWriter;

/** Turns a {@link Grid} into a table. The same grid gives the same bytes on any JDK and any number of threads. */
public final class TableGenerator {
    private static final long MAX_IN_MEMORY = 1L << 30;

    private final Grid grid;
    private final int threads;
    private final DoubleConsumer progress;

    private TableGenerator(Grid grid, int threads, DoubleConsumer progress) {
        this.grid = grid;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a generator that uses every core. */
    public static TableGenerator of(Grid grid) {
        return new TableGenerator(grid, Runtime.getRuntime().availableProcessors(), done -> {});
    }

    /** Returns a generator that uses this many threads, from 1 to 1024. */
    public TableGenerator withThreads(int count) {
        return new TableGenerator(grid, InOrder.checkThreads(count), progress);
    }

    /** Returns a generator that reports the share of the work done, from 0 to 1, on the calling thread. */
    public TableGenerator withProgress(DoubleConsumer listener) {
        return new TableGenerator(grid, threads, listener);
    }

    /**
     * Streams the table to a file, in memory that does not grow with the counts. It writes beside the target, syncs and
     * renames, so a failure leaves any previous table intact, and a running reader keeps the table that it opened.
     *
     * @throws IllegalArgumentException if the table will not fit the disk; nothing is computed then
     * @throws IOException if writing fails, or the thread is interrupted
     */
    public void write(Path file) throws IOException {
        try (Replacement replacement = Replacement.of(file)) {
            long free = replacement.usableSpace();
            if (grid.fileSize() > free) {
                throw new IllegalArgumentException("the table would take " + Grid.describeSize((double) grid.fileSize())
                        + " (" + grid.fileSize() + " bytes), and the disk of " + file + " has "
                        + Grid.describeSize((double) free) + " free; use a smaller grid or another disk");
            }
            FileChannel channel = replacement.channel();
            ByteBuffer header = new TableWriter(
                            grid.entries(), threads, progress, (bytes, position) -> write(channel, bytes, position))
                    .writeBody();
            // The signature goes in last, so that what a crash leaves behind cannot pass for a table.
            channel.force(false);
            write(channel, header, 0);
            replacement.commit();
        }
    }

    private static void write(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }

    /**
     * Computes the table in memory, off the heap.
     *
     * @throws IllegalArgumentException if it would exceed 1 GiB
     * @throws UncheckedIOException if the thread is interrupted
     */
    public IntervalTable inMemory() {
        if (grid.fileSize() > MAX_IN_MEMORY) {
            throw new IllegalArgumentException(
                    "a table in memory takes at most 1 GiB, and this one has " + grid + "; write it to a file");
        }
        Image image = new Image((int) grid.fileSize());
        try {
            image.write(new TableWriter(grid.entries(), threads, progress, image).writeBody(), 0);
            return IntervalTable.read(new ByteArrayInputStream(image.bytes, 0, image.length), "the computed table");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table's bytes on the heap. It grows, since the length of curves is only estimated. */
    private static final class Image implements TableWriter.Sink {
        private byte[] bytes;
        private int length;

        Image(int expectedLength) {
            bytes = new byte[expectedLength];
        }

        @Override
        public void write(ByteBuffer more, long position) {
            length = Math.max(length, Math.toIntExact(position + more.remaining()));
            if (length > bytes.length) {
                bytes = Arrays.copyOf(bytes, length + length / 4);
            }
            more.get(bytes, (int) position, more.remaining());
        }
    }
}
