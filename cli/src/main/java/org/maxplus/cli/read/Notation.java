package org.maxplus.cli.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.Chars;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.TableBuilder;

/** The decimal mark of a file, which also settles whether 1,234 is about one or about a thousand. */
final class Notation {
    private final Numerals numerals;
    private final char delimiter;
    private final boolean surveyedAll;
    private final char mark;
    /** Why the mark is what it is, if more than habit says so. */
    private final @Nullable String evidence;

    private @Nullable String firstAssumed;
    private boolean grouped;

    Notation(Layout layout, Dialect dialect, @Nullable Character chosen, boolean surveyedAll) {
        this.numerals = dialect.numerals();
        this.delimiter = dialect.delimiter();
        this.surveyedAll = surveyedAll;
        int seen = 0;
        long line = 0;
        for (int i = 0; i < layout.body.size() && !has(seen, Shape.POINT) && !has(seen, Shape.COMMA); i++) {
            SurveyedLine row = layout.body.get(i);
            seen |= row.laterShapes | (row.first >= layout.firstData() ? row.firstShape.bit() : 0);
            line = row.number;
        }
        if (chosen != null) {
            mark = chosen;
            evidence = "--decimal-mark sets";
        } else if (has(seen, Shape.POINT) || has(seen, Shape.COMMA)) {
            mark = has(seen, Shape.POINT) ? '.' : ',';
            evidence = "line " + line + " has";
        } else {
            mark = delimiter == ';' && has(seen, Shape.UNCLEAR_COMMA) ? ',' : '.';
            evidence = null;
        }
    }

    /** Adds a cell that is not a plain integer. */
    void add(Chars cell, TableBuilder table) {
        Chars plain = numerals.rewrite(cell, mark);
        if (plain != null && (evidence != null || (plain.length() == cell.length() && pointIsUsual()))) {
            grouped |= plain.length() < cell.length();
            table.addText(plain, cell);
            return;
        }
        Shape shape = numerals.shape(cell);
        if (shape == Shape.UNCLEAR_POINT || shape == Shape.UNCLEAR_COMMA) {
            assume(cell, shape, table);
        } else if (plain == null && shape.isValue()) {
            throw table.refusal(Messages.quote(cell) + " does not go with the decimal " + markName() + " that "
                    + (evidence == null ? "other cells have" : evidence) + ". Use one decimal mark in the whole file.");
        }
        plain = numerals.rewrite(cell, mark);
        table.addText(plain == null ? cell : plain, cell);
    }

    List<String> describe() {
        List<String> parts = new ArrayList<>();
        if (mark == ',') {
            parts.add("decimal comma");
        }
        if (grouped) {
            parts.add("thousands separators");
        }
        return parts;
    }

    List<String> warnings(String name) {
        return firstAssumed == null
                ? List.of()
                : List.of(name + ": " + Messages.quote(firstAssumed) + " was read with a decimal " + markName()
                        + ". If it separates thousands, give --decimal-mark " + (mark == '.' ? "," : ".")
                        + " instead.");
    }

    /** Where no cell of the file settles the mark, goes by the one that its delimiter is used with, if any. */
    private void assume(Chars cell, Shape shape, TableBuilder table) {
        boolean usual = shape == Shape.UNCLEAR_COMMA ? delimiter == ';' : delimiter != ';';
        if (!usual || !surveyedAll) {
            throw table.refusal(Messages.quote(cell) + " may have decimals or a thousands separator."
                    + " Give --decimal-mark . or --decimal-mark , to say which mark the file uses for decimals.");
        }
        if (firstAssumed == null) {
            firstAssumed = cell.toString();
        }
    }

    private boolean pointIsUsual() {
        return delimiter == ',' || delimiter == ' ';
    }

    private String markName() {
        return mark == '.' ? "point" : "comma";
    }

    private static boolean has(int shapes, Shape shape) {
        return (shapes & shape.bit()) != 0;
    }
}
