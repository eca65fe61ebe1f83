package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On line A the chair is done from 3 before to 3 after the table, and on line B always 10 after it. So their two waits
 * add up to at least 7.
 */
class PlanCommandTest {
    private Shell shell;

    @BeforeEach
    void writeLines(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .with("a", "Product,Saw,Drill\nChair,3,5\nTable,6,2\n")
                .with("b", "Product,Sew\nChair,11\nTable,1\n");
    }

    /** In a table of limits, "/" ends a line. */
    private Shell.Result plan(String flags, String products, String machines) throws IOException {
        String command = "plan ./a ./b" + (flags == null ? "" : " " + flags);
        if (products != null) {
            shell.with("p", products.replace('/', '\n'));
            command += " --products ./p";
        }
        if (machines != null) {
            shell.with("m", machines.replace('/', '\n'));
            command += " --machines ./m";
        }
        return shell.run(command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json                |                                |                          | "x":[0,4],"y":[1],"gaps":[-3,4],"tolerance":4,"lateness":0,"finish":12
            --json --decimals 1   |                                |                          | "x":[0,4],"y":[1.5],"gaps":[-3.5,3.5],"tolerance":3.5
            --json --start-at 100 |                                |                          | "x":[100,104],"y":[101]
            --json                | Product,Due/chair,10           |                          | "tolerance":4,"lateness":2,"finish":12
            --json --tolerance 5  | Product,Due/Chair,11           |                          | "y":[0],"gaps":[-2,5],"tolerance":0,"lateness":0,"finish":11
            --json --just-in-time | Due,Product/30,Table/30,Chair  |                          | "x":[18,22],"y":[19]
            --json                | Item,Tolerance/Table,/Chair,0  |                          | "gaps":[0,7],"tolerance":7
            --json                | Piece,Max gap/Table,0          |                          | "gaps":[-7,0],"tolerance":7
            --json                |                                | Machine,Earliest/Sew,20  | "x":[19,23],"y":[20]
            --json                |                                | Line,Machine,Latest/B,Sew,0 | "y":[0],"gaps":[-2,5],"tolerance":5
            --json                | Product,Due/                   | Line,Machine,Earliest/   | "x":[0,4],"y":[1]
            --json --skip Colour  | Item,Colour,Max wait/Chair,red,0 |                        | "gaps":[0,7]
            """)
    void limitsShapeThePlan(String flags, String products, String machines, String json) throws IOException {
        Shell.Result result = plan(flags, products, machines);
        assertThat(result.out())
                .as(result.err())
                .startsWith("{\"status\":\"planned\"")
                .contains(json);
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                          |                      | Every pair finishes within 4.                                | 2 of 2 pairs wait, for 7 in all.
                          | Product,Due/Chair,12 | Every pair finishes within 4, and nothing is late.           | done at 12.
                          | Product,Due/Chair,11 | Every pair finishes within 4, but 1 product is late, by 1.   | nothing need be late.
                          | Product,Due/Chair,9  | Every pair finishes within 4, but 1 product is late, by 3.   | longer, the lateness can fall to 2.
            --tolerance 9 | Product,Due/Chair,9  | Every pair finishes within 5, but 1 product is late, by 2.   | a product would be that late.
            """)
    void theFirstLineIsTheOutcome(String flags, String products, String first, String later) throws IOException {
        assertThat(plan(flags, products, null).out()).startsWith(first + "\n").contains(later);
    }

    @Test
    void aTightToleranceIsToldTheLeastThatWorks() throws IOException {
        Shell.Result result = plan("--tolerance 2", null, null);

        assertThat(result.status()).isOne();
        assertThat(result.out())
                .startsWith("There is no plan: 2 limits")
                .contains("\"Chair\" may wait at most 2 (the tolerance for all products): allow 5.")
                .contains("raise the tolerance for all products to 4,");
    }

    /** The saw cannot finish the table before 6, and sewing that starts by 0 is done with it by 1. */
    @Test
    void aConflictNamesEachWayOut() throws IOException {
        String products = "Product,Min gap,Max gap/Table,,3/Chair,-50,50";
        String machines = "Machine,Latest/Sew,0/Drill,90";

        assertThat(plan("--out ./o", products, machines).out())
                .contains(
                        "\"Sew\" on line B must start by 0: allow a start at 2.",
                        "\"Table\" must have a gap (done on A minus done on B) of at most 3: allow a gap of 5.",
                        "Or let \"Saw\" on line A start at -2, before the plan's start at 0.");
        assertThat(shell.read("o/products.csv")).contains("Chair,,,,,,,,false,\nTable,,,,,,,,true,2\n");
        assertThat(shell.read("o/machines.csv")).contains("A,Drill,,,,0,90,false,\nB,Sew,,,,0,0,true,2\n");
        assertThat(plan("--json", products, machines).out())
                .startsWith(
                        "{\"status\":\"no-solution\",\"conflict\":{\"products\":[2],\"machinesA\":[],\"machinesB\":[1]}");
    }

    /** The conflict is that of the chair and the table, after 30,000 products that have machines of their own. */
    @Test
    void aLargeSparseShopIsStillToldTheAmounts() throws IOException {
        StringBuilder rows = new StringBuilder("Line,Product,Machine,Time\n");
        for (int i = 0; i < 30_000; i++) {
            rows.append("A,P" + i + ",M" + i / 5 + ",7\nB,P" + i + ",N" + i / 5 + ",9\n");
        }
        shell.with(
                "long",
                rows
                        + "A,Chair,Saw,3\nA,Chair,Drill,5\nA,Table,Saw,6\nA,Table,Drill,2\nB,Chair,Sew,11\nB,Table,Sew,1\n");
        shell.with("p", "Product,Max gap\nTable,3\n").with("m", "Machine,Latest\nSew,0\n");

        assertThat(shell.run("plan ./long --products ./p --machines ./m").out())
                .contains(
                        "must start by 0: allow a start at 2.",
                        "at most 3: allow a gap of 5.",
                        "let \"Saw\" on line A start at -2");
        assertThat(shell.run("plan ./long").out())
                .startsWith("Every pair finishes within 4.\n")
                .endsWith("\nEvery pair finishes within 4.\n");
    }

    @Test
    void aLatestStartBeforeThePlansStartIsAConflict() throws IOException {
        assertThat(plan("--start-at 60", null, "Machine,Latest/Saw,45").out())
                .contains(
                        "one limit cannot be kept",
                        "must start by 45: allow a start at 60.",
                        "start at 45, before the plan's start at 60");
    }

    @Test
    void theTablesHoldStartsEndsWaitsAndLateness() throws IOException {
        plan("--out ./o", "Product,Due/Chair,10/Table,10", null);

        assertThat(shell.read("o/machines.csv")).isEqualTo("""
                Line,Machine,Start time,End time,State,Earliest,Latest,In conflict,Relax by
                A,Saw,0,6,scheduled,0,,false,
                A,Drill,4,9,scheduled,0,,false,
                B,Sew,1,12,scheduled,0,,false,
                """);
        assertThat(shell.read("o/products.csv")).isEqualTo("""
                Product,Done on A,Done on B,Wait,Due,Lateness,Deciding on A,Deciding on B,In conflict,Relax by
                Chair,9,12,3,10,2,Drill,Sew,false,
                Table,6,2,4,10,0,"Saw, Drill",Sew,false,
                """);
        assertThat(shell.read("o/summary.csv")).startsWith("""
                Status,Longest wait,Total wait,Tolerance,Lateness,Late products,Finish,Message
                planned,4,7,4,2,1,12,""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                           | Product,Due/Sofa,9                 |  | line 2 | no product "Sofa"
                           | Product,Dew/Chair,9                |  | line 1 | "Dew" is not a heading
                           | Product,Latest/Chair,9             |  | line 1 | "Latest" is not a heading
                           | Product,Due/Chair,soon             |  | line 2 | "soon"
                           | Product,Due/Table,8/,9             |  | line 3 | name is missing
                           | Due/9                              |  | p      | needs a column Product
                           | Product,Due/Chair,9/Chair,8        |  | line 3 | 8 contradicts 9
                           | Product,Tolerance/Chair,-1         |  | line 2 | cannot be negative
                           | Product,Min gap,Max gap/Chair,5,4  |  | line 2 | min gap of "Chair", 5, is above its max gap, 4
                           | Product,Tolerance,Max gap/Chair,5,4 | | line 2 | 4 contradicts 5
            --just-in-time | Product,Due/Chair,9                |  | just in time | none for "Table"
            --tolerance=-1 |  |                                    | --tolerance | cannot be negative
            --start-at=now |  |                                    | --start-at  | "now"
                           |  | Machine,Latest/Lathe,9             | line 2 | no machine "Lathe" on either line
                           |  | Line,Machine,Latest/B,Saw,9        | line 2 | no machine "Saw" on line B
                           |  | Line,Machine,Latest/C,Saw,9        | line 2 | A or B, not "C"
                           |  | Machine,Earliest,Latest/Saw,50,40  | line 2 | "Saw" on line A, 50, is after its latest start, 40
            """)
    void badLimitsAreRefusedByCell(String flags, String products, String machines, String place, String cause)
            throws IOException {
        Shell.Result result = plan(flags, products, machines);
        assertThat(result.err()).contains(place, cause).doesNotContain("ε");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void theMostLateAreNamedFirstAndInFull() throws IOException {
        String name = "Frame ".repeat(12);
        StringBuilder rows = new StringBuilder("Product,Saw,Due\n");
        for (int late : new int[] {2, 7, 1, 4, 6, 3, 5}) {
            rows.append(name + late + ",10," + (10 - late) + "\n");
        }
        shell.with("a", rows.toString());

        assertThat(shell.run("plan ./a ./a").out().replace(name, ""))
                .contains("Most late: \"7\", \"6\", \"5\", \"4\", \"3\".");
    }

    @Test
    void aNameOnBothLinesNeedsItsLine() throws IOException {
        shell.with("b", "Product,Saw\nChair,11\nTable,1\n");
        assertThat(plan(null, null, "Machine,Earliest/Saw,20").err())
                .contains("2 machines are called \"Saw\"", "column Line");
        assertThat(plan("--json", null, "Line,Machine,Earliest/B,Saw,20").out()).contains("\"x\":[19,23],\"y\":[20]");
    }

    @Test
    void productsThatOnlyOneTableListsAreMadeOnOneLine() throws IOException {
        shell.with("b", "Product,Sew,Idle,Due\nCushion,2,,1\nchair,11,,\n");
        Shell.Result result = plan("--json", null, null);

        assertThat(result.out())
                .contains(
                        "\"y\":[0,\"free\"],\"gaps\":[0,null,null],\"tolerance\":0,\"lateness\":1,\"finish\":11",
                        "\"products\":[\"Chair\",\"Table\",\"Cushion\"]");
        assertThat(result.err()).contains("warning", "Table", "Cushion");
    }

    @Test
    void timesOfDayAndDatesGoInAndComeOut() throws IOException {
        shell.with("a", "Product,Saw,Drill\nChair,3 min,5 min\nTable,6 min,2 min\n")
                .with("b", "Product,Sew\nChair,0:11\nTable,0:01\n");

        assertThat(plan("--start-at 06:00", "Product,Due/Chair,06:15", null).out())
                .startsWith("Every pair finishes within 4 minutes, and nothing is late.")
                .contains("done at 06:12.");
        assertThat(plan("--start-at 2026-03-02T23:55 --tolerance 5min", "Product,Due/Chair,2026-03-03 00:06", null)
                        .out())
                .contains("within 5 minutes, and nothing is late.", "done at 2026-03-03 00:06.");
        assertThat(plan("--json --start-at 2026-03-02T23:55", null, null).out())
                .contains("\"x\":[0,240],\"y\":[60]", "\"unit\":\"s\"");
    }

    @Test
    void nothingSpeaksAlgebra() throws IOException {
        shell.with("a", "Product,Saw,Drill\nChair,3,5\nTable,6,\nStool,,\n");
        Shell.Result planned = plan("--plot ./plan.svg", null, null);
        String all = planned.out()
                + planned.err()
                + shell.read("plan.svg")
                + plan("--tolerance 0", null, "Machine,Latest/Saw,0/Drill,0").out()
                + shell.run("plan --help").out();

        assertThat(all)
                .contains("Every pair", "no plan", "--just-in-time")
                .doesNotContainIgnoringCase("ε", "⊗", "iteration", "theorem");
    }

    @Test
    void theOtherCommandsLeadHere() throws IOException {
        shell.with("early", "Product,Deadline\nChair,4\nTable,9\n")
                .with("late", "Product,Deadline\nChair,5\nTable,9\n");

        assertThat(shell.run("solve ./a ./b").out()).contains("use plan");
        assertThat(shell.run("solve ./a ./a").out()).doesNotContain("use plan");
        assertThat(shell.run("one-sided ./a ./early").out()).contains("use plan");
        assertThat(shell.run("one-sided ./a ./late").out()).doesNotContain("use plan");
        assertThat(shell.run("plan ./a ./a --products ./early --json").out()).contains("\"lateness\":1,");
    }

    @Test
    void theDecimalPlacesSetTheGridOfTheNearestScheduleToo() {
        assertThat(shell.run("solve ./a ./b --nearest --json").out()).contains("\"tolerance\":4,");
        assertThat(shell.run("solve ./a ./b --nearest --json --decimals 1").out())
                .contains("\"tolerance\":3.5,");
    }
}
