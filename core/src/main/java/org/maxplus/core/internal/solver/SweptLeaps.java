package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.maxplus.core.internal.indices.IndexSet;
import org.maxplus.core.internal.storage.RunningProduct;
import org.maxplus.core.internal.storage.Units;

/**
 * {@link Leap} after leap on whole columns, for when the rows drop past their shortlists each time. That happens where
 * many machines are nearly alike. The vector kernel then reads every entry sooner than the lists can be renewed, and
 * gives the new completions on the way, so the trackers are brought in step only at the end.
 */
final class SweptLeaps {
    private static final int END = -1;

    /** Lists are cheaper again once fewer than one row in this many moves. */
    private static final int QUIET = 16;

    /** The machines that stay are summed in groups of this size, since few begin to move from one leap to the next. */
    private static final int GROUP = 32;

    private final Side first;
    private final Side second;

    /** False once start times lie too far apart for 32 bits. */
    private boolean withinReach = true;

    SweptLeaps(Line x, Line y) {
        first = new Side(x);
        second = new Side(y);
    }

    static boolean suit(Line x, Line y) {
        return RunningProduct.suits(x.grid) && RunningProduct.suits(y.grid);
    }

    /** The checkpoint may throw to end the run. */
    void take(Runnable checkpoint) {
        if (!withinReach) {
            return;
        }
        first.begin();
        second.begin();
        do {
            checkpoint.run();
            first.follow(second);
            second.follow(first);
        } while (leap() && QUIET * (first.finish() + second.finish()) >= 2 * first.completions.length);
        first.tracker.update();
        second.tracker.update();
    }

    /** Dijkstra's algorithm with passes over the waiting rows for a heap, as nearly all of them change at each step. */
    private boolean leap() {
        first.prepare(second);
        second.prepare(first);
        long level = 0;
        while (first.waiting + second.waiting > 0 && withinReach) {
            long next = Math.min(first.reachRows(level, second), second.reachRows(level, first));
            level = Math.max(level, next);
        }
        return withinReach && !first.tracker.isBroken() && !second.tracker.isBroken();
    }

    private final class Side {
        private final Line line;
        private final Tracker tracker;
        private final RunningProduct fixed;

        /** As they were after the last leap. */
        private final long[] completions;

        /** Linked lists of the other line's machines that each row drives. */
        private final int[] firstFollower;

        private final int[] nextFollower;

        /** The first {@link #waiting} of these drive a machine, and have not been reached. */
        private final int[] rows;

        private final RunningProduct[] staying;
        private final IndexSet staleGroups;
        private int drivenSeen;
        private int waiting;
        private long top;

        Side(Line line) {
            this.line = line;
            tracker = line.tracker();
            fixed = new RunningProduct(line.grid);
            completions = new long[line.grid.rows()];
            firstFollower = new int[completions.length];
            nextFollower = new int[line.starts.length];
            rows = new int[completions.length];
            staying = new RunningProduct[(line.starts.length + GROUP - 1) / GROUP];
            staleGroups = new IndexSet(staying.length);
            for (int group = 0; group < staying.length; group++) {
                staying[group] = new RunningProduct(line.grid);
            }
        }

        void begin() {
            System.arraycopy(line.completions, 0, completions, 0, completions.length);
            top = Units.largestFinite(line.starts);
            drivenSeen = 0;
            for (int group = 0; group < staying.length; group++) {
                staleGroups.add(group);
            }
        }

        void follow(Side other) {
            for (int row = 0; row < completions.length; row++) {
                long deadline = line.deadline(row, other.completions);
                if (deadline < completions[row]) {
                    tracker.approach(row, deadline);
                }
            }
        }

        void prepare(Side other) {
            fixMachinesThatStay();
            Arrays.fill(firstFollower, END);
            waiting = 0;
            for (int k = 0; k < other.tracker.driven.size(); k++) {
                int machine = other.tracker.driven.get(k);
                int row = other.tracker.drivingRows[machine];
                if (firstFollower[row] == END) {
                    rows[waiting++] = row;
                }
                other.nextFollower[machine] = firstFollower[row];
                firstFollower[row] = machine;
            }
        }

        private void fixMachinesThatStay() {
            while (drivenSeen < tracker.driven.size()) {
                staleGroups.add(tracker.driven.get(drivenSeen++) / GROUP);
            }
            for (int k = 0; k < staleGroups.size(); k++) {
                int group = staleGroups.get(k);
                staying[group].clear(top);
                for (int j = group * GROUP; j < Math.min(line.starts.length, (group + 1) * GROUP); j++) {
                    if (!tracker.driven.contains(j)) {
                        add(j, staying[group]);
                    }
                }
            }
            staleGroups.clear();
            fixed.clear(top);
            for (RunningProduct group : staying) {
                fixed.add(group);
            }
        }

        private void add(int machine, RunningProduct product) {
            withinReach &= line.starts[machine] == Units.EPSILON || product.add(machine, line.starts[machine]);
        }

        /** Reaches the rows that drop no further than the level, and returns the least drop that it saw. */
        long reachRows(long level, Side other) {
            long least = Long.MAX_VALUE;
            int kept = 0;
            for (int k = 0; k < waiting; k++) {
                int row = rows[k];
                long held = fixed.get(row);
                long drop = held == Units.EPSILON ? Units.TOP : completions[row] - held;
                least = Math.min(least, drop);
                if (drop <= level) {
                    other.lowerFollowers(firstFollower[row], Units.times(held, other.line.slack[row]));
                } else {
                    rows[kept++] = row;
                }
            }
            waiting = kept;
            return least;
        }

        private void lowerFollowers(int head, long deadline) {
            for (int j = head; j != END && withinReach; j = nextFollower[j]) {
                long start = Units.times(deadline, -tracker.drivingEntries[j]);
                if (start < line.starts[j]) {
                    tracker.lower(j, start);
                }
                add(j, fixed);
            }
        }

        /** Takes the new completions, and returns how many have moved. */
        int finish() {
            int moved = 0;
            for (int row = 0; row < completions.length; row++) {
                long completion = Units.settle(fixed.get(row));
                moved += completion == completions[row] ? 0 : 1;
                completions[row] = completion;
            }
            return moved;
        }
    }
}
