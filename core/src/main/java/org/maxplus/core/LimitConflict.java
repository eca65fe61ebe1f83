package org.maxplus.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Why there is no plan: windows and latest starts that cannot be kept together, given the earliest starts, though they
 * can without any one of them. There may be other such sets, and smaller ones. Immutable.
 */
public final class LimitConflict implements PlanResult {
    private final int[] products;
    private final int[] machinesA;
    private final int[] machinesB;

    /** The limits are numbered through the rows, then A's columns, then B's. */
    LimitConflict(int[] limits, int rows, int columnsOfA) {
        products = between(limits, 0, rows);
        machinesA = between(limits, rows, rows + columnsOfA);
        machinesB = between(limits, rows + columnsOfA, Integer.MAX_VALUE);
    }

    private static int[] between(int[] limits, int from, int to) {
        return IntStream.of(limits)
                .filter(k -> k >= from && k < to)
                .map(k -> k - from)
                .toArray();
    }

    /**
     * The products whose windows take part.
     *
     * @return their rows, from 0 and ascending
     */
    public int[] products() {
        return products.clone();
    }

    /**
     * A's machines whose latest starts take part.
     *
     * @return their columns, from 0 and ascending
     */
    public int[] machinesA() {
        return machinesA.clone();
    }

    /**
     * B's machines whose latest starts take part.
     *
     * @return their columns, from 0 and ascending
     */
    public int[] machinesB() {
        return machinesB.clone();
    }

    @Override
    public String toString() {
        return "conflict of the windows of rows " + Arrays.toString(products) + " and the latest starts of A's columns "
                + Arrays.toString(machinesA) + " and B's columns " + Arrays.toString(machinesB);
    }
}
