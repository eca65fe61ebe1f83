package org.maxplus.tables.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.Limit;
import org.maxplus.tables.input.clues.OwnOutput;
import org.maxplus.tables.internal.task.NameIndex;
import org.maxplus.tables.internal.task.Words;

/** A table of limits on products or on machines: what each column means, and what each row is about. */
final class LimitTable {
    private static final int ABSENT = -1;
    private static final List<String> LINES = List.of("", "A", "B");

    /** What a table's rows are about, and the limits that those can have. */
    private enum Subject {
        PRODUCT(
                EnumSet.of(Limit.DUE, Limit.TOLERANCE, Limit.MIN_GAP, Limit.MAX_GAP),
                "Product, Due, Tolerance, Min gap and Max gap"),
        MACHINE(EnumSet.of(Limit.EARLIEST, Limit.LATEST), "Line, Machine, Earliest and Latest");

        private final Set<Limit> limits;
        private final String headings;

        Subject(Set<Limit> limits, String headings) {
            this.limits = limits;
            this.headings = headings;
        }

        private String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A column of limits, with its numbers. */
    record LimitColumn(Limit limit, int index, RawTable numbers) {}

    final Records records;
    final List<LimitColumn> columns = new ArrayList<>();
    private final Subject subject;
    /** The columns that may name the rows, of which a sheet of orders can have several. */
    private final List<Integer> nameColumns = new ArrayList<>();

    private final List<Integer> otherColumns = new ArrayList<>();
    private int nameColumn = ABSENT;
    private int lineColumn = ABSENT;

    private LimitTable(Records records, Subject subject) {
        this.records = records;
        this.subject = subject;
        List<String> headings = records.headings();
        Predicate<String> names = subject == Subject.PRODUCT ? Headings::isProduct : Headings::isMachine;
        boolean completionsAreDue = headings.stream().map(Headings::limit).allMatch(Objects::isNull);
        boolean named = headings.stream().anyMatch(names);
        for (int j = 0; j < headings.size(); j++) {
            String heading = headings.get(j);
            Limit limit =
                    completionsAreDue && heading.equals(OwnOutput.COMPLETION) ? Limit.DUE : Headings.limit(heading);
            if (limit != null && subject.limits.contains(limit)) {
                if (records.size() > 0) {
                    columns.add(new LimitColumn(limit, j, records.times(j)));
                }
            } else if (subject == Subject.MACHINE && lineColumn == ABSENT && Headings.isLine(heading)) {
                lineColumn = j;
            } else if (named ? names.test(heading) : limit == null && j == lineColumn + 1) {
                // Names under a heading such as "Bike" come first, and each is looked up, so no slip passes.
                nameColumns.add(j);
            } else {
                otherColumns.add(j);
            }
        }
    }

    static LimitTable ofProducts(Records records, ReadOptions options) {
        return new LimitTable(records, Subject.PRODUCT).withNoOtherColumn(options);
    }

    static LimitTable ofMachines(Records records, ReadOptions options) {
        return new LimitTable(records, Subject.MACHINE).withNoOtherColumn(options);
    }

    /** A sheet that has a column of limits, and may have any others. */
    static LimitTable ofSheet(Records records) {
        boolean ofProducts = records.headings().stream()
                .map(Headings::limit)
                .filter(Objects::nonNull)
                .anyMatch(Limit::isOfProduct);
        return new LimitTable(records, ofProducts ? Subject.PRODUCT : Subject.MACHINE);
    }

    private LimitTable withNoOtherColumn(ReadOptions options) {
        Stream.concat(otherColumns.stream(), nameColumns.stream().skip(1))
                .findFirst()
                .ifPresent(j -> {
                    throw new InputException(records.place(-1, j) + ": " + heading(j) + " is not a heading of the "
                            + subject.noun() + "s' limits. They are " + subject.headings + ". To leave the column out, "
                            + (options.dialog ? "use a Column Filter" : options.advise(Advice.SKIP_COLUMN)) + ".");
                });
        return this;
    }

    boolean isOfProducts() {
        return subject == Subject.PRODUCT;
    }

