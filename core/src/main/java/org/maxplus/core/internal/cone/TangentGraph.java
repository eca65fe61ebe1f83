package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a solution is extreme, by the criterion of Allamigeon, Gaubert and Goubault (2013).
 *
 * <p>In a tight row of left ≤ right, if all the entries that attain the right side fall a little, then all that attain
 * the left must. That is a hyperarc, and an equation has one each way. The solution is extreme exactly when some entry,
 * a root, is reached from every other.
 */
final class TangentGraph {
    private final Coefficients left;
    private final Coefficients right;
    private final boolean equation;
    private final long[] leftValues;
    private final long[] rightValues;

    /** For each row, how many were taken before it, or −1. */
    private final int[] turn;

    private int taken;

    // Arc 2i leaves the right side of row i, and arc 2i + 1 its left. So an arc's head is the tail of arc ^ 1.
    // A link joins an entry to a tail. The links of an entry are adjacent, and those of a tail are chained.
    private final int[] tailSize;
    private final int[] lastLink;
    private final int[] firstLink;
    private int[] linkArc = new int[16];
    private int[] linkEntry = new int[16];
    private int[] previousLink = new int[16];
    private int links;

    private final int[] fallenOfTail;
    private final int[] fallen;
    private final boolean[] hasFallen;

    TangentGraph(Constraints system) {
        left = system.left();
        right = system.right();
        equation = system.equation();
        leftValues = new long[left.rows()];
        rightValues = new long[left.rows()];
        turn = new int[left.rows()];
        Arrays.fill(turn, -1);
        tailSize = new int[2 * left.rows()];
        lastLink = new int[tailSize.length];
        fallenOfTail = new int[tailSize.length];
        firstLink = new int[left.columns() + 1];
        fallen = new int[left.columns()];
        hasFallen = new boolean[left.columns()];
    }

    void take(int row) {
        turn[row] = taken++;
    }

    int taken() {
        return taken;
    }

    /** The ray must solve the rows taken. Null if it is not extreme among their solutions. */
    @Nullable
    Extreme examine(Ray ray) {
        left.times(ray, leftValues);
        right.times(ray, rightValues);
        links = 0;
        for (int p = 0; p < ray.size(); p++) {
            link(ray, p, right, 0);
            link(ray, p, left, 1);
            firstLink[p + 1] = links;
        }
        boolean[] roots = roots(ray.size());
        Extreme extreme = roots == null ? null : describe(ray, roots);
        for (int k = 0; k < links; k++) {
            tailSize[linkArc[k]] = 0;
        }
        return extreme;
    }

    private boolean isTight(int row) {
        return leftValues[row] == rightValues[row] && turn[row] >= 0 && leftValues[row] != NONE;
    }

    private boolean isArc(int arc) {
        return equation || arc % 2 == 0;
    }

    private void link(Ray ray, int entry, Coefficients side, int parity) {
        int[] rows = side.rowsOf[ray.columns[entry]];
        long[] coefficients = side.valuesOf[ray.columns[entry]];
        for (int k = 0; k < rows.length; k++) {
            if (coefficients[k] + ray.values[entry] == rightValues[rows[k]] && isTight(rows[k])) {
                if (links == linkArc.length) {
                    linkArc = Arrays.copyOf(linkArc, 2 * links);
                    linkEntry = Arrays.copyOf(linkEntry, 2 * links);
                    previousLink = Arrays.copyOf(previousLink, 2 * links);
                }
                int arc = 2 * rows[k] + parity;
                linkArc[links] = arc;
                linkEntry[links] = entry;
                previousLink[links] = tailSize[arc]++ == 0 ? -1 : lastLink[arc];
                lastLink[arc] = links++;
            }
        }
    }

    /** Intersects what each entry reaches. An entry that reaches one already tried can rule out nothing new. */
    private boolean @Nullable [] roots(int size) {
        boolean[] roots = new boolean[size];
        Arrays.fill(roots, true);
        boolean[] tried = new boolean[size];
        for (int entry = 0; entry < size; entry++) {
            int count = fall(entry, tried);
            boolean some = tried[fallen[count - 1]];
            for (int p = 0; p < size && !tried[fallen[count - 1]]; p++) {
                roots[p] &= hasFallen[p];
                some |= roots[p];
            }
            raise(count);
            if (!some) {
                return null;
            }
            tried[entry] = true;
        }
        return roots;
    }

    /** Lists in {@link #fallen} what falls with an entry, up to the first that was tried, and returns how many. */
    private int fall(int entry, boolean[] tried) {
        int count = 0;
        fallen[count++] = entry;
        hasFallen[entry] = true;
        for (int next = 0; next < count; next++) {
            for (int k = firstLink[fallen[next]]; k < firstLink[fallen[next] + 1]; k++) {
                int arc = linkArc[k];
                boolean fires = isArc(arc) && ++fallenOfTail[arc] == tailSize[arc];
                for (int head = fires ? lastLink[arc ^ 1] : -1; head >= 0; head = previousLink[head]) {
                    int reached = linkEntry[head];
                    if (!hasFallen[reached]) {
                        hasFallen[reached] = true;
                        fallen[count++] = reached;
                        if (tried[reached]) {
                            return count;
                        }
                    }
                }
            }
        }
        return count;
    }

    private void raise(int count) {
        for (int next = 0; next < count; next++) {
            hasFallen[fallen[next]] = false;
            for (int k = firstLink[fallen[next]]; k < firstLink[fallen[next] + 1]; k++) {
                fallenOfTail[linkArc[k]] = 0;
            }
        }
    }

    private Extreme describe(Ray ray, boolean[] roots) {
        int[] firstHold = new int[ray.size() + 1];
        int[] holds = new int[links];
        int count = 0;
        long tightRows = 0;
        int moreTightRows = 0;
        for (int p = 0; p < ray.size(); p++) {
            for (int k = firstLink[p]; k < firstLink[p + 1]; k++) {
                int arc = linkArc[k];
                if (isArc(arc) && tailSize[arc] == 1) {
                    holds[count++] = arc / 2;
                }
                if (arc % 2 == 0 && lastLink[arc] == k) {
                    tightRows |= turn[arc / 2] < Long.SIZE ? 1L << turn[arc / 2] : 0;
                    moreTightRows += turn[arc / 2] < Long.SIZE ? 0 : 1;
                }
            }
            firstHold[p + 1] = count;
        }
        long[] levels = new long[count];
        for (int k = 0; k < count; k++) {
            levels[k] = rightValues[holds[k]];
        }
        return new Extreme(ray, roots, firstHold, Arrays.copyOf(holds, count), levels, tightRows, moreTightRows);
    }
}
