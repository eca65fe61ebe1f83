package org.maxplus.tables.input.cells;

/** Reads the text of one cell exactly, without allocating. It keeps the last number read, so use one a thread. */
public final class CellParser {
    private static final String[] MISSING_WORDS = {"?", "na", "n/a", "n.a.", "<na>", ".", "-", "--", "−", "–", "—"};
    private static final String[] EPSILON_WORDS = {"ε", "ϵ", "ɛ", "eps", "epsilon"};
    private static final String[] INFINITY_WORDS = {"inf", "infinity", "∞", "oo", "%inf"};
    private static final String[] NAN_WORDS = {"nan", "%nan"};
    private static final long FULL = Decimals.powerOfTen(Decimals.KEPT - 1);
    private static final long HUGE_EXPONENT = 1L << 40;

    private long packed;
    private int places;

    /** Whether a character is padding, which includes the no-break and zero-width spaces. */
    public static boolean isBlank(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    /** Whether a character is a hyphen, U+2212, or the en dash that word processors put before a number. */
    public static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }

    /** Reads a cell whose decimal mark is a point. */
    public CellKind parse(CharSequence text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        if (from == to) {
            return CellKind.BLANK;
        }
        boolean negative = isMinus(text.charAt(from));
        int body = negative || text.charAt(from) == '+' ? from + 1 : from;
        if (body < to && (isDigit(text.charAt(body)) || (text.charAt(body) == '.' && to - from > 1))) {
            return parseNumber(text, body, to, negative);
        }
        if (isOneOf(INFINITY_WORDS, text, body, to)) {
            return negative ? CellKind.EPSILON : CellKind.PLUS_INFINITY;
        }
        if (isOneOf(EPSILON_WORDS, text, from, to)) {
            return CellKind.EPSILON;
        }
        if (isOneOf(MISSING_WORDS, text, from, to)) {
            return CellKind.MISSING;
        }
        return isOneOf(NAN_WORDS, text, body, to) ? CellKind.NAN : CellKind.TEXT;
    }

    /** The last number, as {@link Decimals} packs it; digits that do not fit are cut off, not rounded. */
    public long packed() {
        return packed;
    }

    /** The decimal places of the last number as written, trailing zeros apart, up to {@link Decimals#KEPT}. */
    public int places() {
        return places;
    }

    private CellKind parseNumber(CharSequence text, int from, int to, boolean negative) {
        long digits = 0;
        int count = 0;
        int kept = 0;
        int lastNonZero = 0;
        int point = -1;
        int next = from;
        for (; next < to; next++) {
            char c = text.charAt(next);
            if (isDigit(c)) {
                count++;
                lastNonZero = c == '0' ? lastNonZero : count;
                if (digits < FULL) {
                    digits = 10 * digits + (c - '0');
                    kept = count;
                }
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        long exponent = next == to ? 0 : parseExponent(text, next, to);
        if (count == 0 || exponent == Long.MIN_VALUE) {
            return CellKind.TEXT;
        }
        if (digits == 0) {
            packed = 0;
            places = 0;
            return CellKind.NUMBER;
        }
        long wholeDigits = (point < 0 ? count : point) + exponent;
        places = (int) Math.max(0, Math.min(lastNonZero - wholeDigits, Decimals.KEPT));
        return keep(negative ? -digits : digits, kept - wholeDigits);
    }

    private CellKind keep(long digits, long scale) {
        if (scale <= 0) {
            if (-scale > Decimals.KEPT || Math.abs(digits) > Decimals.MAX_UNITS / Decimals.powerOfTen((int) -scale)) {
                return CellKind.TOO_LARGE;
            }
            packed = digits * Decimals.powerOfTen((int) -scale);
        } else if (scale > places) {
            long cut = digits / Decimals.powerOfTen((int) Math.min(scale - places, Decimals.KEPT));
            packed = Decimals.pack(cut, places);
        } else {
            packed = Decimals.pack(digits, (int) scale);
        }
        return Math.abs(Decimals.digits(packed)) <= Decimals.MAX_UNITS || Decimals.fits(packed, 0)
                ? CellKind.NUMBER
                : CellKind.TOO_LARGE;
    }

    /** The exponent that the text ends with, or {@code Long.MIN_VALUE} if the rest is not one. */
    private static long parseExponent(CharSequence text, int from, int to) {
        if (Character.toLowerCase(text.charAt(from)) != 'e' || from + 1 == to) {
            return Long.MIN_VALUE;
        }
        boolean negative = isMinus(text.charAt(from + 1));
        int first = negative || text.charAt(from + 1) == '+' ? from + 2 : from + 1;
        long exponent = 0;
        for (int i = first; i < to; i++) {
            if (!isDigit(text.charAt(i))) {
                return Long.MIN_VALUE;
            }
            exponent = Math.min(10 * exponent + (text.charAt(i) - '0'), HUGE_EXPONENT);
        }
        if (first == to) {
            return Long.MIN_VALUE;
        }
        return negative ? -exponent : exponent;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isOneOf(String[] words, CharSequence text, int from, int to) {
        for (String word : words) {
            if (word.length() == to - from && startsWith(text, from, word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWith(CharSequence text, int from, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(text.charAt(from + i)) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
