package org.maxplus.tables.solve;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;
import org.maxplus.tables.start.StartChoice;

/**
 * How to run the Alternating Method.
 *
 * @param shortcuts true for the method {@code auto}, and false for {@code alternating}
 * @param decimals the places to round the input to, if not the fewest that hold it
 * @param convergence whether to record the gaps that the chart shows
 * @param trace once the input is read, opens what takes the rows of {@link SolveTables#TRACE} as they are computed
 */
public record SolveOptions(
        StartChoice start,
        boolean shortcuts,
        OptionalLong maxIterations,
        OptionalInt decimals,
        boolean convergence,
        @Nullable Function<TimeScale, Consumer<Row>> trace) {}
