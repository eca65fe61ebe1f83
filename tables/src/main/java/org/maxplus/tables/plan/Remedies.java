package org.maxplus.tables.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.LimitConflict;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Plan;
import org.maxplus.core.PlanResult;
import org.maxplus.core.Planner;
import org.maxplus.tables.Monitors;

/**
 * By how much each limit of a conflict must give way. Each amount is found by planning the conflict's products alone
 * under its limits alone, so it is the least that ends this conflict; other limits may have conflicts of their own.
 */
final class Remedies {
    /** A larger conflict is named without amounts, as each amount takes dozens of plans. */
    private static final int MOST_LIMITS = 12;

    private static final int MOST_CELLS = 20_000;
    private static final int MOST_MACHINES_TRIED = 40;
    private static final long MOST_STEPS = 1L << 49;

    /** For a product, the gap that its window would have to allow. */
    final Map<Integer, MaxPlus> gaps = new HashMap<>();

    /** For a machine, how much later its latest start would have to be. */
    final Map<Integer, MaxPlus> delays = new HashMap<>();

    /** Machines whose earliest starts end the conflict if all come forward by {@link #advance}. */
    final Set<Integer> heldBack = new TreeSet<>();

    MaxPlus advance = MaxPlus.EPSILON;

    /** The least tolerance for all products at which every limit can be kept, if the conflict is down to that. */
    MaxPlus tolerance = MaxPlus.EPSILON;

    final int[] products;
    final int[] machines;

    private final PlanProblem problem;
    private final int decimals;
    private final Planner planner;

    Remedies(PlanProblem problem, LimitConflict conflict, int decimals, Monitor monitor) {
        Shop shop = problem.shop();
        this.problem = problem;
        this.decimals = decimals;
        planner = new Planner().withDecimals(decimals).withMonitor(Monitors.cancellationOnly(monitor));
        products = conflict.products();
        machines = IntStream.concat(
                        IntStream.of(conflict.machinesA()),
                        IntStream.of(conflict.machinesB())
                                .map(j -> shop.machinesA().size() + j))
                .toArray();
        PlanLimits limits = problem.limits();
        if (IntStream.of(products).anyMatch(problem.underTolerance())
                && limits.wider(problem.underTolerance(), MaxPlus.INFINITY)
                                .plan(shop.a(), shop.b(), planner.withMonitor(monitor))
                        instanceof Plan plan) {
            tolerance = plan.tolerance();
        }
        if (products.length == 0) {
            // Only a latest start before the machine's own earliest conflicts without a window.
            advance = limits.earliest()
                    .getEntry(machines[0])
                    .divide(limits.latest().getEntry(machines[0]));
            delays.put(machines[0], advance);
            heldBack.add(machines[0]);
        } else if (products.length + machines.length <= MOST_LIMITS) {
            search(monitor);
        }
    }

    boolean hasProduct(int product) {
        return Arrays.binarySearch(products, product) >= 0;
    }

    boolean hasMachine(int machine) {
        return Arrays.binarySearch(machines, machine) >= 0;
    }

    /** How much wider a product's window would have to be, if that is known. */
    @Nullable
    MaxPlus widening(int product) {
        MaxPlus gap = gaps.get(product);
        PlanLimits limits = problem.limits();
        return gap == null
                ? null
                : gap.multiply(limits.maxGaps().getEntry(product).conjugate())
                        .add(gap.conjugate().multiply(limits.minGaps().getEntry(product)));
    }

    private void search(Monitor monitor) {
        Shop shop = problem.shop();
        int[] onA = machinesOf(shop.a());
        int[] onB = machinesOf(shop.b());
        int[] used = IntStream.concat(
                        IntStream.of(onA),
                        IntStream.of(onB).map(j -> shop.machinesA().size() + j))
                .toArray();
        if (products.length * used.length > MOST_CELLS) {
            return;
        }
        MaxPlusMatrix a = MaxPlusMatrix.of(shop.a().getSubMatrix(products, onA));
        MaxPlusMatrix b = MaxPlusMatrix.of(shop.b().getSubMatrix(products, onB));
        Function<PlanLimits, PlanResult> attempt = limits -> limits.plan(a, b, planner);
        PlanLimits limits = problem.limits().only(products, used).later(j -> !hasMachine(used[j]), MaxPlus.INFINITY);
        for (int row = 0; row < products.length; row++) {
            Monitors.pass(monitor, "finding what to relax", row, products.length + machines.length);
            int widened = row;
            least(
                    by -> attempt.apply(limits.wider(i -> i == widened, by)),
                    (by, plan) -> gaps.put(products[widened], plan.gaps().getEntry(widened)));
        }
        for (int machine : machines) {
            least(
                    by -> attempt.apply(limits.later(j -> used[j] == machine, by)),
                    (by, plan) -> delays.put(machine, by));
        }
        if (machines.length > 0) {
            least(by -> attempt.apply(limits.earlier(j -> true, by)), (by, plan) -> {
                advance = by;
                MaxPlusVector starts = plan.x().append(plan.y());
                IntStream.range(0, starts.getDimension())
                        .filter(j ->
                                starts.getEntry(j).compareTo(limits.earliest().getEntry(j)) < 0)
                        .forEach(j -> heldBack.add(used[j]));
            });
            for (int spared : heldBack.stream().limit(MOST_MACHINES_TRIED).toList()) {
                if (attempt.apply(limits.earlier(j -> used[j] != spared && heldBack.contains(used[j]), advance))
                        instanceof Plan) {
                    heldBack.remove(spared);
                }
            }
        }
    }

    /** Hands over the least amount on the grid that gives a plan, by doubling and then halving. */
    private void least(Function<MaxPlus, PlanResult> relaxedBy, BiConsumer<MaxPlus, Plan> found) {
        long tooFew = 0;
        long enough = 0;
        Plan best = null;
        while (best == null ? tooFew < MOST_STEPS : enough - tooFew > 1) {
            long steps = best == null ? 2 * tooFew + 1 : (tooFew + enough) / 2;
            if (relaxedBy.apply(amount(steps)) instanceof Plan plan) {
                best = plan;
                enough = steps;
            } else {
                tooFew = steps;
            }
        }
        if (best != null) {
            found.accept(amount(enough), best);
        }
    }

    private MaxPlus amount(long steps) {
        return MaxPlus.of(BigDecimal.valueOf(steps, decimals));
    }

    /** Those that have a part in the conflict's products. */
    private int[] machinesOf(MaxPlusMatrix line) {
        return IntStream.of(products)
                .flatMap(i -> IntStream.of(line.finiteColumns(i)))
                .distinct()
                .sorted()
                .toArray();
    }
}
