package org.maxplus.cli.read.text;

import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.CellParser;

/** Tells numbers from text under either decimal mark, and rewrites them with a point and no thousands separators. */
public final class Numerals {
    /** What a cell without padding looks like. */
    public enum Shape {
        BLANK,
        TEXT,
        /** Digits with a sign at most, or in groups that need no mark. */
        INTEGER,
        /** ε or a missing value spelled out, and also NaN and +∞: none of them is a label. */
        SYMBOL,
        /** A number only if the decimal mark is a point: 1.5, 1,234.5. */
        POINT,
        /** A number only if the decimal mark is a comma: 1,5, 1.234,5. */
        COMMA,
        /** 1.234: the point may separate decimals or thousands. */
        UNCLEAR_POINT,
        /** 1,234. */
        UNCLEAR_COMMA;

        public boolean isValue() {
            return this != BLANK && this != TEXT;
        }

        public int bit() {
            return 1 << ordinal();
        }
    }

    private final CellParser parser = new CellParser();
    private final Chars rewritten = new Chars();
    private final boolean spacesGroup;
    private char[] buffer = new char[32];

    /** A plain space separates thousands only where it cannot be meant to separate cells. */
    public Numerals(boolean spacesGroup) {
        this.spacesGroup = spacesGroup;
    }

    public Shape shape(CharSequence cell) {
        if (cell.length() == 0) {
            return Shape.BLANK;
        }
        CellParser.Kind withPoint = kind(cell, '.');
        if (withPoint != CellParser.Kind.TEXT && !isNumber(withPoint)) {
            return Shape.SYMBOL;
        }
        if (!isNumber(kind(cell, ','))) {
            return isNumber(withPoint) ? Shape.POINT : Shape.TEXT;
        }
        if (!isNumber(withPoint)) {
            return Shape.COMMA;
        }
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) == '.' || cell.charAt(i) == ',') {
                return cell.charAt(i) == '.' ? Shape.UNCLEAR_POINT : Shape.UNCLEAR_COMMA;
            }
        }
        return Shape.INTEGER;
    }

    /** The cell in the parser's notation, valid until the next call; null if a separator is out of place. */
    public @Nullable Chars rewrite(CharSequence cell, char mark) {
        int length = cell.length();
        if (buffer.length < length) {
            buffer = new char[length];
        }
        int size = 0;
        int next = 0;
        while (next < length) {
            char c = cell.charAt(next);
            if (isDigit(c)) {
                buffer[size++] = c;
            } else if (c == mark) {
                if (c == ',' && (digitsAt(cell, next + 1) == 0 || size == 0)) {
                    return null;
                }
                buffer[size++] = '.';
            } else if (!separatesThousands(c)) {
                buffer[size++] = c;
            } else if (!endsGroup(cell, next, mark)) {
                return null;
            }
            next++;
        }
        return rewritten.set(buffer, 0, size);
    }

    private CellParser.Kind kind(CharSequence cell, char mark) {
        Chars plain = rewrite(cell, mark);
        return plain == null ? CellParser.Kind.TEXT : parser.parse(plain);
    }

    private boolean separatesThousands(char c) {
        return c == '.' || c == ',' || c == '\'' || c == '’' || (c == ' ' ? spacesGroup : Character.isSpaceChar(c));
    }

    /** Whether the separator at this index stands between two well-formed groups of the integer part. */
    private static boolean endsGroup(CharSequence cell, int index, char mark) {
        char separator = cell.charAt(index);
        int after = index + 4;
        if (digitsAt(cell, index + 1) != 3
                || (after < cell.length() && cell.charAt(after) != separator && cell.charAt(after) != mark)) {
            return false;
        }
        if (index >= 4 && cell.charAt(index - 4) == separator) {
            return true;
        }
        int first = cell.charAt(0) == '+' || CellParser.isMinus(cell.charAt(0)) ? 1 : 0;
        int digits = digitsAt(cell, first);
        return first + digits == index && digits >= 1 && digits <= 3 && cell.charAt(first) != '0';
    }

    private static int digitsAt(CharSequence cell, int from) {
        int to = from;
        while (to < cell.length() && isDigit(cell.charAt(to))) {
            to++;
        }
        return to - from;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNumber(CellParser.Kind kind) {
        return kind == CellParser.Kind.NUMBER || kind == CellParser.Kind.TOO_LARGE;
    }
}
