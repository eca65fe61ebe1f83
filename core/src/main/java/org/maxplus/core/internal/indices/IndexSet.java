package org.maxplus.core.internal.indices;

/** A set of the indices below a size, which is walked and cleared in the time of its members. */
public final class IndexSet {
    private final int[] members;
    private final boolean[] present;
    private int size;

    public IndexSet(int capacity) {
        members = new int[capacity];
        present = new boolean[capacity];
    }

    /** Whether the index is new. */
    public boolean add(int index) {
        if (present[index]) {
            return false;
        }
        present[index] = true;
        members[size++] = index;
        return true;
    }

    public boolean contains(int index) {
        return present[index];
    }

    public int size() {
        return size;
    }

    /** The members stand in the order in which they came. */
    public int get(int place) {
        return members[place];
    }

    public void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
