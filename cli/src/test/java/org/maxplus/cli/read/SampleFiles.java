package org.maxplus.cli.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.maxplus.cli.read.text.TextOptions;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.NumberTable;
import org.maxplus.tables.input.Precision;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.TimeText;
import org.maxplus.tables.input.layout.TableLayout.Use;

/** Files and tables written on one line: in a file, "¶" ends a line and "→" is a tab. */
final class SampleFiles {
    private SampleFiles() {}

    static Path file(Path folder, String text) throws IOException {
        String content = text == null ? "" : text.replace('¶', '\n').replace('→', '\t');
        return Files.writeString(folder.resolve("a.csv"), content);
    }

    /** Reads a file with the options that words such as "header no-labels comma skip=Weight" stand for. */
    static RawTable read(Path path, String words) {
        List<String> given = words == null ? List.of() : List.of(words.split(" "));
        ReadOptions options = new ReadOptions();
        options.header = choice(given, "header", true, "no-header", false);
        options.labels = choice(given, "labels", true, "no-labels", false);
        options.missing = given.contains("strict") ? MissingCells.ERROR : MissingCells.EPSILON;
        options.decimalMark = choice(given, "comma", ',', "point", '.');
        options.transpose = given.contains("transpose");
        options.sizeLine = given.contains("size-line");
        options.form = given.contains("wide") ? ReadOptions.Form.WIDE : ReadOptions.Form.DETECT;
        options.skip = values(given, "skip=");
        options.keep = values(given, "keep=");
        options.absent = values(given, "absent=");
        options.longColumns = values(given, "long=");
        values(given, "unit=").forEach(unit -> options.unitSeconds = TimeText.unit(unit));
        TextOptions text = new TextOptions(choice(given, "colon", ':', "spaces", ' '), null);
        Use use = given.contains("vector") ? Use.VECTOR : given.contains("line-b") ? Use.LINE_B : Use.LINE_A;
        return new TableFile(path, text, options).table(use);
    }

    private static List<String> values(List<String> given, String prefix) {
        return given.stream()
                .filter(word -> word.startsWith(prefix))
                .flatMap(word -> ReadOptions.split(word.substring(prefix.length())).stream())
                .toList();
    }

    /** "[columns] (rows) 1 2 / 3 ε", with the labels only where the file gave them. Then any unit and limits. */
    static String show(RawTable raw) {
        Precision.Aligned aligned = Precision.align(List.of(raw), OptionalInt.empty());
        NumberTable table = aligned.tables().get(0);
        StringJoiner rows = new StringJoiner(" / ");
        for (int r = 0; r < table.rowCount(); r++) {
            StringJoiner cells = new StringJoiner(" ");
            for (int c = 0; c < table.columnCount(); c++) {
                long units = table.get(r, c);
                BigDecimal value = BigDecimal.valueOf(units, aligned.decimals());
                cells.add(
                        units == NumberTable.EPSILON
                                ? "ε"
                                : value.stripTrailingZeros().toPlainString());
            }
            rows.add(cells.toString());
        }
        String unit = aligned.unitSeconds() == 0 ? "" : aligned.unitSeconds() == 1 ? " s" : " min";
        return show(table.columns(), "[", "] ")
                + show(table.rows(), "(", ") ")
                + rows
                + unit
                + raw.limits()
                        .map(limits -> " + "
                                + String.join(
                                        ",",
                                        limits.headings()
                                                .subList(1, limits.headings().size())))
                        .orElse("");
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
