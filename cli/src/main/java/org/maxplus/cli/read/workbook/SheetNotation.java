package org.maxplus.cli.read.workbook;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a workbook spells a cell's address, and characters that XML cannot hold. Rows and columns count from 0. */
public final class SheetNotation {
    static final int ROWS = 1 << 20;
    static final int COLUMNS = 1 << 14;

    private static final int LETTERS = 26;
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern TO_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]");

    private SheetNotation() {}

    public static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    static int column(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && isLetter(address.charAt(i)) && number <= COLUMNS; i++) {
            number = number * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        if (number < 1 || number > COLUMNS) {
            throw new Damage("a cell has the address " + address);
        }
        return number - 1;
    }

    /** The row of an address, or of a row's number. */
    static int row(String address) {
        int digits = 0;
        while (digits < address.length() && isLetter(address.charAt(digits))) {
            digits++;
        }
        int number = Damage.integer(address.substring(digits));
        if (number < 1 || number > ROWS) {
            throw new Damage("a row has the number " + number);
        }
        return number - 1;
    }

    public static String escape(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }

    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPED.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    private static boolean isLetter(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }
}
