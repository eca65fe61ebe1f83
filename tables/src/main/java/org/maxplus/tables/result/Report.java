package org.maxplus.tables.result;

import java.util.List;

/** What a task found. */
public interface Report {
    /** The answer in a few sentences. */
    String message();

    /** In the order of the node's ports. */
    List<ResultTable> tables();

    Reading reading();
}
