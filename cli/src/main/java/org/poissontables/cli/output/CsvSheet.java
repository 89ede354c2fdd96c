package org.poissontables.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.poissontables.histograms.rows.Cells;

/** CSV at full precision. */
final class CsvSheet implements Sheet {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern SIGNED_NUMBER =
            Pattern.compile("(?i)[-+]((\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?|inf|infinity)");

    private final CsvWriter csv;
    private final String[] row;
    private int filled;

    CsvSheet(Writer out, List<String> columns) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        row = new String[columns.size()];
        columns.forEach(this::text);
        endRow();
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
    @Override
    public Sheet text(String cell) {
        boolean formula = !cell.isEmpty()
                && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(cell).matches();
        row[filled++] = formula ? "'" + cell : cell;
        return this;
    }

    @Override
    public Sheet number(double value) {
        row[filled++] = Cells.exact(value);
        return this;
    }

    @Override
    public void endRow() {
        csv.writeRecord(row);
        filled = 0;
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
