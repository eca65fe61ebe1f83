package org.maxplus.cli.read;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.CellWords;
import org.maxplus.cli.read.text.Encoding;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.cli.read.text.TextRow;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.TableBuilder;

/** Reads every cell of a file into a table, and refuses any line that does not fit the layout. */
final class Loader {
    private final String name;
    private final Dialect dialect;
    private final ReadOptions options;
    private final Layout layout;
    private final Notation notation;
    private final Numerals numerals;
    private final List<String> warnings;
    private int rowCount;
    private int emptyRows;
    private int emptyRowsRead;
    private boolean emptyRowsSkipped;
    private @Nullable String lastLabel;
    private boolean lastRowEmpty;

    /** A line that the layout does not account for. A survey of more of the file may. */
    static final class Misfit extends InputException {
        private static final long serialVersionUID = 1L;

        Misfit(String message) {
            super(message);
        }
    }

    Loader(String name, Survey survey, Dialect dialect, ReadOptions options, boolean vector) {
        this.name = name;
        this.dialect = dialect;
        this.options = options;
        this.layout = new Layout(name, survey, dialect, options, vector);
        this.notation = new Notation(layout, dialect, options.decimalMark(), survey.complete());
        this.numerals = dialect.numerals();
        this.warnings = new ArrayList<>(layout.warnings);
    }

    RawTable load(Rows rows, Encoding encoding) throws IOException {
        TextRow row = rows.row();
        long firstLine = (layout.header != null ? layout.header : layout.body.get(0)).number;
        boolean more = rows.advance();
        while (more && row.line() < firstLine) {
            emptyRowsSkipped |= isEmptyRow(row);
            more = rows.advance();
        }
        TableBuilder table = new TableBuilder(name, columns(row), options.missing());
        table.expectRows(layout.body.size());
        if (layout.header != null) {
            more = rows.advance();
        }
        for (; more && row.line() < layout.notesFrom; more = rows.advance()) {
            if (row.end() > 0 || (layout.width == 1 && row.isLoneQuotes())) {
                addEmptyRows(table);
                add(row, table);
            } else if (isEmptyRow(row) || (layout.width == 1 && rowCount > 0)) {
                emptyRows++;
            }
        }
        emptyRowsSkipped |= emptyRows > 0 && layout.width > 1;
        warn(encoding);
        if (layout.labelled && rows.lastCommentWithNumbers() > firstLine) {
            warnings.add(name + ": line " + rows.lastCommentWithNumbers() + " was skipped as a comment."
                    + " If it is a row, put its label in quotes.");
        }
        return table.build(reading(encoding), warnings);
    }

    /** A row of empty cells, as opposed to an empty line. */
    private static boolean isEmptyRow(TextRow row) {
        return row.size() > 1 && row.end() == 0;
    }

