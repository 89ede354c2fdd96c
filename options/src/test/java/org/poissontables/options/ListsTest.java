package org.poissontables.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poissontables.text.Numbers;

class ListsTest {
    @Test
    void listsAreSteppedInDecimal() {
        assertThat(Lists.numbers("b", "0:0.3:0.1,7")).containsExactly(0.0, 0.1, 0.2, 0.3, 7.0);
        assertThat(Lists.levels("90%:91%:0.5%,1:2:1sigma").toString()).isEqualTo("[90%, 90.5%, 91%, 1sigma, 2sigma]");
        for (String bad : List.of("1:0:1", "0:1:0", "0:1", "1,,2", "0:1e300:1e-300", "1d", "NaN", "1e999999999")) {
            assertThatIllegalArgumentException().as(bad).isThrownBy(() -> Lists.numbers("b", bad));
        }
        assertThat(Numbers.count("n", "1.2e+01")).isEqualTo(12);
        assertThatIllegalArgumentException().isThrownBy(() -> Numbers.count("n", "9007199254740992.5"));
    }
}
