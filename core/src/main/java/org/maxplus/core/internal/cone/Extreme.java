package org.maxplus.core.internal.cone;

/**
 * An extreme ray, with what its tangent hypergraph says of each of its entries.
 *
 * @param roots the entries that fall whenever any other does: no smaller solution has the same value at a root
 * @param holds an entry is held by a tight row in which it alone attains a side that must not fall. The rows that
 *     hold entry p are {@code holds[firstHold[p]]} up to {@code holds[firstHold[p + 1]]}, exclusive
 * @param levels for each hold, the value that both sides of its row have
 * @param tightRows a bit for each of the first 64 rows taken that is tight
 * @param moreTightRows how many later rows are
 */
record Extreme(
        Ray ray, boolean[] roots, int[] firstHold, int[] holds, long[] levels, long tightRows, int moreTightRows) {

    Outline outline() {
        long columns = 0;
        for (int column : ray.columns) {
            columns |= 1L << column;
        }
        return new Outline(columns, tightRows, moreTightRows);
    }
}
