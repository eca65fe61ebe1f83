package org.maxplus.tables.plan;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Records;

/**
 * What a planner asks for beyond the two lines. Whatever is null was not given.
 *
 * @param products due dates and windows, a row for each product that has any
 * @param machines earliest and latest starts, a row for each machine that has any
 * @param sheets further limits of either kind that were found, not named, so their other columns are no error
 * @param tolerance one cell: the longest wait of every product that has no window of its own
 * @param startAt one cell: the earliest start of every machine that has none of its own
 * @param decimals the places of the input and the answer, if not the fewest that hold the input
 */
public record PlanOptions(
        @Nullable Records products,
        @Nullable Records machines,
        List<Records> sheets,
        @Nullable RawTable tolerance,
        @Nullable RawTable startAt,
        boolean justInTime,
        OptionalInt decimals) {}
