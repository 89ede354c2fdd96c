package org.poissontables.histograms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.histograms.HistogramFile.Entry;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.rows.Rows;

class HistogramFileTest {
    private static final String X = "{'type':'regular','lower':0,'upper':1,'bins':2,'underflow':true,'overflow':false}";
    private static final String FLAG = "{'type':'boolean'}";

    @TempDir
    Path folder;

    private Path run;

    private static String histogram(String name, String axes, String storage) {
        return "'" + name + "':{'axes':[" + axes + "],'storage':{" + storage + "}}";
    }

    private Path write(String name, String... histograms) throws IOException {
        return Files.writeString(folder.resolve(name), ("{" + String.join(",", histograms) + "}").replace('\'', '"'));
    }

    @BeforeEach
    void writeRun() throws IOException {
        run = write(
                "run.json",
                histogram("data", X, "'type':'int','values':[1,2,3]"),
                histogram("mc", X, "'type':'weighted','values':[0.5,1,1.5],'variances':[0.25,0.5,0.75]"),
                histogram("map", X + "," + FLAG, "'type':'weighted','values':[1,2,3,4,5,6],'variances':[1,2,3,4,5,6]"),
                histogram("profile", X, "'type':'mean'"));
    }

    @Test
    void listsAndReads() throws IOException {
        try (HistogramFile file = HistogramFile.open(run)) {
            assertThat(file.list())
                    .containsExactly(
                            new Entry("data", "int", 3, 6),
                            new Entry("mc", "weighted", 3, 3),
                            new Entry("map", "weighted", 6, 21));
            assertThat(file.notes()).singleElement().asString().contains("'profile' is a profile");
            Histogram map = file.read("map");
            assertThat(map.shape()).containsExactly(3, 2);
            assertThat(map.edges(0)).containsExactly(Double.NEGATIVE_INFINITY, 0, 0.5, 1);
            assertThat(map.labels(1)).containsExactly("false", "true");
            assertThat(map.withoutFlow().sumw()).containsExactly(3, 4, 5, 6);
            assertThat(map.withoutFlow().edges(0)).containsExactly(0, 0.5, 1);
            assertThat(map.counts().size()).isEqualTo(6);
            assertThatIllegalArgumentException().isThrownBy(() -> map.edges(1));
            Histogram mc = file.read("mc");
            assertThat(mc.isWeighted()).isTrue();
            assertThat(mc.sumw2()).containsExactly(0.25, 0.5, 0.75);
            assertThatIllegalArgumentException().isThrownBy(mc::counts).withMessageContaining("weighted");
        }
    }

    @Test
    void saysWhetherRowsHoldCounts() throws IOException {
        try (Rows map = Read.open(run, "map");
                Rows all = Read.open(run, null)) {
            assertThat(((BinRows) map).holdsCounts()).isTrue();
            assertThat(((BinRows) all).holdsCounts()).isFalse();
        }
    }

    private List<String> joined(Path file, String histogram, Object companion) throws IOException {
        return Read.lines(InputFile.join(Read.open(file, histogram), companion.toString(), "b", false, note -> {}));
    }

    @Test
    void findsACompanionByNameOrFileOrBoth() throws IOException {
        assertThat(joined(run, "data", "mc"))
                .startsWith("histogram,axis0,axis0_low,axis0_high,count,b")
                .endsWith("data,1,0.5,1.0,3,1.5");
        String other = histogram("other", X, "'type':'double','values':[0,0,0.25]");
        Path reference = write("a:b.json", other, histogram("data", X, "'type':'int','values':[7,8,9]"));
        assertThat(joined(run, "data", reference)).endsWith("data,1,0.5,1.0,3,9");
        assertThat(joined(run, "data", reference + ":other")).endsWith("data,1,0.5,1.0,3,0.25");
        assertThat(joined(run, "data", write("one.json", other))).endsWith("data,1,0.5,1.0,3,0.25");
        assertThat(joined(run, null, run)).contains("data,1,0.5,1.0,,,,3,3,3", "mc,1,0.5,1.0,,,,1.5,0.75,1.5");
    }

    @Test
    void aWeightedCompanionHasErrors() throws IOException {
        List<Double> errors = new ArrayList<>();
        try (Rows rows = InputFile.join(
                InputFile.join(Read.open(run, "data"), "mc", "b", false, note -> {}), "data", "e", false, note -> {})) {
            assertThat(List.of(rows.hasError(4), rows.hasError(5), rows.hasError(6)))
                    .containsExactly(false, true, false);
            rows.forEach(() -> errors.add(rows.error(5)));
        }
        assertThat(errors).containsExactly(0.5, Math.sqrt(0.5), Math.sqrt(0.75));
        // The first of the namesakes is plain.
        try (Rows rows = InputFile.join(Read.open(run, null), run.toString(), "b", false, note -> {})) {
            assertThat(rows.hasError(rows.names().size() - 1)).isTrue();
        }
    }

    @Test
    void refusesACompanionThatDoesNotFit() throws IOException {
        Path wider = write("wider.json", histogram("data", X.replace(":1,", ":2,"), "'type':'int','values':[1,2,3]"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> joined(run, "data", wider))
                .withMessageContaining("from 0 to 0.5 against bin '0' from 0 to 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> joined(run, "data", "map"))
                .withMessageContaining("1 axes against 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> joined(run, null, "mc"))
                .withMessageContaining("--histogram");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> joined(run, "data", "absent.root"))
                .withMessageContaining("name a file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InputFile.join(Read.open(run, "data"), "mc", "n2", true, note -> {}))
                .withMessageContaining("weighted");
    }
}
