package org.maxplus.tables.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Which row or column of one table goes with which of another.
 *
 * @param labels the names of the pairs, which come in the reference's order
 * @param order for each pair, the index in the other table; −1 if it has none
 * @param warnings at most one, when the pairs may be the wrong ones
 */
public record Matching(Labels labels, int[] order, List<String> warnings) {
    /** What the user has said about it. */
    public enum Mode {
        DETECT,
        POSITION,
        LABEL
    }

    /** The rows or the columns of a table, under the table's name. */
    public record Side(String name, Labels labels) {}

    /**
     * Pairs everything: by label when both have the same labels, else by position.
     *
     * @param what the thing matched, in the singular: "row", "column" or "machine"
     * @throws InputException if the counts differ, or the labels leave the pairs in doubt
     */
    public static Matching of(Side reference, Side other, String what, ReadOptions options) {
        return new Pairing(reference, other, what, options).complete();
    }

    /** The same, but where labels agree in part, those that only one side has stay alone. The other's come last. */
    public static Matching union(Side reference, Side other, ReadOptions options) {
        return new Pairing(reference, other, "row", options).union();
    }

    /** Finds a label as it is written, or else in any letter case. Gives the first of equals, or −1. */
    public static ToIntFunction<String> indexOf(Labels labels) {
        Map<String, Integer> exact = new HashMap<>();
        Map<String, Integer> folded = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            exact.putIfAbsent(labels.get(i), i);
        }
        return label -> {
            Integer found = exact.get(label);
            for (int i = found == null && folded.isEmpty() ? labels.size() : 0; i > 0; i--) {
                folded.put(Labels.key(labels.get(i - 1)), i - 1);
            }
            return found != null ? found : folded.getOrDefault(Labels.key(label), -1);
        };
    }

    private record Pairing(Side first, Side second, String what, ReadOptions options) {
        Matching complete() {
            Labels a = first.labels;
            Labels b = second.labels;
            if (a.size() != b.size()) {
                throw new InputException(first.name + " has " + Messages.count(a.size(), what) + " but " + second.name
                        + " has " + Messages.count(b.size(), what) + ". They must have the same number."
                        + (labelled() && shared(find(a, b)) > 0 ? unmatched() : ""));
            }
            if (options.match == Mode.POSITION || !labelled()) {
                return byPosition(options.match == Mode.POSITION ? List.of() : withoutLabels());
            }
            if (IntStream.range(0, a.size()).allMatch(i -> a.get(i).equals(b.get(i)))) {
                return byPosition(List.of());
            }
            int[] order = find(a, b);
            int shared = shared(order);
            if (shared == order.length) {
                return new Matching(a, order, List.of());
            }
            int differing = IntStream.range(0, a.size())
                    .filter(this::differs)
                    .findFirst()
                    .orElse(-1);
            if (differing < 0) {
                return byPosition(List.of());
            }
            if (options.match == Mode.LABEL || unmatched().isEmpty()) {
                throw new InputException(both() + " cannot be matched by label." + repeated() + unmatched());
            }
            requireSharedInPlace(order);
            return byPosition(List.of(both() + " were paired by position, as their labels differ: " + pair(differing)
                    + " is the first such pair. If that is meant, " + options.advise(Advice.BY_POSITION) + "."));
        }

        Matching union() {
            if (options.match == Mode.POSITION || !labelled()) {
                return complete();
            }
            int[] found = find(first.labels, second.labels);
            String alone = unmatched();
            if (alone.isEmpty() || !repeated().isEmpty() || (shared(found) == 0 && options.match != Mode.LABEL)) {
                return complete();
            }
            int[] back = find(second.labels, first.labels);
            int[] extra =
                    IntStream.range(0, back.length).filter(i -> back[i] < 0).toArray();
            if (shared(found) + extra.length != back.length || shared(back) != shared(found)) {
                throw new InputException(both() + " cannot be matched: two labels differ only in letter case.");
            }
            List<String> names = new ArrayList<>();
            IntStream.range(0, found.length).forEach(i -> names.add(first.labels.get(i)));
            Arrays.stream(extra).forEach(i -> names.add(second.labels.get(i)));
            int[] order =
                    IntStream.concat(Arrays.stream(found), Arrays.stream(extra)).toArray();
            String warning = both() + " were matched by label, which leaves "
                    + Messages.count(order.length - shared(found), "product") + " on one line alone." + alone;
            return new Matching(Labels.of(names), order, List.of(warning));
        }

        private List<String> withoutLabels() {
            Side bare = first.labels.given() ? second : first;
            Side named = first.labels.given() ? first : second;
            if (options.match == Mode.LABEL && what.equals("row")) {
                throw new InputException(both() + " cannot be matched by label: " + bare.name + " has none.");
            }
            if (named.labels.given() && isShuffled(find(bare.labels, named.labels))) {
                return List.of(both() + " were matched by position, although " + named.name + " numbers its " + what
                        + "s in another order: only that table has labels.");
            }
            Labels ids = first.labels.rowIds();
            Labels otherIds = second.labels.rowIds();
            int[] order = ids == null || otherIds == null ? new int[0] : find(ids, otherIds);
            for (int i = 0; i < order.length; i++) {
                if (order[i] >= 0 && order[i] != i) {
                    return List.of(both() + " were paired by position, although their RowIDs are in another order: "
                            + Messages.quote(Objects.requireNonNull(ids).get(i)) + " went with "
                            + Messages.quote(Objects.requireNonNull(otherIds).get(i))
                            + ". To match by RowID, choose <RowID> under \"Row labels\" for both.");
                }
            }
            return List.of();
        }

        private void requireSharedInPlace(int[] order) {
            int[] back = find(second.labels, first.labels);
            for (int i = 0; i < order.length; i++) {
                if ((order[i] >= 0 || back[i] >= 0) && differs(i)) {
                    throw new InputException(both() + " have some labels in common, but by position " + pair(i)
                            + " would be a pair." + unmatched() + " Correct the labels, or "
                            + options.advise(Advice.BY_POSITION) + ".");
                }
            }
        }

        private Matching byPosition(List<String> warnings) {
            Labels labels = first.labels.given() ? first.labels : second.labels;
            return new Matching(labels, IntStream.range(0, labels.size()).toArray(), warnings);
        }

        private boolean labelled() {
            return first.labels.given() && second.labels.given();
        }

        private boolean differs(int i) {
            return !Labels.key(first.labels.get(i)).equals(Labels.key(second.labels.get(i)));
        }

        private String both() {
            return "The " + what + "s of " + first.name + " and " + second.name;
        }

        private String pair(int i) {
            return Messages.quote(first.labels.get(i)) + " with " + Messages.quote(second.labels.get(i));
        }

        private String repeated() {
            for (Side side : List.of(first, second)) {
                int[] self = find(side.labels, side.labels);
                for (int i = 0; i < self.length; i++) {
                    if (self[i] != i) {
                        return " The label " + Messages.quote(side.labels.get(i)) + " occurs more than once. Give each "
                                + what + " its own label, or use the same order in both.";
                    }
                }
            }
            return "";
        }

        private String unmatched() {
            return onlyIn(first, second) + onlyIn(second, first);
        }

        private static String onlyIn(Side side, Side other) {
            int[] order = find(side.labels, other.labels);
            for (int i = 0; i < order.length; i++) {
                if (order[i] < 0) {
                    return " " + Messages.quote(side.labels.get(i)) + " is only in " + side.name + ".";
                }
            }
            return "";
        }

        private static int[] find(Labels wanted, Labels among) {
            ToIntFunction<String> index = indexOf(among);
            return IntStream.range(0, wanted.size())
                    .map(i -> index.applyAsInt(wanted.get(i)))
                    .toArray();
        }

        /** How many different indices were found. */
        private static int shared(int[] order) {
            BitSet seen = new BitSet();
            Arrays.stream(order).filter(i -> i >= 0).forEach(seen::set);
            return seen.cardinality();
        }

        private static boolean isShuffled(int[] order) {
            return shared(order) == order.length
                    && IntStream.range(0, order.length).anyMatch(i -> order[i] != i);
        }
    }
}
