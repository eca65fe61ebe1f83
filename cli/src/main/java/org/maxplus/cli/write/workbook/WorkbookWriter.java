package org.maxplus.cli.write.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.workbook.SheetNotation;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Writes a sheet a table. A value that Excel would change becomes text, with a warning; a table too large is refused. */
public final class WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int CELLS_HELD = 50_000;
    private static final int LINE_POINTS = 14;

    /** The values that became text for one reason. */
    private record AsText(String first, long count) {
        AsText plus(AsText later) {
            return new AsText(first, count + later.count);
        }
    }

    private final String name;
    private final Map<String, AsText> asText = new LinkedHashMap<>();

    public WorkbookWriter(String name) {
        this.name = name;
    }

    public void requireRoom(ResultTable table) {
        if (table.rows().size() >= Worksheet.MAX_ROWS) {
            throw tooLarge("the table " + table.name(), Worksheet.MAX_ROWS, "rows");
        }
        if (table.columns().size() > Worksheet.MAX_COLS) {
            throw tooLarge("the table " + table.name(), Worksheet.MAX_COLS, "columns");
        }
    }

    public void write(List<ResultTable> tables, TimeScale times, OutputStream out) throws IOException {
        tables.forEach(this::requireRoom);
        Workbook workbook = new Workbook(out, "maxplus", null);
        for (ResultTable table : tables) {
            writeSheet(table, times, workbook.newWorksheet(table.name()));
        }
        workbook.finish();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        asText.forEach((obstacle, cells) -> warnings.add(name + ": Excel " + obstacle + ", so " + cells.first()
                + (cells.count() == 1 ? " is" : " and " + (cells.count() - 1) + " more are")
                + " written as text, which sums leave out."));
        return warnings;
    }

    private void writeSheet(ResultTable table, TimeScale times, Worksheet sheet) throws IOException {
        List<Column> columns = table.columns();
        List<SheetColumn> looks =
                columns.stream().map(column -> new SheetColumn(column, times)).toList();
        for (Row row : table.rows()) {
            for (int j = 0; j < looks.size(); j++) {
                looks.get(j).fit(row.get(j));
            }
        }
        for (int j = 0; j < looks.size(); j++) {
            sheet.width(j, looks.get(j).width());
            putText(sheet, 0, j, columns.get(j).name());
            looks.get(j).look(sheet.style(0, j)).format("@").bold().set();
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        int rows = table.rows().size();
        int batch = Math.max(1, CELLS_HELD / columns.size());
        for (int first = 1; first <= rows; first += batch) {
            int last = Math.min(rows, first + batch - 1);
            for (int i = first; i <= last; i++) {
                Row row = table.rows().get(i - 1);
                int lines = 1;
                for (int j = 0; j < columns.size(); j++) {
                    put(sheet, i, j, row.get(j), columns.get(j), times);
                    lines = Math.max(lines, looks.get(j).lines(row.get(j)));
                }
                if (lines > 1) {
                    sheet.rowHeight(i, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_POINTS));
                }
            }
            for (int j = 0; j < looks.size(); j++) {
                looks.get(j).format(sheet.range(first, j, last, j).style());
            }
            sheet.flush();
        }
        sheet.finish();
    }

    private void put(Worksheet sheet, int i, int j, @Nullable Object value, Column column, TimeScale times) {
        if (value instanceof String text) {
            putText(sheet, i, j, text);
        } else if (value instanceof Boolean flag) {
            sheet.value(i, j, flag);
        } else if (value instanceof Number number) {
            SheetCell cell = SheetCell.of(number, column, times);
            if (cell.number() == null) {
                asText.merge(cell.obstacle(), new AsText(place(sheet, i, j), 1), AsText::plus);
                putText(sheet, i, j, column.text(value, times));
            } else {
                sheet.value(i, j, cell.number());
            }
        }
    }

    private void putText(Worksheet sheet, int i, int j, String text) {
        if (text.length() > LONGEST_TEXT) {
            throw tooLarge("the text for " + place(sheet, i, j), LONGEST_TEXT, "characters");
        }
        if (!text.isEmpty()) {
            sheet.value(i, j, SheetNotation.escape(text));
        }
    }

    private static String place(Worksheet sheet, int i, int j) {
        return "cell " + SheetNotation.address(i, j) + " of the sheet " + sheet.getName();
    }

    private InputException tooLarge(String what, int limit, String units) {
        return new InputException(String.format(
                Locale.ROOT,
                "%s cannot be written: %s needs more than the %,d %s that Excel allows. Give --out a folder, for CSV.",
                name,
                what,
                limit,
                units));
    }
}
