package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

import java.util.stream.IntStream;
import org.maxplus.core.internal.storage.Units;

/**
 * Decides whether a vector is a combination of others: it is if each of its finite entries is reached by one of them,
 * raised as far as it can be without passing the vector anywhere.
 */
public final class Span {
    private final long[] target;
    private final boolean[] reached;

    public Span(long[] target) {
        this.target = target;
        reached = new boolean[target.length];
    }

    public void add(long[] generator) {
        long coefficient = Long.MAX_VALUE;
        for (int j = 0; j < target.length; j++) {
            if (generator[j] != Units.EPSILON) {
                coefficient = Math.min(coefficient, target[j] == Units.EPSILON ? NONE : target[j] - generator[j]);
            }
        }
        for (int j = 0; j < target.length && coefficient != NONE; j++) {
            reached[j] |= generator[j] != Units.EPSILON && generator[j] + coefficient == target[j];
        }
    }

    public boolean holdsTarget() {
        return IntStream.range(0, target.length).allMatch(j -> reached[j] || target[j] == Units.EPSILON);
    }
}
