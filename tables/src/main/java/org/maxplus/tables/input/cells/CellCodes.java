package org.maxplus.tables.input.cells;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds each cell of a table in one long, from which its text and its meaning can be had again. A plainly written number
 * is its digits, tagged where {@link Decimals} has the scale; an integer is itself. Anything else is the index of a
 * {@link Token}, which equal cells share.
 */
public final class CellCodes {
    private static final int TOKEN = 30;
    public static final long BLANK = Decimals.pack(0, TOKEN);

    // Tags from 0 are the scales of typed numbers, from -1 those of text with a point, and then of text with a comma.
    private static final int COMMA_TAGS = -Decimals.KEPT;
    private static final int MOST_PLACES_AFTER_COMMA = 14;
    private static final int MOST_WHOLE_DIGITS = 15;
    private static final int GROUP = 3;
    private static final long FULL = Decimals.powerOfTen(Decimals.KEPT - 1);
    /** Past this many tokens a number such as 1.5e+03 keeps only its value, or NumPy's files would fill the heap. */
    private static final int MANY_TOKENS = 1 << 16;

    private final Lexer lexer;
    private final Chars window = new Chars();
    private final List<Token> tokens = new ArrayList<>(List.of(Token.word("", CellKind.BLANK)));
    private final Map<Token, Long> typed = new HashMap<>();
    /** Open addressing, so that a cell that was seen before needs no string: a hash above a token's index, or 0. */
    private long[] slots = new long[64];

    private int numberEnd;

    CellCodes(Lexer lexer) {
        this.lexer = lexer;
    }

    public static boolean isInteger(long code) {
        return Decimals.scale(code) == 0;
    }

    /** Whether the code is a number's own digits. */
    public static boolean isPlain(long code) {
        return Decimals.scale(code) != TOKEN;
    }

    /** A small number that only equal cells share; −1 for a plain number. */
    public static int tokenIndex(long code) {
        return isPlain(code) ? -1 : (int) (code - BLANK);
    }

    /** A bit that plain numbers share if they have the same decimal mark and as many places. */
    public static long notation(long code) {
        return 1L << Decimals.scale(code);
    }

    /** The packed value of a plain number that has this decimal mark or none; else {@link Decimals#NONE}. */
    public static long plainValue(long code, boolean decimalComma) {
        int tag = Decimals.scale(code);
        return tag != TOKEN && (tag >= 0 || decimalComma == tag < COMMA_TAGS)
                ? Decimals.shortest(Decimals.pack(Decimals.digits(code), places(tag)))
                : Decimals.NONE;
    }

    public CellKind kind(long code) {
        return Decimals.scale(code) == TOKEN ? stored(code).kind() : CellKind.NUMBER;
    }

    /** The cell as it was written. */
    public String text(long code) {
        int tag = Decimals.scale(code);
        if (tag == TOKEN) {
            return stored(code).text();
        }
        String text = BigDecimal.valueOf(Decimals.digits(code), places(tag)).toPlainString();
        return tag < COMMA_TAGS ? text.replace('.', ',') : text;
    }

