package org.poissontables.cli.monitoring.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.Run;

class RegionsOptionTest extends MadeUpRuns {
    /** Checks run 0 against five others. */
    private Run regions(String options, IntFunction<String> run) throws IOException {
        return check("--regions " + options, IntStream.range(0, 6).mapToObj(run).toArray(String[]::new));
    }

    private static void assertOnly(Run run, String header, String start, String end) {
        assertThat(run.out().lines()).as(run.err()).hasSize(2).first().isEqualTo(header);
        assertThat(run.out().lines()).last().asString().startsWith(start).endsWith(end);
    }

    @Test
    void theFaultyPartOfEachSampleIsBlamed() {
        String header = "first,last,count,expected,ratio,z,first_channel,last_channel";
        assertOnly(sample("half-dead/today.csv", "--regions"), header, "50,99,0,", ",50,99");
        assertOnly(sample("dim/today.csv", "--regions"), header, "60,99,", ",60,99");
        Run hot = sample("hot-good-run/today.csv", "--regions");
        assertOnly(hot, header, "14,14,1032,", ",14,14");
        assertThat(hot.err())
                .containsPattern("run3.csv would alarm at .*channel 7")
                .contains("5.00 sigma; 1 of the 5 good runs would have alarmed", "ALARM: 1 region(s)");
    }

    @Test
    void theOtherOptionsWorkButForAll() {
        sample("dim/today.csv", "--regions", "--all").assertRefused(2, "--all");
        assertThat(sample("dim/today.csv", "--regions", "--fail").status()).isEqualTo(3);
        assertThat(sample("dim/today.csv", "--regions", "--mask=60-99").err()).contains("healthy: no region among 60");
        assertThat(sample("dim/today.csv", "--regions", "--tolerance=0.7").err())
                .contains("healthy");
        assertThat(sample("exposure-column/today.csv", "--regions").column("first"))
                .hasSize(4);
        Path plot = folder.resolve("plot.svg");
        Path page = folder.resolve("report.html");
        Run json = sample("dim/today.csv", "--regions", "--format=json", "--plot=" + plot, "--report=" + page);
        assertThat(json.out()).containsPattern("\"first\": ?60");
        assertThat(plot).content().startsWith("<");
        assertThat(page).content().contains("channel 60 to 99", "good runs would have alarmed", "data:image/png");
    }

    @Test
    void aMatrixHasTwoAxesAndFewGoodRunsAreSaidToBeFew() {
        Run run = sample("matrix/today.txt", "--regions", "--matrix");
        assertOnly(
                run,
                "first,last,first1,last1,count,expected,ratio,z,first_axis0,last_axis0,first_axis1,last_axis1",
                "2,2,5,5,0,",
                ",2,2,5,5");
        assertThat(run.err()).contains("3 good run(s) are too few");
    }

    @Test
    void rowsOfTextAreSummedAlongTheirNumbersInAnyOrder() throws IOException {
        Run shuffled = regions(
                "",
                run -> rows("low,high,count", 64, row -> {
                    int bin = (row * 27 + run) % 64;
                    return 10 * bin + "," + (10 * bin + 10) + "," + (run == 0 && bin / 16 == 1 ? 0 : 12);
                }));
        assertOnly(shuffled, "first,last,count,expected,ratio,z,first_bin,last_bin", "16,31,0,", ",160,320");
        // One corner of the grid is missing.
        Run map = regions(
                "",
                run -> rows("x,y,count", 255, row -> {
                    int x = row % 16;
                    int y = row / 16;
                    return (100 + x) + "," + y + "," + (run == 0 && x / 4 == 1 && y / 4 == 2 ? 0 : 12);
                }));
        assertOnly(
                map,
                "first,last,first1,last1,count,expected,ratio,z,first_x,last_x,first_y,last_y",
                "4,7,8,11,0,",
                ",104,107,8,11");
    }

    @Test
    void labelsWithNoOrderAreTestedSingly() throws IOException {
        Run run = regions("", i -> rows("tube,count", 8, row -> "t" + row + "," + (i == 0 && row / 2 == 1 ? 0 : 900)));
        assertThat(run.column("first_tube")).containsExactlyInAnyOrder("t2", "t3");
        assertThat(run.column("last")).isEqualTo(run.column("first"));
        assertThat(run.err()).contains("bins are tested singly, since");
    }

    @Test
    void soAreFlowBinsAndThreeAxes() throws IOException {
        Run run = regions("", i -> {
            int fault = i == 0 ? 0 : 900;
            int[] line = {fault, fault, 900, 900, 900, 900, 900, 900, 900, 900};
            int[][][] cube = {{{900, 900}, {900, 900}}, {{900, fault}, {900, 900}}};
            return uhi(histogram("line", true, line, 8), histogram("cube", false, cube, 2, 2, 2));
        });
        assertThat(run.out()).startsWith("histogram,first,last,first1,last1,first2,last2,count,expected,ratio,z,");
        assertThat(run.out().lines().skip(1).map(row -> row.replaceFirst(",0,[\\d.]+,0.0,-[\\d.]+,", " ")))
                .containsExactlyInAnyOrder(
                        "line,-1,-1,,,, underflow,underflow,,,,",
                        "line,0,0,,,, 0,2,,,,",
                        "cube,1,1,0,0,1,1 2,4,0,2,2,4");
        assertThat(run.err()).contains("flow bins are tested singly", "in 1 histogram(s), bins are tested singly");
    }
}
