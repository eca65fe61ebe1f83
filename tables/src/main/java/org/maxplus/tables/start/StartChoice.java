package org.maxplus.tables.start;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.Start;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;

/**
 * The start that a user asked for.
 *
 * @param seed for a random start
 * @param given a table of start times, which overrules the kind
 */
public record StartChoice(Kind kind, long seed, @Nullable RawTable given) {
    public enum Kind {
        /** Theorem 4.1's start where the task allows it, and else zero. */
        AUTOMATIC,
        THEOREM,
        OPTIMAL,
        ZERO,
        RANDOM
    }

    public static StartChoice of(Kind kind) {
        return new StartChoice(kind, 0, null);
    }

    public StartChoice ifAutomatic(Kind instead) {
        return kind == Kind.AUTOMATIC ? new StartChoice(instead, seed, given) : this;
    }

    public String name() {
        return given != null ? "given" : kind.name().toLowerCase(Locale.ROOT);
    }

    /** The start as a message calls it. */
    public String phrase() {
        if (given != null) {
            return "the start in " + given.name();
        }
        return switch (kind) {
            case AUTOMATIC, THEOREM -> "Theorem 4.1's start";
            case OPTIMAL -> "the optimal start";
            case ZERO -> "the zero start";
            case RANDOM -> "the random start of seed " + seed;
        };
    }

    /** Refuses an ε in the table if this start is computed from a finite matrix. */
    public void requireSuitable(Inputs inputs, RawTable table, String advice) {
        if (given == null && kind != Kind.ZERO && kind != Kind.RANDOM) {
            inputs.requireFinite(table, "A table with ε does not have " + phrase() + advice);
        }
    }

    public Start toStart(Inputs inputs) {
        if (given != null) {
            return Start.of(inputs.start(given));
        }
        return switch (kind) {
            case AUTOMATIC, THEOREM -> Start.theorem();
            case OPTIMAL -> Start.optimal();
            case ZERO -> Start.zero();
            case RANDOM -> Start.random(seed);
        };
    }
}
