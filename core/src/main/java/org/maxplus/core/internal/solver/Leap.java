package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.maxplus.core.internal.indices.IndexHeap;
import org.maxplus.core.internal.indices.IndexSet;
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

    /** Linked lists, one a machine, of the rows that wait for its drop and its entries there. */
    private int[] nextUses = new int[0];

    private int[] usingRows = new int[0];
    private long[] usedEntries = new long[0];
    private int uses;

    Leap(Line x, Line y) {
        first = new Side(x, 0);
        second = new Side(y, first.endNode());
        heap = new IndexHeap(second.endNode());
    }

    /** Takes the leap, in a time that the machines which stay do not add to, and says whether it moved anything. */
    boolean take() {
        uses = 0;
        boolean firstHolds = first.release();
        boolean secondHolds = second.release();
        // With no machine to begin from, the search would read every entry and reach nothing.
        if (firstHolds || secondHolds) {
            first.prepare(second);
            second.prepare(first);
        }
        while (!heap.isEmpty()) {
            reachNearest();
        }
        return first.apply() | second.apply();
    }

    private void reachNearest() {
        long drop = heap.leastKey();
        int node = heap.removeLeast();
        Side side = node < second.firstNode ? first : second;
        side.reachRow(node - side.firstNode, drop, side == first ? second : first);
    }

    /** One line's share of the graph: a node for each row. A machine is fixed as soon as its row is. */
    private final class Side {
        private final Line line;
        private final Tracker tracker;
        private final Shortlists lists;
        private final long[] starts;
        private final int firstNode;

        /** 0 between leaps, and so for every machine that stays. */
        private final long[] machineDrops;

        private final long[] rowDrops;

        /** The rows that drive a machine of the other line, and whether it still waits for their drop. */
        private final IndexSet drivers;

        private final boolean[] awaited;

        /** Linked lists of the other line's machines that each row drives. */
        private final int[] firstFollower;

        private final int[] nextFollower;
        private final int[] firstUse;

        /** Rows that wait for too many machines to link them all, and are asked of every machine instead. */
        private final int[] wholeRows;

        private int wholeRowCount;

        Side(Line line, int firstNode) {
            this.line = line;
            this.firstNode = firstNode;
            tracker = line.tracker();
            lists = tracker.lists;
            starts = line.starts;
            machineDrops = new long[starts.length];
            rowDrops = new long[line.grid.rows()];
            drivers = new IndexSet(rowDrops.length);
            awaited = new boolean[rowDrops.length];
            firstFollower = new int[rowDrops.length];
            nextFollower = new int[starts.length];
            firstUse = new int[starts.length];
            wholeRows = new int[rowDrops.length];
        }

        int endNode() {
            return rowNode(rowDrops.length);
        }

        private int rowNode(int row) {
            return firstNode + row;
        }

        /** Lets the driven machines sink until they are reached, and says whether any other is on. */
        boolean release() {
            int sinking = 0;
            for (int k = 0; k < tracker.driven.size(); k++) {
                int machine = tracker.driven.get(k);
                machineDrops[machine] = UNREACHED;
                firstUse[machine] = END;
                sinking += starts[machine] == Units.EPSILON ? 0 : 1;
            }
            return sinking < tracker.machinesOn();
        }

        void prepare(Side other) {
            wholeRowCount = 0;
            drivers.clear();
            for (int k = 0; k < other.tracker.driven.size(); k++) {
                addFollower(other.tracker.driven.get(k), other);
            }
        }

        private void addFollower(int machine, Side other) {
            int row = other.tracker.drivingRows[machine];
            if (other.starts[machine] == Units.EPSILON || line.completions[row] == Units.EPSILON) {
                return;
            }
            if (drivers.add(row)) {
                firstFollower[row] = END;
                rowDrops[row] = UNREACHED;
                awaited[row] = true;
                await(row, lists.sizes[row], lists.columns[row], lists.entries[row]);
                if (lists.rest[row] != Units.EPSILON) {
                    heap.offer(rowNode(row), line.completions[row] - lists.rest[row]);
                }
            }
            other.nextFollower[machine] = firstFollower[row];
            firstFollower[row] = machine;
        }

        /** Holds the row up by those of these machines whose drop is known, and lets it wait for the others. */
        private void await(int row, int count, int[] columns, long[] entries) {
            long held = Units.BELOW_FINITE_SUMS;
            for (int k = 0; k < count; k++) {
                long drop = machineDrops[columns[k]];
                held = Math.max(held, drop == UNREACHED ? held : entries[k] + starts[columns[k]] - drop);
            }
            holdUp(row, held);
            if (count > lists.longest) {
                wholeRows[wholeRowCount++] = row;
                return;
            }
            makeRoom(count);
            for (int k = 0; k < count; k++) {
                int column = columns[k];
                if (machineDrops[column] == UNREACHED && entries[k] + starts[column] > held) {
                    usingRows[uses] = row;
                    usedEntries[uses] = entries[k];
                    nextUses[uses] = firstUse[column];
                    firstUse[column] = uses++;
                }
            }
        }

        private void makeRoom(int more) {
            if (uses + more > nextUses.length) {
                int room = Math.multiplyExact(2, uses + more);
                nextUses = Arrays.copyOf(nextUses, room);
                usingRows = Arrays.copyOf(usingRows, room);
                usedEntries = Arrays.copyOf(usedEntries, room);
            }
        }

        void fixMachine(int column, long drop) {
            machineDrops[column] = drop;
            long start = Units.checked(starts[column] - drop);
            for (int at = firstUse[column]; at != END; at = nextUses[at]) {
                holdUp(usingRows[at], usedEntries[at] + start);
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
            long drop = line.completions[row] - completion;
            if (drop < rowDrops[row] && completion > Units.BELOW_FINITE_SUMS && awaited[row]) {
                rowDrops[row] = drop;
                heap.offer(rowNode(row), drop);
            }
        }

        void reachRow(int row, long drop, Side other) {
            if (drop < rowDrops[row]) {
                readUnlisted(row);
                return;
            }
            awaited[row] = false;
            long deadline = line.completions[row] - drop + other.line.slack[row];
            for (int j = firstFollower[row]; j != END; j = other.nextFollower[j]) {
                other.fixMachine(j, other.starts[j] - (deadline - other.tracker.drivingEntries[j]));
            }
        }

        /** The row drops so far that the entries outside its list matter. */
        private void readUnlisted(int row) {
            long held = rowDrops[row] == UNREACHED ? Units.EPSILON : line.completions[row] - rowDrops[row];
            await(row, lists.scan(row, held), lists.found, lists.foundEntries);
            if (rowDrops[row] != UNREACHED) {
                heap.offer(rowNode(row), rowDrops[row]);
            }
        }

        boolean apply() {
            boolean moved = false;
            for (int k = 0; k < tracker.driven.size(); k++) {
                int j = tracker.driven.get(k);
                long start = machineDrops[j] == UNREACHED ? Units.EPSILON : starts[j] - machineDrops[j];
                machineDrops[j] = 0;
                if (start != starts[j]) {
                    tracker.lower(j, start);
                    moved = true;
                }
            }
            tracker.update();
            return moved;
        }
    }
}
