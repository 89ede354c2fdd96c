package org.poissontables.cli.plot.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.cli.plot.pages.ReportPage.Section;
import org.poissontables.cli.plot.pages.ReportPage.Verdict;

class ReportPageTest {
    @Test
    void aPageKeepsItsFirstSectionsAndStaysSmallEnoughToMail(@TempDir Path folder) throws IOException {
        List<List<String>> outliers = Collections.nCopies(50, List.of("μ".repeat(100)));
        ReportPage.Picture unwanted = () -> {
            throw new AssertionError("a picture was drawn for which there is no room");
        };
        List<Section> sections = IntStream.range(0, 20_000)
                .mapToObj(i -> new Section("h" + i, Verdict.ALARM, "dead", i < 1000 ? null : unwanted, outliers))
                .toList();
        Path file = folder.resolve("report.html");
        ReportPage.save(file, "run", "ALARM", Collections.nCopies(9999, "<".repeat(99)), List.of("place"), sections);
        assertThat(Files.size(file) * 4 / 3).isBetween(4_000_000L, 5_000_000L);
        assertThat(Files.readString(file))
                .contains("There is no room for", "only the worst", "<h2 id=h0>", "<h2 id=h1>")
                .contains("<td>h1000</td>")
                .doesNotContain("#h1000");
    }
}
