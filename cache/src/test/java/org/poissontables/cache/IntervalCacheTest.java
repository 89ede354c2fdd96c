package org.poissontables.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.cache.IntervalCache.Source;
import org.poissontables.cache.store.SharedMap;
import org.poissontables.cache.store.Slot;
import org.poissontables.generator.IntervalSolver;

@Timeout(120)
class IntervalCacheTest {
    private static final ConfidenceLevel LEVEL = CacheProcess.LEVEL;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final double[] ends = new double[2];

    private Path file() {
        return folder.resolve("intervals.cache");
    }

    private IntervalCache open(long capacity) throws IOException {
        return IntervalCache.open(file(), CacheProcess.DENSE, capacity, warnings::add);
    }

    private Process running(String task) throws IOException {
        return awaitRunning(CacheProcess.start(true, task, file()));
    }

    private static Process awaitRunning(Process process) throws IOException {
        assertThat(process.inputReader().readLine()).isEqualTo("running");
        return process;
    }

    @Test
    void answersFromTheTableThenTheCacheThenTheSolverWithTheSameDoubles() throws IOException {
        try (IntervalCache cache = open(1000)) {
            assertThat(cache.lookup(Method.CLS, LEVEL, 10, 1.5, ends)).isEqualTo(Source.TABLE);
            assertThat(cache.lookup(Method.GARWOOD, LEVEL, 10, 7, ends)).isEqualTo(Source.TABLE);
            for (Method method : Method.values()) {
                assertThat(cache.lookup(method, LEVEL, 11, 9.5, ends)).isEqualTo(Source.COMPUTED);
            }
        }
        try (IntervalCache cache = open(1000)) {
            for (Method method : Method.values()) {
                assertThat(cache.lookup(method, LEVEL, 11, 9.5, ends)).isEqualTo(Source.CACHE);
                assertThat(new Interval(ends[0], ends[1]))
                        .isEqualTo(IntervalSolver.of(method, LEVEL).interval(11, 9.5));
                assertThatThrownBy(() -> cache.interval(method, LEVEL, 11, -1))
                        .isInstanceOf(InvalidValueException.class);
                assertThatThrownBy(() -> cache.interval(method, LEVEL, -1, 1.5))
                        .isInstanceOf(InvalidValueException.class);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFilledCacheHitsWithoutAllocating() throws IOException {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (IntervalCache cache = open(1000)) {
            assertThat(cache.fill(Method.CLS, LEVEL, new double[] {0.7, 3.27}, 49))
                    .isTrue();
            long before = threads.getCurrentThreadAllocatedBytes();
            int hits = 0;
            for (int i = 0; i < 100_000; i++) {
                hits += cache.lookup(Method.CLS, LEVEL, i % 50, 3.27, ends) == Source.CACHE ? 1 : 0;
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
            assertThat(hits).isEqualTo(100_000);
        }
    }

    @Test
    void aFullCacheStillAnswersAndSaysSoOnce() throws IOException {
        try (IntervalCache cache = open(100)) {
            CacheProcess.lookUp(cache, 0, 3000);
            assertThat(CacheProcess.lookUp(cache, 0, 100)).isZero();
            assertThat(CacheProcess.lookUp(cache, 0, 3000)).isGreaterThan(2000);
            assertThat(cache.fill(Method.CLS, LEVEL, new double[] {2}, 5)).isFalse();
        }
        assertThat(warnings).singleElement().asString().contains("is full");
    }

    @Test
    void aCorrectionPassesOverOnlyTheOlderEntriesOfItsMethod() throws IOException {
        SharedMap map = SharedMap.open(file(), 100, warnings::add);
        Interval marked = new Interval(0, 99);
        map.write(new Slot().select(1, Method.CLS, LEVEL.alpha(), 2, 3).fill(marked));
        map.write(new Slot().select(2, Method.CLS, LEVEL.alpha(), 2, 4).fill(marked));
        map.write(new Slot()
                .select(1, Method.FELDMAN_COUSINS, LEVEL.alpha(), 2, 3)
                .fill(marked));
        try (IntervalCache cache = new IntervalCache(CacheProcess.DENSE, map, Map.of(Method.CLS, 2))) {
            assertThat(cache.interval(Method.CLS, LEVEL, 3, 2))
                    .isEqualTo(IntervalSolver.of(Method.CLS, LEVEL).interval(3, 2));
            assertThat(cache.lookup(Method.CLS, LEVEL, 3, 2, ends)).isEqualTo(Source.CACHE);
            assertThat(cache.interval(Method.CLS, LEVEL, 4, 2)).isEqualTo(marked);
            assertThat(cache.interval(Method.FELDMAN_COUSINS, LEVEL, 3, 2)).isEqualTo(marked);
        }
    }

    @Test
    void methodsHaveDistinctKeys() {
        assertThat(Stream.of(Method.values()).map(method -> method.id().hashCode()))
                .doesNotHaveDuplicates();
    }

    private void copySample(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/" + name))) {
            Files.copy(in, file());
        }
    }

    /** Releases wrote these, under the versions 1 and 2 of the numerics: never replace them. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1.cache.gz", "format-1-numerics-2.cache.gz"})
    void aReleasedFileOpensWhole(String sample) throws IOException {
        copySample(sample);
        try (IntervalCache cache = IntervalCache.open(file(), CacheProcess.DENSE)) {
            assertThat(CacheProcess.lookUp(cache, 0, 40)).isZero();
            assertThat(CacheProcess.lookUp(cache, 0, 45)).isEqualTo(5);
            assertThat(CacheProcess.lookUp(cache, 0, 45)).isZero();
        }
    }

    @Test
    void aDamagedValueIsComputedAgain() throws IOException {
        copySample("format-1.cache.gz");
        byte[] bytes = Files.readAllBytes(file());
        double upper = IntervalSolver.of(Method.FELDMAN_COUSINS, LEVEL)
                .interval(7, 0.01)
                .upper();
        byte[] stored = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(upper)
                .array();
        bytes[
                new String(bytes, StandardCharsets.ISO_8859_1)
                        .indexOf(new String(stored, StandardCharsets.ISO_8859_1))] ^= 1;
        Files.write(file(), bytes);
        try (IntervalCache cache = open(1)) {
            assertThat(CacheProcess.lookUp(cache, 0, 40)).isOne();
        }
        assertThat(warnings).singleElement().asString().contains("damaged");
    }

    @Test
    void refusesAndKeepsWhatIsNotAWholeCache() throws IOException {
        copySample("format-1.cache.gz");
        byte[] whole = Files.readAllBytes(file());
        Files.write(file(), Arrays.copyOf(whole, 5000));
        assertThatThrownBy(() -> open(1)).isInstanceOf(IOException.class).hasMessageContaining("damaged");
        byte[] altered = whole.clone();
        altered[0] ^= 1;
        Files.write(file(), altered);
        assertThatThrownBy(() -> open(1)).isInstanceOf(IOException.class).hasMessageContaining("damaged");
        Files.writeString(file(), "count\n1\n");
        assertThatThrownBy(() -> open(1))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not a poisson-tables cache");
        assertThat(file()).hasContent("count\n1\n");
    }

    @Test
    void twoProcessesCreateAndFillOneCacheAtOnce() throws Exception {
        List<Process> both = List.of(
                CacheProcess.start(true, "wait-then-fill", file()), CacheProcess.start(true, "wait-then-fill", file()));
        for (Process process : both) {
            awaitRunning(process);
        }
        for (Process process : both) {
            process.getOutputStream().close();
        }
        for (Process process : both) {
            assertThat(process.inputReader().lines()).isEmpty();
            assertThat(process.waitFor()).isZero();
        }
        try (IntervalCache cache = open(1)) {
            assertThat(CacheProcess.lookUp(cache, 0, 20_000)).isZero();
        }
    }

    @Test
    void outlivesAWriterKilledInFullFlow() throws Exception {
        Process writer = running("write");
        try (IntervalCache cache = open(1)) {
            assertThat(writer.destroyForcibly().waitFor())
                    .as("killed before it finished")
                    .isNotZero();
            assertThat(CacheProcess.lookUp(cache, 0, 30_000)).isLessThan(30_000);
            assertThat(CacheProcess.lookUp(cache, 0, 30_000)).isZero();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void outlivesAWriterKilledWhileItHoldsEveryLock() throws Exception {
        try (IntervalCache cache = open(10_000)) {
            CacheProcess.lookUp(cache, 0, 500);
            Process holder = running("hold-locks");
            assertThat(CacheProcess.lookUp(cache, 0, 1000)).isEqualTo(500);
            holder.destroyForcibly().waitFor();
            assertThat(CacheProcess.lookUp(cache, 0, 1000)).isEqualTo(500);
            assertThat(CacheProcess.lookUp(cache, 0, 1000)).isZero();
        }
    }

    /** The process has no SLF4J provider, so this also shows that SLF4J is quiet. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void answersInSilenceWhileTheJvmExits(boolean existing) throws Exception {
        if (existing) {
            copySample("format-1.cache.gz");
        }
        Process process = CacheProcess.start(true, "exit", file());
        assertThat(process.inputReader().lines()).containsExactly("computed 5 then 0");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anInterruptIsNotDamage() throws IOException {
        try (IntervalCache cache = open(100)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> open(100)).isInstanceOf(InterruptedIOException.class);
            assertThat(CacheProcess.lookUp(cache, 0, 10)).isEqualTo(10);
            assertThat(CacheProcess.lookUp(cache, 0, 10)).isZero();
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void anInterruptAtAnyMomentOfOpeningIsReportedAsOne() throws Exception {
        open(100).close();
        for (int micros = 0; micros < 6000; micros += 60) {
            FutureTask<String> opening = new FutureTask<>(() -> {
                try {
                    open(100).close();
                    return "opened";
                } catch (InterruptedIOException e) {
                    return "interrupted";
                }
            });
            Thread thread = new Thread(opening);
            thread.start();
            LockSupport.parkNanos(1000L * micros);
            thread.interrupt();
            assertThat(opening.get()).isIn("opened", "interrupted");
        }
        try (IntervalCache cache = open(100)) {
            assertThat(CacheProcess.lookUp(cache, 0, 10) + CacheProcess.lookUp(cache, 0, 10))
                    .isEqualTo(10);
        }
    }

    @Test
    void aLookupAfterClosingSaysSo() throws IOException {
        IntervalCache cache = open(100);
        cache.close();
        assertThatThrownBy(() -> CacheProcess.lookUp(cache, 0, 1)).hasMessageContaining("is closed");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDanglingLinkIsFollowed() throws IOException {
        Files.createSymbolicLink(file(), Path.of("real.cache"));
        open(100).close();
        assertThat(file()).isSymbolicLink();
        assertThat(folder.resolve("real.cache")).isNotEmptyFile();
    }

    @Test
    void listsTheFlagsThatAJvmLacks() throws Exception {
        Process process = CacheProcess.start(false, "fill", file());
        assertThat(process.inputReader().readLine())
                .contains("these JVM flags", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
        assertThat(process.waitFor()).isNotZero();
        assertThat(folder).isEmptyDirectory();
    }
}
