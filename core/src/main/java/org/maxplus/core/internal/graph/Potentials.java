package org.maxplus.core.internal.graph;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * An exact value for each node: the gain of a walk from it. At the rate p / q an arc gains q · weight − p · transit. The
 * values have 128 bits where that is sure to be enough, and any size otherwise.
 */
final class Potentials {
    /** A value sums fewer than 2³⁴ gains, so gains of this many bits cannot make it wrap. */
    private static final int MOST_GAIN_BITS = 92;

    private final Digraph graph;

    /** A node's value is {@code high · 2⁶⁴ + low}, with low unsigned. The halves are neighbours, to be fetched as one. */
    private final long[] halves;

    private BigInteger[] large = new BigInteger[0];
    private boolean fits;
    private BigFraction rate = BigFraction.ZERO;
    private long perWeight;
    private long perTransit;

    /** The value that was last offered. */
    private long high;

    private long low;
    private BigInteger offered = BigInteger.ZERO;

    Potentials(Digraph graph) {
        this.graph = graph;
        halves = new long[Math.multiplyExact(2, graph.nodes())];
    }

    /** Makes all values void. */
    void setRate(BigFraction newRate) {
        rate = newRate;
        BigInteger p = rate.getNumerator().negate();
        BigInteger q = rate.getDenominator();
        fits = isSmall(q, graph.largestMagnitude) && isSmall(p, graph.longestTransit);
        perWeight = q.longValue();
        perTransit = p.longValue();
        if (!fits && large.length == 0) {
            large = new BigInteger[graph.nodes()];
        }
    }

    private static boolean isSmall(BigInteger factor, long other) {
        return factor.bitLength() < Long.SIZE
                && factor.bitLength() + Long.SIZE - Long.numberOfLeadingZeros(other) < MOST_GAIN_BITS;
    }

    void offerZero() {
        high = 0;
        low = 0;
        offered = BigInteger.ZERO;
    }

    /** Offers the arc's gain plus the value of its head. */
    void offer(int arc, int head) {
        long weight = graph.weights[arc];
        long transit = graph.transit(arc);
        if (fits) {
            long earned = perWeight * weight;
            long paid = perTransit * transit;
            long gain = earned + paid;
            long rest = halves[2 * head + 1];
            low = gain + rest;
            high = Math.multiplyHigh(perWeight, weight)
                    + Math.multiplyHigh(perTransit, transit)
                    + halves[2 * head]
                    + carry(earned, paid, gain)
                    + carry(gain, rest, low);
        } else {
            offerLarge(weight, transit, head);
        }
    }

    private static long carry(long a, long b, long sum) {
        return ((a & b) | ((a | b) & ~sum)) >>> 63;
    }

    private void offerLarge(long weight, long transit, int head) {
        offered = rate.getDenominator()
                .multiply(BigInteger.valueOf(weight))
                .subtract(rate.getNumerator().multiply(BigInteger.valueOf(transit)))
                .add(large[head]);
    }

    /** Whether the offer is above the node's value. */
    boolean beats(int node) {
        if (!fits) {
            return offered.compareTo(large[node]) > 0;
        }
        long own = halves[2 * node + 1];
        return halves[2 * node] - high - carry(own - low, low, own) < 0;
    }

    boolean ties(int node) {
        return fits ? high == halves[2 * node] && low == halves[2 * node + 1] : offered.equals(large[node]);
    }

    /** Makes the offer the node's value. */
    void accept(int node) {
        if (fits) {
            halves[2 * node] = high;
            halves[2 * node + 1] = low;
        } else {
            large[node] = offered;
        }
    }

    BigInteger value(int node) {
        if (!fits) {
            return large[node];
        }
        long signedLow = halves[2 * node + 1];
        return BigInteger.valueOf(halves[2 * node] + (signedLow >>> 63))
                .shiftLeft(Long.SIZE)
                .add(BigInteger.valueOf(signedLow));
    }
}
