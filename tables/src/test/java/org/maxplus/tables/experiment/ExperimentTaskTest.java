package org.maxplus.tables.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.maxplus.tables.internal.task.Fixtures.CANCELLED;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.core.Monitor;
import org.maxplus.tables.result.Row;

class ExperimentTaskTest {
    private static final int MATRICES = 10_000;

    private static List<Row> rows(long seed) {
        List<Row> rows = new ArrayList<>();
        ExperimentTask.run(new ExperimentOptions(4, 10, 50, 6, seed), rows::add, Monitor.NONE);
        return rows;
    }

    @ParameterizedTest
    @CsvSource({"5, 9860, 3067, 2780", "10, 9912, 3832, 2714", "100, 9939, 4497, 2620"})
    void agreesWithThePapersTable2(long range, long atLeastHalf, long best, long secondBest) {
        ExperimentResult.Totals totals = ExperimentTask.run(
                        new ExperimentOptions(3, range, MATRICES, 10, 1), row -> {}, Monitor.NONE)
                .totals();
        assertWithinSamplingError(totals.atLeastHalf(), atLeastHalf);
        assertWithinSamplingError(totals.best(), best);
        assertWithinSamplingError(totals.secondBest(), secondBest);
    }

    /** Three standard deviations of the difference of two samples. */
    private static void assertWithinSamplingError(long ours, long papers) {
        double deviation = Math.sqrt(2 * papers * (1 - (double) papers / MATRICES));
        assertThat(ours).isCloseTo(papers, within(Math.round(3 * deviation)));
    }

    @Test
    void eachRowFollowsFromTheNumbersThatItShows() {
        for (Row row : rows(7)) {
            long[][] a = numbers(row.get(1));
            long own = bound(a, numbers(row.get(2))[0]);
            long beaten = Arrays.stream(numbers(row.get(4)))
                    .filter(x -> own < bound(a, x))
                    .count();
            assertThat(row.get(3)).isEqualTo(BigInteger.valueOf(own));
            assertThat(row.cells().subList(6, 11))
                    .containsExactly(beaten, beaten >= 3, beaten > 3, beaten == 6, beaten == 5);
            assertThat((Long) row.get(14)).isBetween(1L, own);
            assertThat((Long) row.get(15)).isBetween(1L, ((BigInteger) row.get(11)).longValue());
        }
    }

    @Test
    void theMeansAreThoseOfTheRows() {
        List<Row> rows = new ArrayList<>();
        ExperimentResult result = ExperimentTask.run(new ExperimentOptions(4, 10, 50, 6, 7), rows::add, Monitor.NONE);
        for (int start = 0; start < 4; start++) {
            LongSummaryStatistics yes = iterations(rows, start, true);
            LongSummaryStatistics no = iterations(rows, start, false);
            assertThat(result.tables().get(1).rows().get(start).cells().subList(1, 7))
                    .containsExactly(
                            yes.getCount(),
                            yes.getAverage(),
                            yes.getMax(),
                            no.getCount(),
                            no.getAverage(),
                            no.getMax());
        }
    }

    @Test
    void theSeedDecidesTheRun() {
        assertThat(rows(7)).isEqualTo(rows(7)).isNotEqualTo(rows(8));
    }

    @Test
    void badDesignsAreRefusedAndLongOnesCancelled() {
        assertThatThrownBy(() -> new ExperimentOptions(0, 10, 1, 1, 1)).hasMessageContaining("size must be from 1");
        assertThatThrownBy(() -> ExperimentTask.run(new ExperimentOptions(3, 10, 9, 9, 1), row -> {}, CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    private static LongSummaryStatistics iterations(List<Row> rows, int start, boolean solvable) {
        return rows.stream()
                .filter(row -> row.get(13).equals(solvable))
                .mapToLong(row -> (Long) row.get(14 + start))
                .summaryStatistics();
    }

    private static long bound(long[][] a, long[] x) {
        long spread = 0;
        for (long[] row : a) {
            LongSummaryStatistics sums =
                    IntStream.range(0, x.length).mapToLong(j -> row[j] + x[j]).summaryStatistics();
            spread = Math.max(spread, sums.getMax() - sums.getMin());
        }
        return (x.length - 1) * (1 + spread);
    }

    private static long[][] numbers(Object cell) {
        return Arrays.stream(cell.toString().replaceAll("[\\[\\]]", "").split("; "))
                .map(row ->
                        Arrays.stream(row.split(" ")).mapToLong(Long::parseLong).toArray())
                .toArray(long[][]::new);
    }
}
