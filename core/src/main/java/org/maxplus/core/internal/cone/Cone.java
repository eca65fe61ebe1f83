package org.maxplus.core.internal.cone;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/** The extreme rays of the solutions of the rows taken so far, from none of a system's rows to all. */
public final class Cone {
    /** Hears how far the work is, and may throw to end it. */
    @FunctionalInterface
    public interface Observer {
        /** Within a row the rays only grow in number, up to those that the rows so far and this one need. */
        void pass(int rowsKept, int rays);
    }

    private final Constraints system;
    private final Observer observer;
    private final TangentGraph graph;
    private final RowOrder order;
    private List<Extreme> rays = new ArrayList<>();

    private Cone(Constraints system, Observer observer) {
        this.system = system;
        this.observer = observer;
        graph = new TangentGraph(system);
        order = new RowOrder(system);
    }

    /**
     * The extreme rays of a system, in no order.
     *
     * @param mayBeFinite may be false for a column that some row uses and in which every solution is ε
     */
    public static List<Ray> extremeRays(Constraints system, IntPredicate mayBeFinite, Observer observer) {
        Cone cone = new Cone(system, observer);
        for (int j = 0; j < system.columns(); j++) {
            if (mayBeFinite.test(j) || !(system.left().uses(j) || system.right().uses(j))) {
                cone.addIfExtreme(Ray.unit(j));
                observer.pass(0, 0);
            }
        }
        for (int row = cone.order.next(); row >= 0; row = cone.order.next()) {
            cone.take(row);
        }
        observer.pass(system.rows(), cone.rays.size());
        return cone.rays.stream().map(Extreme::ray).toList();
    }

    private void take(int row) {
        int rowsKept = order.rowsKept();
        List<Extreme> old = rays;
        rays = new ArrayList<>();
        graph.take(row);
        Set<Ray> tight = new HashSet<>();
        List<List<Extreme>> breakers = List.of(new ArrayList<>(), new ArrayList<>());
        for (Extreme extreme : old) {
            long left = system.left().times(row, extreme.ray());
            long right = system.right().times(row, extreme.ray());
            if (left == right ? left == Ray.NONE : left < right && !system.equation()) {
                rays.add(extreme);
                continue;
            }
            order.remove(extreme);
            if (left == right) {
                // It stays extreme, but its hypergraph has one more row.
                add(Objects.requireNonNull(graph.examine(extreme.ray())));
                tight.add(extreme.ray());
            } else {
                breakers.get(left > right ? 0 : 1).add(extreme);
            }
            observer.pass(rowsKept, rays.size());
        }
        for (int direction = 0; direction < system.directions(); direction++) {
            Partners partners = new Partners(old, system, row, direction, graph.taken());
            for (Extreme breaker : breakers.get(direction)) {
                partners.addTo(breaker, sum -> {
                    if (!tight.contains(sum) && addIfExtreme(sum)) {
                        tight.add(sum);
                    }
                });
                observer.pass(rowsKept, rays.size());
            }
        }
    }

    private boolean addIfExtreme(Ray ray) {
        Extreme extreme = graph.examine(ray);
        if (extreme != null) {
            ray.checkRange();
            add(extreme);
        }
        return extreme != null;
    }

    private void add(Extreme extreme) {
        rays.add(extreme);
        order.add(extreme);
    }
}
