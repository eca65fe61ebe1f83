package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.cone.Ray;
import org.maxplus.core.internal.cone.Span;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Units;

/**
 * All the solutions of a system, as {@link DoubleDescription} finds them. Immutable: each vector is handed out as a
 * copy.
 *
 * <p>Without constants, the solutions are the combinations λ₁ ⊗ g₁ ⊕ λ₂ ⊗ g₂ ⊕ … of the generators, with any
 * coefficients, ε among them. With constants, a solution is a combination of the points whose largest coefficient is 0,
 * ⊕ any combination of the generators. No point or generator can be spared. Both lists ascend by the first entry that
 * differs, with ε least.
 */
public final class SolutionSet {
    private final List<Ray> generators;
    private final List<Ray> points;
    private final int variables;
    private final boolean constants;
    private final int decimals;

    /** With constants, the rays have one more column than there are variables. */
    SolutionSet(List<Ray> rays, int variables, boolean constants, int decimals) {
        points = rays.stream()
                .filter(ray -> ray.isFiniteAt(variables))
                .map(ray -> ray.withZeroAt(variables))
                .sorted()
                .toList();
        generators = constants && points.isEmpty()
                ? List.of()
                : rays.stream()
                        .filter(ray -> !ray.isFiniteAt(variables))
                        .sorted()
                        .toList();
        this.variables = variables;
        this.constants = constants;
        this.decimals = decimals;
    }

    /**
     * The extreme generators, each with 0 as its largest entry. For A ⊗ x = B ⊗ y, each is x and then y.
     *
     * @return an unmodifiable list, which is empty if there are constants and no point
     */
    public List<MaxPlusVector> generators() {
        return new Vectors(generators, variables);
    }

    /**
     * The extreme points of a system with constants.
     *
     * @return an unmodifiable list, which is empty if the system has no constants or no solution
     */
    public List<MaxPlusVector> points() {
        return new Vectors(points, variables);
    }

    /**
     * Whether a vector is one of the solutions. Without constants, the all-ε vector is one.
     *
     * @param vector x, or x and then y
     * @return true if the points and generators combine to it
     * @throws MathIllegalArgumentException if its length does not fit, or an entry is +∞
     * @throws ArithmeticException if the vectors cannot all be counted in units of the finest decimal place
     * @throws NullArgumentException if an argument is null
     */
    public boolean contains(FieldVector<MaxPlus> vector) {
        Errors.checkSame("the length of the vector", variables, notNull(vector).getDimension());
        List<Ray> rays = new ArrayList<>(points);
        rays.addAll(generators);
        MaxPlusVector target = MaxPlusVector.view(vector);
        return constants
                ? isCombination(target.append(MaxPlus.UNIT), new Vectors(rays, variables + 1))
                : isCombination(target, generators());
    }

    /**
     * Whether a vector is λ₁ ⊗ g₁ ⊕ λ₂ ⊗ g₂ ⊕ … for some coefficients, of which any may be ε.
     *
     * @param vector the vector
     * @param generators any vectors of its length, or none
     * @return true if it is a combination of them
     * @throws MathIllegalArgumentException if the lengths differ, or an entry is +∞
     * @throws ArithmeticException if the vectors cannot all be counted in units of the finest decimal place
     * @throws NullArgumentException if an argument is null
     */
    public static boolean isCombination(FieldVector<MaxPlus> vector, List<? extends FieldVector<MaxPlus>> generators) {
        MaxPlusVector target = MaxPlusVector.view(vector);
        int decimals = target.decimalsNeeded();
        for (FieldVector<MaxPlus> generator : notNull(generators)) {
            Errors.checkSame(
                    "the length of a generator",
                    target.getDimension(),
                    notNull(generator).getDimension());
            decimals = Math.max(decimals, MaxPlusVector.view(generator).decimalsNeeded());
        }
        Span span = new Span(unitsWithoutInfinity(target, decimals, "the vector"));
        for (FieldVector<MaxPlus> generator : generators) {
            span.add(unitsWithoutInfinity(MaxPlusVector.view(generator), decimals, "a generator"));
        }
        return span.holdsTarget();
    }

    private static long[] unitsWithoutInfinity(MaxPlusVector vector, int decimals, String name) {
        long[] units = vector.units(decimals);
        for (int j = 0; j < units.length; j++) {
            if (units[j] == Units.TOP) {
                throw Errors.illegal(name + ", entry " + j + ": +∞ is not allowed here");
            }
        }
        return units;
    }

    /**
     * The result as text.
     *
     * @return how many points and generators there are
     */
    @Override
    public String toString() {
        return (constants ? "points: " + points.size() + ", " : "") + "generators: " + generators.size();
    }

    private final class Vectors extends AbstractList<MaxPlusVector> implements RandomAccess {
        private final List<Ray> rays;
        private final int length;

        Vectors(List<Ray> rays, int length) {
            this.rays = rays;
            this.length = length;
        }

        @Override
        public MaxPlusVector get(int index) {
            return new MaxPlusVector(rays.get(index).toUnits(length), decimals);
        }

        @Override
        public int size() {
            return rays.size();
        }
    }
}
