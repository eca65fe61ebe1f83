package org.maxplus.cli.read.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.maxplus.tables.input.CellParser;
import org.maxplus.tables.input.TableBuilder;

/** The cells of the line being read, without padding. One instance serves every line, so no cell is an object. */
public final class TextRow extends CsvCallbackHandler<TextRow> {
    /** What {@link #integer} gives for any cell but a plain integer. */
    public static final long NO_INTEGER = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 15;
    private static final char END_OF_FILE_MARK = 0x1A;

    private final boolean mergeDelimiters;
    private final Chars window = new Chars();
    private long[] integers = new long[64];
    private boolean[] quoted = new boolean[64];
    // For cells other than integers: where each starts and ends in chars.
    private int[] bounds = new int[128];
    private char[] chars = new char[256];
    private int charCount;
    private int size;
    private long line;
    private boolean spaceAfterDelimiter;
    private boolean indented;

    public TextRow(boolean mergeDelimiters) {
        this.mergeDelimiters = mergeDelimiters;
    }

    /** The line of the file that this row starts on, from 1. */
    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    public long integer(int index) {
        return integers[index];
    }

    public boolean isQuoted(int index) {
        return quoted[index];
    }

    public boolean isBlank(int index) {
        return integers[index] == NO_INTEGER && bounds[2 * index] == bounds[2 * index + 1];
    }

    /** Whether the line is "" alone, which is how pandas writes a missing value in a single column. */
    public boolean isLoneQuotes() {
        return size == 1 && quoted[0] && isBlank(0);
    }

    /** Whether a space follows the first delimiter, as it follows a comma in a sentence. */
    public boolean spaceAfterDelimiter() {
        return spaceAfterDelimiter;
    }

    /** Whether spaces separate the cells and also come before the first. */
    public boolean isIndented() {
        return indented;
    }

    /** The index of the first cell that is not blank, or the size. */
    public int firstUsed() {
        int index = 0;
        while (index < size && isBlank(index)) {
            index++;
        }
        return index;
    }

    /** The index after the last cell that is not blank, or 0. */
    public int end() {
        int end = size;
        while (end > 0 && isBlank(end - 1)) {
            end--;
        }
        return end;
    }

    /** A cell that is not a plain integer, valid until the next call. */
    public Chars chars(int index) {
        return window.set(chars, bounds[2 * index], bounds[2 * index + 1]);
    }

    public String text(int index) {
        return integers[index] != NO_INTEGER
                ? Long.toString(integers[index])
                : chars(index).toString();
    }

    public Numerals.Shape shape(int index, Numerals numerals) {
        return integers[index] != NO_INTEGER ? Numerals.Shape.INTEGER : numerals.shape(chars(index));
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        size = 0;
        charCount = 0;
        spaceAfterDelimiter = false;
        indented = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean inQuotes) {
        if (length == 0 && mergeDelimiters && !inQuotes) {
            indented |= size == 0;
            return;
        }
        if (size == integers.length && !grow()) {
            return;
        }
        long integer = plainInteger(buffer, offset, offset + length);
        integers[size] = integer != NO_INTEGER ? integer : addOther(buffer, offset, offset + length, inQuotes);
        quoted[size++] = inQuotes;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are told from rows by Rows, not by the parser");
    }

    @Override
    protected void setEmpty() {
        size = 0;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return size;
    }

    @Override
    protected TextRow buildRecord() {
        return this;
    }

    /** Stops growing well past the limit on columns, which then refuses the table. */
    private boolean grow() {
        if (size > 2 * TableBuilder.MAX_LENGTH) {
            return false;
        }
        integers = Arrays.copyOf(integers, 2 * size);
        quoted = Arrays.copyOf(quoted, 2 * size);
        bounds = Arrays.copyOf(bounds, 4 * size);
        return true;
    }

    private long addOther(char[] buffer, int start, int end, boolean inQuotes) {
        int from = start;
        int to = end;
        while (from < to && CellParser.isBlank(buffer[from])) {
            from++;
        }
        while (from < to && (CellParser.isBlank(buffer[to - 1]) || buffer[to - 1] == END_OF_FILE_MARK)) {
            to--;
        }
        spaceAfterDelimiter |= size == 1 && from > start && !inQuotes;
        if (charCount + to - from > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (charCount + to - from));
        }
        System.arraycopy(buffer, from, chars, charCount, to - from);
        bounds[2 * size] = charCount;
        charCount += to - from;
        bounds[2 * size + 1] = charCount;
        return to - from < end - start ? plainInteger(buffer, from, to) : NO_INTEGER;
    }

    /** Takes only what {@code Long.toString} gives back unchanged, since 007 may be a label. */
    private static long plainInteger(char[] buffer, int from, int to) {
        if (from == to) {
            return NO_INTEGER;
        }
        // Signs are often random, so they are applied without a branch: 1 for a minus, else 0.
        int minus = ((buffer[from] ^ '-') - 1) >>> 31;
        int first = from + minus;
        if (first == to || to - first > MOST_DIGITS || (buffer[first] == '0' && to - from > 1)) {
            return NO_INTEGER;
        }
        long value = 0;
        for (int i = first; i < to; i++) {
            int digit = buffer[i] - '0';
            if (digit < 0 || digit > 9) {
                return NO_INTEGER;
            }
            value = 10 * value + digit;
        }
        return (value ^ -minus) + minus;
    }
}
