package org.maxplus.tables.start;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.RawTable;

/**
 * The start that a user asked for.
 *
 * @param seed for a random start
 * @param given a table of start times, which overrules the kind
 */
public record StartChoice(
        StartKind kind, long seed, @Nullable RawTable given) {
    public enum StartKind {
        /** Theorem 4.1's start where the task allows it, and else zero. */
        AUTOMATIC,
        THEOREM,
        OPTIMAL,
        ZERO,
        RANDOM
    }

    public static StartChoice of(StartKind kind) {
        return new StartChoice(kind, 0, null);
    }

    public StartChoice ifAutomatic(StartKind instead) {
        return kind == StartKind.AUTOMATIC ? new StartChoice(instead, seed, given) : this;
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
}
