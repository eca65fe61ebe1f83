package org.maxplus.core;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * What is written for a number, a vector or a matrix, whatever its storage. Streams outlive releases, so the name of
 * this record and its components are permanent. Values are in units of the last decimal place, with
 * {@link Long#MIN_VALUE} for ε and {@link Long#MAX_VALUE} for +∞.
 *
 * @param shape no size for a number, the length of a vector, or the rows and columns of a matrix
 * @param decimals the decimal places
 * @param rest the value of every entry that is not listed
 * @param cells the places of the listed entries, counted from 0 along the rows, ascending
 * @param units their values
 */
record SerialForm(int[] shape, int decimals, long rest, long[] cells, long[] units) implements Serializable {
    private static final long[] NONE = {};
    private static final int[] NUMBER = {};

    static SerialForm of(MaxPlus number) {
        return new SerialForm(NUMBER, number.decimals(), write(number.units(number.decimals())), NONE, NONE);
    }

    static SerialForm of(ScaledGrid entries, int... shape) {
        Grid grid = entries.grid();
        EntryList row = new EntryList(grid.background());
        LongStream.Builder cells = LongStream.builder();
        LongStream.Builder units = LongStream.builder();
        for (int i = 0; i < grid.rows(); i++) {
            for (int k = 0, size = row.read(grid, i); k < size; k++) {
                cells.add((long) i * grid.columns() + row.column(k));
                units.add(write(row.value(k)));
            }
        }
        return new SerialForm(
                shape,
                entries.decimals(),
                write(grid.background()),
                cells.build().toArray(),
                units.build().toArray());
    }

    private static long write(long units) {
        return Units.isFinite(units) ? units : units < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }

    private static long read(long written) {
        return written == Long.MAX_VALUE ? Units.TOP : Conversions.readUnits(written);
    }

    static InvalidObjectException refusal(String why) {
        return new InvalidObjectException("not the serial form of max-plus numbers: " + why);
    }

    private Object readResolve() throws InvalidObjectException {
        if (shape == null || cells == null || units == null || shape.length > 2 || cells.length != units.length) {
            throw refusal("its parts do not fit together");
        }
        int rows = shape.length == 2 ? shape[0] : 1;
        int columns = shape.length == 0 ? 0 : shape[shape.length - 1];
        for (int k = 0; k < cells.length; k++) {
            if (cells[k] <= (k == 0 ? -1 : cells[k - 1]) || cells[k] >= (long) rows * columns) {
                throw refusal("entry " + cells[k] + " is out of order or out of range");
            }
        }
        try {
            Errors.checkDecimals(decimals);
            if (shape.length == 0) {
                return MaxPlus.ofUnits(read(rest), decimals);
            }
            long[] values = Arrays.stream(units).map(SerialForm::read).toArray();
            ScaledGrid entries =
                    new ScaledGrid(Grid.filled(rows, columns, read(rest)).with(cells, values), decimals);
            return shape.length == 1 ? new MaxPlusVector(entries) : new MaxPlusMatrix(entries);
        } catch (MathIllegalArgumentException | ArithmeticException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }
}
