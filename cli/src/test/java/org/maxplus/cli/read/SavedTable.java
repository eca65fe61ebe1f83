package org.maxplus.cli.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** A random table, saved in a random style that leaves no doubt about what it holds. */
final class SavedTable {
    private static final String TYPO = "4x7";

    private final Random random;
    private final String delimiter;
    private final boolean decimalComma;
    private final String epsilon;
    private final boolean header;
    private final boolean labels;
    private final boolean pandas;
    /** Null is ε. */
    private final BigDecimal[][] cells;

    SavedTable(long seed, int mostRows, int mostColumns) {
        random = new Random(seed);
        delimiter = pick(",", ", ", ";", "\t", " ", "   ");
        decimalComma = !delimiter.startsWith(",") && random.nextBoolean();
        epsilon = pick("-inf", "-Infinity", "-∞", "ε", "EPS", "NA", "?", spaces() ? "-Inf" : "");
        header = random.nextBoolean();
        labels = random.nextBoolean();
        pandas = header && labels && !spaces() && random.nextBoolean();
        cells = new BigDecimal[2 + random.nextInt(mostRows - 1)][2 + random.nextInt(mostColumns - 1)];
        int places = random.nextInt(3);
        int range = random.nextBoolean() ? 10 : 100_000;
        for (int r = 0; r < cells.length; r++) {
            for (int c = 0; c < cells[r].length; c++) {
                // Empty cells all along an edge would be a margin, so two corners always hold numbers.
                boolean corner = (r == 0 && c == 0) || (r == cells.length - 1 && c == cells[r].length - 1);
                boolean finite = random.nextInt(4) > 0 || (epsilon.isEmpty() && corner);
                cells[r][c] = finite ? BigDecimal.valueOf(random.nextInt(2 * range) - range, places) : null;
            }
        }
    }

    /** The table as {@link SampleFiles#show} writes it. */
    String expected() {
        StringJoiner columns = new StringJoiner(",", "[", "] ");
        for (int c = 0; c < cells[0].length; c++) {
            columns.add(name("Säge", c));
        }
        StringJoiner names = new StringJoiner(",", "(", ") ");
        StringJoiner rows = new StringJoiner(" / ");
        for (int r = 0; r < cells.length; r++) {
            names.add(name("Gear", r));
            StringJoiner row = new StringJoiner(" ");
            for (BigDecimal cell : cells[r]) {
                row.add(cell == null ? "ε" : cell.stripTrailingZeros().toPlainString());
            }
            rows.add(row.toString());
        }
        return (header ? columns.toString() : "") + (labels ? names.toString() : "") + rows;
    }

    String text() {
        return text(-1, -1);
    }

    String textWithTypo() {
        return text(random.nextInt(cells.length), random.nextInt(cells[0].length));
    }

    private String text(int typoRow, int typoColumn) {
        boolean quoted = random.nextInt(4) == 0;
        String margin = !spaces() && random.nextInt(4) == 0 ? delimiter : "";
        String minus = pick("-", "-", "−");
        List<String> lines = new ArrayList<>();
        lines.addAll(List.of(pick("", "", "# made today, by us", "Times of line A\n", "Zeiten")
                .split("\n", -1)));
        if (header) {
            List<String> names = new ArrayList<>(labels ? List.of(pandas ? "" : "Product") : List.of());
            for (int c = 0; c < cells[0].length; c++) {
                names.add(quote(name("Säge", c), quoted));
            }
            lines.add(margin + String.join(delimiter, names) + margin);
        }
        for (int r = 0; r < cells.length; r++) {
            List<String> row = new ArrayList<>(labels ? List.of(quote(name("Gear", r), quoted)) : List.of());
            for (int c = 0; c < cells[r].length; c++) {
                String cell = cells[r][c] == null ? epsilon : cells[r][c].toPlainString();
                cell = cell.replace(".", decimalComma ? "," : ".").replace("-", minus);
                row.add(r == typoRow && c == typoColumn ? TYPO : cell);
            }
            lines.add(margin + String.join(delimiter, row) + margin);
        }
        String lineEnd = pick("\n", "\r\n", "\r");
        return String.join(lineEnd, lines) + lineEnd.repeat(random.nextInt(3));
    }

    private String name(String stem, int index) {
        return pandas ? Integer.toString(index) : stem + (spaces() ? "" : " ") + (index + 1);
    }

    private static String quote(String text, boolean quoted) {
        return quoted ? '"' + text + '"' : text;
    }

    private boolean spaces() {
        return delimiter.startsWith(" ");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
