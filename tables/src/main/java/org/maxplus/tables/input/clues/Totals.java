package org.maxplus.tables.input.clues;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds, among the rows or among the columns of a table, those that are the sum of others. */
public final class Totals {
    /** A cell's number, or null. A line is a row or a column, and a position is one of its cells. */
    public interface Amounts {
        @Nullable
        BigDecimal get(int line, int position);
    }

    private static final BigDecimal HALF = new BigDecimal("0.5");
    /** What a formula's binary arithmetic may leave in a sum, relative to it. */
    private static final BigDecimal RESIDUE = new BigDecimal("1e-12");

    private Totals() {}

    /**
     * The candidates that are the sum of all other lines, or of those since the last candidate or up to the next.
     *
     * @param unnamed candidates that only their sum speaks for, which must then be of two lines or more
     */
    public static BitSet among(BitSet candidates, BitSet unnamed, int lines, int positions, Amounts amounts) {
        BitSet totals = new BitSet();
        BitSet named = (BitSet) candidates.clone();
        named.andNot(unnamed);
        for (int line : candidates.stream().toArray()) {
            int next = named.nextSetBit(line + 1);
            int[][] ranges = {
                {0, lines}, {named.previousSetBit(line - 1) + 1, line}, {line + 1, next < 0 ? lines : next}
            };
            for (int[] range : ranges) {
                int[] terms = IntStream.range(range[0], range[1])
                        .filter(i -> !candidates.get(i))
                        .toArray();
                if (terms.length > (unnamed.get(line) ? 1 : 0) && addsUp(line, terms, positions, amounts)) {
                    totals.set(line);
                    break;
                }
            }
        }
        return totals;
    }

    /** Whether the last line is exactly the sum of the others, in too many cells for chance. */
    public static boolean endsInSum(int lines, int positions, Amounts amounts) {
        for (int position = 0; position < positions; position++) {
            BigDecimal rest = amounts.get(lines - 1, position);
            if (rest == null || rest.signum() == 0) {
                return false;
            }
            for (int line = 0; line < lines - 1; line++) {
                BigDecimal amount = amounts.get(line, position);
                rest = amount == null ? rest : rest.subtract(amount);
            }
            if (rest.signum() != 0) {
                return false;
            }
        }
        return lines > 2 && positions > 2;
    }

    /** Numbers with decimals may each have been rounded for display. */
    private static boolean addsUp(int total, int[] terms, int positions, Amounts amounts) {
        boolean compared = false;
        for (int position = 0; position < positions; position++) {
            BigDecimal stated = amounts.get(total, position);
            if (stated == null) {
                continue;
            }
            BigDecimal sum = BigDecimal.ZERO;
            for (int term : terms) {
                BigDecimal amount = amounts.get(term, position);
                sum = amount == null ? sum : sum.add(amount);
            }
            BigDecimal rounding = sum.scale() > 0
                    ? sum.ulp().multiply(HALF).multiply(BigDecimal.valueOf(terms.length + 1L))
                    : BigDecimal.ZERO;
            BigDecimal residue = sum.scale() > 0 ? sum.abs().multiply(RESIDUE) : BigDecimal.ZERO;
            if (sum.subtract(stated).abs().compareTo(rounding.max(residue)) > 0) {
                return false;
            }
            compared = true;
        }
        return compared;
    }
}
