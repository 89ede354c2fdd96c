package org.poissontables.histograms.hepdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.poissontables.histograms.Read.assertRefused;
import static org.poissontables.histograms.Samples.HEPDATA_CSV;
import static org.poissontables.histograms.Samples.HEPDATA_YAML;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.histograms.Read;
import org.poissontables.histograms.open.InputFile;

class HepDataFileTest {
    @Test
    void variablesBecomeColumnsJoinedOnTheirBins() throws IOException {
        Read yaml = Read.of(HEPDATA_YAML, null);
        assertThat(yaml.lines())
                .containsExactly(
                        "histogram,axis0,axis0_low,axis0_high,"
                                + "Data,Background,Background error +,Background error -,count",
                        "Table 1,15,10.0,20.0,4,2.5,0.3,-0.3,4",
                        "Table 1,25,20.0,30.0,1,0.8,0.1,-0.2,1");
        assertThat(yaml.notes()).singleElement().asString().contains("axis0 is 'M [GeV]'", "count is 'Data'");
        assertThat(Read.of(HEPDATA_CSV, null)).isEqualTo(yaml);
    }

    @Test
    void readsBlocksThatASpreadsheetSavedAgain() throws IOException {
        Read original = Read.of(HEPDATA_CSV, null);
        assertThat(Read.of(HEPDATA_CSV.replace(',', '\t'), null)).isEqualTo(original);
        String european = HEPDATA_CSV.replace(',', ';').replace('.', ',').replace("\n", ";;\r\n");
        assertThat(Read.of(european, null)).isEqualTo(original);
        assertRefused(european.replace("2,5", "2,500"), null, "decimals or thousands");
    }

    @Test
    void aVariableIsAHistogram() throws IOException {
        assertThat(Read.of(HEPDATA_CSV, "Data").lines())
                .containsExactly(
                        "histogram,axis0,axis0_low,axis0_high,count", "Data,15,10.0,20.0,4", "Data,25,20.0,30.0,1");
    }

    @Test
    void aBinThatABlockLacksIsMissingThere() throws IOException {
        assertThat(Read.of(HEPDATA_CSV.replace("15,10,20,4\n", ""), null).lines())
                .endsWith("Table 1,15,10.0,20.0,-,2.5,0.3,-0.3,-");
    }

    @Test
    void oneBlockKeepsItsOwnColumns() throws IOException {
        String one = "#: name: T\nM,M LOW,M HIGH,count\n15,10,20,4\n";
        assertThat(Read.of(one, null).lines()).containsExactly("M,M LOW,M HIGH,count", "15,10,20,4");
        assertThat(Read.of(one, "count").lines()).endsWith("count,15,10.0,20.0,4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M,M LOW,M HIGH          | 15,10,20 | 25,20,30 | 500",
                "#eta,#eta LOW,#eta HIGH | 0.5,0,1  | 1.5,1,2  | Background",
                "# of jets               | 0        | 1        | 1.5e3",
                "channel                 | #mu#mu   | ee       | 500",
                "\"p_{T,1}\"           | low      | high     | #tilde{g}",
                "2016                    | a        | b        | 2017"
            },
            quoteCharacter = '\'')
    void blocksAreJoinedWhateverTheirHeadersLookLike(String axes, String one, String two, String name)
            throws IOException {
        String block = axes + ",%s\n" + one + ",%s\n" + two + ",%s\n";
        for (String between : List.of("\n#: RE,,x\n", "\n", "#: block two\n", ",,,\n")) {
            for (String top : List.of(
                    "#: name: T\n",
                    "A title\n#: name: T\n",
                    "#: name: T\nA title\n",
                    "#: name: T\n# made up, by hand\n")) {
                String text = top + block.formatted("Data", 4, 1) + between + block.formatted(name, 2, 7);
                assertThat(Read.counts(text, "Data").lines()).as(text).containsExactly("4", "1");
                assertThat(Read.counts(text, name).lines()).as(text).containsExactly("2", "7");
            }
        }
    }

    @Test
    void aNumberInAHeaderIsNoCountWithOneBlockOrNoAxis() throws IOException {
        assertThat(Read.counts("#: name: T\nM,500\n15,2\n25,7\n", "500").lines())
                .containsExactly("2", "7");
        assertThat(Read.counts("#: name: T\nData\n4\n\n500\n2\n", "Data").lines())
                .containsExactly("4");
    }

    private static List<String> tablesOf(String name, int value, String error, String label) {
        return List.of(
                """
                independent_variables:
                - {header: {name: PT}, values: [{value: 15}]}
                dependent_variables:
                - {header: {name: %s}, values: [{value: %d, errors: [{symerror: %s, label: %s}]}]}
                """.formatted(name, value, error, label),
                "#: name: T\nPT,%s,%4$s +,%4$s -\n15,%d,%s,-%3$s\n".formatted(name, value, error, label));
    }

