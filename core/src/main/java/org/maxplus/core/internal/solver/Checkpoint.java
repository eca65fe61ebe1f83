package org.maxplus.core.internal.solver;

/** Hears how far a search is, and may throw to end it. */
@FunctionalInterface
public interface Checkpoint {
    void pass(long done, long total);

    default Runnable at(long done, long total) {
        return () -> pass(done, total);
    }
}
