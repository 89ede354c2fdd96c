package org.poissontables.cli.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.cli.Run;

class ScanCommandTest {
    private static final List<Integer> BUMP = List.of(8, 9, 7, 30, 34, 8, 6, 9);

    private static Run scan(String header, IntFunction<String> place) {
        String rows = IntStream.range(0, BUMP.size())
                .mapToObj(row -> place.apply(row) + "," + BUMP.get(row) + "\n")
                .collect(Collectors.joining());
        return Run.withInput(header + ",count\n" + rows, "scan - --expected 8");
    }

    @Test
    void countsWhereNoneIsExpectedAreCountedApart() {
        Run run = Run.withInput("count,mean\n1,0\n9,8\n7,8\n30,8\n2,0\n34,8\n8,8\n", "scan - --expected-column mean");
        assertThat(run.out()).contains("\n3,5,64,16.0,");
        assertThat(run.err()).contains("2 bin(s) have counts where exactly 0 is expected, the first 1 in row 0");
    }

    @ParameterizedTest
    @CsvSource({
        "mass_high,mass_low,mass",
        "Emax,Emin,e",
        "upper mass,lower mass,mass",
        "t_stop,t_start,t",
        "to,from,bin",
        "high,low,bin"
    })
    void theHighEdgeMayComeFirst(String high, String low, String title) {
        Run run = scan(high + "," + low, row -> (101 + row) + "," + (100 + row));
        assertThat(run.column("start_" + title)).containsExactly("103");
        assertThat(run.column("end_" + title)).containsExactly("105");
    }

    @Test
    void aWindowSpansItsBinsWhicheverWayTheRowsRun() {
        assertThat(scan("emin,emax", row -> (100 + row) + "," + (101 + row)).out())
                .endsWith(",103,105\n");
        assertThat(scan("m_low,m_high", row -> (107 - row) + "," + (108 - row)).out())
                .endsWith(",103,105\n");
        assertThat(scan("t_start,t_stop", row -> row + "," + (row + 1)).column("end_t_start"))
                .containsExactly("4");
        assertThat(scan("channel", row -> "" + row * 3 % 8).err()).contains("'channel' both rises and falls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ix,iy", "module,strip", "eta_low,phi_low", "histogram,axis0"})
    void aMapIsRefused(String axes) {
        scan(axes, row -> row / 4 + "," + row % 4).assertRefused(2, "one axis", "'" + axes.split(",", -1)[1] + "'");
        scan(axes, row -> row % 2 + "," + row / 2).assertRefused(2, "one axis");
        assertThat(scan(axes, row -> "7," + row).column("start")).containsExactly("3");
    }

    @Test
    void aMapWithHolesIsRefusedAndDaysOfHoursAreNot() {
        scan("x,y", row -> row / 3 + "," + row % 3).assertRefused(2, "one axis");
        assertThat(scan("day,hour", row -> row / 4 + "," + row % 4).column("start"))
                .containsExactly("3");
    }

    @Test
    void rowsAreReadAsATriggerReadsThem() {
        assertThat(scan("date,time", row -> "2024-05-01,12:0" + row).out()).endsWith("2024-05-01,12:03,12:04\n");
        String rows = "count,exposure\n8,1\n32,4\nn/a,1\n30,1\n";
        Run.withInput(rows, "scan - --expected 8").assertRefused(2, "the exposures vary", "--keep-missing");
        assertThat(Run.withInput(rows, "scan - --expected 8 --keep-missing --exposure-column exposure")
                        .out())
                .contains("\n3,3,30,8.0,");
        assertThat(Run.withInput("cpm\n8\n30\n", "scan - --expected 8").err()).contains("'cpm' may not hold counts");
    }

    @Test
    void spectraWithOtherLiveTimesAreWarnedOf(@TempDir Path folder) throws IOException {
        String spectrum = "$SPEC_ID:\nx\n$MEAS_TIM:\n%d 999\n$DATA:\n0 2\n4\n%d\n4\n";
        Path sample = Files.writeString(folder.resolve("a.spe"), spectrum.formatted(100, 50));
        Path room = Files.writeString(folder.resolve("b.spe"), spectrum.formatted(400, 4));
        for (String command : List.of("scan", "errorbars", "trigger")) {
            assertThat(Run.of(command, sample, "--expected-histogram", room).err())
                    .contains("live times differ", "--expected-scale 0.25");
        }
        assertThat(Run.of("errorbars", sample, "--background-histogram", room).err())
                .contains("--tau 4");
        Run scaled = Run.of("scan --expected-scale 0.25", sample, "--expected-histogram", room);
        assertThat(scaled.out()).contains("\n1,1,50,1.0,").endsWith(",0.5,1.5\n");
        assertThat(scaled.err()).doesNotContain("differ");
    }
}
