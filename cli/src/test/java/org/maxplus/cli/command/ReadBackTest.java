package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of {@code --out} as inputs. The lines a and b have the schedule x = (2, 4), y = (5, 1), done at 9 and 8. */
class ReadBackTest {
    private static Shell shell;

    @BeforeAll
    static void writeResults(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .with("a", "Product,Saw,Drill\nChair,3,5\nTable,6,2\n")
                .with("b", "Product,Sew,Stuff\nChair,4,1\nTable,2,7\n")
                .with("twin", "Product,Saw,Drill\nChair,4,1\nTable,2,7\n")
                .with("bareA", "3 5\n6 2\n")
                .with("bareB", "4 1\n2 7\n")
                .with("idle", "Product,Saw,Drill,Lathe\nChair,3,5,-inf\nTable,6,2,-inf\n")
                .with("chair", "Product,Saw,Drill\nChair,3,5\n")
                .with("never", "Product,Sew\nChair,11\nTable,1\n")
                .with("other", "Product,Saw,Mill\nChair,3,5\nTable,6,2\n")
                .with("due", "Product,Early,Late\nChair,9,19\nTable,8,30\n")
                .with("loop", "Step,a,b\na,1,3\nb,4,2\n")
                .with("sorted", "Line,Machine,Start time,Cost\nB,Drill,1,7\nA,Saw,2,7\nA,Drill,4,7\nB,Saw,5,7\n")
                .with("own", "Product,Completion,Shipping\nChair,9,19\nTable,8,30\n")
                .with("pivot", "Product,Saw+Sum(Time),Drill+Sum(Time)\nChair,3,3\nTable,6,6\n")
                .with("both", "Product,Min(Time)+Saw,Max(Time)+Saw\nChair,3,4\nTable,6,7\n");
        for (String command : new String[] {
            "solve ./a ./b --out ./s",
            "solve ./a ./b --out ./s.xlsx",
            "solve ./a ./twin --out ./t",
            "solve ./bareA ./bareB --out ./bare",
            "solve ./idle ./b --start zero --out ./i",
            "solve ./a ./never --out ./n",
            "one-sided ./a ./due --out ./o",
            "plan ./a ./b --out ./p",
            "plan ./a ./b --unit min --start-at 08:00 --out ./clock",
            "plan ./a ./b --unit min --start-at 2026-03-02T08:00 --out ./d",
            "plan ./a ./b --unit min --start-at 2026-03-02T08:00 --out ./d.xlsx",
            "solutions ./a ./b --out ./g",
            "cycle ./loop --out ./c",
            "multiply ./a ./s/solution.csv --out ./w",
            "multiply ./a ./s/solution.csv --entries --out ./e"
        }) {
            assertThat(shell.run(command).status()).as(command).isLessThan(2);
        }
    }

    /** Stuffing the table takes 7, so no plan ends sooner; x = (1, 2) and y = (3, 0) have all four halves done then. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve ./a ./b --start ./s/solution.csv                 | "x":[2,4],"y":[5,1]      |
            solve ./a ./b --start ./s.xlsx --missing error         | "x":[2,4],"y":[5,1]      |
            solve ./b ./a --start ./s/solution.csv                 | "x":[5,1],"y":[2,4]      |
            solve ./a ./twin --start ./t/solution.csv              | "x":[2,4],"y":[5,1]      |
            solve ./bareA ./bareB --start ./bare/solution.csv      | "x":[2,4],"y":[5,1]      |
            solve ./a ./twin --start ./sorted                      | "x":[2,4],"y":[5,1]      | "Cost" was left out
            solve ./idle ./b --start ./i/solution.csv              | "status":"solved"        | begin with the earliest
            solve ./a ./b --start ./g/generators.csv               | "status":"solved"        | "g1", was taken
            solve ./a ./b --start ./g/generators.csv --skip g1     | "completion":[5,6]       | begin with the earliest
            multiply ./b ./s/solution.csv                          | "matrix":[[9],[8]]       |
            multiply ./b ./p/machines.csv                          | "matrix":[[7],[7]]       |
            multiply ./a ./t/solution.csv                          | "matrix":[[9],[8]]       | line "A" was taken
            multiply ./idle ./s/solution.csv                       | "matrix":[[9],[8]]       | no row for "Lathe"
            multiply ./a ./o/solution.csv                          | "matrix":[[9,19],[8,22]] |
            multiply ./a ./clock/machines.csv --unit min           | [[29220],[29220]]        |
            multiply ./a ./d/machines.csv --unit min               | [[29220],[29220]]        | beginning of 2026-03-02
            multiply ./b ./d.xlsx --unit min                       | [[29220],[29220]]        | beginning of 2026-03-02
            multiply ./loop ./c/eigenvectors.csv                   | "matrix":[[3.5],[4]]     |
            multiply ./pivot ./s/solution.csv                      | "matrix":[[7],[10]]      |
            start ./both                                           | "x":                     | may be the same one
            one-sided ./b ./s/products.csv                         | "x":[5,1]                |
            one-sided ./chair ./s/products.csv                     | "x":[6,4]                |
            one-sided ./b ./w/matrix.csv                           | "x":[5,1]                |
            one-sided ./b ./e/matrix.csv                           | "x":[5,1]                |
            one-sided ./a ./o/products.csv                         | "x":[16,14]              | "Deadline" was left out
            one-sided ./a ./own                                    | "x":[16,14]              |
            plan ./a ./b --products ./s/products.csv --just-in-time | "x":[2,4],"y":[5,1]     |
            plan ./a ./b --machines ./p/machines.csv               | "x":[1,2],"y":[3,0]      | "Start time" was left out
            """)
    void aResultIsAnInput(String command, String answer, String warning) {
        Shell.Result result = shell.run(command + " --json");

        assertThat(result.out()).as(result.err()).contains(answer);
        if (warning == null) {
            assertThat(result.out()).contains("\"warnings\":[]");
        } else {
            assertThat(result.out().replace("\\\"", "\"")).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve ./a ./b --start ./n/solution.csv              | found no solution
            multiply ./a ./n/solution.csv                       | found no solution
            multiply ./other ./s/solution.csv --match label     | "Mill" is only in
            plan ./a ./b --machines ./s/solution.csv            | rename it to Earliest or Latest
            plan ./a ./b --products ./s/solution.csv            | is a result, and has no limits
            solve ./a ./a --same-variables --c ./o/products.csv | is a single row or column
            """)
    void aResultThatDoesNotFitIsRefused(String command, String message) {
        Shell.Result result = shell.run(command);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
