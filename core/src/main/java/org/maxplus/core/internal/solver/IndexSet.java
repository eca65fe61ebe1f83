package org.maxplus.core.internal.solver;

/** A set of the indices below a size, which is walked and cleared in the time of its members. */
final class IndexSet {
    private final int[] members;
    private final boolean[] present;
    private int size;

    IndexSet(int capacity) {
        members = new int[capacity];
        present = new boolean[capacity];
    }

    /** Whether the index is new. */
    boolean add(int index) {
        if (present[index]) {
            return false;
        }
        present[index] = true;
        members[size++] = index;
        return true;
    }

    boolean contains(int index) {
        return present[index];
    }

    int size() {
        return size;
    }

    /** The members stand in the order in which they came. */
    int get(int place) {
        return members[place];
    }

    void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
