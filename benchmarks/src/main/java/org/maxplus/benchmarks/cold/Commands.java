package org.maxplus.benchmarks.cold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs other programs from the project's root. Times are in milliseconds. */
public final class Commands {
    public static final Path FOLDER = Path.of("benchmarks", "target");
    private static final Path OUTPUT = FOLDER.resolve("output.txt");
    private static final int REPEATS = 3;

    /** What a program says of its own solve. */
    public record Solve(String status, long iterations, double millis) {}

    private Commands() {}

    /** The median of three whole runs of the command line, none of which may end with a higher exit status. */
    public static double timeMaxplus(String javaOptions, int worstStatus, String... arguments)
            throws IOException, InterruptedException {
        String[] command =
                Stream.concat(Stream.of("./maxplus"), Stream.of(arguments)).toArray(String[]::new);
        double[] times = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long began = System.nanoTime();
            run(Map.of("JAVA_OPTS", javaOptions), worstStatus, command);
            times[i] = (System.nanoTime() - began) / 1e6;
        }
        return median(times);
    }

    public static Solve solveInC(Family family, int size, int seed) throws IOException, InterruptedException {
        return solve(
                Map.of("FAMILY", family.toString()), FOLDER.resolve("baseline").toString(), "" + size, "" + seed);
    }

    static Solve solveCold(Family family, int size, int seed) throws IOException, InterruptedException {
        return solve(
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                ColdSolve.class.getName(),
                family.name(),
                "" + size,
                "" + seed);
    }

    /** A run of more than a second is steady enough to be taken once. */
    public static Solve solve(Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        double[] times = new double[REPEATS];
        for (int i = 0; ; i++) {
            run(environment, 0, command);
            String[] words = Files.readString(OUTPUT).split("\\s+");
            times[i] = Double.parseDouble(words[2]);
            if (times[0] > 1000 || i == REPEATS - 1) {
                return new Solve(words[0], Long.parseLong(words[1]), i == 0 ? times[0] : median(times));
            }
        }
    }

    public static String writeCsv(String name, long[][] matrix) throws IOException {
        Iterable<String> lines = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(",")))
                .toList();
        return Files.write(FOLDER.resolve(name), lines).toString();
    }

    private static void run(Map<String, String> environment, int worstStatus, String... command)
            throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(OUTPUT.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().putAll(environment);
        int status = process.start().waitFor();
        if (status > worstStatus) {
            throw new IOException(String.join(" ", command) + " ended with status " + status);
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
