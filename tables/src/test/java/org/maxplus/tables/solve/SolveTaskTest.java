package org.maxplus.tables.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.tables.internal.task.Fixtures.AUTOMATIC;
import static org.maxplus.tables.internal.task.Fixtures.CANCELLED;
import static org.maxplus.tables.internal.task.Fixtures.ZERO;
import static org.maxplus.tables.internal.task.Fixtures.from;
import static org.maxplus.tables.internal.task.Fixtures.given;
import static org.maxplus.tables.internal.task.Fixtures.lines;
import static org.maxplus.tables.internal.task.Fixtures.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.internal.task.Fixtures;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.start.StartChoice;

class SolveTaskTest {
    private static final String CREEPING_A = "0 -5000; 0 -5000; -5000 0";
    private static final String CREEPING_B = "0 -5000; -1 -5000; -5000 0";

    private static SolveResult solve(String a, String b, SolveOptions options) {
        return SolveTask.twoLines(table("A", a), table("B", b), options, false, false, 0, Monitor.NONE);
    }

    private static SolveResult diagnose(String a, String b) {
        return SolveTask.twoLines(table("A", a), table("B", b), from(ZERO), true, true, 0, Monitor.NONE);
    }

    @Test
    void rowsAndTheStartAreMatchedByLabel() {
        SolveResult result = solve("M N | p: 1 ?; q: ? 2", "K L | q: ? 0.5; p: 4 ?", from(given("N: 20; M: 10")));

        assertThat(lines(result.solutionTable()))
                .containsExactly("A|M|10|scheduled", "A|N|20|scheduled", "B|K|7|scheduled", "B|L|21.5|scheduled");
        assertThat(lines(result.productTable())).containsExactly("p|11|M|K|0|-", "q|22|N|L|0|-");
        assertThat(lines(result.summaryTable()).get(0)).startsWith("solved|1|true|given|4|1|Solved");
    }

    @Test
    void aStartMayBeARow() {
        SolveResult result = solve("M N | 1 ?; ? 2", "0 ?; ? 0", from(given("N M | 20 10")));
        assertThat(lines(result.productTable())).containsExactly("1|11|M|1|0|-", "2|22|N|2|0|-");
    }

    @Test
    void machinesThatAreOffAndFreeAreToldApart() {
        SolveResult result = solve("0 ? ?; 0 ? ?; ? 0 ?", "0 ?; 1 ?; ? 2", from(AUTOMATIC));

        assertThat(lines(result.solutionTable()))
                .containsExactly("A|1|-|off", "A|2|0|scheduled", "A|3|-|free", "B|1|-|off", "B|2|-2|scheduled");
        assertThat(result.message()).contains("1 of the 3 can finish together", "the zero start");
        assertThat(result.bound()).isNull();
    }

    @Test
    void noSolutionKeepsTheColumnsAndEmptiesTheSolution() {
        SolveResult result = solve("0; 0", "0; 1", from(AUTOMATIC));

        assertThat(result.tables())
                .extracting(ResultTable::columns)
                .containsExactly(
                        SolveTables.SOLUTION.columns(), SolveTables.PRODUCTS.columns(), SolveTables.SUMMARY.columns());
        assertThat(result.solutionTable().rows()).isEmpty();
        assertThat(lines(result.productTable())).containsExactly("1|-|-|-|-|-", "2|-|-|-|-|-");
    }

    @Test
    void theConflictAndTheNearestScheduleAreMarked() {
        // p needs y = x and q needs y = x - 6, so the best is halfway; r has a machine of its own on each line.
        SolveResult result = diagnose("p: 0 ?; r: ? 0; q: 0 ?", "p: 0 ?; r: ? 0; q: 6 ?");

        assertThat(result.status()).isEqualTo(Status.PARTIAL);
        assertThat(result.message()).contains("\"p\", \"q\" cannot be synchronised", "within 3");
        List<String> products = lines(result.productTable());
        assertThat(products.get(0)).endsWith("|3|true");
        assertThat(products.get(1)).endsWith("|false");
        assertThat(products.get(2)).endsWith("|-3|true");
        assertThat(((ScheduleChart) result.chart()).products())
                .extracting(ProductRow::inConflict)
                .containsExactly(true, false, true);
    }

    @Test
    void aSolvedSystemHasNoConflictAndNeedsNoTolerance() {
        assertThat(diagnose("1; 2", "3; 4").diagnosis()).isEqualTo(new Diagnosis(List.of(), MaxPlus.UNIT));
    }

    @Test
    void theChartSaysWhichLineDoesNotMakeAProduct() {
        assertThat(diagnose("p: 1; q: 2; r: ?", "p: 3; q: ?; r: 4").chart().toSvg())
                .containsSubsequence(
                        ">p<", ">no schedule<", ">q<", "not made on Line B<", ">r<", "not made on Line A<");
    }

    @Test
    void aProductWithoutAMachineHasNoNearestSchedule() {
        assertThat(diagnose("p: 1; q: 2", "p: 3; q: ?").message())
                .contains("Product \"q\" has no machine", "no nearest schedule");
    }

