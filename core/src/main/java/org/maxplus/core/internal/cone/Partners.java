package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The rays g that keep a new row a ⊗ x ≤ b ⊗ x, ready to be added to each ray h that breaks it: the sum
 * h ⊕ (a ⊗ h − b ⊗ g) ⊗ g makes the row tight. Few such sums are extreme, and most of the others are ruled out here,
 * without being formed.
 *
 * <p>Every new extreme ray is a sum in which a root of g attains b ⊗ g, and a root of h is not overtaken by g. Each of
 * its entries but that root must be held by some row, or it could fall alone. An entry that comes from g only can be
 * held only by the new row or by one that holds it in g, and where h stays below g. The same goes for h.
 */
final class Partners {
    /** Divides the bits of a word. */
    private static final int GROUP = 16;

    /** {@code height} is b ⊗ g, which the root at place {@code top} attains. */
    private record Partner(Extreme extreme, Outline outline, long height, int top) {}

    /** {@code height} is a ⊗ h, and {@code sifted} has a bit for each partner that passed the sieve. */
    private record Breaker(Extreme extreme, Outline outline, long height, long[] sifted) {}

    private final Constraints system;
    private final Coefficients lesser;
    private final int row;
    private final int rowsTaken;

    /** Sorted by their columns, so that neighbours have much in common. */
    private final Partner[] partners;

    /** A binary tree over groups of partners: node k has the children 2k and 2k + 1, and the second half are leaves. */
    private final Outline[] tree;

    private final Sieve sieve;

    /** The entries of h, and the value of each earlier row's greater side at h. */
    private final long[] entries;

    private final long[] levels;

    Partners(List<Extreme> rays, Constraints system, int row, int direction, int rowsTaken) {
        this.system = system;
        this.row = row;
        this.rowsTaken = rowsTaken;
        lesser = system.lesser(direction);
        partners = select(rays, lesser, system.greater(direction), row);
        int groups = (partners.length + GROUP - 1) / GROUP;
        tree = new Outline[2 * groups];
        for (int k = 0; k < partners.length; k++) {
            int leaf = groups + k / GROUP;
            tree[leaf] = k % GROUP == 0 ? partners[k].outline() : tree[leaf].with(partners[k].outline());
        }
        for (int node = groups - 1; node > 0; node--) {
            tree[node] = tree[2 * node].with(tree[2 * node + 1]);
        }
        sieve = new Sieve(
                system,
                Arrays.stream(partners).map(g -> g.extreme().ray()).toArray(Ray[]::new),
                Arrays.stream(partners).mapToLong(Partner::height).toArray());
        entries = new long[system.columns()];
        Arrays.fill(entries, NONE);
        levels = new long[system.rows()];
    }

    private static Partner[] select(List<Extreme> rays, Coefficients lesser, Coefficients greater, int row) {
        List<Partner> partners = new ArrayList<>();
        for (Extreme g : rays) {
            long height = greater.times(row, g.ray());
            if (height == NONE || lesser.times(row, g.ray()) > height) {
                continue;
            }
            for (int p = 0; p < g.ray().size(); p++) {
                if (g.roots()[p] && greater.term(row, g.ray(), p) == height) {
                    partners.add(new Partner(g, g.outline(), height, p));
                    break;
                }
            }
        }
        partners.sort((g, h) -> Long.compare(g.outline().columns(), h.outline().columns()));
        return partners.toArray(Partner[]::new);
    }

    /** Hands over the sums with h that may be extreme, some of them more than once. */
    void addTo(Extreme h, Consumer<Ray> sums) {
        if (partners.length == 0) {
            return;
        }
        Ray ray = h.ray();
        system.right().times(ray, levels);
        for (int p = 0; p < ray.size(); p++) {
            entries[ray.columns[p]] = ray.values[p];
        }
        long height = lesser.times(row, ray);
        search(1, new Breaker(h, h.outline(), height, sieve.sift(h, height)), sums);
        for (int column : ray.columns) {
            entries[column] = NONE;
        }
    }

    private void search(int node, Breaker h, Consumer<Ray> sums) {
        if (!tree[node].mayBeExtremeWith(h.outline(), rowsTaken)) {
            return;
        }
        if (2 * node < tree.length) {
            search(2 * node, h, sums);
            search(2 * node + 1, h, sums);
            return;
        }
        int first = (node - tree.length / 2) * GROUP;
        long group = (1L << Math.min(GROUP, partners.length - first)) - 1;
        for (long rest = (h.sifted()[first / Long.SIZE] >>> first) & group; rest != 0; rest &= rest - 1) {
            Partner g = partners[first + Long.numberOfTrailingZeros(rest)];
            long shift = h.height() - g.height();
            if (g.outline().mayBeExtremeWith(h.outline(), rowsTaken)
                    && partnerStaysHeld(g.extreme(), g.top(), shift)
                    && breakerStaysHeld(h.extreme(), h.height(), g.extreme().ray(), shift)) {
                sums.accept(h.extreme().ray().plus(shift, g.extreme().ray()));
            }
        }
    }

    private boolean partnerStaysHeld(Extreme g, int top, long shift) {
        Ray ray = g.ray();
        for (int p = 0; p < ray.size(); p++) {
            boolean held = p == top || ray.values[p] + shift <= entries[ray.columns[p]];
            for (int k = g.firstHold()[p]; !held && k < g.firstHold()[p + 1]; k++) {
                held = g.levels()[k] + shift > levels[g.holds()[k]];
            }
            if (!held) {
                return false;
            }
        }
        return true;
    }

    private boolean breakerStaysHeld(Extreme h, long height, Ray g, long shift) {
        Ray ray = h.ray();
        boolean keepsRoot = false;
        for (int p = 0; p < ray.size(); p++) {
            long rival = g.at(ray.columns[p]);
            keepsRoot |= h.roots()[p] && rival <= ray.values[p] - shift;
            boolean held = h.roots()[p]
                    || rival >= ray.values[p] - shift
                    || (system.equation() && lesser.term(row, ray, p) == height);
            for (int k = h.firstHold()[p]; !held && k < h.firstHold()[p + 1]; k++) {
                held = h.levels()[k] - shift > system.right().times(h.holds()[k], g);
            }
            if (!held) {
                return false;
            }
        }
        return keepsRoot;
    }
}
