package org.maxplus.tables.internal.task;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Matching.Side;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;

/**
 * Finds the machines or the products of a table of times in an earlier result, which may list those of two lines. Each
 * method gives the result's row for each of them, or −1 if it has none.
 */
public record ResultRows(RawTable times, RawTable result, Consumer<String> warnings) {
    /** One line of the result, and for each wanted label its place among the line's rows, or −1. */
    private record Line(String name, int[] rows, Labels labels, int[] found) {
        int[] absent() {
            return IntStream.range(0, found.length).filter(j -> found[j] < 0).toArray();
        }

        /** The labels that only one of the two has. Those that the result lacks count most. */
        long misfit() {
            return (long) absent().length * Integer.MAX_VALUE + Math.abs(rows.length - found.length);
        }
    }

    /** @param ofLineA whether the times are known to be line A's, which settles it if both lines have the same names */
    public int[] ofMachines(boolean ofLineA) {
        return match(times.columns(), "machine", ofLineA);
    }

    int[] ofProducts() {
        return match(times.rows(), "row", true);
    }

    private int[] match(Labels wanted, String what, boolean ofLineA) {
        Line line = choose(wanted, ofLineA);
        int[] absent = line.absent();
        long matched = Arrays.stream(line.found).filter(i -> i >= 0).distinct().count();
        int[] order = line.found;
        boolean byName = matched + absent.length == wanted.size()
                && (absent.length == 0 || matched == line.rows.length)
                && (wanted.given() || line.rows.length == wanted.size())
                && result.options().match != Matching.Mode.POSITION;
        if (!byName) {
            Matching matching = Matching.of(
                    new Side(times.name(), wanted),
                    new Side(result.name() + (line.name.isEmpty() ? "" : " (" + line.name + ")"), line.labels),
                    what,
                    result.options());
            matching.warnings().forEach(warnings);
            order = matching.order();
        } else if (absent.length > 0) {
            warnings.accept(result.name() + " has no row for " + Words.names(absent, j -> Messages.quote(wanted.get(j)))
                    + ", which counts as a missing time.");
        }
        return Arrays.stream(order).map(i -> i < 0 ? -1 : line.rows[i]).toArray();
    }

    private Line choose(Labels wanted, boolean ofLineA) {
        List<String> own = List.of(times.lineName(), "A");
        List<Line> lines = result.rowLines().stream()
                .distinct()
                .map(name -> line(name, wanted))
                .sorted(Comparator.comparingLong(Line::misfit).thenComparing(line -> !own.contains(line.name)))
                .toList();
        Line best = lines.get(0);
        if (lines.size() > 1 && lines.get(1).misfit() == best.misfit() && !(ofLineA && own.contains(best.name))) {
            warnings.accept(result.name() + ": both of its lines fit " + times.name() + ", and line "
                    + Messages.quote(best.name) + " was taken. For the other, "
                    + result.options().advise(Advice.FILTER) + ".");
        }
        return best;
    }

    private Line line(String name, Labels wanted) {
        int[] rows = IntStream.range(0, result.rowCount())
                .filter(row -> result.rowLines().get(row).equals(name))
                .toArray();
        Labels labels =
                Labels.of(Arrays.stream(rows).mapToObj(result.rows()::get).toList());
        ToIntFunction<String> index = Matching.indexOf(labels);
        int[] found = IntStream.range(0, wanted.size())
                .map(j -> index.applyAsInt(wanted.get(j)))
                .toArray();
        return new Line(name, rows, labels, found);
    }
}
