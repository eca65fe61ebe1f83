package org.maxplus.benchmarks.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.maxplus.benchmarks.cold.Commands;
import org.maxplus.benchmarks.cold.Family;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Plan;
import org.maxplus.core.Planner;

/** The total wait on small workshops against {@link PlainPlan}, and the whole command against the nearest schedule. */
public final class PlanRuns {
    public static final List<Family> FAMILIES = List.of(Family.UNIFORM, Family.MINUTES, Family.SPEEDS);

    private static final int WORKSHOPS = 200;
    private static final int LONGEST = 240;

    private PlanRuns() {}

    public static Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> scores = new HashMap<>();
        compareWaits(scores);
        for (Family family : FAMILIES) {
            long[][][] sides = family.draw(2000, 100, 1);
            String a = Commands.writeCsv("a.csv", sides[0]);
            String b = Commands.writeCsv("b.csv", sides[1]);
            scores.put("Plan." + family, Commands.timeMaxplus("-Xmx1g", 0, "plan", a, b));
            scores.put("Plan.nearest." + family, Commands.timeMaxplus("-Xmx1g", 1, "solve", a, b, "--nearest"));
        }
        return scores;
    }

    private static void compareWaits(Map<String, Double> scores) {
        SplittableRandom random = new SplittableRandom(1);
        double worst = 0;
        for (int k = 0; k < WORKSHOPS; k++) {
            long[][] a = workshop(random);
            long[][] b = workshop(random);
            Plan plan = (Plan) new Planner().plan(matrix(a), matrix(b));
            double ours = Arrays.stream(plan.gaps().toArray())
                    .mapToDouble(gap -> Math.abs(gap.getReal()))
                    .sum();
            double reference = new PlainPlan(a, b, LONGEST).totalWait();
            scores.merge("Plan.wait", ours, Double::sum);
            scores.merge("Plan.plain.wait", reference, Double::sum);
            if (ours / reference > worst) {
                worst = ours / reference;
                scores.put("Plan.worst.wait", ours);
                scores.put("Plan.worst.plain.wait", reference);
            }
        }
    }

    /** Ten products on five machines. Each needs one of them, and any other with a chance of two in three. */
    private static long[][] workshop(SplittableRandom random) {
        long[][] times = new long[10][5];
        for (long[] row : times) {
            int needed = random.nextInt(row.length);
            Arrays.setAll(
                    row,
                    j -> j == needed || random.nextInt(3) > 0 ? random.nextLong(5, LONGEST + 1) : PlainPlan.ABSENT);
        }
        return times;
    }

    private static MaxPlusMatrix matrix(long[][] times) {
        MaxPlusMatrix matrix = MaxPlusMatrix.of(new long[times.length][times[0].length]);
        for (int i = 0; i < times.length; i++) {
            for (int j = 0; j < times[i].length; j++) {
                matrix.setEntry(i, j, times[i][j] == PlainPlan.ABSENT ? MaxPlus.EPSILON : MaxPlus.of(times[i][j]));
            }
        }
        return matrix;
    }
}
