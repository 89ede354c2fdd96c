package org.poissontables.histograms.root;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.poissontables.histograms.root.Holder.efficiency;
import static org.poissontables.histograms.root.Holder.list;
import static org.poissontables.histograms.root.Holder.other;
import static org.poissontables.histograms.root.Holder.reference;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.histograms.HistogramFile;
import org.poissontables.histograms.HistogramFile.Entry;
import org.poissontables.histograms.Read;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.model.Summary;
import org.poissontables.histograms.open.InputFile;

class HoldersTest {
    /** The key of a TList named "top" takes 37 bytes, and ROOT adds 2 to every place. */
    private static final int FIRST_TAG = 39;

    @TempDir
    Path folder;

    private static Fixture one(double content) {
        return new Fixture("TH1F", 0, content, 0).axis(1, 0, 1);
    }

    private static Holder one(String name, double content) {
        return Holder.of(name, one(content));
    }

    private Path write(RootWriter writer) throws IOException {
        return writer.write(folder.resolve("file"));
    }

    private List<String> sums(Holder... items) throws IOException {
        RootWriter writer = new RootWriter(Compression.ZLIB).add("top", list("TList", "top", items));
        try (HistogramFile file = HistogramFile.open(write(writer))) {
            return file.list().stream()
                    .map(entry -> entry.name() + "=" + (int) entry.sum())
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void listsOfEveryKindNestAndUnknownObjectsArePassedOver(Compression compression) throws IOException {
        Holder array = list("TObjArray", "array", reference(0), one("c", 3), list("TList", "", one("d", 4)));
        Holder cuts = other("AliCuts", new Bytes().named("cuts").ascii("anything"));
        Holder hash = list("THashList", "hash", other("Nameless", new Bytes()), one("b", 2), array);
        Path path = write(new RootWriter(compression)
                .add("dir/out", list("TList", "another name", one("a", 1), cuts, hash, one("a", 5)))
                .add("plain", one(6)));
        try (HistogramFile file = HistogramFile.open(path)) {
            assertThat(file.read("dir/out/hash/array/c").sumw()).containsExactly(0, 3, 0);
            assertThat(file.read("/dir/out;1/a").sumw()).containsExactly(0, 1, 0);
            assertThat(file.list())
                    .extracting(Entry::name, Entry::sum)
                    .containsExactly(
                            tuple("dir/out/a", 1.0),
                            tuple("dir/out/hash/b", 2.0),
                            tuple("dir/out/hash/array/c", 3.0),
                            tuple("dir/out/hash/array/TList/d", 4.0),
                            tuple("dir/out/a;2", 5.0),
                            tuple("plain", 6.0));
            assertThat(file.notes()).singleElement().asString().contains("'dir/out/cuts' is a AliCuts", "Nameless");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> file.read("dir/out"))
                    .withMessageContaining("[dir/out/a, ");
        }
    }

    @Test
    void aClassOrAnObjectMayFirstAppearInsideOneThatIsPassedOver() throws IOException {
        Holder canvas = other("TCanvas", new Bytes().pointer("TH1F", one(7).bytes("drawn")));
        int className =
                list("TList", "top", canvas).bytes().toString(ISO_8859_1).indexOf("TH1F");
        assertThat(sums(canvas, one("a", 1).ofClass(FIRST_TAG + className - 4), reference(FIRST_TAG + className - 8)))
                .containsExactly("top/a=1", "top/drawn=7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sums(canvas, one("a", 1).ofClass(FIRST_TAG + className)))
                .withMessageContaining("no class");
    }

    @Test
    void aListThatHoldsItselfEnds() throws IOException {
        int className = list("TList", "top", list("THashList", ""))
                .bytes()
                .toString(ISO_8859_1)
                .indexOf("THashList");
        assertThat(sums(list("THashList", "loop", reference(FIRST_TAG + className - 8), reference(1), one("a", 1))))
                .containsExactly("top/loop/a=1");
    }

    @Test
    void refusesListsPastTheLimits() {
        Holder nest = one("a", 1);
        for (int i = 0; i < 200; i++) {
            nest = list("TList", "l", nest);
        }
        Holder deep = nest;
        assertThatIllegalArgumentException().isThrownBy(() -> sums(deep)).withMessageContaining("64 levels");
        Holder[] many = new Holder[500_001];
        Arrays.fill(many, reference(0));
        assertThatIllegalArgumentException().isThrownBy(() -> sums(many)).withMessageContaining("limit of 500000");
    }

    private static List<String> efficiencies(Path file, String name) throws IOException {
        return Read.lines(InputFile.openEfficiencies(
                file.toString(), InputStream.nullInputStream(), Selection.of(name), note -> {}));
    }

    @Test
    void anEfficiencyGivesItsTwoHistograms() throws IOException {
        Path path = write(new RootWriter(Compression.ZLIB)
                .add("h", one(9))
                .add("trigger", efficiency("trigger", one(2), one(4).sumw2(0, 4, 0)))
                .add("top", list("TList", "top", efficiency("veto", one(1), one(8)))));
        assertThat(efficiencies(path, null))
                .hasSize(7)
                .startsWith("histogram,axis0,axis0_low,axis0_high,passed,total")
                .contains("trigger,0,0.0,1.0,2,4", "top/veto,0,0.0,1.0,1,8");
        assertThat(efficiencies(path, "top/veto")).hasSize(4).contains("top/veto,0,0.0,1.0,1,8");
        List<String> notes = new ArrayList<>();
        assertThat(InputFile.list(path.toString(), InputStream.nullInputStream(), notes::add))
                .extracting(Summary::name, Summary::type, Summary::sum)
                .containsExactly(
                        tuple("h", "TH1F", 9.0),
                        tuple("trigger", "TEfficiency", 4.0),
                        tuple("top/veto", "TEfficiency", 8.0));
        assertThat(notes).isEmpty();
        assertThat(Read.lines(Read.open(path, null))).hasSize(4);
        try (HistogramFile file = HistogramFile.open(path)) {
            assertThat(file.list()).extracting(Entry::name).contains("trigger/passed", "top/veto/total");
            assertThat(file.read("trigger/passed").sumw()).containsExactly(0, 2, 0);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> file.read("trigger"))
                    .withMessageContaining("'trigger/total'");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> efficiencies(path, "h"))
                .withMessageContaining("[trigger, top/veto]");
    }

    @Test
    void efficienciesThatCannotBeReadAreNamedAndTheOthersGiven() throws IOException {
        Path path = write(new RootWriter(Compression.ZLIB)
                .add("weighted", efficiency("weighted", one(2), one(4).sumw2(0, 8, 0)))
                .add("plain", efficiency("plain", one(1), one(4)))
                .add("wilson", efficiency("wilson", one(2), one(4), 2, 0.95))
                .add("cells", efficiency("cells", new Fixture("TH2Poly"), new Fixture("TH2Poly"))));
        List<String> notes = new ArrayList<>();
        assertThat(Read.lines(InputFile.openEfficiencies(
                        path.toString(), InputStream.nullInputStream(), Selection.of(null), notes::add)))
                .hasSize(7)
                .contains("plain,0,0.0,1.0,1,4", "wilson,0,0.0,1.0,2,4");
        assertThat(notes).hasSize(3);
        assertThat(notes.toString())
                .contains("'weighted/total' is weighted", "'cells' is a TEfficiency over a TH2Poly")
                .contains("'wilson' stores the method Wilson and the level 0.95");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> efficiencies(path, "cells"))
                .withMessageContaining("over a TH2Poly");
        assertThat(Read.lines(InputFile.openEfficiencies(
                        path.toString(), InputStream.nullInputStream(), Selection.of("p*"), notes::add)))
                .hasSize(4);
    }

    @Test
    void aWeightedEfficiencyIsRefusedWithItsBin() throws IOException {
        Path path = write(new RootWriter(Compression.NONE).add("e", efficiency("e", one(2), one(4).sumw2(0, 8, 0))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> efficiencies(path, null))
                .withMessageContainingAll("'e/total' is weighted", "bin 1");
    }
}
