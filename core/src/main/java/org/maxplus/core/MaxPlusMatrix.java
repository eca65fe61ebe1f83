package org.maxplus.core;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.AbstractFieldMatrix;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathUtils;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Products;
import org.maxplus.core.internal.storage.Units;

/**
 * A dense max-plus matrix on primitive storage, 8 bytes an entry. Any {@link FieldMatrix} or {@link FieldVector} of
 * {@link MaxPlus} is accepted as an operand. Like Hipparchus' own matrices it is mutable, and safe to share between
 * threads only while nothing changes it.
 *
 * <p>All entries are counted in units of the finest decimal place among them, and none may pass 10¹⁸ such units.
 */
public final class MaxPlusMatrix extends AbstractFieldMatrix<MaxPlus> {
    private Grid grid;
    private int decimals;

    MaxPlusMatrix(Grid grid, int decimals) {
        super(MaxPlusField.getInstance());
        this.grid = grid;
        this.decimals = decimals;
    }

    /** Integers, with {@link Long#MIN_VALUE} for ε. */
    public static MaxPlusMatrix of(long[][] values) {
        return ofUnits(values, 0);
    }

    /** Each double is read as by {@link MaxPlus#of(double)}, so −∞ is ε. */
    public static MaxPlusMatrix of(double[][] values) {
        return of(new Array2DRowRealMatrix(values, false));
    }

    /** Each double is read as by {@link MaxPlus#of(double)}, so −∞ is ε. */
    public static MaxPlusMatrix of(RealMatrix matrix) {
        return of(matrix, Conversions.decimalsNeeded(matrix));
    }

    /** Rounds each double to the given number of decimal places, half to even. */
    public static MaxPlusMatrix of(RealMatrix matrix, int decimals) {
        return Conversions.fromReal(matrix, decimals);
    }

    /** A copy. */
    public static MaxPlusMatrix of(FieldMatrix<MaxPlus> matrix) {
        return matrix instanceof MaxPlusMatrix own ? own.copy() : Conversions.fromField(matrix);
    }

    /** Decimals as whole units: 125 with 2 decimals is 1.25. {@link Long#MIN_VALUE} is ε. */
    public static MaxPlusMatrix ofUnits(long[][] units, int decimals) {
        return Conversions.fromUnits(units, decimals);
    }

    /** 0 on the diagonal and ε elsewhere. */
    public static MaxPlusMatrix identity(int size) {
        return new MaxPlusMatrix(
                Grid.build(size, size, (i, row) -> Arrays.setAll(row, j -> i == j ? 0 : Units.EPSILON)), 0);
    }

    /** The matrix itself if it is one of ours, to be read only. */
    static MaxPlusMatrix view(FieldMatrix<MaxPlus> matrix) {
        return matrix instanceof MaxPlusMatrix own ? own : of(matrix);
    }

