package org.maxplus.cli.read.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.input.cells.CellSink;

/** The cells of a sheet, a line a row and then the warnings. Text is in single quotes, and an error follows a !. */
public final class SheetTranscript implements CellSink {
    private final List<String> lines = new ArrayList<>();

    public static List<String> of(Path file, String sheet) throws IOException {
        SheetTranscript transcript = new SheetTranscript();
        try (WorkbookFile book = WorkbookFile.open("book.xlsx", file)) {
            List<String> warnings = book.read(book.sheet(sheet), transcript);
            transcript.lines.addAll(warnings);
        }
        return transcript.lines;
    }

    @Override
    public void startRow(int number) {
        lines.add(number + ":");
    }

    @Override
    public void blank() {
        add("_");
    }

    @Override
    public void text(CharSequence text) {
        add("'" + text + "'");
    }

    @Override
    public void number(long value) {
        add(value);
    }

    @Override
    public void number(double value) {
        add(value);
    }

    @Override
    public void number(BigDecimal value) {
        add(value.toPlainString());
    }

    @Override
    public void duration(Duration value) {
        add(value);
    }

    @Override
    public void timeOfDay(LocalTime value) {
        add(value);
    }

    @Override
    public void dateTime(LocalDateTime value) {
        add(value);
    }

    @Override
    public void error(String cause) {
        add("!" + cause.replaceFirst("\\. .*", "."));
    }

    private void add(Object cell) {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + " " + cell);
    }
}
