package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.layout.TableLayout.Use;

/** Decides which column holds the labels of the rows. */
final class LabelRule {
    static final int NONE = -1;

    /** The headings of a schedule that a task wrote, in which the machines' names need not come first. */
    private static final String MACHINE = "Machine";

    private static final String START = "Start time";

    private final CellGrid grid;
    private final ColumnProfile[] profiles;
    private final Account account;
    private final ReadOptions options;
    private final Use use;
    private final boolean vector;

    LabelRule(CellGrid grid, ColumnProfile[] profiles, Account account, Use use) {
        this.grid = grid;
        this.profiles = profiles;
        this.account = account;
        this.options = account.options;
        this.use = use;
        this.vector = use == Use.VECTOR;
    }

    int apply() {
        if (options.labelColumn != null) {
            return grid.headings().indexOf(options.labelColumn);
        }
        if (options.labels != null) {
            return options.labels ? 0 : NONE;
        }
        if (use == Use.RIGHT_FACTOR && grid.headings().containsAll(List.of(MACHINE, START))) {
            return grid.headings().indexOf(MACHINE);
        }
        int[] open = IntStream.range(0, grid.width())
                .filter(c -> !grid.hasHeader() || !isSpokenFor(grid.heading(c)))
                .toArray();
        if (open.length == 0 || grid.width() < 2) {
            return NONE;
        }
        int first = open[0];
        int named = Arrays.stream(open).filter(this::namesProducts).findFirst().orElse(NONE);
        if (named != NONE && !Headings.isIdentifier(grid.heading(first))) {
            return warned(named);
        }
        int other = Arrays.stream(open)
                .skip(1)
                .filter(this::holdsOtherNames)
                .findFirst()
                .orElse(NONE);
        if (grid.cornerless || isHeadedAsLabels(first) || startsWithNames(first)) {
            return other != NONE && groups(first, other) ? other : warned(first);
        }
        if (other == NONE && grid.hasHeader() && grid.rowCount() > 2 && profiles[first].counts()) {
            account.warn("the first column counts the rows, but was read as data. If it holds labels, "
                    + account.advise(Advice.LABELS) + ".");
        }
        return other;
    }

    private boolean isSpokenFor(String heading) {
        return options.names(options.skip, heading)
                || options.names(options.keep, heading)
                || Headings.limit(heading) != null;
    }

    private boolean namesProducts(int column) {
        String heading = grid.heading(column);
        if (heading.isEmpty() || isSentence()) {
            return false;
        }
        ColumnProfile profile = profiles[column];
        if (vector && Headings.isMachine(heading)) {
            return profile.holdsNames();
        }
        return Headings.isProduct(heading)
                && (profile.holdsNames() || (Headings.isIdentifier(heading) && profile.holdsKeys()));
    }

    /** Whether the header shows the first column to be labels, though it may hold numbers. */
    private boolean isHeadedAsLabels(int first) {
        if (!grid.hasHeader()) {
            return false;
        }
        ColumnProfile profile = profiles[first];
        String heading = grid.heading(first);
        if (heading.isEmpty()) {
            boolean othersNamed =
                    grid.headings().stream().filter(String::isEmpty).count() == 1;
            if (profile.holdsNames() || grid.startsQuoted() || (profile.holdsKeys() && othersNamed)) {
                return true;
            }
            throw account.refusal(", " + grid.place(-1, first) + ": the header gives the first column no name."
                    + " Give --labels if that column holds labels, or --no-labels if it holds data.");
        }
        boolean pairs = vector && grid.width() == 2;
        if (!Headings.isCorner(heading)) {
            return pairs && grid.rowCount() > 1 && profile.counts();
        }
        return isSentence() ? profile.counts() : pairs || Headings.isIdentifier(heading) || profile.holdsNoFractions();
    }

    /** Among names, "2h" is one too where the times have no units. */
    private boolean startsWithNames(int first) {
        ColumnProfile profile = profiles[first];
        boolean onlyHere =
                Arrays.stream(profiles).mapToInt(column -> column.times).sum() == profile.times;
        return (profile.values == 0 || (profile.values == profile.times && onlyHere)) && profile.wouldHoldNames();
    }

    /** Whether the first column names families of what the other names. With one column of times, it may be long. */
    private boolean groups(int first, int other) {
        ColumnProfile family = profiles[first];
        return !Headings.isCorner(grid.heading(first))
                && grid.width() > 3
                && profiles[other].texts == family.rows()
                && !Headings.isMachine(grid.heading(other))
                && (family.texts < family.rows() || family.hasRepeats());
    }

    private boolean holdsOtherNames(int column) {
        ColumnProfile profile = profiles[column];
        String heading = grid.heading(column);
        return profile.texts > 0
                && !heading.isEmpty()
                && !Headings.isNote(heading)
                && profile.holdsNames()
                && !profile.holdsSlips()
                && !profile.holdsUnits()
                && !profile.hasRepeats();
    }

    /** Between spaces, a title such as "Machine times today" can pass for a header. */
    private boolean isSentence() {
        return grid.sheet.medium() == Medium.SPACES
                && grid.hasHeader()
                && !grid.headerIs(Sheet.Trait.UNDERLINED)
                && grid.heading(0).matches("\\p{Lu}.*")
                && grid.heading(1).matches("\\p{Ll}{2,}");
    }

    private int warned(int column) {
        ColumnProfile profile = profiles[column];
        String heading = grid.heading(column);
        if (profile.holdsQuantities() && !Headings.isCorner(heading)) {
            account.warn("the first column, with " + Messages.quote(grid.label(0, column))
                    + ", was read as labels. If it holds times, write plain numbers or units of time.");
        } else if (!vector && profile.texts == 0 && profile.values > 0 && !grid.startsQuoted()) {
            boolean maybeTitle = grid.sheet.medium() == Medium.SPACES && !grid.headerIs(Sheet.Trait.INDENTED);
            if (maybeTitle
                    || (!heading.isEmpty()
                            && (!profile.counts() || (grid.isTyped() && !Headings.isIdentifier(heading))))) {
                account.warn("the numbers below " + Messages.quote(grid.heading(grid.cornerless ? 1 : column))
                        + " were read as labels. If they are times, " + account.advise(Advice.NO_LABELS) + ".");
            }
        }
        return column;
    }
}
