package org.poissontables.histograms.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.histograms.text.Records.Line;

class RecordsTest {
    private static final List<String> PIECES = List.of("a", "7", ",", ";", "\"", "\"\"", "\r\n", "\n", " ", "#", "ä");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    private final Random random = new Random(2);

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t', ' ', '|'})
    void readsBackWhatWasWrittenWhereverTheReadsAreCut(char delimiter) throws IOException {
        StringBuilder text = new StringBuilder();
        List<List<String>> rows = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        long line = 1;
        for (int row = 0; row < 3000; row++) {
            text.append(row == 0 ? "" : LINE_ENDS.get(random.nextInt(3)));
            List<String> cells = new ArrayList<>();
            lines.add(line++);
            for (int i = random.nextInt(4); i >= 0; i--) {
                String cell = cell();
                boolean bare = cell.matches("[a7ä][a7ä#\"]*") && random.nextBoolean();
                text.append(" ".repeat(random.nextInt(3)))
                        .append(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                        .append(i > 0 ? " ".repeat(random.nextInt(2)) + delimiter : "");
                cells.add(cell.strip());
                line += cell.chars().filter(c -> c == '\n').count();
            }
            rows.add(cells);
        }
        Records records = new Records(inPieces(text.toString()), "text", delimiter, true, 1);
        for (int row = 0; row < rows.size(); row++) {
            Line record = records.next();
            assertThat(record).isNotNull();
            assertThat(record.cells()).containsExactlyElementsOf(rows.get(row));
            assertThat(record.number()).isEqualTo(lines.get(row));
        }
        assertThat(records.next()).isNull();
    }

    private String cell() {
        StringBuilder cell = new StringBuilder();
        for (int i = random.nextInt(random.nextInt(100) == 0 ? 500 : 4); i > 0; i--) {
            cell.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return cell.toString();
    }

    private Reader inPieces(String text) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return in.read(buffer, offset, Math.min(length, 1 + random.nextInt(9)));
            }
        };
    }
}
