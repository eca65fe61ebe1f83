package org.maxplus.benchmarks.sparse;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Two square Matrix Market files with five entries a row, in random columns, and a planted solution. */
public record PlantedFiles(Path a, Path b) {
    private static final int EACH_ROW = 5;
    private static final int RANGE = 1_000_000;

    private record DrawnRow(int[] columns, long[] times) {
        static DrawnRow draw(SplittableRandom random, int size) {
            int[] columns = random.ints(0, size).distinct().limit(EACH_ROW).toArray();
            return new DrawnRow(columns, random.longs(EACH_ROW, 0, RANGE).toArray());
        }

        long completion(long[] starts) {
            return IntStream.range(0, EACH_ROW)
                    .mapToLong(k -> times[k] + starts[columns[k]])
                    .max()
                    .orElseThrow();
        }

        void write(Writer file, int row, long shift) throws IOException {
            for (int k = 0; k < EACH_ROW; k++) {
                file.write(row + " " + (columns[k] + 1) + " " + (times[k] + shift) + "\n");
            }
        }
    }

    /** Each row of B is shifted until random start times complete it together with A's. */
    public static PlantedFiles write(Path folder, int size) throws IOException {
        PlantedFiles files = new PlantedFiles(folder.resolve("a" + size + ".mtx"), folder.resolve("b" + size + ".mtx"));
        SplittableRandom random = new SplittableRandom(1);
        long[] x = random.longs(size, 0, RANGE).toArray();
        long[] y = random.longs(size, 0, RANGE).toArray();
        try (Writer a = begin(files.a, size);
                Writer b = begin(files.b, size)) {
            for (int row = 1; row <= size; row++) {
                DrawnRow left = DrawnRow.draw(random, size);
                DrawnRow right = DrawnRow.draw(random, size);
                left.write(a, row, 0);
                right.write(b, row, left.completion(x) - right.completion(y));
            }
        }
        return files;
    }

    private static Writer begin(Path path, int size) throws IOException {
        Writer file = Files.newBufferedWriter(path);
        file.write("%%MatrixMarket matrix coordinate integer general\n" + size + " " + size + " " + EACH_ROW * size
                + "\n");
        return file;
    }
}
