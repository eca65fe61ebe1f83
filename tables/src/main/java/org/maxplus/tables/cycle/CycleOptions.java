package org.maxplus.tables.cycle;

import java.util.OptionalInt;
import org.maxplus.tables.input.InputException;

/**
 * What the user can choose about a cycle time.
 *
 * @param flow whether an arc leads to what waits, as the work flows, and not from it, as in x(t + 1) = A ⊗ x(t)
 * @param maxEigenvectors the most to compute, or none for a limit that suits the graph's size
 */
public record CycleOptions(boolean flow, OptionalInt maxEigenvectors, OptionalInt decimals) {
    public CycleOptions {
        if (maxEigenvectors.orElse(0) < 0) {
            throw new InputException("The most eigenvectors to give cannot be negative.");
        }
    }
}
