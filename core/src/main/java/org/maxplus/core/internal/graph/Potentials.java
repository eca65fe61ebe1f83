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

    /** The sum of two such numbers fits a long. */
    private static final int SHORT_BITS = 61;

    private final Digraph graph;

    /** A node's value is {@code high · 2⁶⁴ + low}, with low unsigned. The halves are neighbours, to be fetched as one. */
    private final long[] halves;

    private BigInteger[] large = new BigInteger[0];
    private boolean fits;

    /** Whether no gain has more than {@link #SHORT_BITS} bits, as is usual. */
    private boolean shortGains;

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
        int bits = 1 + Math.max(productBits(q, graph.largestMagnitude), productBits(p, graph.longestTransit));
        fits = bits <= MOST_GAIN_BITS && Math.max(p.bitLength(), q.bitLength()) < Long.SIZE;
        shortGains = bits <= SHORT_BITS;
        perWeight = q.longValue();
        perTransit = p.longValue();
        if (!fits && large.length == 0) {
            large = new BigInteger[graph.nodes()];
        }
    }

    private static int productBits(BigInteger factor, long other) {
        return factor.bitLength() + Long.SIZE - Long.numberOfLeadingZeros(other);
    }

    /**
     * The first of the arcs from {@code arc} up to {@code end} whose offer may reach the value of its tail, or else the
     * end. Most fall short, which one half of the values is usually enough to show.
     */
    int skipLosers(int arc, int end, int head) {
        long rest = halves[2 * head + 1];
        long upper = halves[2 * head];
        if (!shortGains || upper != rest >> 63 || upper != rest >> SHORT_BITS) {
            return arc;
        }
        int at = arc;
        for (; at < end; at++) {
            long offer = perWeight * graph.weights[at] + perTransit * graph.transit(at) + rest;
            int tail = graph.tails[at];
            long own = halves[2 * tail + 1];
            if (offer >= own || halves[2 * tail] != own >> 63) {
                break;
            }
        }
        return at;
    }

    /**
     * Reads what these heads' offers will need. Java has no prefetch, but loads that decide nothing wait for memory side
     * by side, and on a large graph that wait is most of the time.
     */
    void fetch(int[] heads, int from, int to) {
        long sum = 0;
        for (int k = from; k < to; k++) {
            int arc = Math.min(graph.starts[heads[k]], graph.tails.length - 1);
            sum += graph.tails[arc] + graph.weights[arc] + graph.transit(arc) + halves[2 * heads[k]];
        }
        // Stored so that the compiler keeps the loads. No offer is pending.
        low = sum;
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
