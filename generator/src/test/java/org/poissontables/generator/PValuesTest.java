package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.Method;

class PValuesTest {
    @ParameterizedTest
    @EnumSource(names = {"STERNE", "SCORE", "SQRT_N"})
    void decimalsThatAddUpToATiePointGiveItsPValue(Method method) {
        for (int tenths = 1; tenths < 120; tenths++) {
            for (int mean : new int[] {0, 45, 50}) {
                for (long n = 0; n < 10; n++) {
                    assertThat(PValues.of(method, n, (mean - tenths) / 10.0, tenths / 10.0))
                            .isEqualTo(PValues.of(method, n, mean / 10.0, 0));
                }
            }
        }
    }

    @Test
    void aMeanJustPastATiePointIsNotMoved() {
        assertThat(PValues.of(Method.STERNE, 4, 1.8, 3.2)).isEqualTo(1);
        assertThat(PValues.of(Method.STERNE, 4, 1.8000000000000003, 3.2)).isCloseTo(0.8245, within(1e-4));
    }

    /** From sums over all counts in mpmath, at the background 3. */
    @ParameterizedTest
    @CsvSource({
        "garwood, 400, 2, -1361.0198390095125",
        "lower-limit, 400, 2, -1361.7129861900725",
        "mid-p, 400, 2, -1361.7005948445342",
        "sterne, 400, 2, -1361.7129861900725",
        "blaker, 400, 2, -1361.7129861900725",
        "score, 400, 2, -1361.7129861900725",
        "lr, 400, 2, -1361.7129861900725",
        "fc, 400, 2, -1361.7129861900725",
        "garwood, 2, 997, -986.18248944336706",
        "upper-limit, 2, 997, -986.87563662392701",
        "mid-p, 2, 997, -986.87364061727033",
        "sqrt-n, 2, 997, -249007.78497304669",
        "sterne, 2, 997, -986.32348454793367",
        "blaker, 2, 997, -986.32348454793367",
        "lr, 2, 997, -986.83902120729373",
        "fc, 2, 997, -986.83902120729373",
        "cls, 2, 997, -986.01570278742328"
    })
    void theLogarithmDoesNotUnderflow(String method, long n, double theta, double logP) {
        assertThat(PValues.logOf(Method.parse(method), n, theta, 3)).isCloseTo(logP, within(1e-10));
    }
}
