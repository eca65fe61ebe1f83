package org.maxplus.cli.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Row;

/** Writes a result's header at once, and its rows as they come. */
public final class CsvTable implements Consumer<Row> {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter csv;

    public CsvTable(Writer out, List<Column> columns) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        csv.writeRecord(columns.stream().map(column -> field(column.name())).toList());
    }

    @Override
    public void accept(Row row) {
        csv.writeRecord(row.cells().stream().map(CsvTable::field).toList());
    }

    /** An apostrophe keeps a spreadsheet from running a label as a formula. */
    private static String field(@Nullable Object cell) {
        if (cell instanceof String text && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
            return "'" + text;
        }
        return cell == null ? "" : Cells.text(cell);
    }
}
