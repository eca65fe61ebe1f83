package org.maxplus.tables.input.cells;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Says what a piece of text can mean. Use one a thread. */
public final class Lexer {
    private static final Set<String> SPREADSHEET_ERRORS =
            Set.of("#N/A", "#NV", "#DIV/0!", "#VALUE!", "#WERT!", "#REF!", "#BEZUG!", "#NAME?", "#NUM!", "#NULL!");

    private final CellParser parser = new CellParser();
    private final Numerals numerals;
    private final List<String> absent;

    /**
     * @param spacesGroup whether a plain space can separate thousands
     * @param absent the user's own words for ε; numbers among them stay numbers here, as they may be labels
     */
    public Lexer(boolean spacesGroup, Collection<String> absent) {
        this.numerals = new Numerals(spacesGroup);
        this.absent = List.copyOf(absent);
    }

    /** The text without padding, which includes the no-break and zero-width spaces. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && CellParser.isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && CellParser.isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public Token read(String written) {
        String text = strip(written);
        CellKind plain = parser.parse(text);
        if (plain == CellKind.NUMBER || (plain == CellKind.TEXT && !Character.isLetter(text.charAt(0)))) {
            long withPoint = number(text, '.');
            long withComma = number(text, ',');
            if (withPoint != Decimals.NONE || withComma != Decimals.NONE) {
                return new Token(written, CellKind.NUMBER, withPoint, withComma, null);
            }
        }
        for (String word : absent) {
            if (word.strip().equalsIgnoreCase(text)) {
                return Token.word(written, CellKind.EPSILON);
            }
        }
        if (plain != CellKind.TEXT) {
            return Token.word(written, plain);
        }
        if (text.charAt(0) == '#' && (SPREADSHEET_ERRORS.contains(text) || text.matches("##+"))) {
            String cause = text.charAt(1) == '#'
                    ? "\" is what a spreadsheet shows in a column that is too narrow. Widen it and save again."
                    : "\" is a spreadsheet's error, not a number.";
            return Token.word('"' + text + cause, CellKind.ERROR);
        }
        Token time = TimeText.mayBeOne(text) ? TimeText.read(written, text, this) : null;
        return time != null ? time : Token.word(written, CellKind.TEXT);
    }

    /** The packed number under this decimal mark, or {@link Decimals#NONE}. */
    long number(String text, char mark) {
        Chars plain = numerals.rewrite(text, mark);
        return plain != null && parser.parse(plain) == CellKind.NUMBER
                ? Decimals.shortest(parser.packed())
                : Decimals.NONE;
    }
}
