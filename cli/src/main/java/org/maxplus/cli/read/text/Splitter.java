package org.maxplus.cli.read.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import org.maxplus.tables.input.cells.CellParser;

/** Splits a record at one delimiter, with no object for a cell. Quotes are left to FastCSV. */
final class Splitter extends CsvCallbackHandler<Splitter> {
    /** Takes a cell without its padding. The characters are valid until it returns. */
    interface Receiver {
        void cell(char[] chars, int from, int to, boolean quoted);

        /** May take the next cells of a line without quotes by itself. Returns where the rest begins. */
        default int takeAhead(char[] line, int from, int to) {
            return from;
        }
    }

    private static final char END_OF_FILE_MARK = 0x1A;

    private final char delimiter;
    private final Receiver receiver;
    private char[] chars = new char[256];
    private int count;

    /** A space stands for any run of spaces and tabs. */
    Splitter(char delimiter, Receiver receiver) {
        this.delimiter = delimiter;
        this.receiver = receiver;
    }

    static boolean canDelimit(char c) {
        return !Character.isLetterOrDigit(c) && "+-.\"\r\n".indexOf(c) < 0;
    }

    /** Whether a quoted cell is open at the end of a line, given whether one was at its start. */
    static boolean endsInQuote(String line, char delimiter, boolean open) {
        boolean quoted = open;
        for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
            if (!quoted) {
                quoted = startsCell(line, i, delimiter);
            } else if (line.startsWith("\"", i + 1)) {
                i++;
            } else {
                quoted = false;
            }
        }
        return quoted;
    }

    private static boolean startsCell(String line, int index, char delimiter) {
        int before = index - 1;
        while (delimiter > ' ' && before >= 0 && line.charAt(before) == ' ') {
            before--;
        }
        return before < 0 || line.charAt(before) == delimiter || (delimiter == ' ' && line.charAt(before) == '\t');
    }

    /** Returns false if text follows a closing quote. */
    boolean split(String record) {
        String text = delimiter == ' ' ? record.replace('\t', ' ') : record;
        if (text.indexOf('"') >= 0) {
            return splitQuoted(text);
        }
        int length = text.length();
        if (chars.length <= length) {
            chars = new char[2 * length];
        }
        char[] line = chars;
        text.getChars(0, length, line, 0);
        line[length] = delimiter;
        for (int from = receiver.takeAhead(line, 0, length); from <= length; ) {
            int to = from;
            while (line[to] != delimiter) {
                to++;
            }
            addField(line, from, to - from, false);
            from = receiver.takeAhead(line, to + 1, length);
        }
        return true;
    }

    private boolean splitQuoted(String text) {
        try {
            CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .trimWhitespacesAroundQuotes(delimiter > ' ' && (text.contains(" \"") || text.contains("\" ")))
                    .skipEmptyLines(false)
                    .ofSingleCsvRecord(this, text);
            return true;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            return false;
        }
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (length == 0 && delimiter == ' ' && !quoted) {
            return;
        }
        int from = offset;
        int to = offset + length;
        while (from < to && CellParser.isBlank(buffer[from])) {
            from++;
        }
        while (from < to && (CellParser.isBlank(buffer[to - 1]) || buffer[to - 1] == END_OF_FILE_MARK)) {
            to--;
        }
        count++;
        receiver.cell(buffer, from, to, quoted);
    }

    @Override
    protected void beginRecord(long startingLine) {
        count = 0;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are told from rows before they are split");
    }

    @Override
    protected void setEmpty() {
        count = 0;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected Splitter buildRecord() {
        return this;
    }
}
