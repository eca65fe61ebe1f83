package org.maxplus.core;

import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** Double description by its definition: every pair is summed, and what the rest generate is dropped. */
final class PlainGenerators {
    private PlainGenerators() {}

    /** Of A ⊗ x ≤ B ⊗ x or the equation, ascending, each with 0 as its largest entry. */
    static List<long[]> of(Sides sides, boolean equation) {
        List<long[]> generators = List.of(Plain.identity(sides.n()));
        for (int i = 0; i < sides.m(); i++) {
            generators = cut(generators, sides.a()[i], sides.b()[i]);
            generators = equation ? cut(generators, sides.b()[i], sides.a()[i]) : generators;
        }
        return generators;
    }

    private static List<long[]> cut(List<long[]> generators, long[] a, long[] b) {
        TreeSet<long[]> next = new TreeSet<>(Arrays::compare);
        List<long[]> breakers =
                generators.stream().filter(h -> dot(a, h) > dot(b, h)).toList();
        for (long[] g : generators) {
            if (dot(a, g) <= dot(b, g)) {
                next.add(g);
                for (long[] h : breakers) {
                    long[] sum = plus(scaled(dot(a, h), g), scaled(dot(b, g), h));
                    next.add(scaled(-Arrays.stream(sum).max().orElseThrow(), sum));
                }
            }
        }
        List<long[]> extreme = new ArrayList<>(next);
        for (int k = extreme.size() - 1; k >= 0; k--) {
            long[] candidate = extreme.remove(k);
            if (!isCombination(candidate, extreme)) {
                extreme.add(k, candidate);
            }
        }
        return extreme;
    }

    /** Whether G ⊗ λ = x has a solution. */
    static boolean isCombination(long[] x, List<long[]> generators) {
        long[] sum = Plain.filled(x.length, E);
        for (long[] g : generators) {
            long coefficient = Plain.TOP;
            for (int j = 0; j < x.length; j++) {
                coefficient = g[j] == E ? coefficient : Math.min(coefficient, times(x[j], -g[j]));
            }
            sum = coefficient == E ? sum : plus(sum, scaled(coefficient, g));
        }
        return Arrays.equals(sum, x);
    }

    static boolean solves(Sides sides, boolean equation, long[] x) {
        long[] left = times(sides.a(), x);
        long[] right = times(sides.b(), x);
        return Arrays.equals(equation ? left : plus(left, right), right);
    }

    private static long dot(long[] a, long[] x) {
        return times(new long[][] {a}, x)[0];
    }

    static long[] scaled(long coefficient, long[] x) {
        return Plain.mapFinite(x, v -> times(coefficient, v));
    }

    private static long[] plus(long[] x, long[] y) {
        long[] sum = new long[x.length];
        Arrays.setAll(sum, j -> Math.max(x[j], y[j]));
        return sum;
    }
}
