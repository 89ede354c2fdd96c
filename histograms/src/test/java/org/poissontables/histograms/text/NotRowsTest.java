package org.poissontables.histograms.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.poissontables.histograms.Read.assertRefused;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.histograms.Read;

/** Units below a header, and notes that wrap. */
class NotRowsTest {
    private static final String EXPORT = "\"Notes\"\t\"Region\"\tDeaths\tPopulation\n\t\"North\"\t24\t510000\n"
            + "\t\"South\"\t12\t330000\n\"---\"\n\"Dataset: made up\"\n\"1. They were released in June of\"\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "energy,count  | keV,events     |",
                "energy,count  | [keV],[1]      |",
                "energy,count  | keV,counts     |",
                "energy,events | (keV),(events) |",
                "energy,count  | keV,           |",
                "energy,count  | ,cts/bin       |",
                "energy,count  | [furlong],[-]  |",
                "energy,count  | -,-            |",
                "energy,hits   | µs,sparks      | 2",
                "energy,signal | MeV,counts     | signal"
            })
    void aRowOfUnitsIsPassedOverAndReported(String header, String units, String column) throws IOException {
        for (String delimiter : new String[] {",", ";", "\t"}) {
            String text = ("A title\n" + header + "\n" + units + "\n10,4\n20,0\n").replace(",", delimiter);
            assertThat(Read.counts(text, column).lines()).containsExactly("4", "0");
            assertThat(Read.counts(text, column).notes())
                    .anyMatch(note -> note.contains("line 3: passed over a row of units"));
        }
    }

    @Test
    void unitsDoNotDisplaceTheNamesAboveThem() throws IOException {
        assertThat(Read.of("ward count background exposure\nname counts counts s\nA 4 1 60\n", null)
                        .lines())
                .containsExactly("ward,count,background,exposure", "A,4,1,60");
        assertThat(Read.of("x,count,exposure\nfurlong,counts,s\n1,4,60\n", null).lines())
                .containsExactly("x,count,exposure", "1,4,60");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Observed spectrum\nkeV counts\n", "Energy spectrum\nkeV counts\n", "Total counts\nbin counts\n"
            })
    void aHeaderBelowATitleIsNoRowOfUnits(String top) throws IOException {
        Read read = Read.counts(top + "10 4\n20 0\n", null);
        assertThat(read.lines()).containsExactly("4", "0");
        assertThat(read.notes()).noneMatch(note -> note.contains("units"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"East,Suppressed,NA", "m,-,-", "East,[c],[c]", "East,s,s", "keV,1,2", "East,(D),"})
    void aFirstRowThatLacksItsCountIsStillARow(String row) throws IOException {
        assertThat(Read.of("ward,count,size\n" + row + "\nWest,4,70\n", null).lines())
                .contains(row);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"2020.\"\n", "2020\n\"More.\"\n", "2020.\t\t\t\n", "\"100,000\"\n", "95%\n"})
    void aNoteMayWrapOntoANumber(String rest) throws IOException {
        for (String delimiter : new String[] {"\t", ","}) {
            String text = (EXPORT + rest).replace("\t", delimiter);
            assertThat(Read.counts(text, null).lines()).containsExactly("24", "12");
            assertThat(Read.counts(text.replace("Deaths", "Hits"), "3").lines()).containsExactly("24", "12");
            assertThat(Read.of(text, null).notes()).singleElement().asString().contains("ends at line 3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"Year: 2016; 2017;\"\n\"2018\"\n", "\"Year: 2014;\"\n\"2015; 2016;\"\n2017\n"})
    void aListInANoteMayWrapOntoANumber(String list) throws IOException {
        assertThat(Read.counts(EXPORT + list + "\"Group By: Region\"\n", null).lines())
                .containsExactly("24", "12");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int count/int step/int tube                      | 22,0,1       | count,step,tube",
                "std::string kind/double E (MeV)/int count        | e-,0.5,22    | kind,E (MeV),count",
                "int count,,/std::vector<double> hits,,/int tube  | 22,1;2;3,1   | count,hits,tube",
                "double[] hits/unsigned int count                 | 1;2,22       | hits,count",
                "int count                                        | 22           | count"
            })
    void anNtupleDeclaresItsColumns(String columns, String row, String names) throws IOException {
        String text = "#class tools::wcsv::ntuple\n#title Rate\n#separator 44\n#vector_separator 59\n#column "
                + columns.replace("/", "\n#column ") + "\n" + row + "\n";
        assertThat(Read.of(text, null).lines()).containsExactly(names, row);
        assertThat(Read.of(text, null).notes()).isEmpty();
        assertThat(Read.counts("Run 12\n" + text, null).lines()).containsExactly("22");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LOGGING every 1 s, mode CPS, tube A",
                " run twelve, detector B, calibrated",
                " number of counts",
                " unit: raw counts",
            })
    void aSentenceAboveTheRowsIsNoHeader(String comment) throws IOException {
        assertThat(Read.of("#" + comment + "\n1,2,3\n4,5,6\n", null).lines())
                .containsExactly("column1,column2,column3", "1,2,3", "4,5,6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time (s),tube A,hits [1]", "start time,live time,count", "start time,raw hits,exposure"})
    void namesInACommentMayHaveUnitsAndSpaces(String names) throws IOException {
        assertThat(Read.of("# " + names + "\n1,2,3\n4,5,6\n", null).lines()).startsWith(names);
    }

    @Test
    void aNumberThatMayBeARowIsNoNote() throws IOException {
        assertRefused("count\n4\nNote: the power was off\n7\n", null, "line 4 looks like a row");
        assertRefused("year,count,size\n2019,4,1\n---\n2020\n", null, "line 4 looks like a row");
        assertRefused("year,count,size\n2019,4,1\nNote: cut from here\n2020,5\n", null, "line 4 looks like a row");
        assertThat(Read.counts("count\n4\nSource: a survey of\n2020.\n", null).lines())
                .containsExactly("4");
    }

    @Test
    void aSecondHeaderIsNoRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Read.counts("low,high,Data\n0,1,4\n\nlow,high,500\n0,1,2\n", "Data"))
                .withMessageContaining("line 4: this is a second header");
    }
}
