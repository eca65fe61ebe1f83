package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.AnyMatrix;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Products;
import org.maxplus.core.internal.storage.Triplets;
import org.maxplus.core.internal.storage.Units;

/**
 * A max-plus matrix on primitive storage. Any {@link FieldMatrix} or {@link FieldVector} of
 * {@link MaxPlus} is accepted as an operand. Like Hipparchus' own matrices it is mutable, and safe to share between
 * threads only while nothing changes it.
 *
 * <p>It chooses its storage by itself: dense, at 8 bytes an entry, or sparse, at 12 bytes for each entry other than ε.
 * Answers are the same either way. On a sparse matrix an operation takes time and memory in proportion to the stored
 * entries, the sides and the result, unless it says that it is dense or that it visits every entry. Make a large one
 * with {@link #builder}.
 *
 * <p>All entries are counted in units of the finest decimal place among them, and none may pass 10¹⁸ such units.
 */
public final class MaxPlusMatrix extends NullCheckedMatrix implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final long MOST_ENTRIES_AS_TEXT = 1 << 26;

    private final transient ScaledGrid entries;

    MaxPlusMatrix(Grid grid, int decimals) {
        this(new ScaledGrid(grid, decimals));
    }

    MaxPlusMatrix(ScaledGrid entries) {
        Errors.checkShape(entries.rows, entries.columns);
        this.entries = entries;
    }

    private static Conversions shapeOf(AnyMatrix matrix) {
        return new Conversions(notNull(matrix).getRowDimension(), matrix.getColumnDimension(), false);
    }

    /**
     * Integers, with {@link Long#MIN_VALUE} for ε.
     *
     * @param values the rows, which are copied
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if there is no entry or the rows differ in length
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix of(long[][] values) {
        return ofUnits(values, 0);
    }

    /**
     * Each double is read as by {@link MaxPlus#of(double)}, so −∞ is ε.
     *
     * @param values the rows
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if there is no entry, the rows differ in length, or
     *     a value is NaN or has too many digits to be meant exactly
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix of(double[][] values) {
        return of(new Array2DRowRealMatrix(Errors.noNulls(values), false));
    }

    /**
     * Each double is read as by {@link MaxPlus#of(double)}, so −∞ is ε.
     *
     * @param matrix the values
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a value is NaN or has too many digits to be
     *     meant exactly
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix of(RealMatrix matrix) {
        return new MaxPlusMatrix(shapeOf(matrix).fromReal(matrix::getEntry));
    }

    /**
     * Rounds each double to the given number of decimal places, half to even.
     *
     * @param matrix the values, with −∞ for ε
     * @param decimals from 0 to 15
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a value is NaN or the decimal places are out of
     *     range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix of(RealMatrix matrix, int decimals) {
        return new MaxPlusMatrix(shapeOf(matrix).fromReal(matrix::getEntry, decimals));
    }

    /**
     * A copy of any matrix over {@link MaxPlus}.
     *
     * @param matrix the entries
     * @return the copy
     * @throws ArithmeticException if the entries cannot all be counted in units of the finest one
     */
    public static MaxPlusMatrix of(FieldMatrix<MaxPlus> matrix) {
        return matrix instanceof MaxPlusMatrix own
                ? own.copy()
                : new MaxPlusMatrix(shapeOf(matrix).fromField(matrix::getEntry));
    }

    /**
     * Decimals as whole units: 125 with 2 decimals is 1.25. {@link Long#MIN_VALUE} is ε.
     *
     * @param units the rows, which are copied
     * @param decimals from 0 to 15
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if there is no entry, the rows differ in length, or
     *     the decimal places are out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix ofUnits(long[][] units, int decimals) {
        int columns = Errors.noNulls(units).length == 0 ? 0 : units[0].length;
        return new MaxPlusMatrix(new Conversions(units.length, columns, false).fromUnits(units, decimals));
    }

    /**
     * 0 on the diagonal and ε elsewhere.
     *
     * @param size the number of rows and of columns
     * @return the matrix I
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the size is below 1 or the matrix cannot fit the
     *     heap
     */
    public static MaxPlusMatrix identity(int size) {
        return new MaxPlusMatrix(Grid.identity(size), 0);
    }

    /**
     * Begins a matrix that is given by its entries. All that are not given are ε.
     *
     * @param rows at least 1
     * @param columns at least 1
     * @param decimals the place in whose units the entries will be given, from 0 to 15
     * @return an empty builder
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an argument is out of range, or a vector along a
     *     side cannot fit the heap
     */
    public static Builder builder(int rows, int columns, int decimals) {
        Errors.checkDecimals(decimals);
        return new Builder(new Conversions(rows, columns, false), decimals);
    }

    /** Gathers the entries of a matrix, in any order and in room proportional to their number. Not for threads to share. */
    public static final class Builder {
        private final Conversions shape;
        private final int decimals;
        private final Triplets given;

        private Builder(Conversions shape, int decimals) {
            this.shape = shape;
            this.decimals = decimals;
            given = new Triplets(shape.rows(), shape.columns());
        }

        /**
         * Gives an entry. If a cell is given twice, the later value holds.
         *
         * @param row from 0
         * @param column from 0
         * @param units the value in whole units: 125 with 2 decimals is 1.25, and {@link Long#MIN_VALUE} is ε
         * @return this builder
         * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range, or the entries
         *     cannot fit the heap
         * @throws ArithmeticException if the value passes 10¹⁸ units
         */
        public Builder set(int row, int column, long units) {
            given.add(row, column, shape.readEntry(row, column, units));
            return this;
        }

        /**
         * Makes the matrix, in the storage that suits it. The builder can go on, and does not change it.
         *
         * @return a new matrix with the entries given so far
         */
        public MaxPlusMatrix build() {
            return new MaxPlusMatrix(given.toGrid(), decimals);
        }
    }

    /** The matrix itself if it is one of ours, to be read only. */
    static MaxPlusMatrix view(FieldMatrix<MaxPlus> matrix) {
        return matrix instanceof MaxPlusMatrix own ? own : of(matrix);
    }

    /** The same, for a matrix of times, in which +∞ has no meaning. */
    static MaxPlusMatrix viewWithoutInfinity(FieldMatrix<MaxPlus> matrix, String name) {
        MaxPlusMatrix own = view(matrix);
        if (own.entries.grid().hasTop()) {
            throw Errors.illegal(name + ", " + own.firstPlaceOf(Units.TOP) + "+∞ is not allowed here");
        }
        return own;
    }

    static MaxPlusMatrix viewFinite(FieldMatrix<MaxPlus> matrix, String purpose) {
        MaxPlusMatrix own = viewWithoutInfinity(matrix, "A");
        if (!own.isFinite()) {
            throw Errors.illegal(
                    "A, " + own.firstPlaceOf(Units.EPSILON) + "ε, but " + purpose + " needs a finite matrix");
        }
        return own;
    }

    private String firstPlaceOf(long value) {
        long cell = entries.grid().firstCellOf(value);
        return shapeOf(this).place((int) (cell / entries.columns), (int) (cell % entries.columns));
    }

    /** The decimal places of the storage, which may be more than the entries need. */
    int decimals() {
        return entries.decimals();
    }

    /** The fewest decimal places that hold every entry, or the given number if that is more. */
    int decimalsNeeded(int atLeast) {
        return entries.decimalsNeeded(atLeast);
    }

    /** The entries in units of the given place, to be read only. */
    Grid grid(int places) {
        return entries.grid(places);
    }

    /**
     * A* = −Aᵀ. For the sum of all powers see {@link KleeneStar}.
     *
     * @return the conjugate, which has +∞ for each ε
     */
    public MaxPlusMatrix conjugate() {
        return transpose().negated();
    }

    private MaxPlusMatrix negated() {
        return new MaxPlusMatrix(entries.negate());
    }

    /**
     * A ⊕ B, the entrywise maximum.
     *
     * @param m B
     * @return the sum
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusMatrix add(FieldMatrix<MaxPlus> m) {
        return combine(m, Math::max);
    }

    /**
     * A ⊕′ B, the entrywise minimum.
     *
     * @param m B
     * @return the dual sum
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusMatrix dualAdd(FieldMatrix<MaxPlus> m) {
        return combine(m, Math::min);
    }

    private MaxPlusMatrix combine(FieldMatrix<MaxPlus> m, LongBinaryOperator operation) {
        checkAdditionCompatible(notNull(m));
        return new MaxPlusMatrix(entries.combine(view(m).entries, operation));
    }

    /**
     * A ⊗ B, with entries max_k (a_ik + b_kj).
     *
     * @param m B
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or the product cannot fit
     *     the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusMatrix multiply(FieldMatrix<MaxPlus> m) {
        return multiply(m, Monitor.NONE);
    }

    /**
     * A ⊗ B, for a product large enough to watch.
     *
     * @param m B
     * @param monitor hears the progress, and may cancel
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or the product cannot fit
     *     the heap
     * @throws ArithmeticException if a value cannot be held exactly
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public MaxPlusMatrix multiply(FieldMatrix<MaxPlus> m, Monitor monitor) {
        checkMultiplicationCompatible(notNull(m));
        IntConsumer rowsDone = done -> Checkpoints.pass(monitor, "multiplying", done, entries.rows);
        notNull(monitor);
        MaxPlusMatrix other = view(m);
        int places = decimalsNeeded(other.decimalsNeeded(0));
        return new MaxPlusMatrix(
                Products.multiply(grid(places), other.grid(places), Parallel.ALL_CORES, rowsDone), places);
    }

    /**
     * A ⊗′ B, with entries min_k (a_ik + b_kj).
     *
     * @param m B
     * @return the dual product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or the product cannot fit
     *     the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusMatrix dualMultiply(FieldMatrix<MaxPlus> m) {
        return negated().multiply(view(m).negated()).negated();
    }

    /**
     * A ⊗ Bᵀ.
     *
     * @param m B
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or the product cannot fit
     *     the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public FieldMatrix<MaxPlus> multiplyTransposed(FieldMatrix<MaxPlus> m) {
        return multiply(view(m).transpose());
    }

    /**
     * B ⊗ A.
     *
     * @param m B
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or the product cannot fit
     *     the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusMatrix preMultiply(FieldMatrix<MaxPlus> m) {
        return view(m).multiply(this);
    }

    /**
     * A ⊗ x, with entries max_j (a_ij + x_j).
     *
     * @param v x
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector operate(FieldVector<MaxPlus> v) {
        return sweep(v, false);
    }

    /**
     * A ⊗ x, for an array.
     *
     * @param v x
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus[] operate(MaxPlus[] v) {
        return super.operate(notNull(v));
    }

    /**
     * A ⊗′ x, with entries min_j (a_ij + x_j).
     *
     * @param v x
     * @return the dual product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusVector dualOperate(FieldVector<MaxPlus> v) {
        return negated().operate(MaxPlusVector.view(v).conjugate()).conjugate();
    }

    /**
     * vᵀ ⊗ A, with entries max_i (v_i + a_ij).
     *
     * @param v an entry for each row
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector preMultiply(FieldVector<MaxPlus> v) {
        return sweep(v, true);
    }

    /**
     * vᵀ ⊗ A, for an array.
     *
     * @param v an entry for each row
     * @return the product
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus[] preMultiply(MaxPlus[] v) {
        return super.preMultiply(notNull(v));
    }

    private MaxPlusVector sweep(FieldVector<MaxPlus> v, boolean transposed) {
        MathUtils.checkDimension(notNull(v).getDimension(), transposed ? entries.rows : entries.columns);
        MaxPlusVector x = MaxPlusVector.view(v);
        int places = decimalsNeeded(x.decimalsNeeded());
        return new MaxPlusVector(grid(places).sweep(x.units(places), transposed, false, Parallel.ALL_CORES), places);
    }

    /**
     * A* ⊗′ b, the greatest x with A ⊗ x ≤ b.
     *
     * @param b an entry for each row
     * @return x, with +∞ where a column is all ε
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusVector residuate(FieldVector<MaxPlus> b) {
        return preMultiply(MaxPlusVector.view(b).conjugate()).conjugate();
    }

    /**
     * A* ⊗′ B, the greatest X with A ⊗ X ≤ B.
     *
     * @param b B, with as many rows as A
     * @return X
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or X cannot fit the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusMatrix residuate(FieldMatrix<MaxPlus> b) {
        return view(b).conjugate().multiply(this).conjugate();
    }

    /**
     * The columns j, ascending, in which a_ij + x_j is the finite maximum of the row: the machines that decide it.
     *
     * @param row i, from 0
     * @param x an entry for each column
     * @return the columns, from 0; none if the maximum is ε or +∞
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the row is out of range or the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public int[] decidingColumns(int row, FieldVector<MaxPlus> x) {
        checkRowIndex(row);
        MathUtils.checkDimension(notNull(x).getDimension(), entries.columns);
        if (!entries.grid().isSparse()) {
            return getRowVector(row).placesOfLargestSum(MaxPlusVector.view(x));
        }
        EntryList used = new EntryList(Units.EPSILON);
        used.read(entries.grid(), row);
        int[] places = new MaxPlusVector(used.values(), decimals())
                .placesOfLargestSum(MaxPlusVector.select(x, used.columns()));
        Arrays.setAll(places, k -> used.column(places[k]));
        return places;
    }

    /**
     * The columns in which a row is finite: the machines that a product uses.
     *
     * @param row from 0
     * @return the columns, from 0 and ascending
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    public int[] finiteColumns(int row) {
        checkRowIndex(row);
        EntryList stored = new EntryList(entries.grid().background());
        return IntStream.range(0, stored.read(entries.grid(), row))
                .filter(k -> Units.isFinite(stored.value(k)))
                .map(stored::column)
                .toArray();
    }

    /**
     * max(a_ij, d) for every entry. For a finite d the result is dense.
     *
     * @param d a number
     * @return a new matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the result cannot fit the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public FieldMatrix<MaxPlus> scalarAdd(MaxPlus d) {
        return new MaxPlusMatrix(entries.map(a -> a.add(d)));
    }

    /**
     * a_ij + d for every entry.
     *
     * @param d a number
     * @return a new matrix
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public FieldMatrix<MaxPlus> scalarMultiply(MaxPlus d) {
        return new MaxPlusMatrix(entries.map(a -> a.multiply(d)));
    }

    /**
     * A block of entries.
     *
     * @param top the first row
     * @param bottom the last row
     * @param left the first column
     * @param right the last column
     * @return a copy of it
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range or the block is empty
     */
    @Override
    public FieldMatrix<MaxPlus> getSubMatrix(int top, int bottom, int left, int right) {
        checkSubMatrixIndex(top, bottom, left, right);
        return getSubMatrix(
                IntStream.rangeClosed(top, bottom).toArray(),
                IntStream.rangeClosed(left, right).toArray());
    }

    /**
     * The entries of some rows and columns, which may repeat and come in any order.
     *
     * @param rows the rows
     * @param columns the columns
     * @return a copy of them
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range or an array is empty
     */
    @Override
    public FieldMatrix<MaxPlus> getSubMatrix(int[] rows, int[] columns) {
        checkSubMatrixIndex(rows, columns);
        return new MaxPlusMatrix(entries.grid().select(rows, columns), decimals());
    }

    /**
     * Every entry, ε included, in a dense array.
     *
     * @return the rows
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a dense matrix of this size cannot fit the heap
     */
    @Override
    public MaxPlus[][] getData() {
        Grid.checkRoom(entries.rows, entries.columns);
        return super.getData();
    }

    /**
     * A ⊗ … ⊗ A, p times.
     *
     * @param p from 0, which gives the identity
     * @return the power
     * @throws org.hipparchus.exception.MathIllegalArgumentException if p is negative or A is not square
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusMatrix power(int p) {
        return p == 0 && isSquare() ? identity(entries.rows) : view(super.power(p));
    }

    /**
     * Aᵀ.
     *
     * @return a new matrix whose rows are the columns of this one
     */
    @Override
    public MaxPlusMatrix transpose() {
        return new MaxPlusMatrix(entries.grid().transpose(), decimals());
    }

    /**
     * Whether A ≤ B in every entry.
     *
     * @param m B
     * @return true if no a_ij is above b_ij
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if the entries cannot all be counted in units of the finest one
     */
    public boolean isLessOrEqual(FieldMatrix<MaxPlus> m) {
        return dualAdd(m).equals(this);
    }

    /**
     * Whether no entry is ε or +∞.
     *
     * @return true if every entry is an ordinary number
     */
    public boolean isFinite() {
        return entries.grid().isFinite();
    }

    /**
     * Whether A is row ℝ-astic: it has no +∞, and a finite entry in every row.
     *
     * @return true if A ⊗ x is finite for every finite x
     */
    public boolean isRowAstic() {
        return operate(new MaxPlusVector(new long[entries.columns], 0)).isFinite();
    }

    /**
     * Whether A is column ℝ-astic: it has no +∞, and a finite entry in every column.
     *
     * @return true if vᵀ ⊗ A is finite for every finite v
     */
    public boolean isColumnAstic() {
        return preMultiply(new MaxPlusVector(new long[entries.rows], 0)).isFinite();
    }

    /**
     * Whether A is doubly ℝ-astic.
     *
     * @return true if it is both row and column ℝ-astic
     */
    public boolean isDoublyAstic() {
        return isRowAstic() && isColumnAstic();
    }

    /**
     * The nearest doubles, with −∞ for ε, in a dense matrix.
     *
     * @return a new real matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if it cannot fit the heap
     */
    public RealMatrix toRealMatrix() {
        Grid.checkRoom(entries.rows, entries.columns);
        RealMatrix real = MatrixUtils.createRealMatrix(entries.rows, entries.columns);
        for (int i = 0; i < entries.rows; i++) {
            real.setRowVector(i, getRowVector(i).toRealVector());
        }
        return real;
    }

    /**
     * A matrix of ε.
     *
     * @param rows at least 1
     * @param columns at least 1
     * @return a new matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a size is below 1 or the matrix cannot fit the
     *     heap
     */
    @Override
    public MaxPlusMatrix createMatrix(int rows, int columns) {
        return new MaxPlusMatrix(Grid.filled(rows, columns, Units.EPSILON), 0);
    }

    /**
     * A copy.
     *
     * @return an equal matrix that changes independently
     */
    @Override
    public MaxPlusMatrix copy() {
        return new MaxPlusMatrix(entries.copy());
    }

    /**
     * A row.
     *
     * @param row from 0
     * @return a copy of it
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlusVector getRowVector(int row) {
        checkRowIndex(row);
        long[] units = new long[entries.columns];
        entries.grid().copyRow(row, units);
        return new MaxPlusVector(units, decimals());
    }

    /**
     * A column.
     *
     * @param column from 0
     * @return a copy of it
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlusVector getColumnVector(int column) {
        checkColumnIndex(column);
        Grid grid = entries.grid();
        return new MaxPlusVector(
                IntStream.range(0, entries.rows)
                        .mapToLong(i -> grid.get(i, column))
                        .toArray(),
                decimals());
    }

    /**
     * An entry.
     *
     * @param row from 0
     * @param column from 0
     * @return its value
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlus getEntry(int row, int column) {
        checkRowIndex(row);
        checkColumnIndex(column);
        return entries.get(row, column);
    }

    /**
     * Sets an entry, in constant amortised time. If it throws, the matrix is unchanged.
     *
     * @param row from 0
     * @param column from 0
     * @param value the new value
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if the entries could no longer all be counted in units of the finest one
     */
    @Override
    public void setEntry(int row, int column, MaxPlus value) {
        checkRowIndex(row);
        checkColumnIndex(column);
        entries.set(row, column, notNull(value));
    }

    /**
     * Sets a_ij to a_ij ⊕ d, in constant amortised time.
     *
     * @param row from 0
     * @param column from 0
     * @param increment d
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void addToEntry(int row, int column, MaxPlus increment) {
        setEntry(row, column, getEntry(row, column).add(increment));
    }

    /**
     * Sets a_ij to a_ij ⊗ d, in constant amortised time.
     *
     * @param row from 0
     * @param column from 0
     * @param factor d
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public void multiplyEntry(int row, int column, MaxPlus factor) {
        setEntry(row, column, getEntry(row, column).multiply(factor));
    }

    /**
     * The number of rows.
     *
     * @return at least 1
     */
    @Override
    public int getRowDimension() {
        return entries.rows;
    }

    /**
     * The number of columns.
     *
     * @return at least 1
     */
    @Override
    public int getColumnDimension() {
        return entries.columns;
    }

    /**
     * Equal to any {@link FieldMatrix} with the same entries. Comparing with another class visits every entry.
     *
     * @param other any object, or null
     * @return whether it is a matrix with the same entries
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaxPlusMatrix own ? entries.hasEntriesOf(own.entries) : super.equals(other);
    }

    /**
     * A hash of the entries.
     *
     * @return the same as for an equal matrix of Hipparchus
     */
    @Override
    public int hashCode() {
        return entries.matrixHash();
    }

    /**
     * The matrix as text.
     *
     * @return every entry, row by row; past 2²⁶ of them only the shape and the number of finite ones
     */
    @Override
    public String toString() {
        if ((long) entries.rows * entries.columns <= MOST_ENTRIES_AS_TEXT) {
            return super.toString();
        }
        return "MaxPlusMatrix{" + entries.rows + " × " + entries.columns + ", "
                + entries.grid().countFinite() + " finite entries}";
    }

    /**
     * Writes the values, and nothing of their storage.
     *
     * @return the serial form
     */
    private Object writeReplace() {
        return SerialForm.of(entries, entries.rows, entries.columns);
    }

    /**
     * Refuses a stream that goes round the serial form and its checks.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialForm.refusal("it names the class itself");
    }
}
