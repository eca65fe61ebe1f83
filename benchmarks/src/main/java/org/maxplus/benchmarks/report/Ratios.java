package org.maxplus.benchmarks.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.maxplus.benchmarks.Processes;
import org.maxplus.benchmarks.cold.FamilyRuns;
import org.maxplus.benchmarks.plan.PlanRuns;
import org.maxplus.benchmarks.sparse.SparseCommands;
import org.maxplus.benchmarks.toolbox.BoostRuns;
import org.maxplus.benchmarks.toolbox.SolutionsBenchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the groups of benchmarks named, or all, from the project's root, and prints their ratios. */
public final class Ratios {
    static final String MEMORY = ".allocated";

    private static final List<String> WITHOUT_JMH = List.of("Families", "Plan");

    private Ratios() {}

    public static void main(String[] names) throws RunnerException, IOException, InterruptedException {
        List<String> groups = List.of(names);
        Map<String, Double> scores = new HashMap<>(SolutionsBenchmark.RECORDED);
        if (groups.isEmpty() || !WITHOUT_JMH.containsAll(groups)) {
            scores.putAll(measureWithJmh(groups));
        }
        if (groups.isEmpty() || groups.contains("Families")) {
            scores.putAll(FamilyRuns.measure());
        }
        if (groups.isEmpty() || groups.contains("Plan")) {
            scores.putAll(PlanRuns.measure());
        }
        if (scores.containsKey("Dense.ours")) {
            scores.putAll(Processes.measure());
        }
        if (scores.containsKey("Sparse.manyColumns")) {
            scores.putAll(SparseCommands.measure());
        }
        if (scores.containsKey("Cycle.ours.RANDOM")) {
            scores.putAll(BoostRuns.measure());
        }
        System.out.printf("%n%-48s %10s %10s%n", "", "ours", "against");
        Comparison.all().forEach(comparison -> System.out.print(comparison.report(scores)));
    }

    private static Map<String, Double> measureWithJmh(List<String> groups) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch")
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        for (String group : groups) {
            options.include(group + "Benchmark");
        }
        Map<String, Double> scores = new HashMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            String key = result.getParams().getBenchmark().replaceAll(".*\\.(\\w+)Benchmark", "$1");
            for (String parameter : result.getParams().getParamsKeys()) {
                key += "." + result.getParams().getParam(parameter);
            }
            scores.put(key, result.getPrimaryResult().getStatistics().getPercentile(50));
            Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
            if (allocated != null) {
                scores.put(key + MEMORY, allocated.getScore() / 1e6);
            }
        }
        return scores;
    }
}