    private Labels columns(TextRow row) {
        int count = layout.end - layout.firstData();
        if (layout.header == null) {
            return Labels.numbered(count);
        }
        int shift = layout.cornerless ? 1 : 0;
        if (layout.firstData() < shift || row.size() + shift < layout.end || row.end() + shift > layout.end) {
            throw ragged(row);
        }
        List<String> names = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String label = label(row, layout.firstData() + i - shift);
            names.add(label == null ? Integer.toString(i + 1) : label);
        }
        return Labels.of(names);
    }

    /** Between rows without labels, an empty row is a product that needs no machine; elsewhere it is spacing. */
    private void addEmptyRows(TableBuilder table) {
        if (rowCount == 0 || layout.labelled) {
            emptyRowsSkipped |= emptyRows > 0;
            emptyRows = 0;
        }
        for (; emptyRows > 0; emptyRows--) {
            table.startRow(null);
            rowCount++;
            emptyRowsRead++;
            for (int i = layout.left; i < layout.end; i++) {
                table.addMissing();
            }
        }
    }

    private void add(TextRow row, TableBuilder table) {
        if (row.size() < layout.end || row.end() > layout.end || row.firstUsed() < layout.left) {
            throw ragged(row);
        }
        if (layout.labelsAreNames && row.shape(layout.left, numerals).isValue()) {
            throw new Misfit(name + ", line " + row.line() + ": the first column mixes names and numbers."
                    + " If it holds labels, give --labels.");
        }
        lastLabel = layout.labelled ? label(row, layout.left) : null;
        lastRowEmpty = row.end() <= layout.firstData();
        table.startRow(lastLabel);
        rowCount++;
        int end = layout.end;
        for (int i = layout.firstData(); i < end; i++) {
            long integer = row.integer(i);
            if (integer != TextRow.NO_INTEGER) {
                table.addLong(integer);
            } else {
                addOther(row, i, table);
            }
        }
    }

    private void addOther(TextRow row, int index, TableBuilder table) {
        try {
            notation.add(row.chars(index), table);
        } catch (InputException e) {
            String hint = "";
            if (row.shape(index, numerals) == Shape.TEXT) {
                if (rowCount == 1 && layout.header == null && options.header() == null) {
                    hint += " If the first row is a header, give --header.";
                }
                if (rowCount == 1 && layout.header != null && index > layout.left) {
                    hint += " Only the first column can hold text.";
                }
                if (index == layout.left && options.labels() == null) {
                    hint += " If the first column holds labels, give --labels.";
                }
            }
            String line = row.line() == rowCount ? "" : " The cell is on line " + row.line() + " of the file.";
            throw new Misfit(e.getMessage() + line + hint);
        }
    }

    private Misfit ragged(TextRow row) {
        String hint = " Every row needs a cell for each column; write -inf for ε.";
        if (dialect.delimiter() == ',' && Math.max(row.size(), layout.width) == 2) {
            hint += " If the file is one column with decimal commas, give --decimal-mark , to say so.";
        }
        String start = row.end() == 0 ? "" : " (starting with " + Messages.quote(row.text(row.firstUsed())) + ")";
        return new Misfit(name + ", line " + row.line() + start + " has " + Messages.count(row.size(), "cell")
                + " where other rows have " + layout.width + ", taking " + dialect.describe() + " as the delimiter."
                + hint);
    }

    /** A label in the form that matches another file's: accents composed, spaces plain, no guard against formulas. */
    private static @Nullable String label(TextRow row, int index) {
        if (row.isBlank(index)) {
            return null;
        }
        String text = row.text(index).replace('\u00a0', ' ');
        if (text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private void warn(Encoding encoding) {
        warnings.addAll(notation.warnings(name));
        if (encoding.guessed()) {
            warnings.add(name + " is not UTF-8 and was read as Windows-1252. If labels look wrong, give --encoding.");
        }
        if (emptyRowsRead > 0) {
            warnings.add(name + " has " + Messages.count(emptyRowsRead, "empty row") + " inside the table, read as ε.");
        }
        if (lastLabel != null && (lastRowEmpty || CellWords.isTotal(lastLabel))) {
            warnings.add(name + ": the last row, " + Messages.quote(lastLabel) + ", was read as data."
                    + " If it is a total or a note, remove it.");
        }
        boolean twoBareColumns = layout.width == 2 && layout.header == null && !layout.labelled;
        for (SurveyedLine line : layout.body) {
            twoBareColumns &= line.firstShape == Shape.INTEGER && line.laterShapes == Shape.INTEGER.bit();
        }
        if (twoBareColumns && dialect.delimiter() == ',' && layout.titles > 0 && options.delimiter() == null) {
            warnings.add(name + " was read as two columns under a title."
                    + " If it is one column with decimal commas, give --decimal-mark , to say so.");
        }
    }

    private String reading(Encoding encoding) {
        List<String> parts = new ArrayList<>();
        parts.add(layout.width == 1 ? "one column" : "separated by ".concat(dialect.describe()));
        parts.addAll(notation.describe());
        parts.add(layout.header != null ? "header" : "no header");
        parts.add(layout.labelled ? "row labels" : "no row labels");
        if (layout.titles > 0) {
            parts.add(Messages.count(layout.titles, "title line") + " skipped");
        }
        if (emptyRowsSkipped) {
            parts.add("empty rows skipped");
        }
        if (layout.left > 0 || layout.end < layout.width) {
            parts.add(Messages.count(layout.left + layout.width - layout.end, "empty edge column") + " skipped");
        }
        parts.add(encoding.charset().name());
        return String.join(", ", parts);
    }
}
