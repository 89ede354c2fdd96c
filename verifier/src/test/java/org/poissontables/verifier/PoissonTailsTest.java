package org.poissontables.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonTailsTest {
    /** From mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.25, 0.77880078307140487, 0.22119921692859513",
        "1, 20.0, 2.0611536224385578e-9, 0.99999999793884638",
        "9, 3.5, 0.99012634194389519, 0.009873658056104814",
        "1000, 1210.5, 2.052274204783782e-10, 0.99999999979477258",
        "1000, 999.5, 0.50210337588749298, 0.49789662411250702",
        "20000, 19100.0, 0.99999999994752432, 5.2475676121364536e-11"
    })
    void bothTailsAreRight(long count, double mean, double below, double atLeast) {
        assertThat(PoissonTails.below(count, mean)).isCloseTo(below, withinPercentage(1e-11));
        assertThat(PoissonTails.atLeast(count, mean)).isCloseTo(atLeast, withinPercentage(1e-11));
    }
}
