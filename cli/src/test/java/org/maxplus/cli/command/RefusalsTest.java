package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve ./a ./typo                          | typo, row 2, column 2: "4x" is not a number
            solve ./a ./typo --out ./new/deep --trace ./old --plot ./p.svg | typo, row 2, column 2
            solve ./absent ./typo                     | absent: no such file
            solve ./a ./short                         | a has 2 rows but short has 1 row
            solve ./a ./gap --missing error           | gap, row 1, column 2: the value is missing
            solve ./a                                 | Missing required parameter: 'B'
            solve ./a ./a --neerest                   | Did you mean --nearest?
            solve ./a ./a --method fast               | --method
            solve ./a ./a --start theorm              | not one of theorem
            solve ./a ./a --max-iterations 0          | at least 1
            solve ./a ./a --c ./short                 | add --same-variables
            solve ./a ./a --same-variables --explain  | not for --same-variables
            solve ./a ./a --inequality                | add --same-variables
            solutions ./a ./a --d ./short             | add --same-variables
            solutions ./a ./a --max-generators 0      | at least 1
            solve ./a ./a --plot ./p.png              | must end in .svg or .html
            solve ./a ./a --trace ./a                 | a is one of the inputs
            solve ./a ./a --out ./old                 | old is a file, not a folder
            solve ./a ./a --out ./o --trace ./o/summary.csv | named for two outputs
            solve ./a ./a --trace ./.                 | it is a folder
            start ./a --decimals 16                   | from 0 to 15
            start ./a --encoding klingon              | "klingon" is not an encoding
            start ./a --delimiter comma               | one character, tab or space
            bound ./gap                               | gap, row 1, column 2
            experiment --vectors 0                    | number of vectors must be from 1
            """)
    void oneMessageAndNothingWritten(String command, String cause, @TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder)
                .with("a", "1,2\n3,4\n")
                .with("typo", "1,2\n3,4x\n")
                .with("gap", "1,?\n3,4\n")
                .with("short", "1,2\n")
                .with("old", "kept");

        Shell.Result result = shell.run(command);

        assertThat(result.err()).startsWith("maxplus: ").contains(cause).hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(shell.files()).containsExactlyInAnyOrder("a", "typo", "gap", "short", "old");
        assertThat(shell.read("old")).isEqualTo("kept");
    }
}
