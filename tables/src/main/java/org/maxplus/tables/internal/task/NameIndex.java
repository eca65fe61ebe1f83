package org.maxplus.tables.internal.task;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;

/** Finds every label of a name: those that are written the same, or else those that match it as labels do. */
public final class NameIndex {
    private final Labels labels;
    private final ToIntFunction<String> first;
    private final Map<Integer, List<Integer>> alike;

    public NameIndex(Labels labels) {
        this.labels = labels;
        first = Matching.indexOf(labels);
        alike = IntStream.range(0, labels.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> first.applyAsInt(labels.get(i))));
    }

    public List<Integer> find(String name) {
        List<Integer> found = alike.getOrDefault(first.applyAsInt(name), List.of());
        List<Integer> exact =
                found.stream().filter(i -> labels.get(i).equals(name)).toList();
        return exact.isEmpty() ? found : exact;
    }
}
