package org.maxplus.tables.cycle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.CycleTimes;
import org.maxplus.core.TimedGraph;
import org.maxplus.core.TimedGraph.Arc;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.internal.cyclechart.CycleChart;
import org.maxplus.tables.internal.task.Square;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.result.TimeScale;

/** How fast a system can repeat, and the cycle that holds it back. Times with a unit count seconds. */
public final class CycleResult implements Report {
    record Step(int number, String from, String to, BigDecimal time, BigDecimal tokens) {}

    record Node(String label, @Nullable Rate cycleTime, boolean critical) {}

    record Value(Rate value, int dimension) {}

    record Vector(Rate value, int number, List<Optional<BigFraction>> entries) {}

    record Entry(Vector vector, String label, @Nullable Rate value) {}

    public static final Schema<CycleResult> SUMMARY = rate(
                    Schema.<CycleResult>named("summary"), "Cycle time", CycleResult::mean)
            .text("Critical cycle", result -> result.cycle.isEmpty() ? null : result.path())
            .count("Arcs", result -> (long) result.cycle.size())
            .with("Time", Column.Type.DURATION, result -> result.cycle.isEmpty() ? null : result.cycleLength())
            .with("Tokens", Column.Type.NUMBER, result -> result.cycle.isEmpty() ? null : result.cycleTokens())
            .count("Critical rows", result -> (long) result.critical.cardinality());

    public static final Schema<Step> CYCLE = Schema.<Step>named("cycle")
            .count("Step", step -> (long) step.number)
            .text("From", Step::from)
            .text("To", Step::to)
            .with("Time", Column.Type.DURATION, Step::time)
            .with("Tokens", Column.Type.NUMBER, Step::tokens);

    public static final Schema<Node> ROWS = rate(
                    Schema.<Node>named("rows").text("Row", Node::label), "Cycle time", Node::cycleTime)
            .flag("Critical", Node::critical);

    public static final Schema<Value> EIGENVALUES = rate(Schema.<Value>named("eigenvalues"), "Eigenvalue", Value::value)
            .count("Eigenvectors", value -> (long) value.dimension);

    public static final Schema<Entry> EIGENVECTORS = rate(
            rate(Schema.<Entry>named("eigenvectors"), "Eigenvalue", entry -> entry.vector.value)
                    .count("Vector", entry -> (long) entry.vector.number)
                    .text("Row", Entry::label),
            "Entry",
            Entry::value);

    public static final List<Schema<?>> TABLES = List.of(SUMMARY, CYCLE, ROWS, EIGENVALUES, EIGENVECTORS);

    private final Labels nodes;
    private final TimedGraph graph;
    private final boolean hasTokens;
    private final CycleTimes times;
    private final List<Eigenspace> eigenspaces;
    private final TimeScale scale;
    private final Reading reading;
    private final List<Arc> cycle;
    private final BitSet critical = new BitSet();

    /** @param reversed whether the times are those of the reversed graph */
    CycleResult(
            Labels nodes,
            TimedGraph graph,
            boolean hasTokens,
            CycleTimes times,
            boolean reversed,
            List<Eigenspace> eigenspaces,
            Reading reading) {
        this.nodes = nodes;
        this.graph = graph;
        this.hasTokens = hasTokens;
        this.times = times;
        this.eigenspaces = eigenspaces;
        scale = reading.times();
        // A third of a minute is a whole number of seconds, but no decimal of minutes.
        TimeScale seconds = scale.hasUnit() ? TimeScale.offsets(1) : scale;
        this.reading = new Reading(reading.tables(), reading.decimals(), reading.warnings(), seconds);
        cycle = new ArrayList<>(times.criticalCycle());
        if (reversed) {
            Collections.reverse(cycle);
            cycle.replaceAll(arc -> new Arc(arc.to(), arc.from(), arc.weight(), arc.transit()));
        }
        IntStream.of(times.criticalNodes()).forEach(critical::set);
    }

    /** A column of decimals, and one of the exact fractions beside it. */
    private static <T> Schema<T> rate(Schema<T> table, String column, Function<T, @Nullable Rate> cell) {
        return table.with(
                        column,
                        Column.Type.DURATION,
                        subject -> Optional.ofNullable(cell.apply(subject))
                                .map(Rate::decimal)
                                .orElse(null))
                .text(
                        column + " (exact)",
                        subject -> Optional.ofNullable(cell.apply(subject))
                                .map(Rate::exact)
                                .orElse(null));
    }

