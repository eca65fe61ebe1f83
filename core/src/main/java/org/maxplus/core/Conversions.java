package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.function.IntBinaryOperator;
import org.maxplus.core.internal.storage.Doubles;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Reads a caller's matrix or vector of this shape, and names the entry that cannot be held. */
record Conversions(int rows, int columns, boolean vector) {
    @FunctionalInterface
    interface RealAt {
        double get(int row, int column);
    }

    @FunctionalInterface
    interface NumberAt {
        MaxPlus get(int row, int column);
    }

    @FunctionalInterface
    private interface UnitsAt {
        long get(int row, int column);
    }

    ScaledGrid fromUnits(long[][] units, int decimals) {
        for (int i = 0; i < rows; i++) {
            if (units[i].length != columns) {
                throw Errors.illegal("row " + i + " has " + units[i].length + " entries, but row 0 has " + columns);
            }
        }
        Grid.RowSource oneByOne = byEntry((i, j) -> readUnits(units[i][j]));
        return build(decimals, (i, row) -> {
            System.arraycopy(units[i], 0, row, 0, columns);
            if (!Units.allFinite(row)) {
                oneByOne.fill(i, row);
            }
        });
    }

    static long readUnits(long given) {
        return given == Long.MIN_VALUE ? Units.EPSILON : Units.checked(given);
    }

    long readEntry(int row, int column, long given) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw Errors.illegal(place(row, column) + "outside a " + rows + " × " + columns + " matrix");
        }
        try {
            return readUnits(given);
        } catch (ArithmeticException e) {
            throw at(row, column, e);
        }
    }

    private ArithmeticException at(int row, int column, ArithmeticException overflow) {
        return new ArithmeticException(place(row, column) + overflow.getMessage());
    }

    ScaledGrid fromReal(RealAt values) {
        return fromReal(values, finest((i, j) -> {
            int places = Doubles.decimals(values.get(i, j));
            if (places < 0) {
                throw Errors.illegal(place(i, j) + Doubles.whyInexact(values.get(i, j)));
            }
            return places;
        }));
    }

    ScaledGrid fromReal(RealAt values, int decimals) {
        return build(decimals, byEntry((i, j) -> {
            double value = values.get(i, j);
            if (Double.isNaN(value)) {
                throw Errors.illegal(place(i, j) + Doubles.whyInexact(value));
            }
            return Doubles.units(value, decimals);
        }));
    }

    ScaledGrid fromField(NumberAt values) {
        int decimals = finest((i, j) -> notNull(values.get(i, j)).decimals());
        return build(decimals, byEntry((i, j) -> values.get(i, j).units(decimals)));
    }

    private int finest(IntBinaryOperator decimals) {
        int finest = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                finest = Math.max(finest, decimals.applyAsInt(i, j));
            }
        }
        return finest;
    }

    private ScaledGrid build(int decimals, Grid.RowSource source) {
        Errors.checkDecimals(decimals);
        return new ScaledGrid(Grid.build(rows, columns, source), decimals);
    }

    private Grid.RowSource byEntry(UnitsAt units) {
        return (i, row) -> {
            int j = 0;
            try {
                for (; j < row.length; j++) {
                    row[j] = units.get(i, j);
                }
            } catch (ArithmeticException e) {
                throw at(i, j, e);
            }
        };
    }

    String place(int row, int column) {
        return vector ? "entry " + column + ": " : "entry (" + row + ", " + column + "): ";
    }
}
