package org.maxplus.tables.solve;

import org.maxplus.core.Iterate;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.result.Schema;

/**
 * The tables of a two-sided system's answer. Their columns depend on the form alone. With shared
 * variables there is one line, and no diagnosis or bound.
 */
public final class SolveTables {
    public static final Schema<MachineOnLine> SAME_VARIABLES_SOLUTION = withStart(Schema.named("solution"));

    public static final Schema<MachineOnLine> SOLUTION =
            withStart(Schema.<MachineOnLine>named("solution").text("Line", MachineOnLine::line));

    public static final Schema<SolvedProduct> SAME_VARIABLES_PRODUCTS = Schema.<SolvedProduct>named("products")
            .text("Product", product -> product.schedule.products().get(product.index))
            .time("Completion", product -> product.schedule.completion(product.index))
            .text("Deciding on A", product -> product.schedule.a().deciding(product.index))
            .text("Deciding on B", product -> product.schedule.b().deciding(product.index));

    private static final Schema<SolvedProduct> WITH_GAP =
            SAME_VARIABLES_PRODUCTS.duration("Gap", product -> product.schedule.gap(product.index));

    public static final Schema<SolvedProduct> PRODUCTS = WITH_GAP.flag(
            "In conflict",
            product -> product.diagnosis.conflict() == null ? null : product.diagnosis.inConflict(product.index));

    public static final Schema<SolveResult> SAME_VARIABLES_SUMMARY = Schema.<SolveResult>named("summary")
            .text("Status", SolveResult::statusName)
            .count("Iterations", SolveResult::iterations)
            .flag("Plain count", result -> result.run().solution().isPlainCount())
            .text("Start", result -> result.start().name())
            .count("Missing cells", result -> result.reading().missingCells())
            .count("Decimal places", result -> (long) result.reading().decimals())
            .text("Message", SolveResult::message);

    public static final Schema<SolveResult> SUMMARY = SAME_VARIABLES_SUMMARY
            .bound("Bound", SolveResult::bound)
            .duration("Tolerance", result -> result.diagnosis().tolerance());

    public static final Schema<TraceStep> TRACE = Schema.<TraceStep>named("trace")
            .count("Iteration", step -> step.iterate.iteration())
            .text("Line", TraceStep::line)
            .text("Machine", TraceStep::machine)
            .time("Start time", TraceStep::start)
            .text("State", step -> Words.state(step.start))
            .duration("Gap", step -> step.iterate.gap());

    record MachineOnLine(String line, LineSchedule schedule, int index) {}

    record SolvedProduct(Schedule schedule, Diagnosis diagnosis, int index) {}

    record TraceStep(Iterate iterate, String line, String machine, MaxPlus start) {}

    private SolveTables() {}

    public static Schema<SolvedProduct> products(Form form) {
        return switch (form) {
            case TWO_LINES -> PRODUCTS;
            case SAME_VARIABLES -> SAME_VARIABLES_PRODUCTS;
            case INEQUALITY -> WITH_GAP;
        };
    }

    private static Schema<MachineOnLine> withStart(Schema<MachineOnLine> first) {
        return first.text("Machine", machine -> machine.schedule.machines().get(machine.index))
                .time("Start time", machine -> machine.schedule.starts().getEntry(machine.index))
                .text("State", machine -> Words.state(machine.schedule.starts().getEntry(machine.index)));
    }
}