    /** The product or the machine of each row. */
    int[] subjects(Shop shop, Consumer<String> warnings) {
        int[] subjects = isOfProducts() ? products(shop.products(), warnings) : machines(shop);
        String unused = Stream.concat(otherColumns.stream(), nameColumns.stream())
                .filter(j -> j != nameColumn)
                .sorted()
                .map(this::heading)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            warnings.accept(records.name() + ": left out, as no limit of a " + subject.noun() + ": " + unused + ".");
        }
        return subjects;
    }

    /** Without names, there must be a row for every product. */
    private int[] products(Labels products, Consumer<String> warnings) {
        if (nameColumns.isEmpty() && records.size() == products.size()) {
            if (products.given()) {
                warnings.accept(records.name()
                        + " has no column Product, so its rows were taken in the order of the products.");
            }
            return IntStream.range(0, records.size()).toArray();
        }
        NameIndex index = new NameIndex(products);
        chooseNames("Product", List.of(index));
        return IntStream.range(0, records.size())
                .map(row -> only(index.find(name(row)), row, "either line.", "Give each its own name."))
                .toArray();
    }

    private int[] machines(Shop shop) {
        NameIndex onA = new NameIndex(shop.machinesA());
        NameIndex onB = new NameIndex(shop.machinesB());
        chooseNames("Machine", List.of(onA, onB));
        String known =
                "There are " + Words.names(IntStream.range(0, shop.machines()).toArray(), shop::machinePhrase) + ".";
        return IntStream.range(0, records.size())
                .map(row -> {
                    String line = line(row, shop);
                    List<Integer> found = new ArrayList<>(line.equals("B") ? List.of() : onA.find(name(row)));
                    if (!line.equals("A")) {
                        onB.find(name(row))
                                .forEach(j -> found.add(shop.machinesA().size() + j));
                    }
                    return line.isEmpty()
                            ? only(found, row, "either line. " + known, "Write A or B in a column Line.")
                            : only(found, row, "line " + line + ". " + known, "Give each its own name.");
                })
                .toArray();
    }

    /** A, B, or nothing. */
    private String line(int row, Shop shop) {
        String text = lineColumn == ABSENT ? "" : records.text(row, lineColumn);
        int named =
                List.of("", Labels.key(shop.nameA()), Labels.key(shop.nameB())).indexOf(Labels.key(text));
        String line = named < 0 ? Shop.letter(text) : LINES.get(named);
        if (!LINES.contains(line)) {
            String names = shop.hasLineNames()
                    ? Messages.quote(shop.nameA()) + ", " + Messages.quote(shop.nameB()) + ", "
                    : "";
            throw new InputException(records.place(row, lineColumn) + ": the line is " + names + "A or B, not "
                    + Messages.quote(text) + ".");
        }
        return line;
    }

    private String heading(int column) {
        return Messages.quote(records.headings().get(column));
    }

    private String name(int row) {
        return records.text(row, nameColumn);
    }

    /** The first column that starts with a known name, or else the first. */
    private void chooseNames(String heading, List<NameIndex> known) {
        if (records.size() == 0) {
            nameColumn = nameColumns.isEmpty() ? ABSENT : nameColumns.get(0);
            return;
        }
        nameColumn = nameColumns.stream()
                .filter(j -> known.stream()
                        .anyMatch(index -> !index.find(records.text(0, j)).isEmpty()))
                .findFirst()
                .or(() -> nameColumns.stream().findFirst())
                .orElseThrow(() -> new InputException(
                        records.name() + " needs a column " + heading + " that says whose limits each row holds."));
    }

    private int only(List<Integer> found, int row, String where, String ifSeveral) {
        String noun = subject.noun();
        if (found.size() == 1) {
            return found.get(0);
        }
        String name = Messages.quote(name(row));
        String cause = found.isEmpty()
                ? "there is no " + noun + " " + name + " on " + where
                : found.size() + " " + noun + "s are called " + name + ". " + ifSeveral;
        throw new InputException(records.place(row, nameColumn) + ": "
                + (name(row).isEmpty() ? "the " + noun + "'s name is missing." : cause));
    }
}
