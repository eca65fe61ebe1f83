package org.maxplus.tables.onesided;

import java.util.List;
import java.util.stream.Stream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;

/** The latest start times that meet each set of deadlines. */
public record OneSidedResult(Labels products, Labels machines, List<DeadlineSet> sets, Reading reading)
        implements Report {
    /** The first column of every table. */
    public static final String SET = "Deadline set";

    public static final Schema<InSet> SOLUTION = Schema.<InSet>named("solution")
            .text(SET, machine -> machine.set.name)
            .text("Machine", InSet::label)
            .time("Start time", InSet::start)
            .text("State", machine -> Words.state(machine.start()));

    public static final Schema<InSet> PRODUCTS = Schema.<InSet>named("products")
            .text(SET, product -> product.set.name)
            .text("Product", InSet::label)
            .time("Deadline", InSet::deadline)
            .time("Completion", product -> product.set.line.completions().getEntry(product.index))
            .duration("Slack", InSet::slack)
            .flag(
                    "Met exactly",
                    product -> product.deadline().equals(MaxPlus.INFINITY)
                            ? null
                            : product.slack().equals(MaxPlus.UNIT))
            .text("Deciding machines", product -> product.set.line.deciding(product.index));

    public static final Schema<DeadlineSet> SUMMARY = Schema.<DeadlineSet>named("summary")
            .text(SET, DeadlineSet::name)
            .text("Status", DeadlineSet::statusName)
            .flag("Unique", DeadlineSet::unique)
            .count("Unmet products", set -> (long) set.unmet.size())
            .count("Missing cells", DeadlineSet::missingCells);

    /** The answer for one right-hand column. */
    public record DeadlineSet(
            String name,
            MaxPlusVector deadlines,
            List<Integer> unmet,
            boolean unique,
            MaxPlusVector slack,
            LineSchedule line,
            long missingCells) {
        public String statusName() {
            return Words.status(unmet.isEmpty() ? Status.SOLVED : Status.NO_SOLUTION);
        }
    }

    /** A machine or a product under one set of deadlines. */
    record InSet(DeadlineSet set, int index, String label) {
        MaxPlus start() {
            return set.line.starts().getEntry(index);
        }

        MaxPlus deadline() {
            return set.deadlines.getEntry(index);
        }

        MaxPlus slack() {
            return set.slack.getEntry(index);
        }
    }

    /** Solved if every set of deadlines is met exactly. */
    @Override
    public Status status() {
        return countSolved() == sets.size() ? Status.SOLVED : Status.NO_SOLUTION;
    }

    public boolean isUnique() {
        return sets.stream().allMatch(DeadlineSet::unique);
    }

    @Override
    public String message() {
        boolean beforeZero = sets.stream()
                .flatMap(set -> Stream.of(set.line.starts().toArray()))
                .anyMatch(start -> start.isFinite() && start.compareTo(MaxPlus.UNIT) < 0);
        return verdict()
                + (beforeZero
                        ? " Some starts lie before time 0. For the least lateness without that, " + Words.USE_PLAN
                                + " with this line as both A and B, and the deadlines as the products' limits."
                        : "");
    }

    private String verdict() {
        if (status() == Status.SOLVED) {
            return "Solved: every product finishes exactly at its deadline, with these start times "
                    + (isUnique() ? "and no others." : "or with some earlier ones.");
        }
        String early = sets.size() == 1
                ? sets.get(0).unmet.size() + " of the " + products.size() + " products"
                : "in " + (sets.size() - countSolved()) + " of the " + sets.size() + " sets some products";
        return "No exact solution: these are the latest start times that miss no deadline, but " + early
                + " cannot finish exactly on time.";
    }

    public ResultTable solutionTable() {
        return forEachSet(SOLUTION, machines);
    }

    public ResultTable productTable() {
        return forEachSet(PRODUCTS, products);
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(solutionTable(), productTable(), SUMMARY.table(sets));
    }

    private long countSolved() {
        return sets.stream().filter(set -> set.unmet.isEmpty()).count();
    }

    private ResultTable forEachSet(Schema<InSet> schema, Labels labels) {
        int each = labels.size();
        return schema.table(
                Math.multiplyExact(each, sets.size()),
                i -> new InSet(sets.get(i / each), i % each, labels.get(i % each)));
    }
}
