package org.maxplus.tables.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.CycleTimes;
import org.maxplus.core.DeadlockException;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Monitor;
import org.maxplus.core.TimedGraph;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Matching.Side;
import org.maxplus.tables.input.NumberTable;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Square;
import org.maxplus.tables.result.Reading;

/** The {@code cycle} command and the Cycle Time node. */
public final class CycleTask {
    /** By default the eigenvectors stop where they would take a few seconds, at about a million entries. */
    private static final long EIGENVECTOR_STEPS = 20_000_000;

    private static final int STEPS_AN_ENTRY = 20;

    private final RawTable a;
    private final CycleOptions options;
    private final Inputs inputs;
    private final Square square;
    private final List<Table> read = new ArrayList<>();

    private CycleTask(RawTable a, CycleOptions options) {
        this.a = a;
        this.options = options;
        inputs = new Inputs(options.decimals(), a);
        square = Square.of(a, inputs);
        read.addAll(inputs.reading().tables());
    }

    /** @param transit the tokens of each arc, unless A is a table of arcs that has them; with neither, each has one */
    public static CycleResult run(RawTable a, @Nullable RawTable transit, CycleOptions options, Monitor monitor) {
        if (transit != null && a.tokens().isPresent()) {
            throw new InputException(a.name() + " has a column of tokens, and " + transit.name()
                    + " gives them again. Keep one of the two.");
        }
        return new CycleTask(a, options).run(transit, monitor);
    }

    private CycleResult run(@Nullable RawTable transit, Monitor monitor) {
        TimedGraph graph = a.tokens().map(this::ofArcs).orElseGet(() -> ofMatrix(transit));
        CycleTimes times = solve(options.flow() ? graph.reversed() : graph, monitor);
        boolean mayDiffer = times.eigenvalues().size() > 1
                || times.cycleTimes().stream().anyMatch(own -> !own.equals(times.mean()));
        if (a.listsArcs()
                && !options.flow()
                && !a.options().transpose
                && mayDiffer
                && !solve(graph.reversed(), monitor).cycleTimes().equals(times.cycleTimes())) {
            inputs.warn(a.name() + ": each row's cycle time is that of the slowest cycle that its arcs lead to. If the"
                    + " arcs follow the work, so that To waits for From, "
                    + a.options().advise(Advice.FLOW)
                    + ": that changes the rows' cycle times, but not the system's.");
        }
        long steps = (long) STEPS_AN_ENTRY * graph.nodeCount() + graph.arcCount();
        int most = options.maxEigenvectors().orElse((int) Math.max(1, EIGENVECTOR_STEPS / steps));
        List<Eigenspace> spaces = Eigenspace.all(times, most, monitor);
        long all = spaces.stream().mapToLong(Eigenspace::dimension).sum();
        if (options.maxEigenvectors().isEmpty() && all > most) {
            inputs.warn("There are " + all + " independent eigenvectors of " + graph.nodeCount() + " entries each. At"
                    + " most " + most + " are given, those of the greatest eigenvalues first. For more, "
                    + a.options().advise(Advice.EIGENVECTORS) + ".");
        }
        Reading reading = inputs.reading();
        return new CycleResult(
                square.nodes(),
                graph,
                transit != null || a.tokens().isPresent(),
                times,
                options.flow(),
                spaces,
                new Reading(List.copyOf(read), reading.decimals(), reading.warnings(), reading.times()));
    }

    private CycleTimes solve(TimedGraph graph, Monitor monitor) {
        try {
            return CycleTimes.of(graph, monitor);
        } catch (DeadlockException e) {
            int[] found = e.cycle();
            int[] cycle = found.clone();
            Arrays.setAll(cycle, k -> found[options.flow() ? (found.length - k) % found.length : k]);
            throw new InputException(a.name() + " has a deadlock: the cycle " + Square.path(cycle, square.nodes())
                    + " holds no token, so each of its steps waits for itself. Put a token on one of its arcs.");
        }
    }

    private Inputs counts(RawTable tokens) {
        Inputs counts = new Inputs(OptionalInt.empty(), tokens);
        counts.reading().warnings().forEach(inputs::warn);
        if (counts.reading().times().hasUnit()) {
            throw new InputException(tokens.name() + " holds lengths of time, but transit times count tokens, or"
                    + " rounds. Write them as plain numbers.");
        }
        return counts;
    }

    private TimedGraph ofArcs(RawTable tokens) {
        Inputs counts = counts(tokens);
        NumberTable transits = counts.numbers(tokens);
        TimedGraph.Builder graph = TimedGraph.builder(
                a.rowCount(), inputs.reading().decimals(), counts.reading().decimals());
        inputs.numbers(a).forEachEntry((index, from, to, time) -> graph.add(from, to, time, transits.entry(index)));
        return graph.build();
    }

    private TimedGraph ofMatrix(@Nullable RawTable transit) {
        MaxPlusMatrix times = square.matrix(inputs);
        if (transit == null) {
            return TimedGraph.of(times);
        }
        Inputs counts = counts(transit);
        read.addAll(counts.reading().tables());
        int[] rows = order(transit, transit.rows(), "row");
        // Columns without labels are in the order of A's columns, which need not be that of its rows.
        int[] matched = order(transit, transit.columns(), "column");
        int[] columns = transit.columns().given() ? matched : square.columns();
        MaxPlusMatrix tokens = counts.matrix(transit, rows, columns);
        for (int i = 0; i < rows.length; i++) {
            for (int j : times.finiteColumns(i)) {
                MaxPlus count = tokens.getEntry(i, j);
                if (count.compareTo(MaxPlus.UNIT) < 0) {
                    throw new InputException(transit.place(rows[i], columns[j]) + ": " + a.name() + " has an arc here,"
                            + " so this cell needs a transit time of at least 0, but it is "
                            + (count.isFinite() ? count : "missing") + ".");
                }
            }
        }
        return TimedGraph.of(times, tokens);
    }

    private int[] order(RawTable transit, Labels labels, String what) {
        Matching matching =
                Matching.of(new Side(a.name(), square.nodes()), new Side(transit.name(), labels), what, a.options());
        matching.warnings().forEach(inputs::warn);
        return matching.order();
    }
}
