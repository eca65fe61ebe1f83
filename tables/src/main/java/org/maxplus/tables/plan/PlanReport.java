package org.maxplus.tables.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Plan;
import org.maxplus.core.Status;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;

/** A plan, or the limits that rule one out, in the user's labels. The columns do not depend on the outcome. */
public final class PlanReport implements Report {
    public static final Schema<PlannedMachine> MACHINES = Schema.<PlannedMachine>named("machines")
            .text("Line", PlannedMachine::line)
            .text("Machine", PlannedMachine::name)
            .time("Start time", PlannedMachine::start)
            .time("End time", PlannedMachine::end)
            .text("State", machine -> machine.start().isZero() ? null : Words.state(machine.start()))
            .time("Earliest", PlannedMachine::earliest)
            .time("Latest", PlannedMachine::latest)
            .flag("In conflict", PlannedMachine::inConflict)
            .duration("Relax by", PlannedMachine::relaxBy);

    public static final Schema<PlannedProduct> PRODUCTS = Schema.<PlannedProduct>named("products")
            .text("Product", PlannedProduct::name)
            .time("Done on A", PlannedProduct::onA)
            .time("Done on B", PlannedProduct::onB)
            .duration("Wait", PlannedProduct::waiting)
            .time("Due", PlannedProduct::due)
            .duration("Lateness", PlannedProduct::lateness)
            .text("Deciding on A", PlannedProduct::decidingA)
            .text("Deciding on B", PlannedProduct::decidingB)
            .flag("In conflict", PlannedProduct::inConflict)
            .duration("Relax by", PlannedProduct::relaxBy);

    public static final Schema<PlanReport> SUMMARY = Schema.<PlanReport>named("summary")
            .text("Status", PlanReport::statusName)
            .duration("Longest wait", report -> report.totals.longestWait)
            .duration("Total wait", report -> report.totals.totalWait)
            .duration("Tolerance", report -> report.totals.tolerance)
            .duration("Lateness", report -> report.totals.lateness)
            .count("Late products", report -> report.isPlanned() ? report.totals.lateProducts : null)
            .time("Finish", report -> report.totals.finish)
            .text("Message", PlanReport::message);

    /**
     * The figures of a whole plan.
     *
     * @param tolerance the least bound on the waits of the products that have no window
     * @param lateness that of the latest product
     */
    public record PlanTotals(
            MaxPlus longestWait,
            MaxPlus totalWait,
            MaxPlus tolerance,
            MaxPlus lateness,
            long lateProducts,
            MaxPlus finish) {
        /** Without a plan. */
        public static final PlanTotals NONE =
                new PlanTotals(MaxPlus.EPSILON, MaxPlus.EPSILON, MaxPlus.EPSILON, MaxPlus.EPSILON, 0, MaxPlus.EPSILON);
    }

    final PlanProblem problem;
    final @Nullable Remedies remedies;
    private final LineSchedule a;
    private final LineSchedule b;
    private final MaxPlusVector starts;
    private final MaxPlusVector longestParts;
    private final PlanTotals totals;
    private final Reading reading;

    PlanReport(
            PlanProblem problem, @Nullable Plan plan, @Nullable Remedies remedies, Reading reading, Monitor monitor) {
        Shop shop = problem.shop();
        this.problem = problem;
        this.remedies = remedies;
        this.reading = reading;
        starts = plan == null
                ? PlanLimits.vector(shop.machines(), j -> MaxPlus.EPSILON)
                : plan.x().append(plan.y());
        int onA = shop.machinesA().size();
        a = new LineSchedule(shop.machinesA(), shop.a(), starts.getSubVector(0, onA), null, monitor);
        b = new LineSchedule(
                shop.machinesB(), shop.b(), starts.getSubVector(onA, shop.machines() - onA), null, monitor);
        longestParts = shop.longestParts();
        totals = plan == null ? PlanTotals.NONE : sum(plan);
    }

    private PlanTotals sum(Plan plan) {
        List<MaxPlus> waits = products().stream()
                .map(PlannedProduct::waiting)
                .filter(MaxPlus::isFinite)
                .toList();
        return new PlanTotals(
                waits.stream().reduce(MaxPlus.UNIT, MaxPlus::add),
                waits.stream().reduce(MaxPlus.UNIT, MaxPlus::multiply),
                plan.tolerance(),
                plan.lateness(),
                products().stream().filter(PlannedProduct::isLate).count(),
                plan.finish());
    }

    public boolean isPlanned() {
        return remedies == null;
    }

    @Override
    public Status status() {
        return isPlanned() ? Status.SOLVED : Status.NO_SOLUTION;
    }

    @Override
    public String statusName() {
        return isPlanned() ? "planned" : Words.status(Status.NO_SOLUTION);
    }

    public LineSchedule lineA() {
        return a;
    }

    public LineSchedule lineB() {
        return b;
    }

    public PlanTotals totals() {
        return totals;
    }

    /** In A's order, followed by those that only B lists. */
    public List<PlannedProduct> products() {
        Labels names = problem.shop().products();
        return Lists.onDemand(
                names.size(),
                i -> new PlannedProduct(
                        names.get(i),
                        a.completions().getEntry(i),
                        b.completions().getEntry(i),
                        problem.limits().due().getEntry(i),
                        a.deciding(i),
                        b.deciding(i),
                        remedies != null && remedies.hasProduct(i),
                        remedies == null ? null : remedies.widening(i)));
    }

    /** A's, followed by B's. */
    public List<PlannedMachine> machines() {
        Shop shop = problem.shop();
        return Lists.onDemand(
                shop.machines(),
                j -> new PlannedMachine(
                        shop.lineOf(j),
                        shop.machine(j),
                        starts.getEntry(j),
                        starts.getEntry(j).multiply(longestParts.getEntry(j)),
                        problem.limits().earliest().getEntry(j),
                        problem.limits().latest().getEntry(j),
                        remedies != null && remedies.hasMachine(j),
                        remedies == null ? null : remedies.delays.get(j)));
    }

    /** The message, sentence by sentence. The first is the outcome. */
    public List<String> sentences() {
        return Stream.concat(findings().stream(), PlanWords.lineNames(problem.shop()).stream())
                .toList();
    }

    List<String> findings() {
        return remedies == null
                ? PlanWords.outcome(this)
                : new ConflictWords(problem, remedies, reading.times()).sentences();
    }

    @Override
    public String message() {
        return String.join(" ", sentences());
    }

    public ResultTable machineTable() {
        return MACHINES.table(machines());
    }

    public ResultTable productTable() {
        return PRODUCTS.table(products());
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(machineTable(), productTable(), SUMMARY.table(List.of(this)));
    }

    @Override
    public Reading reading() {
        return reading;
    }

    public Chart chart() {
        return PlanPicture.of(this);
    }
}