    public Labels nodes() {
        return nodes;
    }

    /** Null if there is no cycle. */
    public @Nullable Rate mean() {
        return rateOf(times.mean());
    }

    /** One of the task's numbers as it is shown; null for none. */
    public @Nullable Rate rateOf(Optional<BigFraction> value) {
        return value.map(units -> Rate.of(units, scale)).orElse(null);
    }

    public List<Optional<BigFraction>> cycleTimes() {
        return times.cycleTimes();
    }

    /** The nodes of the critical cycle, in the order of the table's arcs. */
    public int[] cycle() {
        return cycle.stream().mapToInt(Arc::from).toArray();
    }

    /** The nodes on any cycle that is as slow. */
    public IntStream criticalNodes() {
        return critical.stream();
    }

    public List<Eigenspace> eigenspaces() {
        return eigenspaces;
    }

    /** The critical cycle in the user's labels, or nothing. */
    public String path() {
        return cycle.isEmpty() ? "" : Square.path(cycle(), nodes);
    }

    public BigDecimal cycleLength() {
        return scale.seconds(sum(arc -> arc.weight().toBigDecimal()));
    }

    public BigDecimal cycleTokens() {
        return sum(arc -> arc.transit().toBigDecimal());
    }

    private BigDecimal sum(Function<Arc, BigDecimal> part) {
        return cycle.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
    }

    @Override
    public Reading reading() {
        return reading;
    }

    @Override
    public String message() {
        Rate mean = mean();
        if (mean == null) {
            return "There is no cycle, so nothing limits how fast the system repeats.";
        }
        return "The cycle time is " + mean.words() + ". The critical cycle " + path() + " takes " + effort();
    }

    private String effort() {
        int others = critical.cardinality() - cycle.size();
        String tokens = cycleTokens().toPlainString();
        String share = hasTokens
                ? " for " + tokens + (tokens.equals("1") ? " token." : " tokens.")
                : " in " + Messages.count(cycle.size(), "step") + ".";
        return reading.times().words(cycleLength())
                + share
                + (others == 0 ? "" : " Cycles through " + Messages.count(others, "more row") + " are just as slow.");
    }

    public Chart chart() {
        Rate mean = mean();
        return new CycleChart(
                mean == null ? "No cycle" : "Cycle time " + mean.words(),
                mean == null ? message() : "The critical cycle takes " + effort(),
                nodes,
                graph,
                hasTokens,
                cycle,
                critical,
                scale);
    }

    @Override
    public List<ResultTable> tables() {
        List<Optional<BigFraction>> own = times.cycleTimes();
        return List.of(
                SUMMARY.table(List.of(this)),
                CYCLE.table(cycle.size(), this::step),
                ROWS.table(nodes.size(), i -> new Node(nodes.get(i), rateOf(own.get(i)), critical.get(i))),
                EIGENVALUES.table(eigenspaces.stream()
                        .map(space -> new Value(Rate.of(space.value(), scale), space.dimension()))
                        .toList()),
                eigenvectorTable());
    }

    private Step step(int k) {
        Arc arc = cycle.get(k);
        return new Step(
                k + 1,
                nodes.get(arc.from()),
                nodes.get(arc.to()),
                scale.seconds(arc.weight().toBigDecimal()),
                arc.transit().toBigDecimal());
    }

    /** It has no row for an entry that is ε. */
    private ResultTable eigenvectorTable() {
        List<Vector> vectors = new ArrayList<>();
        for (Eigenspace space : eigenspaces) {
            Rate value = Rate.of(space.value(), scale);
            space.listed().forEach(entries -> vectors.add(new Vector(value, vectors.size() + 1, entries)));
        }
        int[][] finite = vectors.stream()
                .map(vector -> IntStream.range(0, nodes.size())
                        .filter(i -> vector.entries.get(i).isPresent())
                        .toArray())
                .toArray(int[][]::new);
        return EIGENVECTORS.table(Lists.flattened(
                finite,
                (v, i) -> new Entry(
                        vectors.get(v),
                        nodes.get(i),
                        rateOf(vectors.get(v).entries.get(i)))));
    }
}
