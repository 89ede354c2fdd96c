package org.poissontables.histograms.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinsTest {
    /** Three rows, the first an underflow, by three columns, the second a total and the last an overflow. */
    private final Bins map = Bins.of(
            "map",
            "test",
            List.of(Axis.regular(2, 0, 2, true, false), Axis.categories(List.of("a", "Total"), false, true)),
            IntStream.range(0, 9).asDoubleStream().toArray(),
            null,
            List.of());

    @Test
    void findsFlowBinsAndTotals() {
        assertThat(map.flow().stream()).containsExactly(0, 1, 2, 5, 8);
        assertThat(map.leftOut().stream()).containsExactly(1, 4, 7);
        assertThat(List.of(map.index(7, 0), map.index(7, 1))).containsExactly(2, 1);
    }

    @Test
    void aMaskFollowsItsBinWhenFlowIsDropped() {
        Bins inner = map.masking(BitSet.valueOf(new long[] {1 | 1 << 6})).withoutFlow();
        assertThat(inner.sumw()).containsExactly(3, 4, 6, 7);
        assertThat(inner.masked().stream()).containsExactly(2);
    }

    @Test
    void workPastTheHeapIsRefusedWithWhatItNeeds() {
        Limits.requireHeap(1 << 20, "little");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Limits.requireHeap(1L << 40, "much"))
                .withMessageContainingAll("much needs about 1572872 MB", "JAVA_OPTS=-Xmx");
    }
}
