package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyday files that invite a wrong answer, through the whole command. In a file, "¶" ends a line. */
class EverydayFilesTest {
    @TempDir
    Path folder;

    /** Each holds the times 3 5 / 6 2, whose start by Theorem 4.1 is (2, 4). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Product,Machine 1,Machine 2¶Order 1,3,5¶Order 2,6,2 |
            %%MatrixMarket matrix coordinate integer general¶2 2 4¶1 1 3¶1 2 5¶2 1 6¶2 2 2 |
            job,machine,time¶1,1,3¶1,2,5¶2,1,6¶2,2,2 |
            Order no.,Saw,Drill¶1001,3,5¶1007,6,2 | Order no.
            Product,Order no.,Saw,Drill¶Chair,1001,3,5¶Table,1007,6,2 | Order no.
            Product,Saw,Drill,due_date¶Chair,3,5,40¶Table,6,2,50 | due_date
            Product,Saw,Drill¶Chair,3,5¶Table,6,2¶Total,9,7 | Total
            """)
    void onlyTheTimesAreRead(String file, String warning) throws IOException {
        Shell.Result result = shell(file).run("start ./a.csv --json");

        assertThat(result.out().replaceAll("\\s", "")).contains("\"x\":[2,4]");
        if (warning == null) {
            assertThat(result.err()).isEmpty();
        } else {
            assertThat(result.err()).contains(warning);
        }
    }

    @Test
    void labelsThatEndInDigitsAreNotSplitAtTheirSpaces() throws IOException {
        Shell.Result result = shell("Product,Machine 1¶Order 1,10¶Order 2,20").run("start ./a.csv");

        assertThat(result.out()).contains("2 × 1; separated by commas", "Machine 1");
    }

    @Test
    void labelsMatchInAnyLetterCase() throws IOException {
        Shell shell = shell("Product,Saw¶Frame,3¶Fork,7").with("b.csv", "Product,Sew\nfork,8\nframe,4");

        assertThat(shell.run("solve ./a.csv ./b.csv").status()).isZero();
        assertThat(shell.run("solve ./a.csv ./b.csv --match position").status()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30,45¶25,10¶Deadlines¶1,90,0¶2,95,0 | line
            Frame,3¶Fork,2¶Product,Due,Rank¶Frame,90,1¶Fork,95,2 | one table
            5¶####¶7 | too narrow
            Product,Saw¶Frame,3¶¶"Fork,2¶Seat,3 | line 4: a quote
            """)
    void nothingIsSkippedUnseen(String file, String cause) throws IOException {
        Shell.Result result = shell(file).run("start ./a.csv");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("a.csv", cause);
    }

    @Test
    void aSlipInOneLineOfALongTableIsWarnedOf() throws IOException {
        Shell.Result result = shell("Line,Product,Machine,Time¶A,Fork,Saw,3¶B,Fork,Sew,4¶A,Frame,Saw,3¶B,Frame.,Sew,4")
                .run("plan ./a.csv");

        assertThat(result.err())
                .containsOnlyOnce("\"Frame\", \"Frame.\" have rows on only one")
                .doesNotContain("Fork");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-02 14:30", "02.03.2026 14:30", "2 Mar 2026 2:30 pm", "02-MARCH-2026 14:30"})
    void aDueDateMayBeWrittenInAnyWayThatHasOneReading(String due) throws IOException {
        Shell shell = shell("Product,Saw,Due¶Fork,0:30," + due).with("b.csv", "Product,Sew\nFork,0:20");

        assertThat(shell.run("plan ./a.csv ./b.csv --start-at 2026-03-02T08:00").out())
                .contains("2026-03-02 14:30");
    }

    private Shell shell(String file) throws IOException {
        return new Shell(folder).with("a.csv", file.replace('¶', '\n'));
    }
}
