package org.maxplus.tables.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.TimeScale;

/** A plan in a few sentences. */
final class PlanWords {
    private static final int MOST_LATE_NAMED = 5;

    private PlanWords() {}

    static List<String> outcome(PlanReport report) {
        PlanReport.PlanTotals totals = report.totals();
        TimeScale times = report.reading().times();
        List<PlannedProduct> products = report.products();
        long pairs =
                products.stream().filter(product -> product.gap().isFinite()).count();
        long waiting = products.stream()
                .filter(product -> product.waiting().compareTo(MaxPlus.UNIT) > 0)
                .count();
        String waits = pairs == 0
                ? "No product is made on both lines"
                : waiting == 0
                        ? "Every pair finishes together"
                        : "Every pair finishes within " + times.words(totals.longestWait());

        List<String> sentences = new ArrayList<>(List.of(waits + lateness(report) + "."));
        if (waiting > 0) {
            sentences.add(waiting + " of " + Messages.count(pairs, "pair")
                    + (waiting == 1 ? " waits." : " wait, for " + times.words(totals.totalWait()) + " in all."));
        }
        MaxPlus first = Collections.min(
                List.of(report.lineA().starts().append(report.lineB().starts()).toArray()));
        boolean fromZero = first.equals(MaxPlus.UNIT)
                && (times.kind() == TimeScale.Kind.PLAIN || times.kind() == TimeScale.Kind.OFFSET);
        sentences.add((fromZero ? "The" : "Work starts " + at(first, times) + ", and the") + " last product is done "
                + at(totals.finish(), times) + ".");
        if (totals.lateProducts() > 0) {
            sentences.add(mostLate(report));
            sentences.add(whyLate(report));
        }
        return sentences;
    }

    /** A sentence, if the lines have names of their own. */
    static List<String> lineNames(Shop shop) {
        return shop.hasLineNames()
                ? List.of("Line A is " + Messages.quote(shop.nameA()) + ", and line B is "
                        + Messages.quote(shop.nameB()) + ".")
                : List.of();
    }

    /** A point in time, with its preposition. */
    private static String at(MaxPlus time, TimeScale times) {
        return times.kind() == TimeScale.Kind.OFFSET ? "after " + times.words(time) : "at " + times.time(time);
    }

    private static String lateness(PlanReport report) {
        long late = report.totals().lateProducts();
        String amount = report.reading().times().words(report.totals().lateness());
        if (late > 0) {
            return late == 1
                    ? ", but 1 product is late, by " + amount
                    : ", but " + late + " products are late, by up to " + amount;
        }
        return report.products().stream().anyMatch(product -> product.due().isFinite()) ? ", and nothing is late" : "";
    }

    private static String mostLate(PlanReport report) {
        List<MaxPlus> lateness =
                report.products().stream().map(PlannedProduct::lateness).toList();
        long late = report.totals().lateProducts();
        return IntStream.range(0, lateness.size())
                .filter(i -> lateness.get(i).compareTo(MaxPlus.UNIT) > 0)
                .boxed()
                .sorted(Comparator.comparing(lateness::get, Comparator.reverseOrder()))
                .limit(MOST_LATE_NAMED)
                .map(report.problem.shop()::productPhrase)
                .collect(Collectors.joining(", ", late > MOST_LATE_NAMED ? "Most late: " : "Late: ", "."));
    }

    /** Short waits rank above due dates, so a planner must hear whether they are the cause. */
    private static String whyLate(PlanReport report) {
        Shop shop = report.problem.shop();
        PlanLimits limits = report.problem.limits();
        MaxPlusVector soonest = shop.completions(limits.earliest());
        MaxPlus unavoidable = soonest.dotProduct(limits.due().conjugate()).add(MaxPlus.UNIT);
        if (unavoidable.equals(report.totals().lateness())) {
            return "Even with every machine at its earliest start, a product would be that late.";
        }
        return "Short waits come before due dates. If you set a tolerance that lets pairs wait longer, "
                + (unavoidable.equals(MaxPlus.UNIT)
                        ? "nothing need be late."
                        : "the lateness can fall to " + report.reading().times().words(unavoidable) + ".");
    }
}
