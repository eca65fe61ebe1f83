package org.maxplus.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.maxplus.benchmarks.cold.Family;
import org.maxplus.benchmarks.cold.FamilyRuns;
import org.maxplus.benchmarks.plan.PlanRuns;
import org.maxplus.benchmarks.toolbox.CycleBenchmark;

/**
 * One line of the report: the ratio of two scores of the same run.
 *
 * @param ours and {@code against} are keys such as {@code Dense.plain}
 * @param target the least speed-up, or the greatest cost; 0 if the figure is only reported
 */
public record Comparison(String work, String ours, String against, boolean speedUp, double target) {
    private static final List<Comparison> SINGLE = List.of(
            faster("2000 x 2000, six seeds, against C", "Dense.ours", "Dense.c", 5),
            faster("  on one thread", "Dense.oneThread", "Dense.c", 0),
            faster("  running every iteration", "Dense.everyIteration", "Dense.c", 0),
            faster("  building the matrices too", "Dense.fromArrays", "Dense.c", 0),
            faster("the same, against plain Java", "Dense.ours", "Dense.plain", 25),
            faster("cold command on seed 3, against C's solve", "Dense.coldCommand", "Dense.cLongest", 1),
            faster("2000 x 2000, few iterations, against plain Java", "Quick.ours", "Quick.plain", 3),
            faster("  building the matrices too", "Quick.fromArrays", "Quick.plain", 0),
            faster("matrix times vector, against plain Java", "Kernel.times", "Kernel.plainTimes", 3),
            faster("residuation, against plain Java", "Kernel.residuate", "Kernel.plainResiduate", 3),
            faster("512 x 512 product, against BlockFieldMatrix", "Product.ours", "Product.hipparchus", 100),
            faster("  with entries up to 10^15", "Product.wide", "Product.hipparchus", 0),
            faster("  when no term can be skipped", "Product.nothingSkipped", "Product.hipparchus", 0),
            cost("creeping at 10^15, against 10^3", "Creeping.large", "Creeping.small", 2),
            cost("placeholders, against epsilon", "Placeholder.placeholder", "Placeholder.epsilon", 3),
            cost("100,000 of 3 x 3, against plain Java", "Tiny.ours", "Tiny.plain", 3),
            cost("  building the matrices too", "Tiny.fromArrays", "Tiny.plain", 0),
            cost("ten times the entries: time", "Growth.large", "Growth.small", 10),
            cost("ten times the entries: memory", "Growth.large" + Ratios.MEMORY, "Growth.small" + Ratios.MEMORY, 10),
            cost("same variables, ten times the columns", "Sparse.manyColumns", "Sparse.fewColumns", 12),
            cost("a million sparse rows in 2 GB, against 100,000", "Sparse.rows1m", "Sparse.rows100k", 12),
            cost("  200,000 in 512 MB", "Sparse.rows200k", "Sparse.rows100k", 0),
            cost("setEntry, on ten times the entries", "Filling.large", "Filling.small", 2),
            cost("nearest schedule, against a solve", "Diagnosis.nearest", "Diagnosis.solve", 50),
            cost("conflict, against a solve", "Diagnosis.conflict", "Diagnosis.solve", 150),
            cost("total wait of 200 plans, against the reference", "Plan.wait", "Plan.plain.wait", 1.1),
            cost("  the worst of them", "Plan.worst.wait", "Plan.worst.plain.wait", 0),
            faster(
                    "all solutions, 10 x 20, against TPLib as quoted",
                    "Solutions.tenRows",
                    "Solutions.tenRows.tplib",
                    20),
            faster("  8 x 20", "Solutions.eightRows", "Solutions.eightRows.tplib", 20),
            cost("  20 x 25, against our 8 x 20", "Solutions.manyRows", "Solutions.eightRows", 0),
            cost("  40 x 13", "Solutions.tall", "Solutions.eightRows", 0),
            cost("  10 x 22 with many ties", "Solutions.ties", "Solutions.eightRows", 0),
            cost("  two lines of 14 x 14", "Solutions.twoLines", "Solutions.eightRows", 0),
            cost("optimal start at 1000, against the theorem's", "Start.optimal", "Start.theorem", 0));

    static List<Comparison> all() {
        List<Comparison> all = new ArrayList<>();
        for (FamilyRuns.Trial trial : FamilyRuns.TRIALS) {
            String work = "cold solve, " + trial.family() + " at " + trial.size() + ", against C";
            all.add(faster(work, trial.key(), trial.key() + ".c", trial.target()));
        }
        all.addAll(SINGLE);
        for (Family family : PlanRuns.FAMILIES) {
            all.add(cost(
                    "plan, " + family + ", against solve --nearest", "Plan." + family, "Plan.nearest." + family, 10));
        }
        for (CycleBenchmark.Kind kind : CycleBenchmark.Kind.values()) {
            all.add(faster(
                    "cycle ratio, " + kind + ", against Boost",
                    "Cycle.ours." + kind,
                    "Cycle.boost." + kind,
                    kind.isRandom() ? 1 : 0));
        }
        return all;
    }

    private static Comparison faster(String work, String ours, String against, double atLeast) {
        return new Comparison(work, ours, against, true, atLeast);
    }

    private static Comparison cost(String work, String ours, String against, double atMost) {
        return new Comparison(work, ours, against, false, atMost);
    }

    /** Empty if the run left out one of the two. */
    public String report(Map<String, Double> scores) {
        Double own = scores.get(ours);
        Double other = scores.get(against);
        if (own == null || other == null) {
            return "";
        }
        double ratio = speedUp ? other / own : own / other;
        boolean met = speedUp ? ratio >= target : ratio <= target;
        String verdict = String.format(
                Locale.ROOT, "%s %.1f: %s", speedUp ? "at least" : "at most", target, met ? "met" : "MISSED");
        return String.format(
                Locale.ROOT,
                "%-48s %10.4g %10.4g %s %7.2f %-14s %s%n",
                work,
                own,
                other,
                ours.endsWith(Ratios.MEMORY) ? "MB" : ours.endsWith(".wait") ? "  " : "ms",
                ratio,
                speedUp ? "times faster" : "times as much",
                target == 0 ? "" : verdict);
    }
}
