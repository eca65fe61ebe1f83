package org.maxplus.tables.internal.task;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.Status;

/** How the core's values appear in results. */
public final class Words {
    public static final String USE_PLAN = "use plan (in KNIME, Synchronised Plan)";

    /** Thousands of machines can tie, and the names of them all would outgrow the input. */
    private static final int MOST_NAMES = 20;

    private Words() {}

    /** {@code solved}, {@code partial}, {@code no-solution} or {@code undecided}. */
    public static String status(Status status) {
        return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells apart the two reasons for a missing start time. */
    public static String state(MaxPlus start) {
        return start.isFinite() ? "scheduled" : start.isZero() ? "off" : "free";
    }

    public static String names(int[] indices, IntFunction<String> name) {
        String first = Arrays.stream(indices).limit(MOST_NAMES).mapToObj(name).collect(Collectors.joining(", "));
        return indices.length <= MOST_NAMES ? first : first + " and " + (indices.length - MOST_NAMES) + " more";
    }
}
