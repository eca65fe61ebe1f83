package org.maxplus.tables;

import java.util.concurrent.CancellationException;
import org.maxplus.core.Monitor;

/** Progress and cancellation for the loops outside the core. */
public final class Monitors {
    private Monitors() {}

    public static void pass(Monitor monitor, String task, long done, long total) {
        monitor.progress(task, done, total);
        if (monitor.isCancelled()) {
            throw new CancellationException("cancelled while " + task);
        }
    }

    /** For the steps of a loop that reports its own progress. */
    public static Monitor cancellationOnly(Monitor monitor) {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
