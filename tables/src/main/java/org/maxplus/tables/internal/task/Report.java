package org.maxplus.tables.internal.task;

import java.util.List;
import org.maxplus.tables.internal.result.ResultTable;

/** What a task found. */
public interface Report {
    /** The answer in a few sentences. */
    String message();

    /** In the order of the node's ports. */
    List<ResultTable> tables();

    Reading reading();
}
