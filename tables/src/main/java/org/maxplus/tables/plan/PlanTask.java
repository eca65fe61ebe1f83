package org.maxplus.tables.plan;

import org.maxplus.core.LimitConflict;
import org.maxplus.core.Monitor;
import org.maxplus.core.Plan;
import org.maxplus.core.PlanResult;
import org.maxplus.core.Planner;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Reading;

/** The {@code plan} command and the Synchronised Plan node. */
public final class PlanTask {
    private PlanTask() {}

    public static PlanReport run(RawTable a, RawTable b, PlanOptions options, Monitor monitor) {
        PlanProblem problem = PlanProblem.read(a, b, options, monitor);
        Reading reading = problem.inputs().reading();
        Shop shop = problem.shop();
        Planner planner = new Planner()
                .withJustInTime(options.justInTime())
                .withDecimals(reading.decimals())
                .withMonitor(monitor);
        return problem.inputs().exactly(() -> {
            PlanResult result = problem.limits().plan(shop.a(), shop.b(), planner);
            Remedies remedies = result instanceof LimitConflict conflict
                    ? new Remedies(problem, conflict, reading.decimals(), monitor)
                    : null;
            return new PlanReport(problem, result instanceof Plan plan ? plan : null, remedies, reading, monitor);
        });
    }
}
