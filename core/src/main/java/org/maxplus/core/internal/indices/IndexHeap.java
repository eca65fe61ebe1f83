package org.maxplus.core.internal.indices;

/** A binary heap of the indices below a size, whose keys can be lowered. {@code PriorityQueue} would box each one. */
public final class IndexHeap {
    private final int[] indices;
    private final long[] keys;

    /** One more than each index's place in the heap; 0 when it is not there. */
    private final int[] places;

    private int size;

    public IndexHeap(int capacity) {
        indices = new int[capacity];
        keys = new long[capacity];
        places = new int[capacity];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds the index, or lowers its key if it is there with a higher one. */
    public void offer(int index, long key) {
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

    public long leastKey() {
        return keys[0];
    }

    public int removeLeast() {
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
