package org.maxplus.tables.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.TimeScale;

/** The limits that cannot be kept together, a sentence each, and what to relax. */
record ConflictWords(PlanProblem problem, Remedies remedies, TimeScale times) {
    private static final int MOST_SENTENCES = 20;

    List<String> sentences() {
        int count = remedies.products.length + remedies.machines.length;
        List<String> sentences = new ArrayList<>();
        if (count == 1) {
            sentences.add("There is no plan: one limit cannot be kept.");
        } else {
            sentences.add("There is no plan: " + count + " limits cannot be kept together.");
            sentences.add("To end this conflict, relax any one of them:");
        }
        Stream.concat(
                        IntStream.of(remedies.machines).mapToObj(this::latestStart),
                        IntStream.of(remedies.products).mapToObj(this::window))
                .limit(MOST_SENTENCES)
                .forEach(sentences::add);
        if (count > MOST_SENTENCES) {
            sentences.add("The tables mark the other " + (count - MOST_SENTENCES) + ".");
        }
        if (remedies.machines.length > 0) {
            sentences.add(earliestStarts());
        }
        if (remedies.tolerance.isFinite()) {
            sentences.add("Or raise the tolerance for all products to " + times.words(remedies.tolerance)
                    + ", at which every limit can be kept.");
        }
        return sentences;
    }

    private String latestStart(int machine) {
        MaxPlus latest = problem.limits().latest().getEntry(machine);
        MaxPlus delay = remedies.delays.get(machine);
        return sentence(
                problem.shop().machinePhrase(machine) + " must start by " + times.time(latest),
                delay == null ? null : "a start at " + times.time(latest.multiply(delay)));
    }

    private String window(int product) {
        MaxPlus least = problem.limits().minGaps().getEntry(product);
        MaxPlus most = problem.limits().maxGaps().getEntry(product);
        MaxPlus needed = remedies.gaps.get(product);
        String name = problem.shop().productPhrase(product);
        if (least.equals(most.conjugate())) {
            String source = problem.underTolerance().test(product) ? " (the tolerance for all products)" : "";
            return sentence(
                    name
                            + (most.equals(MaxPlus.UNIT) ? " may not wait" : " may wait at most " + times.words(most))
                            + source,
                    needed == null ? null : times.words(needed.add(needed.conjugate())));
        }
        String window = !least.isFinite()
                ? "at most " + times.words(most)
                : !most.isFinite() ? "at least " + times.words(least) : times.words(least) + " to " + times.words(most);
        return sentence(
                name + " must have a gap (done on A minus done on B) of " + window,
                needed == null ? null : "a gap of " + times.words(needed));
    }

    private String earliestStarts() {
        int[] machines = remedies.heldBack.stream().mapToInt(j -> j).toArray();
        if (machines.length == 0) {
            return "Or let the machines start earlier: none starts before its earliest start, which is "
                    + times.time(problem.startAt()) + " unless it has its own.";
        }
        String names = Words.names(machines, problem.shop()::machinePhrase);
        if (machines.length > 1) {
            return "Or let each of " + names + " start " + times.words(remedies.advance)
                    + " before its earliest start.";
        }
        MaxPlus earliest = problem.limits().earliest().getEntry(machines[0]);
        return "Or let " + names + " start at " + times.time(earliest.divide(remedies.advance)) + ", before "
                + (earliest.equals(problem.startAt()) ? "the plan's start at " : "its earliest start of ")
                + times.time(earliest) + ".";
    }

    private static String sentence(String limit, @Nullable String enough) {
        return Character.toUpperCase(limit.charAt(0))
                + limit.substring(1)
                + (enough == null ? "." : ": allow " + enough + ".");
    }
}