    public DecimalMark mark(long code) {
        int tag = Decimals.scale(code);
        if (tag >= 0) {
            return tag == TOKEN ? stored(code).mark() : DecimalMark.EITHER;
        }
        long digits = Math.abs(Decimals.digits(code));
        if (places(tag) == GROUP && digits >= 1000 && digits < 1_000_000) {
            return tag < COMMA_TAGS ? DecimalMark.UNCLEAR_COMMA : DecimalMark.UNCLEAR_POINT;
        }
        return tag < COMMA_TAGS ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** The packed value under the given decimal mark, or {@link Decimals#NONE}. */
    public long value(long code, boolean decimalComma) {
        int tag = Decimals.scale(code);
        if (tag == TOKEN) {
            return decimalComma ? stored(code).withComma() : stored(code).withPoint();
        }
        if (tag >= 0 || decimalComma == tag < COMMA_TAGS) {
            return plainValue(code, decimalComma);
        }
        DecimalMark mark = mark(code);
        return mark == DecimalMark.POINT || mark == DecimalMark.COMMA ? Decimals.NONE : Decimals.digits(code);
    }

    /** Whether a number was written with thousands separators. */
    public boolean isGrouped(long code, boolean decimalComma) {
        int tag = Decimals.scale(code);
        if (tag != TOKEN) {
            return tag < 0 && decimalComma != tag < COMMA_TAGS;
        }
        String text = stored(code).text();
        for (int i = 1; i < text.length() - GROUP; i++) {
            if (Numerals.isSeparator(text.charAt(i)) && text.charAt(i) != (decimalComma ? ',' : '.')) {
                return true;
            }
        }
        return false;
    }

    public Token token(long code) {
        return Decimals.scale(code) == TOKEN
                ? stored(code)
                : new Token(text(code), CellKind.NUMBER, value(code, false), value(code, true), null);
    }

    long of(Token token) {
        return typed.computeIfAbsent(token, this::store);
    }

    long of(char[] chars, int from, int to) {
        if (from == to) {
            return BLANK;
        }
        long code = number(chars, from, to, ' ');
        return code != BLANK && numberEnd == to ? code : ofWord(chars, from, to);
    }

    /** Where the last {@link #number} ended. */
    int numberEnd() {
        return numberEnd;
    }

    /** The plain number that begins here, or {@link #BLANK}. The delimiter is no decimal mark. */
    long number(char[] chars, int from, int to, char delimiter) {
        // Signs are often random, so they are applied without a branch: 1 for a minus, else 0.
        int minus = ((chars[from] ^ '-') - 1) >>> 31;
        int first = from + minus;
        long digits = 0;
        int next = first;
        for (; next < to && CellParser.isDigit(chars[next]); next++) {
            digits = 10 * digits + (chars[next] - '0');
        }
        // Only what reads back as it was written, since 007 may be a label.
        if (next == first || next - first > MOST_WHOLE_DIGITS || (chars[first] == '0' && next - first > 1)) {
            return BLANK;
        }
        int tag = 0;
        if (next < to && chars[next] != delimiter && (chars[next] == '.' || chars[next] == ',')) {
            int mark = next++;
            for (; next < to && CellParser.isDigit(chars[next]) && digits < FULL; next++) {
                digits = 10 * digits + (chars[next] - '0');
            }
            int places = next - mark - 1;
            boolean comma = chars[mark] == ',';
            if (places == 0 || places > (comma ? MOST_PLACES_AFTER_COMMA : Decimals.KEPT)) {
                return BLANK;
            }
            tag = (comma ? COMMA_TAGS : 0) - places;
        }
        numberEnd = next;
        return digits < minus ? BLANK : Decimals.pack((digits ^ -minus) + minus, tag);
    }

    private long ofWord(char[] chars, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + chars[i]) * 0x9E3779B1;
        }
        window.set(chars, from, to);
        int slot = firstSlot(hash);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int index = (int) slots[slot];
            if (slots[slot] >> Integer.SIZE == hash && tokens.get(index).text().contentEquals(window)) {
                return BLANK + index;
            }
        }
        Token token = lexer.read(window.toString());
        if (tokens.size() > MANY_TOKENS && token.kind() == CellKind.NUMBER) {
            if (token.mark() == DecimalMark.POINT || token.mark() == DecimalMark.COMMA) {
                return token.mark() == DecimalMark.POINT ? token.withPoint() : token.withComma();
            }
        }
        slots[slot] = (long) hash << Integer.SIZE | tokens.size();
        if (2 * tokens.size() > slots.length) {
            grow();
        }
        return store(token);
    }

    private int firstSlot(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Integer.highestOneBit(tokens.size()) * 4];
        for (long entry : old) {
            if (entry != 0) {
                int slot = firstSlot((int) (entry >> Integer.SIZE));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    private long store(Token token) {
        tokens.add(token);
        return BLANK + tokens.size() - 1;
    }

    private Token stored(long code) {
        return tokens.get((int) (code - BLANK));
    }

    private static int places(int tag) {
        return tag < COMMA_TAGS ? COMMA_TAGS - tag : Math.abs(tag);
    }
}
