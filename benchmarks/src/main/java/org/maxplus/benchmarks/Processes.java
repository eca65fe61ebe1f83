package org.maxplus.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.maxplus.core.AlternatingMethod;

/** The contenders that JMH cannot hold: the C program, and the command line from a cold start. In milliseconds. */
public final class Processes {
    private static final Path FOLDER = Path.of("benchmarks", "target");
    private static final int REPEATS = 3;
    private static final int LONGEST_SEED = 3;

    private Processes() {}

    /** Each figure is the median of three runs. */
    public static Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> scores = new HashMap<>();
        for (int seed = 1; seed <= Systems.SEEDS; seed++) {
            Problem problem = Systems.random(DenseBenchmark.SIZE, seed);
            double millis = baseline(problem, seed);
            scores.merge("Dense.c", millis, Double::sum);
            if (seed == LONGEST_SEED) {
                scores.put("Dense.cLongest", millis);
                scores.put("Dense.coldCommand", coldCommand(problem));
            }
        }
        return scores;
    }

    private static double baseline(Problem problem, int seed) throws IOException, InterruptedException {
        long iterations = new AlternatingMethod()
                .withShortcuts(false)
                .solve(problem.left(), problem.right())
                .iterations();
        double[] times = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            String[] words = run(FOLDER.resolve("baseline").toString(), "" + DenseBenchmark.SIZE, "" + seed)
                    .split("\\s+");
            if (Long.parseLong(words[1]) != iterations) {
                throw new IllegalStateException(
                        "Seed " + seed + ": C took " + words[1] + " iterations, not " + iterations);
            }
            times[i] = Double.parseDouble(words[2]);
        }
        return median(times);
    }

    private static double coldCommand(Problem problem) throws IOException, InterruptedException {
        String a = write("a.csv", problem.a());
        String b = write("b.csv", problem.b());
        double[] times = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long began = System.nanoTime();
            run("./maxplus", "solve", a, b);
            times[i] = (System.nanoTime() - began) / 1e6;
        }
        return median(times);
    }

    private static String write(String name, long[][] matrix) throws IOException {
        Iterable<String> lines = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(",")))
                .toList();
        return Files.write(FOLDER.resolve(name), lines).toString();
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + output);
        }
        return output;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