    @ParameterizedTest
    @CsvSource({
        "412, 3, stat",
        "412, 0.7%, stat",
        "412, 15, Stat.",
        "96, 40, statistical",
        "96, 35%, stat",
        "1, 0.1, stat"
    })
    void anErrorThatNoCountHasStopsTheGuess(int value, String error, String label) throws IOException {
        for (String name : List.of("Events", "N")) {
            for (String table : tablesOf(name, value, error, label)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Read.counts(table, null))
                        .withMessageContainingAll("'" + label + "' error of " + error, "--count-column");
                assertThat(Read.counts(table, name).notes()).anyMatch(note -> note.startsWith("warning"));
                assertThat(Read.of(table, name).notes()).anyMatch(note -> note.startsWith("warning"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "412, 20.3, stat",
        "412, 5%, stat",
        "220, 10, stat",
        "1, 2.3, stat",
        "1, 0.63, stat",
        "0, 1.84, stat",
        "412, 0, stat",
        "412, 3, sys",
        "412, 60, stat+syst"
    })
    void theErrorsOfCountsPassHoweverTheyAreRounded(int value, String error, String label) throws IOException {
        for (String table : tablesOf("Events", value, error, label)) {
            assertThat(Read.counts(table, null).lines()).containsExactly(Integer.toString(value));
            assertThat(Read.counts(table, "Events").notes()).noneMatch(note -> note.startsWith("warning"));
        }
    }

    @Test
    void saysThatTheErrorsOfACompanionAreLeftOut(@TempDir Path folder) throws IOException {
        List<String> notes = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("table"), HEPDATA_YAML);
        InputFile.join(Read.open(file, "Data"), "Background", "b", false, notes::add)
                .close();
        assertThat(notes).singleElement().asString().contains("[error +, error -], are left out");
    }

    @Test
    void aRepeatedLabelMakesNoBlock() throws IOException {
        assertThat(Read.of("#: runs\nrun,count\nrun,1\n\nrun,2\n", null).lines())
                .containsExactly("run,count", "run,1", "run,2");
    }

    @Test
    void qualifiersTellNamesakesApartAndNoCountIsGuessedBetweenEquals() throws IOException {
        String block = "#: E,,13\n#: RE,,%s\nx,y,N\na,c,1\nb,c,2\na,d,3\nb,d,4\n\n";
        assertThat(Read.of(block.formatted("ee") + block.formatted("mumu"), null)
                        .lines())
                .startsWith(
                        "histogram,axis0,axis0_low,axis0_high,axis1,axis1_low,axis1_high,N (ee),N (mumu)",
                        "Table 1,a,,,c,,,1,1",
                        "Table 1,a,,,d,,,3,3");
    }

    @Test
    void aRecordInOneFileHasSeveralTables() throws IOException {
        String record = "comment: made up\n---\nname: A\n" + HEPDATA_YAML + "---\nname: B\n" + HEPDATA_YAML;
        assertRefused(record, null, "[A, B]");
        assertThat(Read.of(record, "B").lines()).endsWith("B,25,20.0,30.0,1,0.8,0.1,-0.2,1");
        assertThat(Read.of(record, "A/Data").lines()).endsWith("A/Data,25,20.0,30.0,1");
        assertRefused("name: A\ndata_file: a.yaml\n", null, "one of its data files");
    }

    @Test
    void aTagBuildsNoObjectAndAliasesAreBounded() throws IOException {
        assertThat(Read.of(HEPDATA_YAML.replace("name: Data", "name: !!java.io.File Data"), null))
                .isEqualTo(Read.of(HEPDATA_YAML, null));
        StringBuilder laughs = new StringBuilder(HEPDATA_YAML + "a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(laughs.toString(), null, "aliases");
        assertRefused(HEPDATA_YAML + "a: &a [*a]", null, "alias");
        assertRefused(HEPDATA_YAML + "a: " + "[".repeat(5000), null, "64 levels");
        assertRefused(HEPDATA_YAML + " ".repeat(16_000_000), null, "16 MB");
    }

    @Test
    void refusesVariablesThatDoNotLineUp() {
        assertRefused(HEPDATA_YAML.replace("  - {value: 1}\n", ""), null, "'Background' has 2 values");
        assertRefused(HEPDATA_CSV.replace("25,20,30,1", "25,20,30"), null, "line 8");
        assertRefused(HEPDATA_CSV.replace("HIGH,Background", "HIGH,eta,Background"), null, "cannot be joined");
    }
}
