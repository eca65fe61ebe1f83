package org.maxplus.cli.flags;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.TableFile;
import org.maxplus.cli.read.text.TextOptions;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.cells.TimeText;
import org.maxplus.tables.input.layout.TableLayout;
import org.maxplus.tables.input.layout.TableLayout.Use;
import picocli.CommandLine.Option;

/** The flags on how files are read, which hold for every file of a command. */
public final class ReadFlags {
    @Option(
            names = "--header",
            order = 40,
            negatable = true,
            description = "Whether the first row names the machines (default: detected).")
    private @Nullable Boolean header;

    @Option(
            names = "--labels",
            order = 41,
            negatable = true,
            description = "Whether the first column names the products (default: detected).")
    private @Nullable Boolean labels;

    @Option(
            names = "--missing",
            order = 42,
            paramLabel = "error",
            description = "Refuse an empty, ?, NA or - cell. Otherwise it means that the machine is not used.")
    private MissingCells missing = MissingCells.EPSILON;

    @Option(
            names = "--decimals",
            order = 43,
            paramLabel = "N",
            description = "Round the input to N decimal places, and answer in as many (default: exact up to 9).")
    private @Nullable Integer decimals;

    @Option(
            names = "--delimiter",
            order = 44,
            paramLabel = "CHAR",
            description = "One character, tab or space (default: detected).")
    private @Nullable String delimiter;

    @Option(
            names = "--decimal-mark",
            order = 45,
            paramLabel = "CHAR",
            description = "A point or a comma (default: detected).")
    private @Nullable Character decimalMark;

    @Option(
            names = "--encoding",
            order = 46,
            paramLabel = "NAME",
            description = "Such as windows-1250 (default: detected).")
    private @Nullable String encoding;

    @Option(
            names = "--absent",
            order = 47,
            paramLabel = "TEXT",
            description = "Your own word or number for a machine that is not used. Can be repeated.")
    private List<String> absent = new ArrayList<>();

    @Option(names = "--unit", order = 48, paramLabel = "s|min|h|d", description = "What plain numbers count.")
    private @Nullable String unit;

    @Option(names = "--skip", order = 49, paramLabel = "NAME,...", description = "Leave out these columns or rows.")
    private List<String> skip = new ArrayList<>();

    @Option(
            names = "--keep",
            order = 50,
            paramLabel = "NAME,...",
            description = "Read these columns or rows as times, whatever they are called.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--long",
            order = 51,
            paramLabel = "PRODUCT,MACHINE,TIME",
            description = "The columns of a table with a row for each product and machine.")
    private @Nullable String longColumns;

    @Option(names = "--wide", order = 52, description = "Every column is a machine, though the table looks long.")
    private boolean wide;

    @Option(names = "--transpose", order = 53, description = "The rows are machines and the columns products.")
    private boolean transpose;

    @Option(names = "--size-line", order = 54, description = "The first line gives the numbers of rows and columns.")
    private boolean sizeLine;

    @Option(
            names = "--match",
            order = 55,
            paramLabel = "position|label",
            description = "How the rows of two tables are paired (default: by label where they agree).")
    private Matching.Mode match = Matching.Mode.DETECT;

    private final Set<String> limitTables = new HashSet<>();
    private @Nullable ReadOptions options;

    public OptionalInt decimals() {
        return decimals == null ? OptionalInt.empty() : OptionalInt.of(decimals);
    }

    public RawTable table(Path file) {
        return checked(List.of(file(file).table(Use.LINE_A))).get(0);
    }

    /** The times of two lines, from two files or from one that holds both. Limits are to be read before them. */
    public List<RawTable> lines(Path first, @Nullable Path second) {
        if (second != null) {
            return pair(first, second, Use.LINE_B);
        }
        List<RawTable> lines = file(first).lines(limitTables);
        if (lines.size() < 2) {
            throw new InputException("Missing required parameter: 'B'. " + first + " holds one line: it is no workbook"
                    + " with two sheets, and no long table with two lines in a column \"Line\".");
        }
        return checked(lines);
    }

