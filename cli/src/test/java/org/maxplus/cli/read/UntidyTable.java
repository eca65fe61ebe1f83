package org.maxplus.cli.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random table with awkward labels, in a random layout. Where the very same bytes are also the plain way to write
 * another table, no reader could tell the two apart, so the flag that the manual names comes with the file.
 */
final class UntidyTable {
    private static final String[] LABELS = {
        "Order #", "Gear #", "P#", "Frame", "Big gear #", "#-seat sofa", "Bolt M#, zinc", "Pipe #\"", "\"Deluxe\" #",
        "Line # #", "Nut #,#", "# mm rod", "Rack; row #", "O'Neil #", "A-#", "Size #.#", "Set (#)", "Plate #x#"
    };

    private final Random random;
    private final List<String> products;
    private final List<String> machines;
    /** Null is ε. */
    private final BigDecimal[][] cells;

    private final List<String> flags = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final String delimiter;
    private final boolean decimalComma;
    private final boolean quoteAll;
    private final String epsilon;
    private boolean header;
    private boolean labelled;
    private boolean minutes;

    UntidyTable(long seed) {
        random = new Random(seed);
        products = names(1 + random.nextInt(5));
        machines = names(1 + random.nextInt(5));
        delimiter = pick(",", ",", ", ", ";", "\t", "|", " ", "   ");
        decimalComma = random.nextInt(delimiter.startsWith(",") ? 12 : 3) == 0;
        quoteAll = random.nextInt(5) == 0;
        epsilon = pick("-inf", "-Infinity", "-oo", "ε", "NA", "n/a", "-", ".", delimiter.isBlank() ? "?" : "");
        header = random.nextBoolean();
        labelled = random.nextBoolean();
        cells = new BigDecimal[products.size()][machines.size()];
        fill(random.nextInt(3), random.nextBoolean() ? 10 : 5000, random.nextInt(4) == 0);
        switch (random.nextInt(10)) {
            case 0 -> writeLong();
            case 1 -> writeMatrixMarket();
            case 2 -> writeBrackets();
            default -> writeWide();
        }
    }

    String text() {
        String lineEnd = pick("\n", "\r\n");
        return String.join(lineEnd, lines) + lineEnd.repeat(random.nextInt(3));
    }

    /** In the words of {@link SampleFiles#read}. */
    String flags() {
        return String.join(" ", flags);
    }

    /** The table as {@link SampleFiles#show} writes it. */
    String expected() {
        String numbers = Arrays.stream(cells)
                .map(row -> Arrays.stream(row)
                        .map(cell ->
                                cell == null ? "ε" : cell.stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
        return (header ? "[" + String.join(",", machines) + "] " : "")
                + (labelled ? "(" + String.join(",", products) + ") " : "")
                + numbers
                + (minutes ? " min" : "");
    }

    /** Empty cells all along an edge would be a margin, so two corners always hold numbers. */
    private void fill(int places, int range, boolean negative) {
        for (int r = 0; r < cells.length; r++) {
            for (int c = 0; c < cells[r].length; c++) {
                boolean corner = (r == 0 && c == 0) || (r == cells.length - 1 && c == cells[r].length - 1);
                int units = random.nextInt(range) - (negative ? range / 2 : 0);
                cells[r][c] = corner || random.nextInt(4) > 0 ? BigDecimal.valueOf(units, places) : null;
            }
        }
        minutes = places == 0 && !negative && random.nextInt(4) == 0;
    }

    private void writeWide() {
        boolean full = header && labelled;
        boolean totals = full && products.size() > 1 && random.nextInt(5) == 0;
        boolean remarks = full && random.nextInt(5) == 0;
        boolean markdown = delimiter.equals("|") && header && random.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        if (header) {
            rows.add(row(
                    labelled ? pick("Product", "Order no.", "Ware", delimiter.isBlank() ? "Job" : "") : null,
                    machines,
                    remarks ? "Remark" : null));
        }
        for (int r = 0; r < cells.length; r++) {
            List<String> times = Arrays.stream(cells[r]).map(this::written).toList();
            rows.add(row(labelled ? products.get(r) : null, times, remarks ? pick("rush", "see note 2") : null));
        }
        if (totals) {
            List<String> sums = IntStream.range(0, machines.size())
                    .mapToObj(c -> written(Arrays.stream(cells)
                            .map(row -> row[c])
                            .filter(Objects::nonNull)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)))
                    .toList();
            rows.add(row("Total", sums, remarks ? "-" : null));
        }
        if (full && !totals && !remarks && random.nextInt(8) == 0) {
            List<List<String>> upright = List.copyOf(rows);
            rows.clear();
            IntStream.rangeClosed(0, machines.size())
                    .forEach(c ->
                            rows.add(upright.stream().map(row -> row.get(c)).toList()));
            flags.add("transpose");
        }
        boolean oneColumn = rows.get(0).size() == 1;
        if (decimalComma && rows.get(0).size() <= (delimiter.startsWith(" ") && labelled && !header ? 2 : 1)) {
            flags.add("comma");
        }
        if (oneColumn && header && machines.get(0).matches(".*[,;].*")) {
            rows.set(0, List.of(quoted(machines.get(0))));
        }
        // A title above a single column, or as many words above as many numbers, is a header.
        lines.addAll(List.of(pick(
                        "",
                        "",
                        "# from the \"spring\" plan, 2 lines",
                        oneColumn || delimiter.isBlank() ? "" : "Times of line 2\n")
                .split("\n", -1)));
        for (List<String> row : rows) {
            lines.add(markdown ? "| " + String.join(" | ", row) + " |" : String.join(delimiter, row));
            if (markdown && row == rows.get(0)) {
                lines.add("|" + "---|".repeat(row.size()));
            }
        }
        if (!oneColumn && random.nextInt(8) == 0) {
            lines.addAll(List.of("", "Checked by the planner"));
        }
    }

    private void writeLong() {
        header = true;
        labelled = true;
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
        Collections.shuffle(order, random);
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                List.of(pick("Product", "job", "Order no."), pick("Machine", "resource_id"), pick("Time", "duration")));
        for (int r = 0; r < cells.length; r++) {
            for (int c = 0; c < cells[r].length; c++) {
                // Labels come in the order of their first appearance.
                if (cells[r][c] != null || r == 0 || c == 0) {
                    rows.add(List.of(products.get(r), machines.get(c), written(cells[r][c])));
                }
            }
        }
        rows.forEach(
                row -> lines.add(order.stream().map(row::get).map(this::cell).collect(Collectors.joining(delimiter))));
    }

