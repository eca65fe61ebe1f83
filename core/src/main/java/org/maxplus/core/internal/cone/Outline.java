package org.maxplus.core.internal.cone;

/**
 * What a group of rays has in common, in few enough bits to rule out most pairs at a glance.
 *
 * @param columns a bit for each column, modulo 64, in which all of them are finite
 * @param tightRows a bit for each of the first 64 rows taken that is tight at any of them
 * @param moreTightRows the most later rows that are tight at one of them
 */
record Outline(long columns, long tightRows, int moreTightRows) {
    Outline with(Outline other) {
        return new Outline(
                columns & other.columns, tightRows | other.tightRows, Math.max(moreTightRows, other.moreTightRows));
    }

    /**
     * An extreme ray has at most one more finite entry than it has tight rows, and an earlier row is tight at a sum of
     * two solutions only if it is at one of them. The rows taken include the new one.
     */
    boolean mayBeExtremeWith(Outline other, int rowsTaken) {
        int tight = Long.bitCount(tightRows | other.tightRows) + moreTightRows + other.moreTightRows + 1;
        return Long.bitCount(columns | other.columns) <= Math.min(tight, rowsTaken) + 1;
    }
}
