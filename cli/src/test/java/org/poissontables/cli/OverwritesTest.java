package org.poissontables.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritesTest {
    private static final String COUNTS = "count\n100\n101\n99\n";

    @TempDir
    Path folder;

    private Path kept;

    @BeforeEach
    void writeFiles() throws IOException {
        kept = Files.writeString(Files.createDirectory(folder.resolve("good")).resolve("kept.csv"), COUNTS);
        Files.writeString(folder.resolve("run.csv"), "count\n102\n98\n100\n");
        Files.createSymbolicLink(folder.resolve("link.svg"), kept);
        Files.createLink(folder.resolve("hard.csv"), kept);
    }

    private Run run(String line) {
        return Run.of(line.replace("@", folder + "/"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check @good/kept.csv --reference @run.csv --report @good/kept.csv",
                "check @run.csv --reference @run.csv @good/kept.csv --out @good/../good/kept.csv",
                "check @run.csv --reference @good --out=@good/kept.csv",
                "check @run.csv --reference @good --plot @link.svg",
                "check @run.csv --reference @run.csv --mask @good/kept.csv --out @hard.csv",
                "trigger @link.svg --expected 100 --out @good/kept.csv",
                "scan @run.csv --expected-histogram @good/kept.csv:a:b --out @good/kept.csv",
                "errorbars @good/kept.csv --out @good/kept.csv",
                "interval --batch @good/kept.csv --out @good/kept.csv",
                "interval 3 --table @good/kept.csv --out @good/kept.csv",
                "ratio @run.csv @good/kept.csv --plot @link.svg",
                "export @good/kept.csv --out @good/kept.csv"
            })
    void anOutputThatNamesAnInputIsRefused(String line) {
        run(line).assertRefused(2, "would replace the input");
        assertThat(kept).hasContent(COUNTS);
    }

    @Test
    void twoOutputsCannotShareAFile() {
        run("check @run.csv --reference @good --out @new --report @./new").assertRefused(2, "another output");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void anEarlierOutputIsReplaced() throws IOException {
        Path earlier = Files.writeString(folder.resolve("good/earlier.csv"), "old");
        assertThat(run("errorbars @good/kept.csv --out @good/earlier.csv").status())
                .isZero();
        assertThat(earlier).content().startsWith("count,");
    }
}
