package org.maxplus.tables.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Which row or column of one table goes with which of another.
 *
 * @param order for each index of the reference, the index in the other table
 * @param byLabel whether labels decided, rather than position
 * @param warnings at most one, when labels suggest that position pairs the wrong ones
 */
public record Matching(int[] order, boolean byLabel, List<String> warnings) {
    /**
     * Matches by label when both have the same set of labels, else by position.
     *
     * @param what the thing matched, in the singular: "row", "column" or "machine"
     * @throws InputException if the counts differ, or a repeated label leaves the pairs in doubt
     */
    public static Matching of(Labels reference, String referenceName, Labels other, String otherName, String what) {
        if (reference.size() != other.size()) {
            throw new InputException(referenceName + " has " + Messages.count(reference.size(), what) + " but "
                    + otherName + " has " + Messages.count(other.size(), what) + ". They must have the same number."
                    + unmatched(reference, referenceName, other, otherName));
        }
        int[] order = new int[reference.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        boolean labelled = reference.given() && other.given();
        if ((!reference.given() && !other.given()) || sameOrder(reference, other)) {
            return new Matching(order, labelled, List.of());
        }
        Map<String, Integer> inOther = indices(other);
        boolean sameSet = inOther.keySet().equals(indices(reference).keySet());
        String both = "The " + what + "s of " + referenceName + " and " + otherName;
        if (labelled && sameSet) {
            if (inOther.size() < order.length) {
                throw new InputException(both + " cannot be matched: they are in different orders, and the label "
                        + Messages.quote(repeated(other, inOther)) + " occurs more than once. Give each " + what
                        + " its own label, or use the same order in both.");
            }
            Arrays.setAll(order, i -> inOther.getOrDefault(reference.get(i), i));
            return new Matching(order, true, List.of());
        }
        if (sameSet) {
            String numbered = reference.given() ? referenceName : otherName;
            String warning = both + " were matched by position, although " + numbered + " numbers its " + what
                    + "s in another order: only that table has labels.";
            return new Matching(order, false, List.of(warning));
        }
        if (labelled && overlap(reference, other)) {
            String warning = both + " were matched by position, because their labels agree only in part."
                    + unmatched(reference, referenceName, other, otherName);
            return new Matching(order, false, List.of(warning));
        }
        return new Matching(order, false, List.of());
    }

    private static boolean sameOrder(Labels first, Labels second) {
        for (int i = 0; i < first.size(); i++) {
            if (!first.get(i).equals(second.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static Map<String, Integer> indices(Labels labels) {
        Map<String, Integer> indices = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            indices.putIfAbsent(labels.get(i), i);
        }
        return indices;
    }

    private static String repeated(Labels labels, Map<String, Integer> firstIndices) {
        int i = 0;
        while (firstIndices.getOrDefault(labels.get(i), i) == i) {
            i++;
        }
        return labels.get(i);
    }

    /** Letter case and padding apart, since "p1" beside "P1" is more likely a slip than another product. */
    private static boolean overlap(Labels first, Labels second) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < first.size(); i++) {
            seen.add(first.get(i).strip().toLowerCase(Locale.ROOT));
        }
        for (int i = 0; i < second.size(); i++) {
            if (seen.contains(second.get(i).strip().toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    private static String unmatched(Labels first, String firstName, Labels second, String secondName) {
        if (!first.given() || !second.given() || !overlap(first, second)) {
            return "";
        }
        return onlyIn(first, firstName, second) + onlyIn(second, secondName, first);
    }

    private static String onlyIn(Labels labels, String name, Labels others) {
        Set<String> known = indices(others).keySet();
        for (int i = 0; i < labels.size(); i++) {
            if (!known.contains(labels.get(i))) {
                return " " + Messages.quote(labels.get(i)) + " is only in " + name + ".";
            }
        }
        return "";
    }
}
