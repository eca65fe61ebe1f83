package org.maxplus.core.internal.solver;

import org.maxplus.core.internal.indices.IndexSet;
import org.maxplus.core.internal.indices.Leaders;
import org.maxplus.core.internal.indices.Trail;
import org.maxplus.core.internal.storage.Units;

/**
 * Keeps a line's completions in step with its falling start times, at the cost of what changes rather than of the whole
 * matrix, and can take the changes back.
 *
 * <p>It also notes which row last lowered each machine: the strategy that a {@link Leap} follows to its end.
 */
final class Tracker {
    final Shortlists lists;
    final Leaders leaders;

    /** The rows that the other line has yet to follow. */
    final IndexSet news;

    /** The machines that a row has lowered, with the last such row and their entry in it. */
    final IndexSet driven;

    final int[] drivingRows;
    final long[] drivingEntries;

    /** No machine starts before this. An attempt to is refused, and leaves the line {@link #isBroken broken}. */
    final long[] earliest;

    private final long[] starts;
    private final long[] completions;
    private final Trail startTrail;
    private final Trail completionTrail;
    private final int[] leadersBefore;

    /** The machines lowered since the completions were last brought in step. */
    private final IndexSet lowered;

    private final int[] staleRows;
    private int machinesOn;
    private boolean broken;

    Tracker(Line line) {
        starts = line.starts;
        completions = line.completions;
        lists = new Shortlists(line.grid, starts);
        leaders = new Leaders(completions.length, starts.length);
        news = new IndexSet(completions.length);
        driven = new IndexSet(starts.length);
        drivingRows = new int[starts.length];
        drivingEntries = new long[starts.length];
        earliest = Units.filled(starts.length, Units.EPSILON);
        startTrail = new Trail(starts);
        completionTrail = new Trail(completions);
        leadersBefore = new int[completions.length];
        lowered = new IndexSet(starts.length);
        staleRows = new int[completions.length];
        machinesOn = Units.countFinite(starts);
        for (int i = 0; i < completions.length; i++) {
            open(i);
        }
    }

    private void open(int row) {
        lists.open(row, completions[row]);
        lists.maximum(row);
        leaders.set(row, lists.leader());
        news.add(row);
    }

    /** Lowers every machine that would finish the row after the deadline. */
    void meet(int row, long deadline) {
        if (deadline >= lists.rest[row]) {
            drive(row, deadline, lists.sizes[row], lists.columns[row], lists.entries[row]);
            return;
        }
        long floor = lists.floorBelow(row, deadline);
        int count = lists.scan(row, floor);
        drive(row, deadline, count, lists.found, lists.foundEntries);
        lists.relist(row, count, floor);
    }

    /** Lowers some machine that would finish the row after the deadline, if there is one. */
    void approach(int row, long deadline) {
        lists.countRead(row);
        if (!drive(row, deadline, lists.sizes[row], lists.columns[row], lists.entries[row])) {
            meet(row, deadline);
        }
    }

    private boolean drive(int row, long deadline, int count, int[] columns, long[] entries) {
        long floor = Math.max(deadline, Units.BELOW_FINITE_SUMS);
        boolean any = false;
        for (int k = 0; k < count; k++) {
            int column = columns[k];
            if (entries[k] + starts[column] > floor) {
                lower(column, Units.times(deadline, -entries[k]));
                driven.add(column);
                drivingRows[column] = row;
                drivingEntries[column] = entries[k];
                any = true;
            }
        }
        return any;
    }

    /** The new start must be earlier than the present one. */
    void lower(int machine, long start) {
        if (start < earliest[machine]) {
            broken = true;
            return;
        }
        machinesOn -= start == Units.EPSILON ? 1 : 0;
        startTrail.set(machine, start);
        lowered.add(machine);
    }

    /** Brings the completions in step, and says whether every machine that is still on has just been lowered. */
    boolean update() {
        int stale = 0;
        int fallen = 0;
        for (int k = 0; k < lowered.size() && !broken; k++) {
            stale = leaders.appendRowsOf(lowered.get(k), staleRows, stale);
            fallen += starts[lowered.get(k)] == Units.EPSILON ? 0 : 1;
        }
        lowered.clear();
        for (int k = 0; k < stale; k++) {
            update(staleRows[k]);
        }
        return fallen == machinesOn;
    }

    private void update(int row) {
        long completion = machinesOn == 0 ? lists.clear(row) : lists.maximum(row);
        if (completion != completions[row]) {
            if (completionTrail.set(row, completion)) {
                leadersBefore[row] = leaders.of(row);
            }
            news.add(row);
        }
        leaders.set(row, lists.leader());
    }

    int machinesOn() {
        return machinesOn;
    }

    boolean isBroken() {
        return broken;
    }

    /** Whether rows have lowered every machine since the line was last kept. */
    boolean isDrivenEverywhere() {
        return driven.size() == machinesOn;
    }

    boolean hasMovedEverywhere() {
        return startTrail.changed.size() == machinesOn;
    }

    /** Takes the present start times as given, whatever lowered them to there. */
    void keep() {
        startTrail.keep();
        completionTrail.keep();
        lists.relisted.clear();
        driven.clear();
    }

    /** Goes back to when the line was last kept. Only for a line whose machines cannot reach ε. */
    void undo() {
        for (int k = 0; k < completionTrail.changed.size(); k++) {
            int row = completionTrail.changed.get(k);
            leaders.set(row, leadersBefore[row]);
        }
        completionTrail.undo();
        lists.allowFor(startTrail.undo(), completions);
        driven.clear();
        lowered.clear();
        news.clear();
        broken = false;
    }
}
