package org.maxplus.core;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.hipparchus.util.MathUtils;
import org.maxplus.core.internal.solver.Checkpoint;

/** The places where long work reports to its {@link Monitor} and may be cancelled. */
final class Checkpoints {
    private Checkpoints() {}

    static void pass(Monitor monitor, String task, long done, long total) {
        monitor.progress(task, done, total);
        if (monitor.isCancelled()) {
            throw new CancellationException("cancelled while " + task);
        }
    }

    static Checkpoint of(Monitor monitor, String task) {
        MathUtils.checkNotNull(monitor);
        return (done, total) -> pass(monitor, task, done, total);
    }

    static IntConsumer forDifferences(Monitor monitor, MaxPlusMatrix a) {
        return done -> pass(monitor, "comparing the machines", done, a.getColumnDimension());
    }
}
