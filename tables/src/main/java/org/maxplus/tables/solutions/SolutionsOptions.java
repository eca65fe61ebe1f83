package org.maxplus.tables.solutions;

import java.util.OptionalInt;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.solve.Form;

/**
 * Which system's solutions to find.
 *
 * @param maxGenerators the most points and generators that may be needed after any row
 * @param decimals the places to round the input to, if not the fewest that hold it
 */
public record SolutionsOptions(Form form, int maxGenerators, OptionalInt decimals) {
    public SolutionsOptions {
        if (maxGenerators < 1) {
            throw new InputException("The most generators must be at least 1, not " + maxGenerators + ".");
        }
    }
}
