package org.maxplus.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.cli.read.SampleFiles.file;
import static org.maxplus.cli.read.SampleFiles.read;
import static org.maxplus.cli.read.SampleFiles.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxplus.tables.input.InputException;

/** Random tables in random styles. Small ones give the least to go by. */
class SavedTableTest {
    private static final int TRIES = 1500;

    private final Random seeds = new Random(1);

    @TempDir
    Path folder;

    @Test
    void aTableReadsBackInEveryStyle() throws IOException {
        for (int i = 0; i < TRIES; i++) {
            SavedTable table = new SavedTable(seeds.nextLong(), 5, 5);
            String text = table.text();
            assertThat(show(read(file(folder, text), ""))).as(text).isEqualTo(table.expected());
        }
    }

    @Test
    void aTypoInAnyCellIsRefused() throws IOException {
        for (int i = 0; i < TRIES; i++) {
            String text = new SavedTable(seeds.nextLong(), 5, 5).textWithTypo();
            Path path = file(folder, text);
            assertThatThrownBy(() -> read(path, ""), text).isInstanceOf(InputException.class);
        }
    }

    @Test
    void largeTablesAreReadSideBySide() throws Exception {
        List<String> expected = new ArrayList<>();
        List<Callable<String>> reads = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            SavedTable table = new SavedTable(seeds.nextLong(), 300, 300);
            Path path = Files.writeString(folder.resolve(i + ".csv"), table.text());
            expected.add(table.expected());
            reads.add(() -> show(read(path, "")));
        }
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<Future<String>> results = threads.invokeAll(reads);
            for (int i = 0; i < results.size(); i++) {
                assertThat(results.get(i).get()).isEqualTo(expected.get(i));
            }
        } finally {
            threads.shutdown();
        }
    }
}
