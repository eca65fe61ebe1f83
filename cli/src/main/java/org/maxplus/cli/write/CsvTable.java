package org.maxplus.cli.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Writes a result's header at once, and its rows as they come. */
public final class CsvTable implements Consumer<Row> {
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private final CsvWriter csv;
    private final List<Column> columns;
    private final TimeScale times;

    public CsvTable(Writer out, List<Column> columns, TimeScale times) {
        this.columns = columns;
        this.times = times;
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                .bufferSize(0)
                .build(out);
        csv.writeRecord(
                columns.stream().map(column -> FormulaGuard.add(column.name())).toList());
    }

    @Override
    public void accept(Row row) {
        String[] fields = new String[columns.size()];
        Arrays.setAll(fields, j -> field(row.get(j), columns.get(j)));
        csv.writeRecord(fields);
    }

    private String field(@Nullable Object cell, Column column) {
        if (cell instanceof String label) {
            return FormulaGuard.add(label);
        }
        return cell == null ? "" : column.text(cell, times);
    }
}
