package org.maxplus.tables.chart;

/**
 * What one kind of start did in an experiment: how many systems were solvable and unsolvable, the mean iterations on
 * each (NaN for a count of 0), and the mean iteration bound.
 */
public record StartSeries(
        String start, long solvable, double meanSolvable, long unsolvable, double meanUnsolvable, double meanBound) {

    /** The mean iterations over all systems, NaN if there are none. */
    double meanOverall() {
        double total =
                (solvable == 0 ? 0 : solvable * meanSolvable) + (unsolvable == 0 ? 0 : unsolvable * meanUnsolvable);
        return total / (solvable + unsolvable);
    }
}
