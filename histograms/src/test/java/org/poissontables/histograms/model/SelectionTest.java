package org.poissontables.histograms.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final List<String> NAMES = List.of("adc1", "adc2", "dir/adc3", "tdc1", "K*", "K*0", "a.c1");

    private final List<String> notes = new ArrayList<>();

    private List<String> chosen(String wanted, String skipped) {
        return new Selection(Lines.words(wanted), Lines.words(skipped)).among(NAMES, notes::add);
    }

    @Test
    void onlyTheStarIsSpecial() {
        assertThat(chosen("*dc*", "")).containsExactly("adc1", "adc2", "dir/adc3", "tdc1");
        assertThat(chosen("a.c*", "")).containsExactly("a.c1");
        assertThat(chosen("tdc1 *1", "")).containsExactly("tdc1", "adc1", "a.c1");
        assertThat(chosen("", "*c*")).containsExactly("K*", "K*0");
        assertThat(notes).isEmpty();
    }

    @Test
    void anExactNameWinsOverAPattern() {
        assertThat(chosen("K*", "")).containsExactly("K*");
        assertThat(chosen("adc2 tdc*", "adc*")).containsExactly("adc2", "tdc1");
        assertThat(chosen("adc*", "adc2")).containsExactly("adc1");
        assertThat(chosen("adc1;1", "")).containsExactly("adc1;1");
    }

    @Test
    void whatMatchesNothingIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chosen("adc1*1", ""))
                .withMessageContaining("adc1*1");
        assertThatIllegalArgumentException().isThrownBy(() -> chosen("", "*")).withMessageContaining("leaves no");
        assertThat(chosen("", "qdc qdc*")).isEqualTo(NAMES);
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("--skip-histogram qdc"));
    }
}
