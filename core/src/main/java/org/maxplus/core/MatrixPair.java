package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.storage.Errors;

/** The two sides of a system, checked to fit together. */
record MatrixPair(MaxPlusMatrix a, MaxPlusMatrix b) {
    static MatrixPair of(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        Errors.checkSame(
                "the number of rows of B",
                notNull(a).getRowDimension(),
                notNull(b).getRowDimension());
        return new MatrixPair(MaxPlusMatrix.viewWithoutInfinity(a, "A"), MaxPlusMatrix.viewWithoutInfinity(b, "B"));
    }

    static MatrixPair ofSameShape(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        Errors.checkSame(
                "the number of columns of B",
                notNull(a).getColumnDimension(),
                notNull(b).getColumnDimension());
        return of(a, b);
    }

    int decimalsNeeded(int atLeast) {
        return a.decimalsNeeded(b.decimalsNeeded(atLeast));
    }

    /** [A c] and [B d]. */
    MatrixPair withConstants(FieldVector<MaxPlus> c, FieldVector<MaxPlus> d) {
        return new MatrixPair(beside(a, constants(c, "c")), beside(b, constants(d, "d")));
    }

    /** Checks that a vector can be the constants of one side. */
    MaxPlusVector constants(FieldVector<MaxPlus> vector, String name) {
        MaxPlusVector column = MaxPlusVector.view(vector);
        Errors.checkSame("the length of " + name, a.getRowDimension(), column.getDimension());
        for (int i = 0; i < column.getDimension(); i++) {
            if (column.getEntry(i).equals(MaxPlus.INFINITY)) {
                throw Errors.illegal(name + ", entry " + i + ": +∞ is not allowed here");
            }
        }
        return column;
    }

    private static MaxPlusMatrix beside(MaxPlusMatrix matrix, MaxPlusVector column) {
        int decimals = matrix.decimalsNeeded(column.decimalsNeeded());
        return new MaxPlusMatrix(matrix.grid(decimals).besideColumn(column.units(decimals)), decimals);
    }
}
