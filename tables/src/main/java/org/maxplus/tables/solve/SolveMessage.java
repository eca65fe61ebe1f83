package org.maxplus.tables.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Solution;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.internal.task.Words;

/** A two-sided system's answer in words. */
final class SolveMessage {
    private final SolveResult result;
    private final Solution solution;
    private final boolean inequality;

    SolveMessage(SolveResult result) {
        this.result = result;
        this.solution = result.run().solution();
        this.inequality = result.form() == Form.INEQUALITY;
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(verdict()));
        List<Integer> conflict = result.diagnosis().conflict();
        if (conflict != null && !conflict.isEmpty()) {
            sentences.add(conflict(conflict));
        }
        if (result.diagnosis().isNearest()) {
            sentences.add("The start times given are the nearest: every pair finishes within " + tolerance() + ".");
        } else if (MaxPlus.INFINITY.equals(result.diagnosis().tolerance())) {
            sentences.add("There is no nearest schedule, because some product has no machine on one of the lines.");
        }
        sentences.add(effort());
        if (!result.sameVariables() && (result.status() == Status.PARTIAL || result.status() == Status.NO_SOLUTION)) {
            sentences.add("For the start times with the shortest waits, " + Words.USE_PLAN + ".");
        }
        return sentences;
    }

    String title() {
        if (result.diagnosis().isNearest()) {
            return "No exact schedule: the nearest finishes every pair within " + tolerance();
        }
        return switch (result.status()) {
            case SOLVED ->
                inequality
                        ? "Side A finishes every product no later than side B"
                        : "Every pair of products finishes together";
            case PARTIAL ->
                inequality
                        ? "Side A keeps up with side B only with machines left off"
                        : "Only a part can be synchronised";
            case NO_SOLUTION -> "No schedule exists";
            case UNDECIDED -> "Undecided at the iteration limit";
        };
    }

    String effort() {
        String effort = "It took " + Messages.count(result.iterations(), "iteration") + " from "
                + result.start().phrase() + (solution.startedFromB() ? " for B" : "")
                + (solution.isPlainCount() ? "" : ", with shortcuts, so this is not the plain method's count");
        BigInteger bound = result.bound();
        if (bound == null) {
            return effort + ".";
        }
        return effort + "; the bound is " + bound + (bound.signum() == 0 ? ", as it is for any single machine." : ".");
    }

    private String tolerance() {
        return result.reading()
                .times()
                .words(Objects.requireNonNull(result.diagnosis().tolerance()));
    }

    private String verdict() {
        String sides = result.sameVariables() ? "both sides" : "both lines";
        return switch (result.status()) {
            case SOLVED ->
                "Solved: "
                        + (inequality
                                ? "side A finishes every product no later than side B."
                                : sides + " finish every product together.");
            case PARTIAL -> "Partial: " + (result.sameVariables() ? machinesOff() : productsLeft());
            case NO_SOLUTION ->
                "No solution: no start times let "
                        + (inequality
                                ? "side A finish every product no later than side B."
                                : sides + " finish every product together.");
            case UNDECIDED -> "Undecided: the iteration limit was reached before an answer.";
        };
    }

    private String machinesOff() {
        MaxPlusVector x = solution.x();
        return (inequality ? "side A keeps up with side B" : "both sides agree") + " only with "
                + (x.getDimension() - countFinite(x)) + " of " + Messages.count(x.getDimension(), "machine")
                + " left off.";
    }

    private String productsLeft() {
        MaxPlusVector completion = solution.completion();
        return "no start times suit every product, but " + countFinite(completion) + " of the "
                + completion.getDimension() + " can finish together.";
    }

    private String conflict(List<Integer> rows) {
        Labels products = result.schedule().products();
        String names = Words.names(
                rows.stream().mapToInt(Integer::intValue).toArray(),
                i -> products.given() ? Messages.label(products.get(i)) : products.get(i));
        return rows.size() == 1
                ? "Product " + names + " has no machine on one of the lines."
                : "Products " + names + " cannot be synchronised together, though they can without any one of them.";
    }

    private static long countFinite(MaxPlusVector vector) {
        return IntStream.range(0, vector.getDimension())
                .filter(i -> vector.getEntry(i).isFinite())
                .count();
    }
}
