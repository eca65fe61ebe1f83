package org.maxplus.tables.input.cells;

import static org.maxplus.tables.input.cells.CellParser.isDigit;

import org.jspecify.annotations.Nullable;

/** Rewrites a number that has either decimal mark, with a point and no thousands separators. */
final class Numerals {
    private final Chars rewritten = new Chars();
    private final boolean spacesGroup;
    private char[] buffer = new char[32];

    /** A plain space separates thousands only where it cannot be meant to separate cells. */
    Numerals(boolean spacesGroup) {
        this.spacesGroup = spacesGroup;
    }

    /** The cell in the parser's notation, valid until the next call; null if a separator is out of place. */
    @Nullable
    Chars rewrite(CharSequence cell, char mark) {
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
            } else if (!isSeparator(c) || (c == ' ' && !spacesGroup)) {
                buffer[size++] = c;
            } else if (!endsGroup(cell, next, mark)) {
                return null;
            }
            next++;
        }
        return rewritten.set(buffer, 0, size);
    }

    static boolean isSeparator(char c) {
        return c == '.' || c == ',' || c == '\'' || c == '’' || Character.isSpaceChar(c);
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
}
