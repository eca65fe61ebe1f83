package org.maxplus.core.internal.indices;

/** Writes to an array so that the changes can be taken back, in the time that they took. */
public final class Trail {
    public final IndexSet changed;

    private final long[] values;
    private final long[] before;

    public Trail(long[] values) {
        this.values = values;
        changed = new IndexSet(values.length);
        before = new long[values.length];
    }

    /** Whether this is the entry's first change. */
    public boolean set(int index, long value) {
        boolean first = changed.add(index);
        if (first) {
            before[index] = values[index];
        }
        values[index] = value;
        return first;
    }

    public void keep() {
        changed.clear();
    }

    /** Returns the most that an entry rose by. */
    public long undo() {
        long rise = 0;
        for (int k = 0; k < changed.size(); k++) {
            int index = changed.get(k);
            rise = Math.max(rise, before[index] - values[index]);
            values[index] = before[index];
        }
        changed.clear();
        return rise;
    }
}
