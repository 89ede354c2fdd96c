package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.NotInTableException;
import org.poissontables.ShiftColumn;

class TableGeneratorTest {
    private static final ConfidenceLevel LEVEL = ConfidenceLevel.parse("91%");
    private static final List<ConfidenceLevel> MANY_LEVELS = IntStream.rangeClosed(100, 990)
            .mapToObj(i -> ConfidenceLevel.of(i / 1000.0))
            .toList();

    @TempDir
    Path folder;

    private static Grid grid(String methods, long lastCount) {
        List<Method> named = methods.equals("all")
                ? List.of(Method.values())
                : Stream.of(methods.split(",")).map(Method::parse).toList();
        return Grid.of(named, List.of(LEVEL), List.of(0.0, 3.27), lastCount);
    }

    @Test
    void tablesAndDirectCallsGiveTheSameDoubles() {
        IntervalTable table = TableGenerator.of(grid("all", 1100)).inMemory();
        for (Method method : Method.values()) {
            Column column = table.column(method, LEVEL, 3.27);
            // A fresh solver each time, so that nothing it remembers can help it.
            LongStream.concat(
                            LongStream.rangeClosed(0, 1100).filter(n -> n % 7 < 2),
                            LongStream.of(1101, 1L << 30, 1L << 53))
                    .filter(n -> n <= column.maxCount())
                    .forEach(n -> assertThat(column.interval(n))
                            .as("%s, n %d", method, n)
                            .isEqualTo(IntervalSolver.of(method, LEVEL).interval(n, 3.27)));
        }
    }

    @Test
    void theBytesDependOnNeitherThreadsNorOrder() throws IOException {
        TableGenerator.of(grid("crow-gardner,fc,garwood", 20_000))
                .withThreads(1)
                .write(folder.resolve("a"));
        TableGenerator.of(grid("garwood,fc", 20_000).plus(grid("fc", 5)).plus(grid("crow-gardner", 20_000)))
                .withThreads(7)
                .write(folder.resolve("b"));
        assertThat(Files.mismatch(folder.resolve("a"), folder.resolve("b"))).isEqualTo(-1);
    }

    /** Run on each JDK, this shows that they all write the same bytes. */
    @Test
    void theSampleOfTheFirstKindsIsReproduced() throws IOException {
        Path table = folder.resolve("sample.ptab");
        List<ConfidenceLevel> ninety = List.of(ConfidenceLevel.parse("90%"));
        TableGenerator.of(Grid.of(List.of(Method.GARWOOD), List.of(ConfidenceLevel.sigma(1)), List.of(), 1000)
                        .plus(Grid.of(
                                List.of(Method.LIKELIHOOD_RATIO, Method.FELDMAN_COUSINS),
                                ninety,
                                List.of(0.0, 3.0),
                                20)))
                .write(table);
        assertThat(Files.mismatch(table, Path.of("../reader/src/test/resources/format-1.ptab")))
                .isEqualTo(-1);
    }

    @Test
    void aTableTooShortForItsSeriesSaysSo() {
        ShiftColumn column = TableGenerator.of(grid("garwood", 999)).inMemory().column(Method.GARWOOD, LEVEL);
        assertThatThrownBy(() -> column.upper(1_000_000))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("too few for its series");
    }

    @Test
    void refusesAGridThatCannotFitAndGivesItsSize() throws IOException {
        Grid huge = Grid.of(List.of(Method.GARWOOD), MANY_LEVELS, List.of(), 1_000_000_000_000L);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TableGenerator.of(huge).write(folder.resolve("huge")))
                .withMessageContaining("12.7 PiB");
        assertThat(folder).isEmptyDirectory();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of(
                        List.of(Method.CLS),
                        MANY_LEVELS,
                        IntStream.rangeClosed(0, 9900).mapToObj(i -> i / 100.0).toList(),
                        9))
                .withMessageContaining("columns");
        assertThatIllegalArgumentException().isThrownBy(() -> Grid.of(List.of(), List.of(LEVEL), List.of(), 9));
    }

    @Test
    void anInterruptLeavesThePreviousTableAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("table"), "previous");
        TableGenerator generator = TableGenerator.of(grid("blaker", 1_000_000))
                .withProgress(done -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> generator.write(file)).isInstanceOf(IOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("previous");
        assertThat(folder.toFile().list()).containsExactly("table");
    }
}
