package org.maxplus.core;

/**
 * Watches long work and can cancel it. Its methods are called often, on the thread that started the work, so they
 * should be quick.
 */
public interface Monitor {
    /** Watches nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /**
     * Tells how far a task is.
     *
     * @param task a few words for a person to read
     * @param done the steps finished
     * @param total the most steps that it can take, or 0 if that is not known
     */
    default void progress(String task, long done, long total) {}

    /**
     * Asks whether to stop.
     *
     * @return true to end the work with a {@link java.util.concurrent.CancellationException}
     */
    default boolean isCancelled() {
        return false;
    }
}
