package org.maxplus.knime.node;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Report;

/** The flow variables that a node sends out. Workflows refer to their names, so these stay for good. */
public record FlowOutputs(Map<String, String> texts, Map<String, Long> numbers, Map<String, Integer> integers) {
    public static final FlowOutputs NONE = new FlowOutputs(Map.of(), Map.of(), Map.of());

    private static final long NO_BOUND = -1;

    /** The status, which is {@code none} without a result. */
    public FlowOutputs withStatus(@Nullable Report report) {
        return new FlowOutputs(
                Map.of("maxplus_status", report == null ? "none" : report.statusName()), numbers, integers);
    }

    public FlowOutputs withIterations(long iterations) {
        return with("maxplus_iterations", iterations);
    }

    /** The bound, which is −1 if there is none or a Long cannot hold it. */
    public FlowOutputs withBound(@Nullable BigInteger bound) {
        return with(
                "maxplus_bound", bound == null || bound.bitLength() >= Long.SIZE ? NO_BOUND : bound.longValueExact());
    }

    private FlowOutputs with(String name, long value) {
        Map<String, Long> more = new TreeMap<>(numbers);
        more.put(name, value);
        return new FlowOutputs(texts, more, integers);
    }

    /** Nodes such as Breakpoint see an Integer or a Double, but no Long. */
    public FlowOutputs withInteger(String name, int value) {
        Map<String, Integer> more = new TreeMap<>(integers);
        more.put(name, value);
        return new FlowOutputs(texts, numbers, more);
    }
}
