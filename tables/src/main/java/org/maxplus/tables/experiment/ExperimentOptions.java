package org.maxplus.tables.experiment;

import org.maxplus.tables.input.InputException;

/**
 * The design of an experiment. Values out of range are an {@link InputException}.
 *
 * @param size the rows and the columns of each matrix
 * @param range entries and random starts are integers from −range to range
 * @param vectors the random starts for each matrix
 */
public record ExperimentOptions(int size, long range, int matrices, int vectors, long seed) {
    public ExperimentOptions {
        require("size", size, 1, 10_000);
        require("range", range, 0, 1_000_000_000_000_000L);
        require("number of matrices", matrices, 1, Integer.MAX_VALUE);
        require("number of vectors", vectors, 1, 10_000);
    }

    private static void require(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException("The " + what + " must be from " + least + " to " + most + ", not " + value + ".");
        }
    }
}
