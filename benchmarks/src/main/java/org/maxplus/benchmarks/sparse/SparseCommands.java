package org.maxplus.benchmarks.sparse;

import java.io.IOException;
import java.util.Map;
import org.maxplus.benchmarks.cold.Commands;

/** The whole cold command on large Matrix Market files, in a heap of a given size. */
public final class SparseCommands {
    private SparseCommands() {}

    /** Throws if a run does not end with the system solved. */
    public static Map<String, Double> measure() throws IOException, InterruptedException {
        return Map.of(
                "Sparse.rows100k", solve(100_000, "-Xmx2g"),
                "Sparse.rows200k", solve(200_000, "-Xmx512m"),
                "Sparse.rows1m", solve(1_000_000, "-Xmx2g"));
    }

    private static double solve(int size, String heap) throws IOException, InterruptedException {
        PlantedFiles files = PlantedFiles.write(Commands.FOLDER, size);
        return Commands.timeMaxplus(
                heap, 0, "solve", files.a().toString(), files.b().toString(), "--json");
    }
}
