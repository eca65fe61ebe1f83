package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.noNulls;
import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.function.Function;
import org.hipparchus.linear.AbstractFieldMatrix;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldMatrixChangingVisitor;
import org.hipparchus.linear.FieldMatrixPreservingVisitor;
import org.hipparchus.linear.FieldVector;

/** The methods that {@link MaxPlusMatrix} takes from Hipparchus as they are, but for a check of null that they lack. */
abstract class NullCheckedMatrix extends AbstractFieldMatrix<MaxPlus> {
    NullCheckedMatrix() {
        super(MaxPlusField.getInstance());
    }

    /**
     * Always throws: ⊕ has no inverse.
     *
     * @param m any matrix
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public FieldMatrix<MaxPlus> subtract(FieldMatrix<MaxPlus> m) {
        return super.subtract(notNull(m));
    }

    /**
     * Always throws: blending needs a subtraction.
     *
     * @param m any matrix
     * @param weight any number
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public FieldMatrix<MaxPlus> blendArithmeticallyWith(FieldMatrix<MaxPlus> m, MaxPlus weight) {
        return super.blendArithmeticallyWith(notNull(m), notNull(weight));
    }

    /**
     * Replaces every entry, ε included, by a function of it.
     *
     * @param function gives the new entry
     * @return this matrix
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public FieldMatrix<MaxPlus> mapToSelf(Function<MaxPlus, MaxPlus> function) {
        return super.mapToSelf(notNull(function));
    }

    /**
     * Copies a block of entries.
     *
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @param into receives them
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range or the array is too
     *     small
     */
    @Override
    public void copySubMatrix(int top, int bottom, int left, int right, MaxPlus[][] into) {
        super.copySubMatrix(top, bottom, left, right, noNulls(into));
    }

    /**
     * Copies the entries of some rows and columns.
     *
     * @param rows the rows
     * @param columns the columns
     * @param into receives them
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range or the array is too
     *     small
     */
    @Override
    public void copySubMatrix(int[] rows, int[] columns, MaxPlus[][] into) {
        super.copySubMatrix(rows, columns, noNulls(into));
    }

    /**
     * Sets a block of entries.
     *
     * @param block the new entries
     * @param row its first row
     * @param column its first column
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the block is empty, is ragged or does not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setSubMatrix(MaxPlus[][] block, int row, int column) {
        super.setSubMatrix(noNulls(block), row, column);
    }

    /**
     * Sets a row.
     *
     * @param row its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setRow(int row, MaxPlus[] values) {
        super.setRow(row, notNull(values));
    }

    /**
     * Sets a row.
     *
     * @param row its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setRowVector(int row, FieldVector<MaxPlus> values) {
        super.setRowVector(row, notNull(values));
    }

    /**
     * Sets a row.
     *
     * @param row its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setRowMatrix(int row, FieldMatrix<MaxPlus> values) {
        super.setRowMatrix(row, notNull(values));
    }

    /**
     * Sets a column.
     *
     * @param column its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setColumn(int column, MaxPlus[] values) {
        super.setColumn(column, notNull(values));
    }

    /**
     * Sets a column.
     *
     * @param column its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setColumnVector(int column, FieldVector<MaxPlus> values) {
        super.setColumnVector(column, notNull(values));
    }

    /**
     * Sets a column.
     *
     * @param column its index, from 0
     * @param values its new entries
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the index is out of range or the sizes do not
     *     fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void setColumnMatrix(int column, FieldMatrix<MaxPlus> values) {
        super.setColumnMatrix(column, notNull(values));
    }

    /**
     * Visits every entry, ε included, row by row.
     *
     * @param visitor gives each entry's new value
     * @return what the visitor gives at the end
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus walkInRowOrder(FieldMatrixChangingVisitor<MaxPlus> visitor) {
        return super.walkInRowOrder(notNull(visitor));
    }

    /**
     * Visits every entry of a block, ε included, row by row.
     *
     * @param visitor gives each entry's new value
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @return what the visitor gives at the end
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus walkInRowOrder(
            FieldMatrixChangingVisitor<MaxPlus> visitor, int top, int bottom, int left, int right) {
        return super.walkInRowOrder(notNull(visitor), top, bottom, left, right);
    }

    /**
     * Visits every entry, ε included, row by row.
     *
     * @param visitor sees each entry
     * @return what the visitor gives at the end
     */
    @Override
    public MaxPlus walkInRowOrder(FieldMatrixPreservingVisitor<MaxPlus> visitor) {
        return super.walkInRowOrder(notNull(visitor));
    }

    /**
     * Visits every entry of a block, ε included, row by row.
     *
     * @param visitor sees each entry
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @return what the visitor gives at the end
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlus walkInRowOrder(
            FieldMatrixPreservingVisitor<MaxPlus> visitor, int top, int bottom, int left, int right) {
        return super.walkInRowOrder(notNull(visitor), top, bottom, left, right);
    }

    /**
     * Visits every entry, ε included, column by column.
     *
     * @param visitor gives each entry's new value
     * @return what the visitor gives at the end
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus walkInColumnOrder(FieldMatrixChangingVisitor<MaxPlus> visitor) {
        return super.walkInColumnOrder(notNull(visitor));
    }

    /**
     * Visits every entry of a block, ε included, column by column.
     *
     * @param visitor gives each entry's new value
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @return what the visitor gives at the end
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus walkInColumnOrder(
            FieldMatrixChangingVisitor<MaxPlus> visitor, int top, int bottom, int left, int right) {
        return super.walkInColumnOrder(notNull(visitor), top, bottom, left, right);
    }

    /**
     * Visits every entry, ε included, column by column.
     *
     * @param visitor sees each entry
     * @return what the visitor gives at the end
     */
    @Override
    public MaxPlus walkInColumnOrder(FieldMatrixPreservingVisitor<MaxPlus> visitor) {
        return super.walkInColumnOrder(notNull(visitor));
    }

    /**
     * Visits every entry of a block, ε included, column by column.
     *
     * @param visitor sees each entry
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @return what the visitor gives at the end
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlus walkInColumnOrder(
            FieldMatrixPreservingVisitor<MaxPlus> visitor, int top, int bottom, int left, int right) {
        return super.walkInColumnOrder(notNull(visitor), top, bottom, left, right);
    }
}
