package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.maxplus.core.internal.storage.Units;

/**
 * One round of strategy iteration: lowers both lines at once to where they would end if every machine went on being
 * lowered by the row that lowered it last.
 *
 * <p>A machine that no row has lowered stays. A row's completion drops by the least, over its machines, of the
 * machine's drop plus its distance below the row's maximum. A machine drops with its row on the other line. Those are
 * shortest paths, which Dijkstra's algorithm finds, and what no path reaches sinks for ever: it is ε. Every cycle has
 * positive length, because a machine changes its row only on a strict fall, so the leap never passes the answer. No
 * strategy comes twice, so the number of leaps is bounded whatever the size of the entries.
 */
final class Leap {
    private static final long UNREACHED = Long.MAX_VALUE;
    private static final int END = -1;

    private final Side first;
    private final Side second;
    private final IndexHeap heap;

    Leap(Line x, Line y) {
        first = new Side(x, 0);
        second = new Side(y, first.endNode());
        heap = new IndexHeap(second.endNode());
    }

    /** Takes the leap, and says whether it moved anything. */
    boolean take() {
        first.prepare(second);
        second.prepare(first);
        first.fixUnlowered();
        second.fixUnlowered();
        while (!heap.isEmpty()) {
            long drop = heap.leastKey();
            int node = heap.removeLeast();
            Side side = node < second.firstNode ? first : second;
            int index = node - side.firstNode;
            if (index < side.machines) {
                side.fixMachine(index, drop);
            } else {
                side.reachRow(index - side.machines, drop, side == first ? second : first);
            }
        }
        return first.apply() | second.apply();
    }

    /** One line's share of the graph: a node for each machine, then one for each row. */
    private final class Side {
        private final Line line;
        private final Shortlists lists;
        private final int firstNode;
        private final int machines;
        private final long[] machineDrops;
        private final long[] rowDrops;

        /** Whether a machine of the other line still waits for the row's drop. */
        private final boolean[] awaited;

        /** Linked lists: the other line's machines that each row lowers, and the list entries in each column. */
        private final int[] firstFollower;

        private final int[] nextFollower;
        private final int[] firstUse;
        private final int[] nextUse;

        /** Rows that dropped so far that their unlisted entries matter. */
        private final int[] wholeRows;

        private int wholeRowCount;

        Side(Line line, int firstNode) {
            this.line = line;
            this.firstNode = firstNode;
            lists = line.shortlists();
            machines = line.grid.columns();
            machineDrops = new long[machines];
            rowDrops = new long[line.grid.rows()];
            awaited = new boolean[rowDrops.length];
            firstFollower = new int[rowDrops.length];
            nextFollower = new int[machines];
            firstUse = new int[machines];
            nextUse = new int[lists.columns.length];
            wholeRows = new int[rowDrops.length];
        }

        int endNode() {
            return rowNode(rowDrops.length);
        }

        private int rowNode(int row) {
            return firstNode + machines + row;
        }

        void prepare(Side other) {
            Arrays.fill(machineDrops, UNREACHED);
            Arrays.fill(rowDrops, UNREACHED);
            Arrays.fill(awaited, false);
            Arrays.fill(firstFollower, END);
            Arrays.fill(firstUse, END);
            wholeRowCount = 0;
            for (int j = 0; j < other.machines; j++) {
                int row = other.lists.loweredBy[j];
                if (row != Shortlists.NO_ROW && other.line.starts[j] != Units.EPSILON) {
                    other.nextFollower[j] = firstFollower[row];
                    firstFollower[row] = j;
                    awaited[row] = line.completions[row] != Units.EPSILON;
                }
            }
            for (int row = 0; row < awaited.length; row++) {
                if (awaited[row]) {
                    link(row);
                }
            }
        }

        private void link(int row) {
            for (int at = row * lists.capacity, end = at + lists.sizes[row]; at < end; at++) {
                nextUse[at] = firstUse[lists.columns[at]];
                firstUse[lists.columns[at]] = at;
            }
            if (lists.rest[row] != Units.EPSILON) {
                heap.offer(rowNode(row), line.completions[row] - lists.rest[row]);
            }
        }

        void fixUnlowered() {
            for (int j = 0; j < machines; j++) {
                if (lists.loweredBy[j] == Shortlists.NO_ROW && line.starts[j] != Units.EPSILON) {
                    fixMachine(j, 0);
                }
            }
        }

        void fixMachine(int column, long drop) {
            machineDrops[column] = drop;
            long start = Units.checked(line.starts[column] - drop);
            for (int at = firstUse[column]; at != END; at = nextUse[at]) {
                holdUp(at / lists.capacity, lists.entries[at] + start);
            }
            int kept = 0;
            for (int k = 0; k < wholeRowCount; k++) {
                int row = wholeRows[k];
                if (awaited[row]) {
                    wholeRows[kept++] = row;
                    holdUp(row, line.grid.getInColumn(row, column) + start);
                }
            }
            wholeRowCount = kept;
        }

        /** Notes that the row will complete no earlier than the given raw sum. */
        private void holdUp(int row, long completion) {
            if (awaited[row] && completion > Units.BELOW_FINITE_SUMS) {
                long drop = line.completions[row] - completion;
                if (drop < rowDrops[row]) {
                    rowDrops[row] = drop;
                    heap.offer(rowNode(row), drop);
                }
            }
        }

        void reachRow(int row, long drop, Side other) {
            if (drop < rowDrops[row]) {
                readWholeRow(row);
                return;
            }
            awaited[row] = false;
            long deadline = line.completions[row] - drop + other.line.slack[row];
            for (int j = firstFollower[row]; j != END; j = other.nextFollower[j]) {
                long fall = other.line.starts[j] - (deadline - other.lists.loweringEntry[j]);
                if (fall == drop) {
                    other.fixMachine(j, fall);
                } else {
                    heap.offer(other.firstNode + j, fall);
                }
            }
        }

        private void readWholeRow(int row) {
            wholeRows[wholeRowCount++] = row;
            long best = Units.EPSILON;
            for (int j = 0; j < machines; j++) {
                if (machineDrops[j] != UNREACHED) {
                    best = Math.max(best, line.grid.get(row, j) + line.starts[j] - machineDrops[j]);
                }
            }
            holdUp(row, best);
            if (rowDrops[row] != UNREACHED) {
                heap.offer(rowNode(row), rowDrops[row]);
            }
        }

        boolean apply() {
            boolean moved = false;
            for (int j = 0; j < machines; j++) {
                long start = machineDrops[j] == UNREACHED ? Units.EPSILON : line.starts[j] - machineDrops[j];
                moved |= start != line.starts[j];
                line.starts[j] = start;
            }
            lists.update(line.completions);
            return moved;
        }
    }
}
