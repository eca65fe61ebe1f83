package org.maxplus.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.maxplus.core.Monitor;

/** Shows a task's progress on its node, and tells the task when the user cancels. */
final class Progress implements Monitor {
    private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

    private final ExecutionMonitor node;
    private long nextUpdate = System.nanoTime();

    Progress(ExecutionMonitor node) {
        this.node = node;
    }

    /** The bar shows how far the step is that its message names, as no one knows how long the later steps will take. */
    @Override
    public void progress(String task, long done, long total) {
        long now = System.nanoTime();
        if (now - nextUpdate >= 0) {
            nextUpdate = now + NANOS_BETWEEN_UPDATES;
            String message = Character.toUpperCase(task.charAt(0)) + task.substring(1) + ": " + done;
            node.setProgress(total > 0 ? (double) done / total : 0, total > 0 ? message + " of " + total : message);
        }
    }

    @Override
    public boolean isCancelled() {
        try {
            node.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }
}
