package org.maxplus.core;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.RealMatrix;
import org.maxplus.core.internal.storage.Doubles;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Builds matrices and vectors from callers' data, and names the entry that cannot be held. */
final class Conversions {
    @FunctionalInterface
    private interface Entries {
        long units(int row, int column);
    }

    private Conversions() {}

    static MaxPlusVector fromUnits(long[] units, int decimals) {
        return build(units.length, decimals, j -> readUnits(units[j]));
    }

    static MaxPlusVector fromReal(double[] values) {
        int finest = 0;
        for (int j = 0; j < values.length; j++) {
            int places = Doubles.decimals(values[j]);
            if (places < 0) {
                throw Errors.illegal(place(j) + Doubles.whyInexact(values[j]));
            }
            finest = Math.max(finest, places);
        }
        int decimals = finest;
        return build(values.length, decimals, j -> Doubles.units(values[j], decimals));
    }

    static MaxPlusVector fromField(MaxPlus[] values) {
        int decimals = Arrays.stream(values).mapToInt(MaxPlus::decimals).max().orElse(0);
        return build(values.length, decimals, j -> values[j].units(decimals));
    }

    private static MaxPlusVector build(int length, int decimals, IntToLongFunction entries) {
        Errors.checkDecimals(decimals);
        long[] units = new long[length];
        for (int j = 0; j < length; j++) {
            try {
                units[j] = entries.applyAsLong(j);
            } catch (ArithmeticException e) {
                throw new ArithmeticException(place(j) + e.getMessage());
            }
        }
        return new MaxPlusVector(units, decimals);
    }

    private static long readUnits(long given) {
        return given == Long.MIN_VALUE ? Units.EPSILON : Units.checked(given);
    }

    static MaxPlusMatrix fromUnits(long[][] units, int decimals) {
        int columns = units.length == 0 ? 0 : units[0].length;
        for (int i = 0; i < units.length; i++) {
            if (units[i].length != columns) {
                throw Errors.illegal("row " + i + " has " + units[i].length + " entries, but row 0 has " + columns);
            }
        }
        Grid.RowSource oneByOne = byEntry((i, j) -> readUnits(units[i][j]));
        return build(units.length, columns, decimals, (i, row) -> {
            System.arraycopy(units[i], 0, row, 0, columns);
            if (!Units.allFinite(row)) {
                oneByOne.fill(i, row);
            }
        });
    }

    static int decimalsNeeded(RealMatrix matrix) {
        int decimals = 0;
        for (int i = 0; i < matrix.getRowDimension(); i++) {
            for (int j = 0; j < matrix.getColumnDimension(); j++) {
                int places = Doubles.decimals(matrix.getEntry(i, j));
                if (places < 0) {
                    throw Errors.illegal(place(i, j) + Doubles.whyInexact(matrix.getEntry(i, j)));
                }
                decimals = Math.max(decimals, places);
            }
        }
        return decimals;
    }

    static MaxPlusMatrix fromReal(RealMatrix matrix, int decimals) {
        return build(matrix.getRowDimension(), matrix.getColumnDimension(), decimals, byEntry((i, j) -> {
            double value = matrix.getEntry(i, j);
            if (Double.isNaN(value)) {
                throw Errors.illegal(place(i, j) + Doubles.whyInexact(value));
            }
            return Doubles.units(value, decimals);
        }));
    }

    static MaxPlusMatrix fromField(FieldMatrix<MaxPlus> matrix) {
        int finest = 0;
        for (int i = 0; i < matrix.getRowDimension(); i++) {
            for (int j = 0; j < matrix.getColumnDimension(); j++) {
                finest = Math.max(finest, matrix.getEntry(i, j).decimals());
            }
        }
        int decimals = finest;
        return build(
                matrix.getRowDimension(),
                matrix.getColumnDimension(),
                decimals,
                byEntry((i, j) -> matrix.getEntry(i, j).units(decimals)));
    }

    private static MaxPlusMatrix build(int rows, int columns, int decimals, Grid.RowSource source) {
        Errors.checkDecimals(decimals);
        return new MaxPlusMatrix(Grid.build(rows, columns, source), decimals);
    }

    private static Grid.RowSource byEntry(Entries entries) {
        return (i, row) -> {
            int j = 0;
            try {
                for (; j < row.length; j++) {
                    row[j] = entries.units(i, j);
                }
            } catch (ArithmeticException e) {
                throw new ArithmeticException(place(i, j) + e.getMessage());
            }
        };
    }

    static String place(int index) {
        return "entry " + index + ": ";
    }

    static String place(int row, int column) {
        return "entry (" + row + ", " + column + "): ";
    }
}
