package org.poissontables.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String HISTOGRAM = "../examples/rutherford-geiger.csv";

    @TempDir
    Path folder;

    @Test
    void errorBarsOfTheExample() {
        Run run = Run.of("errorbars", HISTOGRAM);
        assertThat(run.out())
                .startsWith("decays,count,estimate,lower,upper,err_down,err_up\n")
                .contains("\n12,0,0.0,0.0,1.8410216450092636,0.0,1.8410216450092636\n");
        assertThat(run.err()).contains("garwood at 1sigma");
        assertThat(Run.of("errorbars --format text", HISTOGRAM).out())
                .startsWith("garwood at 1sigma")
                .contains(" 1.84102 ");
    }

    @Test
    void barsAreDistancesFromTheEstimateAndAnExposureGivesRates() {
        Run run = Run.withInput("count,b,exposure\n0,3,2\n", "errorbars - --method fc --cl 90");
        assertThat(run.numbers("estimate")).containsExactly(-1.5);
        assertThat(run.numbers("err_down")).containsExactly(-1.5);
        assertThat(run.numbers("err_up")).containsExactly(1.5 + 0.9530268540543144665813 / 2);
        Run.withInput("count,b\n0,3\n", "errorbars - --background 1").assertRefused(2, "--background", "'b'");
    }

    @Test
    void weightedBinsSayThatTheyAreApproximate() {
        Run run = Run.withInput("entries,sumw,sumw2\n3,1.5,0.75\n0,0,0\n", "errorbars - --empty-weight 2");
        assertThat(run.numbers("upper")).containsExactly(0.5 * 5.918185832883396822295, 2 * 1.841021645009263536951);
        assertThat(run.err()).contains("approximation");
        Run.withInput("sumw,sumw2\n2,1\n", "errorbars - --method fc").assertRefused(2, "garwood");
    }

    @Test
    void weightsThatCancelGetFiniteBars() {
        Run run = Run.withInput("sumw,sumw2\n5.551115123125783e-17,0.14\n1,100\n", "errorbars -");
        assertThat(run.numbers("upper").get(0)).isCloseTo(Math.sqrt(0.14), within(1e-14));
        assertThat(run.numbers("lower").get(1)).isCloseTo(-8.83, within(0.005));
        assertThat(run.numbers("upper").get(1)).isCloseTo(12.30, within(0.005));
    }

    @Test
    void textStaysTextAndNamesStayDistinct() {
        Run run = Run.withInput("=cmd,lower,count\n\"=HYPERLINK(\"\"x\"\")\",-1.5,1\n@a,-1+2,1\n", "errorbars -");
        assertThat(run.out())
                .startsWith("'=cmd,input_lower,count,")
                .contains("\n\"'=HYPERLINK(\"\"x\"\")\",-1.5,1,", "\n'@a,'-1+2,1,");
    }

    @Test
    void infinityAndDecimalsAreTheSameInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Run.of("interval 0 --method LOWER-LIMIT --background 0.5 --format csv")
                            .out())
                    .endsWith("lower-limit,1sigma,0,0.5,-0.5,Infinity,table\n");
            assertThat(Run.of("interval 0 --method lower-limit --format json").out())
                    .contains("\"lower\":0.0,\"upper\":null,");
            assertThat(Run.of("interval 3 --cl 1SIGMA").out()).startsWith("[1.3673, 5.91819]  garwood at 1sigma");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBatchSaysWhereEachAnswerCameFrom() {
        String queries = "method,cl,n,background\ngarwood,90%,1000000000,2\nfc,0.9,3,201\nfc,90,3,201\nfc,90,3,2.01\n";
        assertThat(Run.withInput(queries, "interval --batch -").column("source"))
                .containsExactly("table", "computed", "computed", "table");
        assertThat(Run.withInput(queries, "interval --batch - --cache", folder.resolve("c"))
                        .column("source"))
                .containsExactly("table", "computed", "cache", "table");
    }

    @Test
    void aGeneratedTableCanBeListedExportedVerifiedAndUsedAlone() throws IOException {
        Path table = folder.resolve("t.ptab");
        assertThat(Run.of("generate --method garwood,cls --cl 91:92:1% --background 0,3.27 --max-n 30 --out", table)
                        .status())
                .isZero();
        assertThat(Run.of("info --format csv", table).column("cl"))
                .containsExactly("91%", "92%", "91%", "91%", "92%", "92%");
        Run export = Run.of("export", table);
        assertThat(Run.withInput(export.out(), "interval --batch -").column("upper"))
                .isEqualTo(export.column("upper"))
                .hasSize(6 * 31);
        assertThat(Run.of("export --method cls --cl 91 --background 3.27 --max-n 1", table)
                        .column("n"))
                .containsExactly("0", "1");
        assertThat(Run.of("verify --samples 1 --format csv", table).numbers("worst_coverage"))
                .hasSize(6)
                .allMatch(coverage -> coverage > 0.91 - 1e-12);
        Run.of("interval 31 --cl 91 --table", table).assertRefused(2, "count 31", "0 to 30");
        Run.of("interval 3 --cl 91 --method cls --background 3.2 --table", table)
                .assertRefused(2, "0, 3.27");

        byte[] bytes = Files.readAllBytes(table);
        bytes[bytes.length - 99] ^= 1;
        Files.write(table, bytes);
        assertThat(Run.of("verify --samples 1", table).status()).isOne();
        Run.of("interval 3 --cl 91 --table", table).assertRefused(1, "damaged");
    }

    @Test
    void generatedCurvesAreListedVerifiedAndUsed() {
        Path table = folder.resolve("curves.ptab");
        assertThat(Run.of(
                                "generate --method fc --cl 91 --max-n 9 --max-background 5.5"
                                        + " --weighted --significance --ratio --out",
                                table)
                        .status())
                .isZero();
        assertThat(Run.of("info").out()).containsPattern("garwood +0 to 32767, series to 2\\^53 +any +1sigma, 90%, ");
        assertThat(Run.of("info", table).out()).contains("feldman-cousins (surface)", "any up to 5.5");
        for (String command : List.of("info", "verify --samples 1")) {
            assertThat(Run.of(command + " --format csv", table).column("kind"))
                    .containsExactly("column", "surface", "weighted", "ratio", "significance");
        }
        assertThat(Run.of("interval 3 --method fc --cl 91 --background 3.27 --table", table)
                        .out())
                .contains("(table)");
        Run.of("interval 3 --method fc --cl 91 --background 6 --table", table)
                .assertRefused(2, "backgrounds up to 5.5");
        Run.of("generate --method fc --max-background 1e6 --out", table).assertRefused(2, "largest background");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interval -1 | count -1",
                "interval 2.5 | 2.5",
                "interval | --batch",
                "interval 1 --cl 5 | 10% to 7sigma",
                "interval 1 --method wald | garwood",
                "interval 1 --background NaN | NaN",
                "interval 1 --format xml | csv",
                "interval 1e10 --method sterne | limit",
                "intervl 1 | did you mean",
                "errorbars missing.csv | no such file",
                "generate --out x --max-n 1e12 --cl 10:99:0.1 | PiB",
                "generate --out x --threads 0 | threads",
                "pvalue 3 --theta 1 --method crow-gardner | no single test",
                "coverage --theta -1 | mean",
                "coverage --plot x.gif | .png",
                "toys --theta 1 --runs 3 | --experiment average",
                "toys --theta 1 --toys 0 | toys",
                "toys --theta 1 --experiment nope | unknown experiment",
                "compare --background 1e9 | 1000"
            })
    void badArgumentsGetOneLineAndStatusTwo(String line, String message) {
        Run.of(line).assertRefused(2, message);
    }

    @Test
    void aFailureLeavesAnExistingOutputAsItWas() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "previous");
        Run.withInput("count\n" + "1\n".repeat(50_000) + "x\n", "errorbars - --out", out)
                .assertRefused(2, "line 50002");
        assertThat(out).hasContent("previous");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThat(Run.of("errorbars", HISTOGRAM, "--out", out).out()).isEmpty();
        assertThat(out).hasContent(Run.of("errorbars", HISTOGRAM).out());
    }

    @Test
    void studiesWriteTheirColumns() {
        Run coverage = Run.of("coverage --theta 1:2:1");
        assertThat(coverage.out()).startsWith("theta,coverage,expected_length,");
        assertThat(coverage.numbers("coverage").get(1)).isCloseTo(0.7218, within(5e-5));
        assertThat(coverage.err()).contains("worst coverage");
        assertThat(Run.of("toys --theta 2 --toys 3e6 --threads 1").out())
                .isEqualTo(Run.of("toys --theta 2 --toys 3e6 --threads 3").out());
        assertThat(Run.of("toys --theta 1 --experiment average --runs 2 --toys 10")
                        .column("experiment"))
                .containsExactly("average-2-garwood", "average-2-true-variance", "average-2-count", "pooled-2");
        assertThat(Run.of("pvalue 1 --background 2 --theta 1 --method upper-limit --format csv")
                        .numbers("p_value"))
                .satisfiesExactly(
                        p -> assertThat(p).isCloseTo(1 - Math.exp(-2), within(1e-15)),
                        p -> assertThat(p).isCloseTo(4 * Math.exp(-3), within(1e-15)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"low,high,count\n0,1,0\n1,3,9\n", "name,count\n<b>&,0\nb,9\n", "count,b\n0,4\n1,0\n", "0"})
    void drawsPlots(String histogram) throws Exception {
        Path svg = folder.resolve("plot.svg");
        Path png = folder.resolve("plot.png");
        assertThat(Run.withInput(histogram, "errorbars - --plot", svg).status()).isZero();
        Run.withInput(histogram + "\n?", "errorbars - --plot", png).assertRefused(2, "line");
        assertThat(png).doesNotExist();
        assertThat(Run.withInput(histogram, "errorbars - --log --plot", png).status())
                .isZero();
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertThat(xml.newDocumentBuilder()
                        .parse(svg.toFile())
                        .getElementsByTagName("path")
                        .getLength())
                .isGreaterThan(5);
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1800);
    }

    @Test
    void theComparisonIsOneFileAndArrivesAtGarwood() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Run.of("compare --method garwood,blaker,lower-limit --out", page)
                        .out())
                .contains("Only garwood has every property.", "jumps from");
        assertThat(Files.readString(page))
                .contains("Only garwood", "data:image/png;base64,")
                .doesNotContain("http:", "https:", "<script");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval",
                "errorbars",
                "pvalue",
                "combine",
                "methods",
                "generate",
                "info",
                "verify",
                "export",
                "coverage",
                "toys",
                "compare"
            })
    void everyCommandHasHelpWithAnExampleAndCompletion(String command) {
        assertThat(Run.of(command + " --help").out()).contains("Examples:\n  poisson-tables " + command);
        assertThat(Run.of("completion").out()).contains("_picocli_poisson-tables_" + command);
    }
}
