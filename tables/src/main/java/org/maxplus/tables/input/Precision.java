package org.maxplus.tables.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.Decimals;

/** Brings the tables of one system to a common number of decimal places, so that it is solved in exact integers. */
public final class Precision {
    /** The most decimal places that can be asked for. */
    public static final int MAX_PLACES = 15;

    /** A value with more places than this is taken for the residue of a formula, and rounded. */
    private static final int MAX_EXACT_PLACES = 9;

    private static final int MINUTE = 60;

    /**
     * Tables in the same unit.
     *
     * @param tables in the order given
     * @param decimals the unit is 10 to the minus this
     * @param unitSeconds the seconds that 1 stands for, or 0 if the numbers have no unit
     * @param warnings on rounding alone: each table keeps its own
     */
    public record Aligned(List<NumberTable> tables, int decimals, int unitSeconds, List<String> warnings) {}

    private record Found(RawTable table, Landmarks.Written written) {
        String place() {
            return table.place(written.cell());
        }

        String text() {
            return Messages.quote(written.text());
        }
    }

    private Precision() {}

    /**
     * Converts the tables in place; each can be aligned once.
     *
     * @param places the decimal places to round to, or none for the fewest that hold every value
     */
    public static Aligned align(List<RawTable> tables, OptionalInt places) {
        boolean timed = toOneUnit(tables);
        int needed = places.isPresent() ? places.getAsInt() : exactPlaces(tables);
        if (needed < 0 || needed > MAX_PLACES) {
            throw new InputException("The number of decimal places must be from 0 to 15, not " + needed + ".");
        }
        int room = MAX_PLACES;
        for (RawTable table : tables) {
            room = Math.min(room, room(table));
        }
        if (needed > room) {
            throw tooManyDigits(tables, needed, room, places.isPresent() ? null : first(tables, needed, needed));
        }
        Found rounded = first(tables, places.orElse(MAX_EXACT_PLACES) + 1, Decimals.KEPT);
        boolean automaticRounding = places.isEmpty() && rounded != null;
        int decimals = automaticRounding ? Math.min(room, MAX_EXACT_PLACES) : needed;
        List<String> warnings = rounded == null ? List.of() : List.of(roundingWarning(rounded, decimals));

        List<NumberTable> converted = new ArrayList<>();
        List<long[]> rows = new ArrayList<>();
        for (RawTable table : tables) {
            long[][] cells = table.takeCells();
            converted.add(new NumberTable(table, cells));
            rows.addAll(List.of(cells));
        }
        if (decimals > 0 || rounded != null) {
            for (long[] row : rows) {
                convert(row, decimals);
            }
        }
        if (automaticRounding) {
            decimals -= dropTrailingZeros(rows, decimals - needed);
        }
        int unitSeconds = !timed ? 0 : places.isEmpty() && decimals == 0 && toMinutes(rows) ? MINUTE : 1;
        return new Aligned(List.copyOf(converted), decimals, unitSeconds, warnings);
    }

    /** Brings all tables to seconds, unless all count in the same plain numbers. */
    private static boolean toOneUnit(List<RawTable> tables) {
        RawTable timed = null;
        int unit = 0;
        for (RawTable table : tables) {
            if (table.inSeconds || (unit != 0 && table.headingUnit != 0 && table.headingUnit != unit)) {
                timed = timed == null ? table : timed;
            }
            unit = unit == 0 ? table.headingUnit : unit;
        }
        for (RawTable table : timed == null ? List.<RawTable>of() : tables) {
            Landmarks.Cell largest = table.landmarks.largest();
            if (table.headingUnit != 0) {
                table.rewrite((row, packed) -> Decimals.times(packed, table.headingUnit));
            } else if (!table.inSeconds && largest.packed() != 0) {
                throw new InputException(table.place(largest) + ": "
                        + Decimals.toBigDecimal(largest.packed()).toPlainString()
                        + " is a plain number, but "
                        + Objects.requireNonNull(timed).place(timed.landmarks.largest()) + " is a date or has a unit. "
                        + table.options().advise(Advice.UNIT) + " to say what plain numbers count.");
            }
        }
        return timed != null;
    }

    /** Turns whole seconds into minutes, if all of them are whole minutes. */
    private static boolean toMinutes(List<long[]> rows) {
        for (long[] row : rows) {
            for (long seconds : row) {
                if (seconds != NumberTable.EPSILON && seconds % MINUTE != 0) {
                    return false;
                }
            }
        }
        divide(rows, MINUTE);
        return true;
    }

    private static void divide(List<long[]> rows, long divisor) {
        for (long[] row : rows) {
            for (int column = 0; column < row.length && divisor > 1; column++) {
                if (row[column] != NumberTable.EPSILON) {
                    row[column] /= divisor;
                }
            }
        }
    }

    private static int exactPlaces(List<RawTable> tables) {
        int places = MAX_EXACT_PLACES;
        while (places > 0 && first(tables, places, places) == null) {
            places--;
        }
        return places;
    }

    /** The most places at which the table's largest number is still in range. */
    private static int room(RawTable table) {
        long largest = table.landmarks.largest().packed();
        int places = MAX_PLACES;
        while (places > 0 && !Decimals.fits(largest, places)) {
            places--;
        }
        return places;
    }

    private static @Nullable Found first(List<RawTable> tables, int leastPlaces, int mostPlaces) {
        for (RawTable table : tables) {
            Landmarks.Written written = table.landmarks.firstWithPlaces(leastPlaces, mostPlaces);
            if (written != null) {
                return new Found(table, written);
            }
        }
        return null;
    }

    private static void convert(long[] row, int decimals) {
        for (int column = 0; column < row.length; column++) {
            if (row[column] != NumberTable.EPSILON) {
                row[column] = Decimals.toUnits(row[column], decimals);
            }
        }
    }

    /** Removes up to the given number of zeros that all values end in, so 0.30000000000000004 counts as 0.3. */
    private static int dropTrailingZeros(List<long[]> rows, int most) {
        int zeros = most;
        for (long[] row : rows) {
            for (int column = 0; column < row.length && zeros > 0; column++) {
                while (row[column] != NumberTable.EPSILON && row[column] % Decimals.powerOfTen(zeros) != 0) {
                    zeros--;
                }
            }
        }
        divide(rows, Decimals.powerOfTen(zeros));
        return zeros;
    }

    private static String roundingWarning(Found first, int decimals) {
        return "Values were rounded to " + Messages.count(decimals, "decimal place") + ". The first is " + first.text()
                + " at " + first.place() + ".";
    }

    private static InputException tooManyDigits(List<RawTable> tables, int needed, int room, @Nullable Found finest) {
        RawTable table =
                tables.stream().filter(t -> room(t) == room).findFirst().orElseThrow();
        Landmarks.Cell largest = table.landmarks.largest();
        String reason = "";
        if (finest != null
                && !(finest.table() == table && finest.written().cell().equals(largest))) {
            reason = ", which " + finest.text() + " at " + finest.place() + " needs";
        }
        return new InputException(table.place(largest) + ": "
                + Decimals.toBigDecimal(largest.packed()).toPlainString() + " is too large to be held exactly with "
                + Messages.count(needed, "decimal place") + reason + ". The limit is 10^15 units of the last place:"
                + " set the decimal places to " + room + (room > 0 ? " or fewer" : "")
                + " (--decimals on the command line) to round.");
    }
}
