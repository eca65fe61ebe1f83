package org.maxplus.cli.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;

/** Reads a Matrix Market file. It states its own layout, so its entries go straight into a table. */
final class MatrixMarket implements Splitter.Receiver {
    private static final String BANNER = "%%MatrixMarket";
    private static final int MOST_DIGITS = 12;

    private final String name;
    private final BufferedReader text;
    private final ReadOptions options;
    private final Splitter splitter = new Splitter(' ', this);
    /** The line's cells as whole numbers, −1 where they are none, and its last cell as text. */
    private final long[] numbers = new long[3];

    private final StringBuilder last = new StringBuilder();
    private int cells;
    private int line = 1;

    MatrixMarket(String name, BufferedReader text, ReadOptions options) {
        this.name = name;
        this.text = text;
        this.options = options;
    }

    static boolean recognises(String firstLine) {
        return firstLine.strip().replaceFirst("^%(?!%)", "%%").regionMatches(true, 0, BANNER, 0, BANNER.length());
    }

    RawTable read(boolean transposed) throws IOException {
        String banner = text.readLine();
        while (banner.isBlank()) {
            banner = text.readLine();
            line++;
        }
        String kind = banner.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\S+\\s*", "")
                .replaceAll("\\s+", " ");
        if (!kind.matches("matrix (coordinate|array) (integer|real|double) (general|symmetric)")) {
            throw refusal(Messages.quote(kind) + " cannot be read. A Matrix Market file must be coordinate or array,"
                    + " integer or real, and general or symmetric.");
        }
        boolean array = kind.contains("array");
        boolean symmetric = kind.contains("symmetric");
        if (!advance() || cells != (array ? 2 : 3) || numbers[0] < 0 || numbers[1] < 0 || numbers[cells - 1] < 0) {
            throw refusal("the numbers of rows" + (array ? " and columns" : ", columns and entries") + " are missing.");
        }
        TableBuilder.requireLength(name, numbers[0], "rows");
        TableBuilder.requireLength(name, numbers[1], "columns");
        int rows = (int) numbers[0];
        int columns = (int) numbers[1];
        if (symmetric && rows != columns) {
            throw refusal("a symmetric matrix must be square.");
        }
        long count = !array ? numbers[2] : symmetric ? rows * (rows + 1L) / 2 : (long) rows * columns;
        TableBuilder table = TableBuilder.ofEntries(
                name,
                Labels.numbered(transposed ? columns : rows),
                Labels.numbered(transposed ? rows : columns),
                options,
                "line");
        int row = 0;
        int column = 0;
        for (long entry = 0; entry < count; entry++) {
            if (!advance()) {
                throw refusal("the file ends after " + entry + " of its " + count + " entries.");
            }
            if (cells != (array ? 1 : 3)) {
                throw refusal(
                        array ? "a line must hold one number." : "a line must hold a row, a column and a number.");
            }
            if (!array) {
                row = index(numbers[0], rows, "row");
                column = index(numbers[1], columns, "column");
            }
            add(table, transposed ? column : row, transposed ? row : column);
            if (symmetric && row != column) {
                add(table, transposed ? row : column, transposed ? column : row);
            }
            if (array && ++row == rows) {
                column++;
                row = symmetric ? column : 0;
            }
        }
        if (advance()) {
            throw refusal("there are more than the " + count + " entries that the file announces.");
        }
        return table.build(
                "Matrix Market, " + kind.substring("matrix ".length()) + (transposed ? ", transposed" : ""), List.of());
    }

    @Override
    public void cell(char[] chars, int from, int to, boolean quoted) {
        long number = to - from > MOST_DIGITS ? -1 : 0;
        for (int i = from; i < to && number >= 0; i++) {
            number = chars[i] >= '0' && chars[i] <= '9' ? 10 * number + (chars[i] - '0') : -1;
        }
        numbers[Math.min(cells++, numbers.length - 1)] = number;
        last.setLength(0);
        last.append(chars, from, to - from);
    }

    private void add(TableBuilder table, int row, int column) {
        table.startEntry(row, column, line);
        try {
            table.addText(last);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " It is on line " + line + ".");
        }
    }

    private int index(long number, int length, String what) {
        if (number < 1 || number > length) {
            throw refusal("the " + what + " must be a whole number from 1 to " + length + ".");
        }
        return (int) number - 1;
    }

    /** Splits the next line that is no comment and not blank. */
    private boolean advance() throws IOException {
        for (String next = text.readLine(); next != null; next = text.readLine()) {
            line++;
            cells = 0;
            if (!next.startsWith("%") && (!splitter.split(next) || cells > 0)) {
                return true;
            }
        }
        return false;
    }

    private InputException refusal(String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }
}
