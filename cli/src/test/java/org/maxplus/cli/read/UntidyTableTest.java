package org.maxplus.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.cli.read.SampleFiles.file;
import static org.maxplus.cli.read.SampleFiles.read;
import static org.maxplus.cli.read.SampleFiles.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxplus.tables.input.InputException;

class UntidyTableTest {
    /** For a longer run, give Maven -Dtables=100000. */
    private static final int TABLES = Integer.getInteger("tables", 3000);

    @Test
    void aTableReadsBackEqualOrIsRefused(@TempDir Path folder) throws IOException {
        Random seeds = new Random(11);
        List<String> misread = new ArrayList<>();
        int refused = 0;
        for (int i = 0; i < TABLES; i++) {
            UntidyTable table = new UntidyTable(seeds.nextLong());
            String text = table.text();
            try {
                String found = show(read(file(folder, text), table.flags()));
                if (!found.equals(table.expected())) {
                    misread.add(text + "\nwas read as " + found + "\nand not as " + table.expected());
                }
            } catch (InputException e) {
                refused++;
            }
        }
        System.out.println(refused + " of " + TABLES + " tables were refused.");
        assertThat(misread).isEmpty();
        assertThat(refused).isLessThan(TABLES / 50);
    }
}
