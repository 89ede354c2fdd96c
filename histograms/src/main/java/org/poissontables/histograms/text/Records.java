package org.poissontables.histograms.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.poissontables.histograms.rows.Cells;

/** Splits text into records of trimmed cells. */
final class Records extends AbstractBaseCsvCallbackHandler<Records.Line> {
    /** A record and the line that it starts on. A comment has one cell: what follows its {@code #}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Line(long number, boolean isComment, String[] cells) {}

    private final long linesBefore;
    private final List<String> cells = new ArrayList<>();

    private Records(long linesBefore) {
        this.linesBefore = linesBefore;
    }

    static Iterator<Line> of(Reader text, String source, char delimiter, boolean comments, long firstLine) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .commentStrategy(comments ? CommentStrategy.READ : CommentStrategy.NONE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Records(firstLine - 1), new Tidying(text, source, delimiter, comments, firstLine))
                .iterator();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
        cells.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        cells.add(Cells.trim(new String(buffer, offset, length)));
    }

    @Override
    protected void handleComment(char[] buffer, int offset, int length) {
        cells.add(new String(buffer, offset, length));
    }

    @Override
    protected Line buildRecord() {
        return new Line(
                linesBefore + getStartingLineNumber(),
                getRecordType() == RecordType.COMMENT,
                cells.toArray(new String[0]));
    }
}