    /** The same, for a matrix of times, in which +∞ has no meaning. */
    static MaxPlusMatrix viewWithoutInfinity(FieldMatrix<MaxPlus> matrix, String name) {
        MaxPlusMatrix own = view(matrix);
        if (own.grid.hasTop()) {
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
        for (long cell = 0; ; cell++) {
            int row = (int) (cell / grid.columns());
            int column = (int) (cell % grid.columns());
            if (grid.get(row, column) == value) {
                return Conversions.place(row, column);
            }
        }
    }

    /** The decimal places of the storage, which may be more than the entries need. */
    int decimals() {
        return decimals;
    }

    /** The fewest decimal places that hold every entry, or the given number if that is more. */
    int decimalsNeeded(int atLeast) {
        int needed = atLeast;
        for (int i = 0; i < grid.rows() && needed < decimals; i++) {
            needed = Math.max(needed, Units.decimalsNeeded(grid.row(i, new long[grid.columns()]), decimals));
        }
        return needed;
    }

    /** The entries in units of the given place, to be read only. */
    Grid grid(int places) {
        if (places == decimals) {
            return grid;
        }
        return Grid.build(grid.rows(), grid.columns(), (i, row) -> {
            grid.copyRow(i, row);
            Units.rescale(row, decimals, places);
        });
    }

    /** A* = −Aᵀ. For the sum of all powers see {@link KleeneStar}. */
    public MaxPlusMatrix conjugate() {
        return new MaxPlusMatrix(grid.transpose().negate(), decimals);
    }

    private MaxPlusMatrix negated() {
        return new MaxPlusMatrix(grid.negate(), decimals);
    }

    /** A ⊕ B, the entrywise maximum. */
    @Override
    public MaxPlusMatrix add(FieldMatrix<MaxPlus> m) {
        return combine(m, Math::max);
    }

    /** A ⊕′ B, the entrywise minimum. */
    public MaxPlusMatrix dualAdd(FieldMatrix<MaxPlus> m) {
        return combine(m, Math::min);
    }

    private MaxPlusMatrix combine(FieldMatrix<MaxPlus> m, LongBinaryOperator operation) {
        checkAdditionCompatible(m);
        MaxPlusMatrix other = view(m);
        int places = decimalsNeeded(other.decimalsNeeded(0));
        Grid left = grid(places);
        Grid right = other.grid(places);
        Grid.RowSource rows =
                (i, row) -> Arrays.setAll(row, j -> operation.applyAsLong(left.get(i, j), right.get(i, j)));
        return new MaxPlusMatrix(Grid.build(left.rows(), left.columns(), rows), places);
    }

    /** A ⊗ B, with entries max_k (a_ik + b_kj). */
    @Override
    public MaxPlusMatrix multiply(FieldMatrix<MaxPlus> m) {
        checkMultiplicationCompatible(m);
        MaxPlusMatrix other = view(m);
        int places = decimalsNeeded(other.decimalsNeeded(0));
        return new MaxPlusMatrix(
                Products.multiply(grid(places), other.grid(places), Parallel.ALL_CORES, done -> {}), places);
    }

    /** A ⊗′ B, with entries min_k (a_ik + b_kj). */
    public MaxPlusMatrix dualMultiply(FieldMatrix<MaxPlus> m) {
        return negated().multiply(view(m).negated()).negated();
    }

    @Override
    public MaxPlusMatrix preMultiply(FieldMatrix<MaxPlus> m) {
        return view(m).multiply(this);
    }

    /** A ⊗ x. */
    @Override
    public MaxPlusVector operate(FieldVector<MaxPlus> v) {
        MathUtils.checkDimension(v.getDimension(), grid.columns());
        MaxPlusVector x = MaxPlusVector.view(v);
        int places = decimalsNeeded(x.decimalsNeeded());
        return new MaxPlusVector(grid(places).times(x.units(places), Parallel.ALL_CORES), places);
    }

    /** A ⊗′ x. */
    public MaxPlusVector dualOperate(FieldVector<MaxPlus> v) {
        return negated().operate(MaxPlusVector.view(v).conjugate()).conjugate();
    }

    /** vᵀ ⊗ A. */
    @Override
    public MaxPlusVector preMultiply(FieldVector<MaxPlus> v) {
        MathUtils.checkDimension(v.getDimension(), grid.rows());
        MaxPlusVector w = MaxPlusVector.view(v);
        int places = decimalsNeeded(w.decimalsNeeded());
        return new MaxPlusVector(grid(places).transposeTimes(w.units(places), Parallel.ALL_CORES), places);
    }

    /** A* ⊗′ b, the greatest x with A ⊗ x ≤ b. */
    public MaxPlusVector residuate(FieldVector<MaxPlus> b) {
        return preMultiply(MaxPlusVector.view(b).conjugate()).conjugate();
    }

    /** A* ⊗′ B, the greatest X with A ⊗ X ≤ B. */
    public MaxPlusMatrix residuate(FieldMatrix<MaxPlus> b) {
        return view(b).conjugate().multiply(this).conjugate();
    }

    /** The columns j, ascending, in which a_ij + x_j is the finite maximum of the row: the machines that decide it. */
    public int[] decidingColumns(int row, FieldVector<MaxPlus> x) {
        MaxPlusVector entries = getRowVector(row);
        MathUtils.checkDimension(x.getDimension(), grid.columns());
        MaxPlusVector starts = MaxPlusVector.view(x);
        int places = Math.max(entries.decimalsNeeded(), starts.decimalsNeeded());
        return Units.placesOfLargestSum(entries.units(places), starts.units(places));
    }

    @Override
    public MaxPlusMatrix power(int p) {
        return p == 0 && isSquare() ? identity(grid.rows()) : view(super.power(p));
    }

    @Override
    public MaxPlusMatrix transpose() {
        return new MaxPlusMatrix(grid.transpose(), decimals);
    }

    /** Whether A ≤ B in every entry. */
    public boolean isLessOrEqual(FieldMatrix<MaxPlus> m) {
        return dualAdd(m).equals(this);
    }

    /** Whether no entry is ε or +∞. */
    public boolean isFinite() {
        return grid.isFinite();
    }

    /** Whether A is row ℝ-astic: it has no +∞, and a finite entry in every row. */
    public boolean isRowAstic() {
        return operate(new MaxPlusVector(new long[grid.columns()], 0)).isFinite();
    }

    /** Whether A is column ℝ-astic: it has no +∞, and a finite entry in every column. */
    public boolean isColumnAstic() {
        return preMultiply(new MaxPlusVector(new long[grid.rows()], 0)).isFinite();
    }

    public boolean isDoublyAstic() {
        return isRowAstic() && isColumnAstic();
    }

    /** The nearest doubles, with −∞ for ε. */
    public RealMatrix toRealMatrix() {
        RealMatrix real = MatrixUtils.createRealMatrix(grid.rows(), grid.columns());
        for (int i = 0; i < grid.rows(); i++) {
            real.setRowVector(i, getRowVector(i).toRealVector());
        }
        return real;
    }

    /** A matrix of ε. */
    @Override
    public MaxPlusMatrix createMatrix(int rows, int columns) {
        return new MaxPlusMatrix(Grid.build(rows, columns, (i, row) -> Arrays.fill(row, Units.EPSILON)), 0);
    }

    @Override
    public MaxPlusMatrix copy() {
        return new MaxPlusMatrix(grid.selectRows(IntStream.range(0, grid.rows()).toArray()), decimals);
    }

    @Override
    public MaxPlusVector getRowVector(int row) {
        checkRowIndex(row);
        long[] entries = new long[grid.columns()];
        grid.copyRow(row, entries);
        return new MaxPlusVector(entries, decimals);
    }

    @Override
    public MaxPlusVector getColumnVector(int column) {
        checkColumnIndex(column);
        long[] entries = new long[grid.rows()];
        Arrays.setAll(entries, i -> grid.get(i, column));
        return new MaxPlusVector(entries, decimals);
    }

    @Override
    public MaxPlus getEntry(int row, int column) {
        checkRowIndex(row);
        checkColumnIndex(column);
        return MaxPlus.ofUnits(grid.get(row, column), decimals);
    }

    @Override
    public void setEntry(int row, int column, MaxPlus value) {
        checkRowIndex(row);
        checkColumnIndex(column);
        int places = Math.max(decimals, value.decimals());
        if (!value.fits(places)) {
            places = decimalsNeeded(value.decimals());
        }
        long units = value.units(places);
        grid = grid(places).with(row, column, units);
        decimals = places;
    }

    @Override
    public void addToEntry(int row, int column, MaxPlus increment) {
        setEntry(row, column, getEntry(row, column).add(increment));
    }

    @Override
    public void multiplyEntry(int row, int column, MaxPlus factor) {
        setEntry(row, column, getEntry(row, column).multiply(factor));
    }

    @Override
    public int getRowDimension() {
        return grid.rows();
    }

    @Override
    public int getColumnDimension() {
        return grid.columns();
    }
}
