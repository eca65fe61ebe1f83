package org.maxplus.benchmarks.cold;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cold solve against C, on every family. */
public final class FamilyRuns {
    private static final int SEEDS = 4;

    /** The target is the least speed-up over C. */
    public record Trial(Family family, int size, int target) {
        public String key() {
            return "Families." + family + size;
        }
    }

    public static final List<Trial> TRIALS = List.of(
            new Trial(Family.UNIFORM, 2000, 10),
            new Trial(Family.SPEEDS, 1500, 10),
            new Trial(Family.PEAKED, 700, 10),
            new Trial(Family.UNIFORM, 1000, 1),
            new Trial(Family.MINUTES, 1000, 1),
            new Trial(Family.SPEEDS, 1000, 1),
            new Trial(Family.PEAKED, 1000, 1));

    private FamilyRuns() {}

    /** The milliseconds of each trial, summed over the seeds. It prints each seed's as it goes. */
    public static Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> scores = new HashMap<>();
        for (Trial trial : TRIALS) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                Commands.Solve c = Commands.solveInC(trial.family, trial.size, seed);
                Commands.Solve ours = Commands.solveCold(trial.family, trial.size, seed);
                if (!ours.status().equals(c.status())) {
                    throw new IllegalStateException(trial + ", seed " + seed + ": " + ours + ", but C has " + c);
                }
                System.out.printf(
                        "%s %d, seed %d: %.0f ms against %.0f ms, %.2f times faster%n",
                        trial.family, trial.size, seed, ours.millis(), c.millis(), c.millis() / ours.millis());
                scores.merge(trial.key(), ours.millis(), Double::sum);
                scores.merge(trial.key() + ".c", c.millis(), Double::sum);
            }
        }
        return scores;
    }
}
