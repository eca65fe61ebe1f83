package org.maxplus.tables.input;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Lexer;

/** What the user has said about the tables, by flags or in a dialog. Whatever is null or empty is detected. */
public final class ReadOptions implements Cloneable {
    /** Whether a table has a column for each machine, or a row for each product and machine. */
    public enum Form {
        DETECT,
        WIDE,
        LONG
    }

    /** Whether messages name a dialog's settings in place of flags. */
    public boolean dialog;

    public @Nullable Boolean header;
    public @Nullable Boolean labels;
    /** The exact heading of the column of labels. */
    public @Nullable String labelColumn;

    public Form form = Form.DETECT;
    /** The product, machine and time columns of a long table, by heading or number; an empty one is detected. */
    public List<String> longColumns = List.of();

    /** The column of tokens in a table of arcs, by heading or number. */
    public @Nullable String tokenColumn;

    public boolean transpose;
    public boolean sizeLine;
    /** The rows and columns to leave out. */
    public List<String> skip = List.of();
    /** The rows and columns to read as times, whatever they are called. */
    public List<String> keep = List.of();

    public MissingCells missing = MissingCells.EPSILON;
    /** The user's own words or numbers for ε. */
    public List<String> absent = List.of();

    public @Nullable Character decimalMark;
    /** The seconds that a plain number counts, or 0. */
    public int unitSeconds;

    public Matching.Mode match = Matching.Mode.DETECT;

    private final Set<String> found = ConcurrentHashMap.newKeySet();

    /** Names with commas between them. One that holds a comma stands in quotes. */
    public static List<String> split(String names) {
        return Arrays.stream(names.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)"))
                .map(name -> name.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The numbers among the words for ε, packed and ascending. */
    public long[] absentNumbers() {
        Lexer lexer = new Lexer(false, List.of());
        return absent.stream()
                .map(lexer::read)
                .filter(token -> token.kind() == CellKind.NUMBER)
                .mapToLong(token -> token.withPoint() != Decimals.NONE ? token.withPoint() : token.withComma())
                .map(Decimals::shortest)
                .sorted()
                .toArray();
    }

    /** Options to change for one table. A name that is found there is found for these too. */
    public ReadOptions copy() {
        try {
            return (ReadOptions) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The same for a table of counts, whose numbers have no unit and never stand for ε. */
    public ReadOptions forCounts() {
        ReadOptions counts = copy();
        Lexer lexer = new Lexer(false, List.of());
        counts.unitSeconds = 0;
        counts.absent = absent.stream()
                .filter(word -> lexer.read(word).kind() != CellKind.NUMBER)
                .toList();
        return counts;
    }

    public String advise(Advice advice) {
        return advice.words(dialog);
    }

    /** Whether one of the names is this label, in any letter case. */
    public boolean names(List<String> names, String label) {
        for (String name : names) {
            if (Labels.key(name).equals(Labels.key(label))) {
                noteFound(name);
                return true;
            }
        }
        return false;
    }

    /** Takes over the names that were found in another table. */
    public void addFound(ReadOptions other) {
        found.addAll(other.found);
    }

    public void noteFound(String name) {
        found.add(name);
    }

    /** Refuses a name that no table has had, since a slip in it would change the answer unseen. */
    public void requireNamesFound(String tables) {
        for (String name :
                Stream.of(longColumns, skip, keep).flatMap(List::stream).toList()) {
            if (!name.isEmpty() && !found.contains(name)) {
                String flag = longColumns.contains(name) ? "--long" : skip.contains(name) ? "--skip" : "--keep";
                throw new InputException((dialog ? "The dialog" : flag) + " names " + Messages.quote(name)
                        + ", but no row or column of " + tables + " is called that.");
            }
        }
    }
}
