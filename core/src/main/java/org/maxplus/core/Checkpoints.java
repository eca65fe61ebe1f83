package org.maxplus.core;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** The places where long work reports to its {@link Monitor} and may be cancelled. */
final class Checkpoints {
    private Checkpoints() {}

    static void pass(Monitor monitor, String task, long done, long total) {
        monitor.progress(task, done, total);
        if (monitor.isCancelled()) {
            throw new CancellationException("cancelled while " + task);
        }
    }

    static IntConsumer forDifferences(Monitor monitor, MaxPlusMatrix a) {
        return done -> pass(monitor, "comparing the machines", done, a.getColumnDimension());
    }
}
