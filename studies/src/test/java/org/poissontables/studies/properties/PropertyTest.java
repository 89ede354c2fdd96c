package org.poissontables.studies.properties;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;

class PropertyTest {
    private static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);

    @ParameterizedTest
    @EnumSource(Property.class)
    void garwoodHasEveryProperty(Property property) {
        Property.Finding finding = property.check(Method.GARWOOD, ONE_SIGMA, 1.5);
        assertThat(finding.holds()).as(finding.evidence()).isTrue();
        assertThat(finding.evidence()).contains(" to ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sqrt-n; EXACT; coverage falls to 0 ",
                "sqrt-n; ORDERED; n = 1 has [-1, 3]",
                "crow-gardner; CONTAINS_ESTIMATE; the estimate",
                "crow-gardner; STRICTLY_ORDERED; n = 6 has [4.1226, 9.1183] and n = 7 has [4.1226,",
                "sterne; LENGTH_MONOTONE; n = 7",
                "kabaila-byrne; NESTED; but",
                "blaker; CONTINUOUS_IN_LEVEL; jumps",
                "likelihood-ratio; SENSIBLE_P_VALUES; at theta = 0.367879",
                "crow-gardner; SENSIBLE_P_VALUES; no p-value"
            })
    void findsTheKnownFailuresWithACounterexample(String method, Property property, String evidence) {
        Property.Finding finding = property.check(
                Method.parse(method), property == Property.ORDERED ? ConfidenceLevel.sigma(2) : ONE_SIGMA, 0);
        assertThat(finding.holds()).isFalse();
        assertThat(finding.evidence()).contains(evidence);
    }
}
