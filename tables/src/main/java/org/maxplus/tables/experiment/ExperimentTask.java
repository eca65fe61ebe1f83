package org.maxplus.tables.experiment;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.maxplus.core.Monitor;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.result.Row;

/** The {@code experiment} command and the Start Vector Experiment node: Section 5 of Stojčetović (2025), extended. */
public final class ExperimentTask {
    private ExperimentTask() {}

    /** Each matrix's row of {@link ExperimentResult#MATRICES} goes to the consumer, as it is computed. */
    public static ExperimentResult run(ExperimentOptions options, Consumer<Row> matrices, Monitor monitor) {
        SplittableRandom random = new SplittableRandom(options.seed());
        Monitor quiet = Monitors.cancellationOnly(monitor);
        ExperimentResult result = new ExperimentResult(options);
        for (int i = 0; i < options.matrices(); i++) {
            Monitors.pass(monitor, "trying the starts", i, options.matrices());
            // A generator for each matrix, so that its A and B do not depend on the number of vectors.
            Trial trial = new Trial(i + 1L, options, random.split(), quiet);
            result.add(trial);
            matrices.accept(Trial.TABLE.row(trial));
        }
        return result;
    }
}
