package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.Token;
import org.maxplus.tables.input.clues.Headings;

/**
 * A grid as records.
 *
 * @param products for limits that stood beside the times, the labels that come before the grid's columns
 */
record GridRecords(CellGrid grid, @Nullable Labels products, ReadOptions options, List<String> warnings)
        implements Records {
    /** The header is the first line with two cells and a known heading, or else the first. Its rows need no numbers. */
    static CellGrid cut(Sheet sheet, Account account) {
        int[] lines = Block.filledRows(sheet, account);
        int top = IntStream.range(0, lines.length)
                .filter(line -> isHeader(sheet, lines[line]))
                .findFirst()
                .orElse(0);
        RowShape header = new RowShape(sheet, lines[top]);
        int end = header.end;
        int last = top + 1;
        for (; last < lines.length; last++) {
            RowShape row = new RowShape(sheet, lines[last]);
            if (row.afterBlank && IntStream.range(last, lines.length).allMatch(line -> isNote(sheet, lines[line]))) {
                account.warn("the text from " + row.line() + " on was skipped as a note.");
                break;
            }
            if (row.size < header.end || row.end > header.size || row.first < header.first) {
                throw Block.ragged(row, header.size, account);
            }
            end = Math.max(end, row.end);
        }
        if (IntStream.range(0, top).anyMatch(line -> new RowShape(sheet, lines[line]).used() > 1)) {
            account.warn("the lines above the header in " + header.line() + " were skipped as a title.");
        }
        return new CellGrid(sheet, lines[top], false, Arrays.copyOfRange(lines, top + 1, last), header.first, end);
    }

    private static boolean isHeader(Sheet sheet, int index) {
        return Arrays.stream(sheet.row(index))
                        .mapToObj(sheet.codes()::text)
                        .anyMatch(text ->
                                Headings.isProduct(text) || Headings.isMachine(text) || Headings.limit(text) != null)
                && new RowShape(sheet, index).texts > 1;
    }

    private static boolean isNote(Sheet sheet, int index) {
        RowShape row = new RowShape(sheet, index);
        return row.used() == 1 && row.values == 0;
    }

    @Override
    public String name() {
        return grid.sheet.name();
    }

    @Override
    public List<String> headings() {
        return Stream.concat(Stream.of("Product").limit(shift()), grid.headings().stream())
                .toList();
    }

    @Override
    public int size() {
        return grid.rowCount();
    }

    @Override
    public String text(int row, int column) {
        if (products != null && column == 0) {
            return products.get(row);
        }
        boolean noLimit = Headings.limit(grid.heading(column - shift())) != null
                && grid.codes.kind(grid.cell(row, column - shift())).isAbsent();
        return noLimit ? "" : grid.label(row, column - shift());
    }

    @Override
    public String place(int row, int column) {
        int own = Math.max(0, column - shift());
        String heading = row < 0 || column < shift() ? "" : " (" + Messages.quote(grid.title(own)) + ")";
        return name() + ", " + grid.place(row, own) + heading;
    }

    @Override
    public RawTable times(int column) {
        int own = column - shift();
        int[] rows = IntStream.range(0, size()).toArray();
        List<Token> written = Arrays.stream(rows)
                .mapToObj(r -> grid.codes.token(grid.cell(r, own)))
                .toList();
        CellGrid alone = grid.excerpt(rows, new int[] {own});
        Account account = new Account(grid.sheet, options);
        NumberReader numbers =
                new NumberReader(alone, alone.profiles(), new int[] {0}, account, NumberReader.Purpose.LIMITS);
        if (written.stream().anyMatch(token -> token.kind() == CellKind.DATE)) {
            numbers.countInSeconds();
        }
        TableBuilder table = new TableBuilder(name(), labels(), Labels.of(List.of(grid.title(own))), options);
        for (int row : rows) {
            numbers.addRow(table, row, new int[] {0}, ignored -> " Write a date as 2026-03-31 14:30.");
        }
        numbers.finish(table);
        return table.build(account.reading(), account.warnings()).withWritten(written);
    }

    private Labels labels() {
        if (products != null) {
            return products;
        }
        List<String> headings = grid.headings();
        return IntStream.range(0, headings.size())
                .filter(c -> Headings.isProduct(headings.get(c)) || Headings.isMachine(headings.get(c)))
                .mapToObj(c -> Labels.of(IntStream.range(0, size())
                        .mapToObj(r -> grid.label(r, c))
                        .toList()))
                .findFirst()
                .orElse(Labels.numbered(size()));
    }

    private int shift() {
        return products == null ? 0 : 1;
    }
}
