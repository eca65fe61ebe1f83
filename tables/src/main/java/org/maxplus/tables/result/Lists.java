package org.maxplus.tables.result;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists whose elements are made when they are read, so that a large result is never held as objects. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> onDemand(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** An element for each number of each group, made from the group's index and the number. */
    public static <T> List<T> flattened(int[][] groups, BiFunction<Integer, Integer, T> element) {
        int[] filled = IntStream.range(0, groups.length)
                .filter(g -> groups[g].length > 0)
                .toArray();
        int[] starts = new int[filled.length + 1];
        for (int k = 0; k < filled.length; k++) {
            starts[k + 1] = Math.addExact(starts[k], groups[filled[k]].length);
        }
        return onDemand(starts[filled.length], index -> {
            int found = Arrays.binarySearch(starts, index);
            int k = found >= 0 ? found : -found - 2;
            return element.apply(filled[k], groups[filled[k]][index - starts[k]]);
        });
    }

    public static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
