package org.maxplus.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** The maximum cycle mean, in two slow and obvious ways. */
final class PlainCycles {
    private PlainCycles() {}

    static Optional<BigFraction> meanByEnumeration(long[][] a) {
        List<BigFraction> means = new ArrayList<>();
        for (int first = 0; first < a.length; first++) {
            extend(a, first, first, 1 << first, 0, means);
        }
        return means.stream().max(Comparator.naturalOrder());
    }

    private static void extend(long[][] a, int first, int last, int visited, long weight, List<BigFraction> means) {
        if (a[last][first] != Plain.E) {
            means.add(new BigFraction(weight + a[last][first], Integer.bitCount(visited)));
        }
        for (int next = first + 1; next < a.length; next++) {
            if ((visited & 1 << next) == 0 && a[last][next] != Plain.E) {
                extend(a, first, next, visited | 1 << next, weight + a[last][next], means);
            }
        }
    }

    /** The largest diagonal entry of Aᵏ divided by k, for k up to n. */
    static Optional<BigFraction> meanByPowers(long[][] a) {
        List<BigFraction> means = new ArrayList<>();
        long[][] power = a;
        for (int k = 1; k <= a.length; k++, power = Plain.times(power, a)) {
            for (int i = 0; i < a.length; i++) {
                if (power[i][i] != Plain.E) {
                    means.add(new BigFraction(power[i][i], k));
                }
            }
        }
        return means.stream().max(Comparator.naturalOrder());
    }

    static BigFraction meanOf(long[][] a, int[] cycle) {
        long weight = 0;
        for (int k = 0; k < cycle.length; k++) {
            weight = Plain.times(weight, a[cycle[k]][cycle[(k + 1) % cycle.length]]);
        }
        return new BigFraction(weight, cycle.length);
    }
}
