package org.maxplus.core.internal.solver;

/** A binary heap of the indices below a size, whose keys can be lowered. {@code PriorityQueue} would box each one. */
final class IndexHeap {
    private final int[] indices;
    private final long[] keys;

    /** One more than each index's place in the heap; 0 when it is not there. */
    private final int[] places;

    private int size;

    IndexHeap(int capacity) {
        indices = new int[capacity];
        keys = new long[capacity];
        places = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds the index, or lowers its key if it is there with a higher one. */
    void offer(int index, long key) {
        int at = places[index] - 1;
        if (at < 0) {
            at = size++;
        } else if (keys[at] <= key) {
            return;
        }
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            put(at, indices[(at - 1) / 2], keys[(at - 1) / 2]);
        }
        put(at, index, key);
    }

    long leastKey() {
        return keys[0];
    }

    int removeLeast() {
        int least = indices[0];
        int last = indices[--size];
        long key = keys[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            put(at, indices[child], keys[child]);
            at = child;
        }
        put(at, last, key);
        places[least] = 0;
        return least;
    }

    private void put(int at, int index, long key) {
        indices[at] = index;
        keys[at] = key;
        places[index] = at + 1;
    }
}
