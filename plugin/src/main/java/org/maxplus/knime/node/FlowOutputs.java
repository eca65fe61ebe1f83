package org.maxplus.knime.node;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.TimeScale;

/** The flow variables that a node sends out. Workflows refer to their names, so these stay for good. */
public record FlowOutputs(
        Map<String, String> texts,
        Map<String, Long> numbers,
        Map<String, Integer> integers,
        Map<String, Double> times) {
    public static final FlowOutputs NONE = new FlowOutputs(Map.of(), Map.of(), Map.of(), Map.of());

    private static final int NO_BOUND = -1;

    /** The status, which is {@code none} without a result. */
    public FlowOutputs withStatus(@Nullable Report report) {
        return withText("maxplus_status", report == null ? "none" : report.statusName());
    }

    public FlowOutputs withIterations(long iterations) {
        return with("maxplus_iterations", iterations)
                .withInteger("maxplus_iterations_int", (int) Math.min(iterations, Integer.MAX_VALUE));
    }

    /** The bound, which is −1 if there is none or the variable's type cannot hold it. */
    public FlowOutputs withBound(@Nullable BigInteger bound) {
        return with(
                        "maxplus_bound",
                        bound == null || bound.bitLength() >= Long.SIZE ? NO_BOUND : bound.longValueExact())
                .withInteger(
                        "maxplus_bound_int",
                        bound == null || bound.bitLength() >= Integer.SIZE ? NO_BOUND : bound.intValueExact());
    }

    private FlowOutputs with(String name, long value) {
        Map<String, Long> more = new TreeMap<>(numbers);
        more.put(name, value);
        return new FlowOutputs(texts, more, integers, times);
    }

    /** Nodes such as Breakpoint see an Integer or a Double, but no Long. */
    public FlowOutputs withInteger(String name, int value) {
        Map<String, Integer> more = new TreeMap<>(integers);
        more.put(name, value);
        return new FlowOutputs(texts, numbers, more, times);
    }

    /** In seconds if the times have a unit; NaN if there is none. */
    public FlowOutputs withTime(String name, MaxPlus time, TimeScale scale) {
        return withDouble(
                name, time.isFinite() ? scale.seconds(time.toBigDecimal()).doubleValue() : Double.NaN);
    }

    public FlowOutputs withDouble(String name, double value) {
        Map<String, Double> more = new TreeMap<>(times);
        more.put(name, value);
        return new FlowOutputs(texts, numbers, integers, more);
    }

    public FlowOutputs withText(String name, String value) {
        Map<String, String> more = new TreeMap<>(texts);
        more.put(name, value);
        return new FlowOutputs(more, numbers, integers, times);
    }
}
