package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .with("example", "1,3,5\n2,-1,4\n-9,4,6\n")
                .with("x", "1,2,1\n")
                .with("creepA", "0,-1000\n0,-1000\n-1000,0\n")
                .with("creepB", "0,-1000\n-1,-1000\n-1000,0\n")
                .with("idle", "1,-inf\n2,-inf\n")
                .with("00", "0\n0\n")
                .with("01", "0\n1\n")
                .with("06", "0\n6\n")
                .with("sets", "5,0\n6,9\n")
                .with("tiny", "0.000000001,0\n")
                .with("huge", "1e15" + ",-1e15".repeat(5000) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start ./example                       | 0 | {"x":[15,5,0],
            start ./tiny                          | 0 | {"x":[0,0.000000001],
            start ./tiny --decimals 2             | 0 | {"x":[0,0],
            start ./sets --differences            | 0 | "differences":[[0,3],[5,0]]
            start ./sets --header                 | 0 | {"x":[3,0],"start":"theorem","machines":["5","0"]
            start ./sets --labels --no-header     | 0 | {"x":[0],
            bound ./example                       | 0 | "spread":13,"bound":28,"theoremBound":32,"lemmaHolds":false
            bound ./example --start ./x --least   | 0 | "bound":32,"theoremBound":32,"lemmaHolds":false,"leastBound":18
            bound ./example --start optimal       | 0 | "spread":8,"bound":18
            bound ./huge --start zero             | 0 | "bound":10000000000000005000,
            solve ./idle ./01 --start zero        | 0 | {"status":"solved","x":[0,"free"],"y":[1],"completion":[1,2],
            solve ./idle ./01                     | 0 | "startedFrom":"B"
            solve ./00 ./01                       | 1 | {"status":"no-solution","x":[null],"y":[null],
            solve ./00 ./06 --nearest             | 1 | "x":[3],"y":[0],"completion":[3,6]
            solve ./00 ./06 --nearest --explain   | 1 | "tolerance":3,"gaps":[3,-3],"conflict":[1,2]
            solve ./00 ./00 --nearest --explain   | 0 | "tolerance":0,"gaps":[0,0],"conflict":[]
            solve ./00 ./00 --timing              | 0 | "solveMillis":
            solve ./creepA ./creepB               | 0 | "plainCount":false
            solve ./creepA ./creepB --method alternating | 0 | "iterations":1001,"bound":1001,"plainCount":true
            solve ./creepA ./creepB --max-iterations 5   | 3 | {"status":"undecided"
            solve ./00 ./01 --same-variables             | 1 | {"status":"no-solution"
            solve ./00 ./01 --same-variables --c ./06 --d ./06 | 0 | {"status":"solved","x":[0]
            solve ./00 ./01 --same-variables --inequality      | 0 | "gaps":[0,-1]
            solve ./01 ./00 --same-variables --inequality      | 1 | {"status":"no-solution"
            solve ./00 ./01 --same-variables --inequality --c ./06 | 0 | {"status":"solved","x":[5]
            solutions ./idle ./01                 | 0 | {"status":"complete","count":2,"generators":[[null,0,null],[-1,null,0]],"machinesA"
            solutions ./00 ./01                   | 0 | {"status":"complete","count":0,"generators":[],
            solutions ./idle ./01 --max-generators 1 | 3 | {"status":"undecided","count":null,"generators":null,
            solutions ./00 ./01 --same-variables --inequality --c ./06 | 0 | "count":1,"generators":[[0]],"points":[[5]]
            one-sided ./01 ./06                   | 1 | {"status":"no-solution","x":[0],"unique":false,"unmet":[2]
            one-sided ./01 ./sets                 | 1 | "x":[[5,0]],"unique":false,"unmet":[2],"sets":[{"name":"1","status":"solved"
            experiment --range 0 --matrices 3     | 0 | {"matrices":3,"atLeastHalf":0,"moreThanHalf":0,"best":0,"secondBest":0,
            """)
    void json(String command, int status, String part) {
        Shell.Result result = shell.run(command + " --json");
        assertThat(result.out()).contains(part).hasLineCount(1);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void theSeedDecidesTheRandomStart() {
        String command = "start ./creepA --start random --seed ";
        assertThat(shell.run(command + 5)).isEqualTo(shell.run(command + 5));
        assertThat(shell.run(command + "5 --json")).isNotEqualTo(shell.run(command + "6 --json"));
    }

    @Test
    void warningsGoToStandardErrorAndIntoTheJson() throws IOException {
        Shell.Result result = shell.with("third", "0.3333333333333333,1\n").run("start ./third --json");
        assertThat(result.err()).startsWith("maxplus: warning: Values were rounded");
        assertThat(result.out()).contains("[0.666666667,0]", "\"warnings\":[\"Values were rounded");
    }

    @Test
    void labelsStayText() throws IOException {
        shell.with("a", "\"<b>say \"\"hi\"\"\",other\n1,2\n");
        assertThat(shell.run("start ./a --json").out()).contains("\"<b>say \\\"hi\\\"\"");
        assertThat(shell.run("solve ./a ./a --plot ./p.html").status()).isZero();
        assertThat(shell.read("p.html")).contains("&lt;b&gt;").doesNotContain("<b>");
    }
}
