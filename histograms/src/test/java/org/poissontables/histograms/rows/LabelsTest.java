package org.poissontables.histograms.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.histograms.Samples;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.text.TextFormat;

/** What the names of rows and columns say of their numbers. */
class LabelsTest {
    private static List<String> totals(String text) throws IOException {
        List<String> labels = new ArrayList<>();
        try (Rows rows = InputFile.open(
                "-",
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                TextFormat.DETECTED,
                Selection.of(null),
                note -> {})) {
            rows.forEach(() -> labels.add(rows.totalLabel()));
        }
        return labels;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "TOTALS:", "Grand total", "Sub-total", "sum", "Total (A+B)", "Total, all ages"})
    void aTotalMayStandAnywhere(String label) throws IOException {
        assertThat(totals("ward;count\n" + label + ";13\nA;4\n" + label + ";13\n"))
                .containsExactly(label, null, label);
    }

    @Test
    void otherLabelsAreNoTotals() throws IOException {
        assertThat(totals("ward,count\nTotal hip replacement,4\nSummer,9\n")).containsOnlyNulls();
        assertThat(totals("sex,age,count\nTotal,young,4\nTotal,Total,9\n")).containsExactly(null, "Total");
        assertThat(totals(Samples.UHI.replace("\"h\"", "\"total\""))).containsOnlyNulls();
        assertThat(totals(Samples.HEPDATA_YAML.replace("low: 20, high: 30, value: 25", "value: Total")))
                .containsExactly(null, "Total");
    }

    @Test
    void aNameMaySayThatItsColumnIsARate() {
        assertThat(List.of("background_rate", "Bkg Rate", "bkgRate", "bgrate", "b [Hz]", "b (kHz)", "bkg_cps", "b/s"))
                .allMatch(Field::isRate);
        assertThat(List.of("background per hour", "b [1/min]")).allMatch(Field::isRate);
        assertThat(List.of("background", "generated", "substrate", "integrated", "b per bin", "b/sample", "upper_s"))
                .noneMatch(Field::isRate);
    }
}
