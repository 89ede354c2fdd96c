package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTest {
    @TempDir
    Path folder;

    private final IntervalTable sound = IntervalTable.open(TableBytes.FORMAT_1);

    DamagedFileTest() throws IOException {}

    static List<Path> samples() {
        return List.of(TableBytes.FORMAT_1, TableBytes.CURVES);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void refusesAFileTruncatedAtAnyLength(Path sample) throws IOException {
        Path file = Files.copy(sample, folder.resolve("cut.ptab"));
        try (RandomAccessFile cut = new RandomAccessFile(file.toFile(), "rw")) {
            for (long length = cut.length() - 1; length >= 0; length--) {
                cut.setLength(length);
                assertThatThrownBy(() -> IntervalTable.open(file))
                        .isInstanceOf(TableFormatException.class)
                        .hasMessageContaining(length == 0 ? "is empty" : length < 8 ? "signature" : "truncated");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noticesAnyFlippedByte(Path sample) throws IOException {
        TableBytes table = new TableBytes(sample);
        byte[] bytes = table.bytes.array();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= (byte) (1 << i % 8);
            assertThatThrownBy(() -> table.read().preload()).as("byte %d", i).isInstanceOf(TableFormatException.class);
            bytes[i] ^= (byte) (1 << i % 8);
        }
    }

    @Test
    void aDamagedColumnLeavesTheOthersUsable() throws IOException {
        TableBytes table = new TableBytes();
        table.bytes.put(table.bytes.limit() - 100, (byte) 0x55);
        IntervalTable damaged = table.read();
        assertThatThrownBy(() -> damaged.column(Method.LIKELIHOOD_RATIO, TableBytes.NINETY))
                .hasMessageContaining("checksum of its column for likelihood-ratio at 90%");
        assertThat(damaged.column(Method.GARWOOD, TableBytes.ONE_SIGMA).upper(0))
                .isEqualTo(1.841021645009263536951);
    }

    @Test
    void namesWhatIsNotATable() throws IOException {
        assertThatThrownBy(() -> IntervalTable.open(folder))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("is a directory");
        Path text = Files.writeString(folder.resolve("a.csv"), "count\n1\n".repeat(20));
        assertThatThrownBy(() -> IntervalTable.open(text))
                .isInstanceOf(TableFormatException.class)
                .hasMessageContaining("is not a poisson-tables table");
    }

    @Test
    void asksForANewerReleaseForANewerVersion() throws IOException {
        TableBytes table = new TableBytes();
        table.bytes.putInt(8, 2);
        assertThatThrownBy(table.reseal()::read)
                .isInstanceOf(TableFormatException.class)
                .hasMessageContaining("format version 2");
    }

    @Test
    void skipsKindsAndMethodsOfLaterReleases() throws IOException {
        TableBytes table = new TableBytes();
        table.bytes.putInt(TableBytes.entry(0) + 64, 99).put(TableBytes.entry(3), (byte) 'z');
        assertThat(table.reseal().read().columns().toString())
                .isEqualTo("[garwood at 1sigma, feldman-cousins at 90% with background 3]");
        assertRightOrRefused(table);
    }

    @ParameterizedTest
    @ValueSource(
            longs = {-1, -64, 64, 448, 1 << 20, 1L << 30, 1L << 40, Long.MAX_VALUE - 63, Long.MAX_VALUE, Long.MIN_VALUE
            })
    void refusesSizesAndOffsetsThatLie(long lie) throws IOException {
        for (int at : new int[] {
            16, TableBytes.entry(2) + 48, TableBytes.entry(2) + 56, TableBytes.entry(2) + 72, TableBytes.entry(2) + 80
        }) {
            TableBytes table = new TableBytes();
            table.bytes.putLong(at, lie);
            Path file = Files.write(
                    Files.createTempFile(folder, "lie", ""),
                    table.reseal().bytes.array());
            assertThatThrownBy(() -> IntervalTable.open(file).preload())
                    .as("at %d", at)
                    .isInstanceOf(TableFormatException.class);
        }
    }

    @Test
    void aFuzzedHeaderOrDirectoryGivesAnErrorOrTheRightAnswers() throws IOException {
        Random random = new Random(4);
        int answered = 0;
        for (int round = 0; round < 4000; round++) {
            TableBytes table = new TableBytes();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = 8 + random.nextInt(TableBytes.entry(4) - 16);
                switch (random.nextInt(3)) {
                    case 0 -> table.bytes.put(at, (byte) random.nextInt());
                    case 1 -> table.bytes.putInt(at & -4, random.nextInt(20) - 2);
                    default ->
                        table.bytes.putLong(at & -8, table.bytes.getLong(random.nextInt(TableBytes.entry(4)) & -8));
                }
            }
            answered += assertRightOrRefused(table.reseal());
        }
        assertThat(answered).as("columns that still answer").isBetween(1000, 15_000);
    }

    /** Returns how many columns answered. */
    private int assertRightOrRefused(TableBytes table) throws IOException {
        int answered = 0;
        try {
            IntervalTable opened =
                    IntervalTable.open(Files.write(Files.createTempFile(folder, "fuzz", ""), table.bytes.array()));
            for (ColumnInfo info : opened.columns()) {
                Column got = opened.column(info.method(), info.level(), info.background());
                assertThat(sound.holds(info.method(), info.level(), got.maxCount(), info.background()))
                        .isTrue();
                Column want = sound.column(info.method(), info.level(), info.background());
                for (long n : new long[] {0, 7, got.lastStoredCount(), got.maxCount()}) {
                    assertThat(got.interval(n)).isEqualTo(want.interval(n));
                }
                answered++;
            }
        } catch (TableFormatException | NotInTableException refused) {
            assertThat(refused).hasMessageContaining(folder.toString());
        }
        return answered;
    }

    /** A sparse file, so it takes no room: zeros, but for one pair in each gibibyte. */
    @Test
    void readsAColumnLongerThanTwoGibibytes() throws IOException {
        long pairs = (1L << 27) + 1000;
        long[] marked = {5, (1L << 26) - 1, 1L << 26, pairs - 1};
        TableBytes table = new TableBytes();
        int entry = TableBytes.entry(3);
        long start = table.bytes.getLong(entry + 72);
        table.bytes
                .putLong(entry + 56, pairs - 1)
                .putLong(entry + 80, 16 * pairs)
                .putLong(16, start + 16 * pairs);
        Path file = folder.resolve("long.ptab");
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.READ)) {
            for (long n : marked) {
                channel.write(
                        ByteBuffer.allocate(16)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putDouble(n)
                                .putDouble(n + 0.5)
                                .flip(),
                        start + 16 * n);
            }
            CRC32C crc = new CRC32C();
            crc.update(table.bytes.array(), entry, 68);
            for (int half = 0; half < 2; half++) {
                crc.update(channel.map(FileChannel.MapMode.READ_ONLY, start + half * 8 * pairs, 8 * pairs));
            }
            table.bytes.putInt(entry + 68, (int) crc.getValue());
            channel.write(table.reseal().bytes.limit((int) start), 0);
        }
        assertThat(file.toFile().setReadOnly()).isTrue();
        ShiftColumn column = IntervalTable.open(file).column(Method.LIKELIHOOD_RATIO, TableBytes.NINETY);
        double[] upper = new double[marked.length];
        column.endpoints(marked, new double[marked.length], upper);
        assertThat(upper)
                .containsExactly(Arrays.stream(marked).mapToDouble(n -> n + 0.5).toArray());
        assertThat(column.lower(pairs - 1, 1)).isEqualTo(pairs - 2);
        assertThatThrownBy(() -> column.lower(pairs)).isInstanceOf(NotInTableException.class);
    }
}