    private void writeMatrixMarket() {
        header = false;
        labelled = false;
        minutes = false;
        for (int r = 0; r < cells.length; r++) {
            for (int c = 0; c < cells[r].length; c++) {
                if (cells[r][c] != null) {
                    lines.add((r + 1) + " " + (c + 1) + " " + cells[r][c]);
                }
            }
        }
        Collections.shuffle(lines, random);
        lines.add(0, products.size() + " " + machines.size() + " " + lines.size());
        lines.add(0, "%%MatrixMarket matrix coordinate real general");
    }

    private void writeBrackets() {
        header = false;
        labelled = false;
        minutes = false;
        String between = pick(",", ", ", " ");
        String[] style = pick("[|]\n[|]", "[[|],\n [|]]", "A = [|; |];", "{{|}, {|}}", "array([[|],\n[|]])")
                .split("\\|");
        lines.add(Arrays.stream(cells)
                .map(row -> Arrays.stream(row)
                        .map(cell -> cell == null ? "-inf" : cell.toString())
                        .collect(Collectors.joining(between)))
                .collect(Collectors.joining(style[1], style[0], style[2])));
    }

    private List<String> row(String first, List<String> middle, String last) {
        List<String> row = new ArrayList<>(middle);
        row.add(0, first);
        row.add(last);
        return row.stream().filter(Objects::nonNull).map(this::cell).toList();
    }

    private String written(BigDecimal cell) {
        if (cell == null) {
            return epsilon;
        }
        int whole = cell.intValue();
        return minutes
                ? pick(
                        whole + " min",
                        "PT" + whole + "M",
                        String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60))
                : cell.toPlainString().replace('.', decimalComma ? ',' : '.');
    }

    /** Quoted only where it must be, unless everything is. */
    private String cell(String text) {
        return quoteAll || text.contains(delimiter.substring(0, 1)) || text.contains("\"") ? quoted(text) : text;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private List<String> names(int count) {
        String family = random.nextBoolean() ? pick(LABELS) : null;
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        while (names.size() < count) {
            StringBuilder name = new StringBuilder();
            for (char c : (family == null || !family.contains("#") ? pick(LABELS) : family).toCharArray()) {
                name.append(c == '#' ? Integer.toString(1 + random.nextInt(12)) : c);
            }
            if (seen.add(name.toString())) {
                names.add(name.toString());
            }
        }
        return names;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
