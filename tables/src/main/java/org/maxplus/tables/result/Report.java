package org.maxplus.tables.result;

import java.util.List;
import org.maxplus.core.Status;
import org.maxplus.tables.internal.task.Words;

/** What a task found. */
public interface Report {
    /** The answer in a few sentences. */
    String message();

    /** In the order of the node's ports. */
    List<ResultTable> tables();

    Reading reading();

    /** Solved, for a task that has nothing to solve. */
    default Status status() {
        return Status.SOLVED;
    }

    /** The status as JSON, the summary and the flow variable give it. */
    default String statusName() {
        return Words.status(status());
    }
}
