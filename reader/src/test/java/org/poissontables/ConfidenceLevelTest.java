package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.text.Decimals;

class ConfidenceLevelTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.9", "90%", "90", " 90 % ", "9e-1", "0.900"})
    void alphaIsComputedInDecimal(String text) {
        assertThat(ConfidenceLevel.parse(text).alpha()).isEqualTo(0.1);
        assertThat(ConfidenceLevel.parse(text))
                .isEqualTo(ConfidenceLevel.of(0.9))
                .hasToString("90%");
    }

    /** erfc(k/√2) from mpmath at 50 digits. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3173105078629141028295349",
        "2.5, 0.01241933065155227033395621",
        "5, 0.0000005733031437583878233475047",
        "7, 2.559625087771670008767247e-12"
    })
    void sigmasGiveTheNearestDouble(double k, double alpha) {
        assertThat(ConfidenceLevel.sigma(k).alpha()).isEqualTo(alpha);
        assertThat(ConfidenceLevel.parse(k + "Sigma").alpha()).isEqualTo(alpha);
    }

    @Test
    void nearLevelsAreDifferentLevels() {
        assertThat(Stream.of("1sigma", "0.6827", "0.68")
                        .map(ConfidenceLevel::parse)
                        .sorted()
                        .map(Object::toString))
                .containsExactly("68%", "1sigma", "68.27%");
    }

    @Test
    void textReadsBackAsTheSameLevel() {
        new Random(1)
                .doubles(500, -11.5, -0.05)
                .mapToObj(log -> ConfidenceLevel.ofAlpha(Math.pow(10, log)))
                .forEach(level ->
                        assertThat(ConfidenceLevel.parse(level.toString())).isEqualTo(level));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "1",
                "100%",
                "9.99%",
                "5",
                "7.01sigma",
                "0.1sigma",
                "-0.9",
                "NaN",
                "",
                "1e-999999999",
                "ninety"
            })
    void refusesWhatIsNoLevelInRange(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConfidenceLevel.parse(text))
                .withMessageContaining(text)
                .withMessageContaining("90%");
    }

    @Test
    void methodsParseInAnyCaseAndByAlias() {
        assertThat(Stream.of("FC", "lr", "Mid-P").map(Method::parse))
                .containsExactly(Method.FELDMAN_COUSINS, Method.LIKELIHOOD_RATIO, Method.MID_P);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Method.parse("wald"))
                .withMessageContaining("'wald'")
                .withMessageContaining("garwood");
    }

    /** That arithmetic would be a third of a fresh JVM's first lookup. */
    @Test
    void theUsualLevelsLoadNoDecimalArithmetic() throws IOException, ReflectiveOperationException {
        List<String> loaded = new ArrayList<>();
        URL[] code = {
            ConfidenceLevel.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader fresh = new URLClassLoader(code, null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            var parse = fresh.loadClass(ConfidenceLevel.class.getName()).getMethod("parse", String.class);
            parse.invoke(null, "5sigma");
            parse.invoke(null, "95%");
            assertThat(loaded).doesNotContain(Decimals.class.getName());
            parse.invoke(null, "2.5sigma");
            assertThat(loaded).contains(Decimals.class.getName());
        }
    }

    /** A trailing zero sends the same level through decimal arithmetic. */
    @Test
    void theUsualLevelsAreThoseThatDecimalArithmeticGives() {
        for (int k = 1; k <= 7; k++) {
            ConfidenceLevel exact = ConfidenceLevel.parse(k + ".0sigma");
            assertThat(ConfidenceLevel.sigma(k)).isEqualTo(exact).hasToString(k + "sigma");
            assertThat(ConfidenceLevel.parse(k + "sigma")).isEqualTo(exact);
        }
        for (int percent = 10; percent < 100; percent++) {
            assertThat(ConfidenceLevel.parse(percent + "%")).isEqualTo(ConfidenceLevel.parse(percent + ".0%"));
        }
        for (int millionths = 100_000; millionths < 1_000_000; millionths += 997) {
            assertThat(ConfidenceLevel.of(millionths / 1e6)).isEqualTo(ConfidenceLevel.parse("0." + millionths + "0"));
        }
    }
}
