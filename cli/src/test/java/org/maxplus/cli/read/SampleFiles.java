package org.maxplus.cli.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.NumberTable;
import org.maxplus.tables.input.Precision;
import org.maxplus.tables.input.RawTable;

/** Files and tables written on one line: in a file, "¶" ends a line and "→" is a tab. */
final class SampleFiles {
    private SampleFiles() {}

    static Path file(Path folder, String text) throws IOException {
        String content = text == null ? "" : text.replace('¶', '\n').replace('→', '\t');
        return Files.writeString(folder.resolve("a.csv"), content);
    }

    /** The options that words such as "header no-labels comma" stand for. */
    static ReadOptions options(String words) {
        List<String> given = words == null ? List.of() : List.of(words.split(" "));
        return new ReadOptions(
                choice(given, "header", true, "no-header", false),
                choice(given, "labels", true, "no-labels", false),
                given.contains("strict") ? MissingCells.ERROR : MissingCells.EPSILON,
                choice(given, "colon", ':', "spaces", ' '),
                choice(given, "comma", ',', "point", '.'),
                null);
    }

    /** "[columns] (rows) 1 2 / 3 ε", with the labels only where the file gave them. */
    static String show(RawTable raw) {
        Precision.Aligned aligned = Precision.align(List.of(raw), OptionalInt.empty());
        NumberTable table = aligned.tables().get(0);
        StringJoiner rows = new StringJoiner(" / ");
        for (int r = 0; r < table.rowCount(); r++) {
            StringJoiner cells = new StringJoiner(" ");
            for (long units : table.takeRow(r)) {
                BigDecimal value = BigDecimal.valueOf(units, aligned.decimals());
                cells.add(
                        units == NumberTable.EPSILON
                                ? "ε"
                                : value.stripTrailingZeros().toPlainString());
            }
            rows.add(cells.toString());
        }
        return show(table.columns(), "[", "] ") + show(table.rows(), "(", ") ") + rows;
    }

    private static String show(Labels labels, String open, String close) {
        StringJoiner names = new StringJoiner(",", open, close);
        for (int i = 0; i < labels.size(); i++) {
            names.add(labels.get(i));
        }
        return labels.given() ? names.toString() : "";
    }

    private static <T> T choice(List<String> given, String word, T value, String otherWord, T otherValue) {
        if (given.contains(word)) {
            return value;
        }
        return given.contains(otherWord) ? otherValue : null;
    }
}