    /** Reads two files side by side. If both are bad, the first one's fault is reported. */
    public List<RawTable> pair(Path first, Path second, Use useOfSecond) {
        return pair(first, Use.LINE_A, second, useOfSecond);
    }

    public List<RawTable> pair(Path first, Use useOfFirst, Path second, Use useOfSecond) {
        if (first.equals(second) && Files.exists(first) && !Files.isRegularFile(first) && !Files.isDirectory(first)) {
            throw new InputException(first + " is a pipe, so it can be read for only one of the two tables.");
        }
        TableFile secondFile = file(second);
        CompletableFuture<RawTable> other = CompletableFuture.supplyAsync(() -> secondFile.table(useOfSecond));
        try {
            return checked(List.of(file(first).table(useOfFirst), other.join()));
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    /** A square table, or one of arcs. Counts are to be read before it. */
    public RawTable graph(Path file, @Nullable String tokenColumn) {
        options().tokenColumn = tokenColumn;
        return checked(List.of(file(file).table(Use.GRAPH))).get(0);
    }

    public @Nullable RawTable counts(@Nullable Path file) {
        return file == null ? null : file(file, options().forCounts()).table(Use.LINE_A);
    }

    public @Nullable RawTable vector(@Nullable Path file) {
        return file == null ? null : file(file).table(Use.VECTOR);
    }

    public @Nullable Records records(@Nullable Path file) {
        return file == null ? null : noted(file(file).records());
    }

    /** The sheets of limits that no flag has named, if the file is a workbook. */
    public List<Records> limitSheets(Path file) {
        return file(file).limitSheets(limitTables).stream().map(this::noted).toList();
    }

    /** The value of a flag that takes a number, a duration, a time of day or a date. */
    public @Nullable RawTable time(String flag, @Nullable String text) {
        return text == null ? null : TableLayout.time(flag, text, options());
    }

    private Records noted(Records limits) {
        limitTables.add(limits.name());
        return limits;
    }

    private List<RawTable> checked(List<RawTable> tables) {
        options().requireNamesFound(tables.stream().map(RawTable::name).collect(Collectors.joining(" or ")));
        return tables;
    }

    private TableFile file(Path path) {
        return file(path, options());
    }

    private TableFile file(Path path, ReadOptions chosen) {
        TextOptions text = new TextOptions(
                delimiter == null ? null : character(delimiter), encoding == null ? null : charset(encoding));
        return new TableFile(path, text, chosen);
    }

    private ReadOptions options() {
        if (options != null) {
            return options;
        }
        ReadOptions made = new ReadOptions();
        made.header = header;
        made.labels = labels;
        made.missing = missing;
        made.absent = absent;
        made.skip = ReadOptions.split(String.join(",", skip));
        made.keep = ReadOptions.split(String.join(",", keep));
        made.longColumns = longColumns == null ? List.of() : ReadOptions.split(longColumns);
        made.form = wide ? ReadOptions.Form.WIDE : ReadOptions.Form.DETECT;
        made.transpose = transpose;
        made.sizeLine = sizeLine;
        made.match = match;
        made.decimalMark = decimalMark;
        made.unitSeconds = unit == null ? 0 : TimeText.unit(unit);
        if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw new InputException("--decimal-mark must be a point or a comma.");
        }
        if (unit != null && made.unitSeconds == 0) {
            throw new InputException("--unit must be s, min, h or d, not " + Messages.quote(unit) + ".");
        }
        if (longColumns != null && (wide || made.longColumns.size() != 3)) {
            throw new InputException("--long takes three headings, PRODUCT,MACHINE,TIME, and does not go with --wide.");
        }
        options = made;
        return made;
    }

    private static Character character(String delimiter) {
        if (delimiter.length() == 1) {
            return delimiter.charAt(0);
        }
        return switch (delimiter.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default ->
                throw new InputException(
                        "--delimiter must be one character, tab or space, not " + Messages.quote(delimiter) + ".");
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding " + Messages.quote(name) + " is not an encoding that Java knows.");
        }
    }
}
