package org.maxplus.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.maxplus.benchmarks.cold.Commands;
import org.maxplus.benchmarks.cold.Family;
import org.maxplus.core.AlternatingMethod;

/** The contenders of {@link DenseBenchmark} that JMH cannot hold: the C program, and the whole command line. */
public final class Processes {
    private static final int LONGEST_SEED = 3;

    private Processes() {}

    public static Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> scores = new HashMap<>();
        for (int seed = 1; seed <= Systems.SEEDS; seed++) {
            Problem problem = Systems.random(DenseBenchmark.SIZE, seed);
            double millis = baseline(problem, seed);
            scores.merge("Dense.c", millis, Double::sum);
            if (seed == LONGEST_SEED) {
                String a = Commands.writeCsv("a.csv", problem.a());
                String b = Commands.writeCsv("b.csv", problem.b());
                scores.put("Dense.cLongest", millis);
                scores.put("Dense.coldCommand", Commands.timeMaxplus("", 0, "solve", a, b));
            }
        }
        return scores;
    }

    private static double baseline(Problem problem, int seed) throws IOException, InterruptedException {
        long iterations = new AlternatingMethod()
                .withShortcuts(false)
                .solve(problem.left(), problem.right())
                .iterations();
        Commands.Solve c = Commands.solveInC(Family.UNIFORM, DenseBenchmark.SIZE, seed);
        if (c.iterations() != iterations) {
            throw new IllegalStateException("Seed " + seed + ": " + iterations + " iterations, but C has " + c);
        }
        return c.millis();
    }
}
