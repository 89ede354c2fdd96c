package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.NotInTableException;
import org.poissontables.ShiftColumn;
import org.poissontables.generator.files.GridFile;
import org.poissontables.generator.text.Lists;
import org.poissontables.generator.text.Numbers;

class TableGeneratorTest {
    private static final ConfidenceLevel LEVEL = ConfidenceLevel.parse("91%");

    @TempDir
    Path folder;

    private static Grid grid(String methods, long lastCount) {
        return Grid.of(Lists.methods(methods), List.of(LEVEL), List.of(0.0, 3.27), lastCount);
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
    void theSampleOfTheCurrentFormatIsReproducedAndOnlyOnce() throws Exception {
        Path table = folder.resolve("sample.ptab");
        String[] arguments = {
            "../reader/src/test/resources/format-1.grid",
            table.toString(),
            folder.resolve("stamp").toString()
        };
        GridFile.main(arguments);
        assertThat(Files.mismatch(table, Path.of("../reader/src/test/resources/format-1.ptab")))
                .isEqualTo(-1);
        Files.writeString(table, "untouched");
        GridFile.main(arguments);
        assertThat(table).hasContent("untouched");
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
        Grid huge = Grid.of(List.of(Method.GARWOOD), Lists.levels("10:99:0.1"), List.of(), 1_000_000_000_000L);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TableGenerator.of(huge).write(folder.resolve("huge")))
                .withMessageContaining("12.7 PiB");
        assertThat(folder).isEmptyDirectory();
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Grid.of(List.of(Method.CLS), Lists.levels("10:99:0.1"), Lists.numbers("b", "0:99:0.01"), 9))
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

    @Test
    void listsAreSteppedInDecimal() {
        assertThat(Lists.numbers("b", "0:0.3:0.1,7")).containsExactly(0.0, 0.1, 0.2, 0.3, 7.0);
        assertThat(Lists.levels("90%:91%:0.5%,1:2:1sigma").toString()).isEqualTo("[90%, 90.5%, 91%, 1sigma, 2sigma]");
        for (String bad : List.of("1:0:1", "0:1:0", "0:1", "1,,2", "0:1e300:1e-300", "1d", "NaN", "1e999999999")) {
            assertThatIllegalArgumentException().as(bad).isThrownBy(() -> Lists.numbers("b", bad));
        }
        assertThat(Numbers.count("n", "1.2e+01")).isEqualTo(12);
        assertThatIllegalArgumentException().isThrownBy(() -> Numbers.count("n", "9007199254740992.5"));
    }
}
