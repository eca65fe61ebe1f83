package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;

/** Large tables, progress and cancelling. */
class LongWorkTest extends InFlow {
    private static final int SIZE = 2000;
    private static final AtomicInteger READS = new AtomicInteger();

    @Test
    void twoTablesOf2000By2000FitInTwoGigabytes() throws Exception {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(2L << 30);

        FlowNode node = flow.add(ALTERNATING, randomTable(1), randomTable(2)).run();

        assertThat(node.rows(2, "Status")).containsExactly("solved");
        List<Long> starts =
                node.rows(0, "Start time").stream().map(Long::valueOf).toList();
        assertThat(completions(1, starts.subList(0, SIZE))).isEqualTo(completions(2, starts.subList(SIZE, 2 * SIZE)));
    }

    @Test
    void eachCellIsReadOnce() throws Exception {
        IntFunction<List<DataCell>> row = i -> List.of(new CountedCell(i), new CountedCell(2 * i));
        FlowNode a = table(DataType.getType(CountedCell.class), 3, 2, row).run();
        FlowNode b = table(DataType.getType(CountedCell.class), 3, 2, row).run();
        READS.set(0);

        flow.add(ALTERNATING, a, b).run();

        assertThat(READS).hasValue(12);
    }

    @Test
    void anEndlessIterationShowsProgressAndCanBeCancelled() throws Exception {
        cancelOnceItReports(creeping(1_000_000_000_000_000L).set("solver/method", "ALTERNATING"), "terat");
    }

    @Test
    void anEndlessExperimentShowsProgressAndCanBeCancelled() throws Exception {
        cancelOnceItReports(flow.add(EXPERIMENT).set("size", 100).set("matrices", 1_000_000), "of 1000000");
    }

    /** B is the slower on average, so there are solutions, and far too many generators to finish. */
    @Test
    void aSearchForAllSolutionsShowsProgressAndCanBeCancelled() throws Exception {
        FlowNode node = flow.add(ALL_SOLUTIONS, smallRandomTable(1, 0), smallRandomTable(2, 15))
                .set("form", "INEQUALITY")
                .set("maxGenerators", Integer.MAX_VALUE);
        cancelOnceItReports(node, "generators");
    }

    private FlowNode smallRandomTable(int seed, int least) {
        return table(
                DoubleCell.TYPE,
                40,
                40,
                i -> IntStream.of(randomRow(seed, i))
                        .limit(40)
                        .<DataCell>mapToObj(value -> new DoubleCell(least + value % 100))
                        .toList());
    }

    private void cancelOnceItReports(FlowNode node, String progress) throws InterruptedException {
        CountDownLatch reported = new CountDownLatch(1);
        node.container().addProgressListener(event -> {
            if (String.valueOf(event.getNodeProgress().getMessage()).contains(progress)) {
                reported.countDown();
            }
        });
        flow.manager().executeUpToHere(node.container().getID());
        boolean progressShown = reported.await(1, TimeUnit.MINUTES);

        flow.manager().cancelExecution(node.container());

        assertThat(flow.manager().waitWhileInExecution(1, TimeUnit.MINUTES)).isTrue();
        assertThat(progressShown).isTrue();
        assertThat(node.isExecuted()).isFalse();
        assertThat(node.message()).containsIgnoringCase("cancel");
    }

    private FlowNode randomTable(int seed) {
        return table(
                DoubleCell.TYPE,
                SIZE,
                SIZE,
                i -> IntStream.of(randomRow(seed, i))
                        .<DataCell>mapToObj(DoubleCell::new)
                        .toList());
    }

    private FlowNode table(DataType type, int rows, int columns, IntFunction<List<DataCell>> row) {
        DataTableSpec spec = new DataTableSpec(IntStream.range(0, columns)
                .mapToObj(j -> new DataColumnSpecCreator("M" + j, type).createSpec())
                .toArray(DataColumnSpec[]::new));
        return flow.add(new TableSource(spec, rows, i -> new DefaultRow(RowKey.createRowKey((long) i), row.apply(i))));
    }

    private static int[] randomRow(int seed, int row) {
        return new SplittableRandom(seed * SIZE + row).ints(SIZE, 0, 1000).toArray();
    }

    private static List<Long> completions(int seed, List<Long> starts) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> randomRow(seed, i))
                .map(row -> IntStream.range(0, SIZE)
                        .mapToLong(j -> row[j] + starts.get(j))
                        .max()
                        .orElseThrow())
                .toList();
    }

    /** A small table keeps its cells in memory, so these see every pass over it. */
    @SuppressWarnings("EqualsHashCode") // DataCell.equals is final.
    public static final class CountedCell extends DataCell implements DoubleValue {
        private static final long serialVersionUID = 1;
        private final int value;

        CountedCell(int value) {
            this.value = value;
        }

        @Override
        public double getDoubleValue() {
            READS.incrementAndGet();
            return value;
        }

        @Override
        public String toString() {
            return Integer.toString(value);
        }

        @Override
        protected boolean equalsDataCell(DataCell other) {
            return value == ((CountedCell) other).value;
        }

        @Override
        public int hashCode() {
            return value;
        }
    }
}