    @Test
    void theTheoremsStartNamesAnEpsilonCell() {
        assertThatThrownBy(() -> solve("1 2; 3 ?", "? 1; 1 1", from(StartChoice.of(StartChoice.StartKind.THEOREM))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("A, row 2, column 2")
                .hasMessageContaining("B has ε too");
    }

    @Test
    void aStartMustBeOneFiniteVector() {
        assertThatThrownBy(() -> solve("1 2", "1", from(given("0; ?")))).hasMessageContaining("X, row 2, column 1");
        assertThatThrownBy(() -> solve("1 2", "1", from(given("0 0; 0 0")))).hasMessageContaining("single row or");
        assertThatThrownBy(() -> solve("1 2", "1", from(given("0 0 0")))).hasMessageContaining("X has 3 machines");
    }

    @Test
    void theTraceHoldsTheStartAndEveryIterate() {
        List<String> trace = new ArrayList<>();
        SolveOptions options = new SolveOptions(
                ZERO,
                false,
                OptionalLong.of(1),
                OptionalInt.empty(),
                false,
                times -> row -> trace.add(Fixtures.line(row)));
        solve("0; 0", "0; 1", options);
        assertThat(trace).containsExactly("0|A|1|0|scheduled|-", "1|A|1|-1|scheduled|1", "1|B|1|-1|scheduled|1");
    }

    @Test
    void aLongRunIsThinnedForTheChartAndKeepsItsEnds() {
        SolveOptions plain = new SolveOptions(AUTOMATIC, false, OptionalLong.empty(), OptionalInt.empty(), true, null);
        List<GapPoint> points =
                ((ScheduleChart) solve(CREEPING_A, CREEPING_B, plain).chart()).convergence();

        assertThat(points).hasSizeBetween(300, 600).endsWith(new GapPoint(5001, BigDecimal.ZERO));
        assertThat(points).extracting(GapPoint::iteration).startsWith(1L).isSorted();
    }

    @Test
    void aShortcutIsOwnedUpTo() {
        assertThat(solve(CREEPING_A, CREEPING_B, from(AUTOMATIC)).message()).contains("not the plain method's count");
    }

    @Test
    void aLongListOfTiedMachinesIsCutShort() {
        String tied = IntStream.range(0, 25).mapToObj(j -> "1").collect(Collectors.joining(" "));
        assertThat(solve(tied, "1", from(ZERO)).schedule().a().deciding(0)).endsWith("19, 20 and 5 more");
    }

    @Test
    void timesThatOutgrowExactArithmeticNameTheLargestCells() {
        // Each machine must start 2·10¹⁵ before the one above, 600 times over.
        int n = 600;
        StringBuilder a = new StringBuilder();
        StringBuilder b = new StringBuilder();
        for (int i = 0; i < n; i++) {
            a.append("? ".repeat(i)).append("-1e15").append(" ?".repeat(n - i)).append("; ");
            b.append("? ".repeat(i + 1))
                    .append("1e15")
                    .append(" ?".repeat(n - i - 1))
                    .append("; ");
        }
        assertThatThrownBy(() -> SolveTask.sameVariables(
                        table("A", a.toString()),
                        table("B", b.toString()),
                        null,
                        null,
                        false,
                        from(ZERO),
                        Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too large")
                .hasMessageContaining("A, row 1, column 1");
    }

    @Test
    void sharedMachinesAreMatchedByLabel() {
        // 3 + M = 1 + N, whichever column B lists first.
        SolveResult result = SolveTask.sameVariables(
                table("A", "M N | 3 ?"), table("B", "N M | 1 ?"), null, null, false, from(AUTOMATIC), Monitor.NONE);

        assertThat(lines(result.solutionTable())).containsExactly("M|-2|scheduled", "N|0|scheduled");
        assertThat(lines(result.productTable())).containsExactly("1|1|M|N");
    }

    @Test
    void aConstantCanDecideAProduct() {
        SolveResult result = SolveTask.sameVariables(
                table("A", "M | 3"), table("B", "K | ?"), null, table("d", "10"), false, from(AUTOMATIC), Monitor.NONE);

        assertThat(lines(result.solutionTable())).containsExactly("M|7|scheduled");
        assertThat(lines(result.productTable())).containsExactly("1|10|M|(constant)");
        assertThat(result.reading().warnings()).singleElement().asString().contains("paired by position");
    }

    @Test
    void anInequalityLetsSideAFinishEarly() {
        // 3 + M ≤ 1 + N holds M back, and 0 + M ≤ 5 + N is slack by 7.
        SolveResult result = SolveTask.sameVariables(
                table("A", "M N | 3 ?; 0 ?"),
                table("B", "M N | ? 1; ? 5"),
                null,
                null,
                true,
                from(AUTOMATIC),
                Monitor.NONE);

        assertThat(lines(result.solutionTable())).containsExactly("M|-2|scheduled", "N|0|scheduled");
        assertThat(lines(result.productTable())).containsExactly("1|1|M|N|0", "2|5|M|N|-7");
        assertThat(result.message()).startsWith("Solved: side A finishes every product no later than side B.");
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() ->
                        SolveTask.twoLines(table("A", "1"), table("B", "1"), from(ZERO), false, false, 0, CANCELLED))
                .isInstanceOf(CancellationException.class);
    }
}
