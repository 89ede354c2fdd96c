package org.poissontables.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class LookElsewhereTest {
    @Test
    void compoundsTheTwoNormalTails() {
        assertThat(LookElsewhere.chance(-3, 1)).isCloseTo(0.0026997960632601891, withinPercentage(1e-10));
        assertThat(LookElsewhere.chance(3, 100))
                .isCloseTo(1 - Math.pow(1 - 0.0026997960632601891, 100), withinPercentage(1e-9));
        assertThat(LookElsewhere.chance(10, 1000)).isCloseTo(1.5239706048321052e-20, withinPercentage(1e-10));
        assertThat(LookElsewhere.chance(0, 5)).isOne();
        assertThat(LookElsewhere.chance(1414, 5)).isZero();
        assertThat(LookElsewhere.chance(Double.POSITIVE_INFINITY, 5)).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> LookElsewhere.chance(1, 0));
    }
}
