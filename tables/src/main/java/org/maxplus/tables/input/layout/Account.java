package org.maxplus.tables.input.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Sheet;

/** What the user is told about the reading of one sheet: a line on how it went, warnings, or a refusal. */
final class Account {
    final ReadOptions options;
    private final Sheet sheet;
    private final List<String> notation = new ArrayList<>();
    private final List<String> layout = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Account(Sheet sheet, ReadOptions options) {
        this.sheet = sheet;
        this.options = options;
    }

    String advise(Advice advice) {
        return options.advise(advice);
    }

    void noteNotation(String phrase) {
        notation.add(phrase);
    }

    void noteLayout(String phrase) {
        layout.add(phrase);
    }

    void noteOmission(String phrase) {
        omissions.add(phrase);
    }

    void warn(String sentence) {
        warnings.add(sheet.name() + ": " + sentence);
    }

    /** Reports rows or columns, if there are any, as left out for the given reason. */
    void leftOut(String what, List<String> names, String why) {
        if (!names.isEmpty()) {
            warn("the " + what + (names.size() == 1 ? " " : "s ") + Messages.list(names)
                    + (names.size() == 1 ? " was" : " were") + " left out" + why);
        }
    }

    /** Reports rows or columns, if there are any, as read although they may be no times. */
    void readAs(String what, List<String> names, String remark) {
        boolean row = what.equals("row");
        String role = row ? "product" : "machine";
        if (!names.isEmpty()) {
            warn("the " + what
                    + (names.size() == 1
                            ? " " + Messages.list(names) + " was read as a " + role
                            : "s " + Messages.list(names) + " were read as " + role + "s")
                    + remark + ". To leave one out, " + advise(row ? Advice.SKIP_ROW : Advice.SKIP_COLUMN)
                    + "; if it is right, " + advise(Advice.KEEP) + ".");
        }
    }

    InputException refusal(String sentence) {
        return new InputException(sheet.name() + sentence);
    }

    String reading() {
        return Stream.of(
                        List.of(sheet.notes().format()),
                        notation,
                        layout,
                        omissions,
                        sheet.notes().details())
                .flatMap(List::stream)
                .filter(phrase -> !phrase.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    List<String> warnings() {
        return Stream.concat(sheet.notes().warnings().stream(), warnings.stream())
                .toList();
    }
}
