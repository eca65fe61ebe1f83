package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code cycle}, {@code star} and {@code multiply}, on answers that are worked out from their definitions. */
class CycleCommandTest {
    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .with("pair", "1,3\n4,2\n")
                .with("shuffled", ",Weld,Cut\nCut,3,1\nWeld,2,4\n")
                .with("tokens", "1,0\n3,1\n")
                .with("namedTokens", ",Cut,Weld\nWeld,3,1\nCut,1,0\n")
                .with("noTokens", "1,0\n0,1\n")
                .with("gap", "1,\n1,1\n")
                .with("hours", "1:00,1:00\n1:00,1:00\n")
                .with("acyclic", "-inf,1\n-inf,-inf\n")
                .with("reducible", ",A,B,C\nA,2,1,\nB,,5,\nC,,,5\n")
                .with("hidden", "5,1\n-inf,2\n")
                .with("parallel", "From,To,Time,Tokens\nA,B,3,1\na,B,5,2\nA,B,1,\nB,A,2.5,1\n")
                .with("stuck", "From,To,Time,Tokens\nA,B,1,0\nB,C,1,0\nC,A,1,0\nA,A,1,1\n")
                .with("oneWay", "from;to;time\nSlow;Slow;9,5\nSlow;Fast;1\nFast;Fast;2\n")
                .with("thirds", "Source,Target,Duration,Pallets\n1,2,1 min,1\n2,1,0:06,2\n")
                .with("own", "After,Before,Takes,Carts\nA,B,3,1\nB,A,4,3\n")
                .with("bare", "1 2 3 1\n2 1 4 3\n")
                .with("negative", "From,To,Time,Tokens\nA,A,3,-1\n")
                .with("broken", "From,To,Time,Tokens\na,b,1,#REF!\nb,a,2,1\n")
                .with("open", "From,To,Time\nA,,3\n")
                .with("vague", "From,To,Setup time,Run time\nA,A,3,4\n")
                .with("ends", ",Source,Target\nSource,1,3\nTarget,4,2\n")
                .with("three", "source,target,w\n1,2,3\n2,3,4\n3,1,5\n")
                .with("ijk", "i,j,k\n1,2,3\n2,3,4\n3,1,5\n")
                .with("due", ",Start,Due\nStart,1,1\nDue,1,1\n")
                .with("market", "%%MatrixMarket matrix coordinate integer general\n3 3 2\n1 2 3\n2 1 4\n")
                .with("paths", "From,To,Time\nA,B,2\nB,C,3\nA,C,4\nA,B,1\n")
                .with("times", "Product,Saw,Drill\nChair,3,5\nTable,6,\n")
                .with("list", "Product,Machine,Time\nChair,Saw,3\nChair,Drill,5\n")
                .with("starts", "Machine,Start\ndrill,2\nSaw,0\n")
                .with(
                        "schedule",
                        "Line,Machine,Start time,State\nA,Saw,0,scheduled\nA,Drill,2,scheduled\nB,Sew,9,scheduled\n")
                .with("more", "Machine,Start\nDrill,2\nSaw,0\nLathe,9\n")
                .with("wrong", "Machine,Start\nLathe,2\nSaw,0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cycle ./pair                               | 0 | "mean":"7/2","meanDecimal":3.5,"cycle":[1,2],
            cycle ./pair                               | 0 | "eigenvalues":["7/2"],"eigenvectors":[["0","1/2"]]
            cycle ./shuffled                           | 0 | "mean":"7/2","meanDecimal":3.5,"cycle":[1,2],"cycleLabels":["Cut","Weld"]
            cycle ./ends                               | 0 | "mean":"7/2"
            cycle ./pair --transit ./tokens            | 0 | "mean":"7/3","meanDecimal":2.333333,
            cycle ./shuffled --transit ./namedTokens   | 0 | "mean":"7/3"
            cycle ./pair --transit ./tokens --unit min --absent 0 | 0 | "mean":"140"
            cycle ./acyclic                            | 0 | "mean":null,"meanDecimal":null,"cycle":null
            cycle ./reducible                          | 0 | "critical":[2,3],"cycleTimes":["5","5","5"],"eigenvalues":["2","5"],"eigenvectors":[["0",null,null],["-4","0","0"]]
            cycle ./reducible                          | 0 | "eigenbases":[[["0",null,null]],[["-4","0",null],[null,null,"0"]]]
            cycle ./reducible --max-eigenvectors 1     | 0 | "eigenvectors":[null,["-4","0","0"]],"eigenbases":[null,null]
            cycle ./hidden                             | 0 | "cycleTimes":["5","2"],"eigenvalues":["5"]
            cycle ./parallel                           | 0 | A → B → A takes 3.5 for 1 token.
            cycle ./parallel                           | 0 | 1 arc with nothing for the tokens was read as 0
            cycle ./oneWay                             | 0 | "cycleTimes":["19/2","2"]
            cycle ./oneWay                             | 0 | so that To waits for From, give --flow
            cycle ./oneWay --flow                      | 0 | "cycleTimes":["19/2","19/2"]
            cycle ./thirds                             | 0 | "mean":"140","meanDecimal":140,
            cycle ./thirds --flow                      | 0 | "eigenvectors":[["0","-80"]]
            cycle ./own --long After,Before,Takes --tokens Carts | 0 | "mean":"7/4"
            cycle ./own --long After,Before,Takes      | 0 | If a column holds tokens, name it with --tokens
            cycle ./bare --long 1,2,3 --tokens 4       | 0 | "mean":"7/4"
            cycle ./three                              | 0 | "mean":"4"
            cycle ./ijk                                | 0 | "mean":"5"
            cycle ./market                             | 0 | "cycleTimes":["7/2","7/2",null]
            star ./paths                               | 0 | "matrix":[[0,2,5],[null,0,3],[null,null,0]],"rows":["A","B","C"]
            star ./paths --entries --unit min          | 0 | "entries":[[1,1,0],[1,2,120],[1,3,300],[2,2,0],[2,3,180],[3,3,0]]
            star ./shuffled                            | 1 | "status":"no-solution","matrix":null,"cycle":[1,2],"cycleLabels":["Cut","Weld"]
            star ./shuffled                            | 1 | the cycle Cut → Weld → Cut has the positive length 7,
            star ./parallel                            | 1 | the tokens were left out
            multiply ./times ./starts                  | 0 | "matrix":[[7],[6]],"rows":["Chair","Table"],"columns":["Start"]
            multiply ./times ./starts --absent 0       | 0 | "matrix":[[7],[6]]
            multiply ./times ./starts --match position | 0 | "matrix":[[5],[8]]
            multiply ./times ./schedule --skip Sew     | 0 | "matrix":[[7],[6]]
            multiply ./list ./more                     | 0 | "matrix":[[7]]
            multiply ./list ./more                     | 0 | without a part in the product: \\"Lathe\\"
            multiply ./paths ./paths --entries         | 0 | "entries":[[1,3,5]]
            """)
    void answers(String command, int status, String expected) {
        Shell.Result result = shell.run(command + " --json");
        assertThat(result.out()).as(result.err()).contains(expected);
        assertThat(result.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cycle ./stuck                         | stuck has a deadlock: the cycle A → B → C → A holds no token
            cycle ./stuck --flow                  | the cycle A → B → C → A holds no token
            cycle ./pair --transit ./noTokens     | the cycle 1 → 2 → 1 holds no token
            cycle ./pair --transit ./gap          | gap, row 1, column 2: pair has an arc here
            cycle ./pair --transit ./hours        | hours holds lengths of time
            cycle ./pair --transit ./reducible    | pair has 2 rows but reducible has 3 rows
            cycle ./parallel --transit ./tokens   | gives them again
            cycle ./parallel --missing error      | line 4, column 4: "" is no number of tokens
            cycle ./negative                      | "-1" is no number of tokens
            cycle ./broken                        | line 2, column 4: "#REF!" is a spreadsheet
            cycle ./open                          | the "To" is missing
            cycle ./vague                         | each of "Setup time", "Run time" can be the time
            cycle ./parallel --tokens Carts       | no column "Carts"
            cycle ./pair --tokens 2               | no table of arcs
            cycle ./starts                        | it must be square, or a table of arcs
            cycle ./due                           | the column "Due" was left out
            cycle ./pair --max-eigenvectors -1    | cannot be negative
            multiply ./times ./wrong              | "Drill" is only in
            multiply ./times ./more               | "Lathe" is only in
            multiply ./pair ./reducible           | pair has 2 columns but reducible has 3 rows
            """)
    void refusals(String command, String expected) {
        Shell.Result result = shell.run(command);
        assertThat(result.err()).contains(expected);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void writtenMatricesAreReadAgain() throws IOException {
        for (String form : new String[] {"", " --entries"}) {
            shell.run("star ./paths --out ./out" + form);
            assertThat(shell.run("star ./out/matrix.csv --json").out())
                    .contains("\"matrix\":[[0,2,5],[null,0,3],[null,null,0]],\"rows\":[\"A\",\"B\",\"C\"]");
        }
        assertThat(shell.run("cycle ./thirds --out ./out --plot ./out/cycle.svg")
                        .status())
                .isZero();
        assertThat(shell.read("out/cycle.csv")).isEqualTo("Step,From,To,Time,Tokens\n1,1,2,0:01,1\n2,2,1,0:06,2\n");
        assertThat(shell.read("out/cycle.svg")).contains("Cycle time 2 minutes 20 seconds");
    }

    /** Row i has a loop of length −i and leads to the next, so a dense table would have 4 · 10¹⁰ cells. */
    @Test
    void aLongTableStaysSparseAndWhatIsDenseIsRefused() throws IOException {
        int n = 200_000;
        shell.with(
                "chain",
                IntStream.rangeClosed(1, n)
                        .mapToObj(i -> i + "," + i + "," + -i + "\n" + (i < n ? i + "," + (i + 1) + ",0\n" : ""))
                        .collect(Collectors.joining("", "From,To,Time\n", "")));

        assertThat(shell.run("cycle ./chain --flow --json").out())
                .contains("\"mean\":\"-1\"", "raise --max-eigenvectors");
        assertThat(shell.run("star ./chain").err()).contains("The star of chain is dense", "200000 × 200000");
        assertThat(shell.run("multiply ./chain ./chain").err()).contains("give --entries");
        assertThat(shell.run("multiply ./chain ./chain --entries --json").out())
                .contains("\"entries\":[[1,1,-2],[1,2,-1],[1,3,0],[2,2,-4],");
    }
}
