package org.maxplus.tables.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Planner;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.clues.Limit;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.TimeScale;

/**
 * What is to be planned, as the tables say it.
 *
 * @param underTolerance the products whose window is the tolerance for all
 * @param startAt the earliest start of every machine that has none of its own
 */
record PlanProblem(Shop shop, PlanLimits limits, IntPredicate underTolerance, MaxPlus startAt, Inputs inputs) {
    static PlanProblem read(RawTable a, RawTable b, PlanOptions options, Monitor monitor) {
        Optional<LimitTable> inA = a.limits().map(limits -> LimitTable.ofProducts(limits, a.options()));
        Optional<LimitTable> inB = b.limits().map(limits -> LimitTable.ofProducts(limits, a.options()));
        List<LimitTable> tables = new ArrayList<>();
        Optional.ofNullable(options.products())
                .ifPresent(limits -> tables.add(LimitTable.ofProducts(limits, a.options())));
        Optional.ofNullable(options.machines())
                .ifPresent(limits -> tables.add(LimitTable.ofMachines(limits, a.options())));
        for (Records sheet : options.sheets()) {
            LimitTable table = LimitTable.ofSheet(sheet);
            Records named = table.isOfProducts() ? options.products() : options.machines();
            if (named == null) {
                tables.add(table);
            } else {
                a.warn(sheet.name() + " was left out, as " + named.name() + " gives these limits.");
            }
        }
        Inputs inputs =
                onOneGrid(a, b, options, Stream.concat(Stream.concat(inA.stream(), inB.stream()), tables.stream()));
        Shop shop = new Shop(
                inputs.products(),
                a.lineName(),
                b.lineName(),
                a.columns(),
                b.columns(),
                inputs.matrixA(),
                inputs.matrixB(b));

        GivenLimits given = new GivenLimits(inputs);
        inA.ifPresent(table -> given.add(table, inputs.productsOf(a), shop));
        inB.ifPresent(table -> given.add(table, inputs.productsOf(b), shop));
        tables.forEach(table -> given.add(table, table.subjects(shop, inputs::warn), shop));
        given.requireOrder(Limit.MIN_GAP, Limit.MAX_GAP, shop::productPhrase);
        given.requireOrder(Limit.EARLIEST, Limit.LATEST, shop::machinePhrase);

        MaxPlus tolerance = value(options.tolerance(), inputs, MaxPlus.INFINITY);
        if (options.tolerance() != null) {
            GivenLimits.requireTolerance(tolerance, options.tolerance().name());
        }
        int count = shop.products().size();
        PlanLimits limits = new PlanLimits(
                given.vector(Limit.EARLIEST, shop.machines(), j -> MaxPlus.INFINITY),
                given.vector(Limit.LATEST, shop.machines(), j -> MaxPlus.INFINITY),
                given.vector(Limit.MIN_GAP, count, i -> given.hasWindow(i) ? MaxPlus.EPSILON : tolerance.conjugate()),
                given.vector(Limit.MAX_GAP, count, i -> given.hasWindow(i) ? MaxPlus.INFINITY : tolerance),
                given.vector(Limit.DUE, count, i -> MaxPlus.INFINITY));
        MaxPlus startAt = options.startAt() == null
                ? defaultStart(shop, limits, inputs, a.options().dialog, monitor)
                : value(options.startAt(), inputs, MaxPlus.UNIT);
        PlanProblem problem = new PlanProblem(
                shop, limits.from(startAt), i -> tolerance.isFinite() && !given.hasWindow(i), startAt, inputs);
        problem.checkProducts(given, options.justInTime());
        return problem;
    }

    /** Time 0 is midnight on a clock and nothing at all in a calendar, so there the planner hears what was assumed. */
    private static MaxPlus defaultStart(Shop shop, PlanLimits limits, Inputs inputs, boolean dialog, Monitor monitor) {
        Reading reading = inputs.reading();
        TimeScale times = reading.times();
        long withOwn =
                Stream.of(limits.earliest().toArray()).filter(MaxPlus::isFinite).count();
        boolean dates = times.kind() == TimeScale.Kind.DATE;
        if (withOwn == shop.machines() || !(dates || times.kind() == TimeScale.Kind.TIME_OF_DAY)) {
            return MaxPlus.UNIT;
        }
        Planner planner = new Planner().withDecimals(reading.decimals()).withMonitor(monitor);
        MaxPlus start = dates ? inputs.exactly(() -> PlanStart.byLimits(shop, limits, planner)) : MaxPlus.UNIT;
        String assumed = withOwn > 0
                ? "a machine with no earliest start may start from "
                : dates ? "the plan works back from the dates, to " : "the plan starts at ";
        inputs.warn("No start was given, so " + assumed + times.time(start) + ". For another, "
                + (dialog ? "set \"Start at\"." : "give --start-at."));
        return start;
    }

    private static Inputs onOneGrid(RawTable a, RawTable b, PlanOptions options, Stream<LimitTable> tables) {
        List<RawTable> points = new ArrayList<>();
        List<RawTable> lengths = new ArrayList<>();
        Set<Limit> inTime = EnumSet.of(Limit.DUE, Limit.EARLIEST, Limit.LATEST);
        tables.flatMap(table -> table.columns.stream())
                .forEach(column -> (inTime.contains(column.limit()) ? points : lengths).add(column.numbers()));
        if (options.tolerance() != null) {
            lengths.add(options.tolerance());
        }
        return Inputs.forPlan(options.decimals(), a, b, options.startAt(), points, lengths);
    }

    private static MaxPlus value(@Nullable RawTable cell, Inputs inputs, MaxPlus otherwise) {
        if (cell == null) {
            return otherwise;
        }
        MaxPlus value = inputs.column(cell).getEntry(0);
        if (!value.isFinite()) {
            throw new InputException(cell.name() + " needs a time.");
        }
        return value;
    }

    private void checkProducts(GivenLimits given, boolean justInTime) {
        MaxPlusVector onA = shop.completionsA(limits.earliest());
        MaxPlusVector onB = shop.completionsB(limits.earliest());
        IntPredicate made = i -> onA.getEntry(i).isFinite() || onB.getEntry(i).isFinite();
        IntPredicate paired = i -> onA.getEntry(i).isFinite() && onB.getEntry(i).isFinite();
        if (IntStream.range(0, shop.products().size()).noneMatch(made)) {
            throw new InputException("There is nothing to plan: neither line has a time for any product.");
        }
        named(made.negate())
                .ifPresent(names -> inputs.warn("Not planned, as neither line has a time for it: " + names + "."));
        named(paired.negate().and(made).and(given::hasWindow))
                .ifPresent(names -> inputs.warn(
                        "A product that only one line makes has no gap, so its window is unused: " + names + "."));
        MaxPlus first = Collections.min(List.of(limits.earliest().toArray()));
        if (inputs.reading().times().kind() == TimeScale.Kind.TIME_OF_DAY) {
            named(i -> limits.due().getEntry(i).compareTo(first) < 0)
                    .ifPresent(names -> inputs.warn("Due before any machine may start: " + names
                            + ". For the next day, write 05:00 as 29:00, or use dates."));
        }
        if (justInTime) {
            named(i -> !limits.due().getEntry(i).isFinite()).ifPresent(names -> {
                throw new InputException(
                        "Planning just in time needs a due date for every product. There is none for " + names + ".");
            });
        }
    }

    private Optional<String> named(IntPredicate which) {
        int[] products =
                IntStream.range(0, shop.products().size()).filter(which).toArray();
        return products.length == 0 ? Optional.empty() : Optional.of(Words.names(products, shop::productPhrase));
    }
}
