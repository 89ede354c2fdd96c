package org.poissontables.cli.monitoring.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.cli.Run;

/** Which rows of text are the same bin. */
class PairingTest extends MadeUpRuns {
    @Test
    void theSamplesArePairedByTheColumnsThatNameABin() {
        assertThat(sample("sorted-by-count/today.csv").column("channel")).containsExactly("D", "A");
        assertThat(sample("two-keys/today.csv").err()).contains("paired by 'board' and 'channel',", "healthy");
        assertThat(sample("time-stamped/today.csv").err()).contains("paired by 'channel',", "healthy");
    }

    /** In each pair of files, the run's bins expect 100, 200 and 700. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel,count 1,100 2,200 3,700                      | channel,count 3,700 1,100 2.0,200
            channel,count 1,100 2,200 3,700                      | count,channel 700,3 100,1 200,2
            channel,count 1,100 2,200 3,700                      | ch,count 3,700 1,100 2,200
            channel,count 1,100 2,200 3,700                      | count,error 100,10 200,14 700,26
            pos,pmt,count 1,17,100 2,4,200 3,9,700               | pos,pmt,count 1,9,700 2,4,200 3,17,100
            ,tube,count 0,a,100 1,b,200 2,c,700                  | ,tube,count 0,c,700 1,b,200 2,a,100
            ,count,tube 0,100,5 1,200,6 2,700,7                  | ,count,tube 0,700,7 1,200,6 2,100,5
            rank,pmt,count 3,0,100 2,1,200 1,2,700               | rank,pmt,count 1,0,100 2,1,200 3,2,700
            pmt,volts,count 0,1.5,100 1,1.7,200 2,1.6,700        | pmt,volts,count 0,1.2,100 1,1.3,200 2,1.1,700
            channel,count,status 0,100,ok 1,200,hot 2,700,ok     | channel,count,status 0,100,hot 1,200,ok 2,700,ok
            run,a,c,count 7,0,0,100 7,0,1,200 7,1,0,700          | run,a,c,count 6,1,0,700 6,0,1,200 6,0,0,100
            when,pmt,count 91,5,100 92,6,200 93,8,700            | when,pmt,count 11,8,700 12,6,200 13,5,100
            hour,channel,count 1,A,100 2,A,200 1,B,700           | hour,channel,count 2,A,200 1,B,700 1,A,100
            low,high,count 0,1,100 1,2,200 2,inf,700             | low,high,count 2,inf,700 1.0,2,200 0,1,100
            id,n 9007199254740992,100 9007199254740993,200 5,700 | id,n 9007199254740993,200 5,700 9007199254740992,100
            """)
    void otherLayoutsAreToo(String run, String good) throws IOException {
        assertThat(check("--all", run, good).column("reference")).containsExactly("100", "200", "700");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel,count A,9 B,9 E,9        | channel,count A,9 B,9              | run1 lacks channel 'E'
            ,tube,count 0,a,9 1,c,9          | ,tube,count 0,a,9 1,b,9 2,c,9      | today lacks tube 'b'
            ,pmt,count 0,4,9 1,5,9 2,7,9     | ,pmt,count 0,4,9 1,5,9 2,6,9       | today lacks pmt '6'
            board,ch,count 0,0,9 0,1,9       | board,ch,count 0,0,9 0,1,9 1,0,9   | lacks board '1' ch '0'
            bin,low,high,count 0,0,1,9 1,1,2,9 | bin,low,high,count 0,0,2,9 1,2,4,9 | high '2'
            time,count 11,9 12,9             | time,count 21,9 22,9               | --key-column none
            channel,count A,9 A,8 B,9        | channel,count B,9 A,9 A,8          | channel 'A' twice
            channel,count A,9 B,9            | channel,count A,9 B,9 B,9          | channel 'B' twice
            channel 1 2                      | channel,count 1,9 2,9              | has its counts in 'channel'
            count 9 9                        | count 9 9 9                        | 3 bins against 2
            """)
    void rowsThatCannotBePairedAreNamedAndNeverHealthy(String run, String good, String told) throws IOException {
        Run refused = check("", run, good);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(told).doesNotContain("healthy");
    }

    @Test
    void aMissingChannelIsNamed() {
        assertThat(sample("missing-channel/today.csv").err()).contains("today.csv lacks channel 'C'", "NOT CHECKED");
    }

    @Test
    void anOptionSettlesADoubt() throws IOException {
        String run = "channel,pmt,count 1,a,100 2,b,900";
        String good = "channel,pmt,count 1,b,900 2,a,100";
        assertThat(check("", run, good).err()).contains("cannot be paired", "--key-column");
        assertThat(check("--all --key-column pmt", run, good).column("reference"))
                .containsExactly("100", "900");
        Run inOrder = check("--all --key-column none", run, good);
        assertThat(inOrder.column("reference")).containsExactly("900", "100");
        assertThat(inOrder.err()).contains("paired in order");
        assertThat(check("--key-column count", run, good).err()).contains("is the column of counts");
    }

    @Test
    void aMaskCountsTheRunsRowsAndATotalIsNoBin() throws IOException {
        Run run = check(
                "--all --mask 0",
                "channel,count 3,0 1,100 2,200 Total,300",
                "channel,count Total,1000 1,100 2,200 3,700");
        assertThat(run.column("reference")).containsExactly("", "100", "200", "");
        assertThat(run.err()).contains("healthy: no outlier among 2 bins (and 2 masked)");
    }

    @Test
    void aGridNeedsItsOption() {
        Run run = sample("matrix/today.txt", "--matrix");
        assertThat(run.column("axis0")).containsExactly("2");
        assertThat(run.column("axis1")).containsExactly("5");
        assertThat(sample("matrix/today.txt").err())
                .contains("--matrix", "NOT CHECKED")
                .doesNotContain("--count-column");
        assertThat(sample("matrix/today.txt", "--count-column=1").err()).containsPattern("warning.*--matrix");
    }
}
