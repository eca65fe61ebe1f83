package org.maxplus.core;

import static org.maxplus.core.Plain.E;
import static org.maxplus.core.SolutionChecks.assertAnswer;
import static org.maxplus.core.SolutionChecks.from;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tables on which the shortlists fail, so that leaps run on whole columns, give what plain loops give. */
class GradedTablesTest {
    @Property(seed = "1", tries = 120)
    void solutions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.graded(samples.oneOf(0, 0, 10));
        if (samples.chance(40)) {
            samples.separateBlocks(sides.a(), E);
            samples.separateBlocks(sides.b(), E);
        }
        long[] start = samples.vector(sides.n(), samples.oneOf(0, 100));

        assertAnswer(sides, sides.solve(from(start)), PlainMethod.completions(sides, start));
    }

    /** The entries just fit 32-bit storage, and the start times spread further than its kernel reaches. */
    @Property(seed = "2", tries = 40)
    void startsThatLeaveThirtyTwoBits(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = new Sides(band(samples), band(samples));
        long[] start = new long[sides.n()];
        long factor = ((1 << 28) - 1) / sides.largestMagnitude();
        Sides stretched = sides.mapFinite(v -> v * factor);

        long[] completions = Plain.mapFinite(PlainMethod.completions(sides, start), v -> v * factor);

        assertAnswer(stretched, stretched.solve(from(start)), completions);
    }

    private static long[][] band(Samples samples) {
        long[][] band = new long[60][60];
        for (int row = 0; row < band.length; row++) {
            int i = row;
            Arrays.setAll(band[i], j -> Math.abs(i - j) > 3 ? E : samples.between(0, 12) - (i - j) * (i - j));
        }
        return band;
    }

    @Property(seed = "3", tries = 5)
    void nearestSchedulesAndConflicts(@ForAll long seed) {
        Sides sides = new Samples(seed).graded(0);
        DiagnosisTest.assertNearest(sides);
        DiagnosisTest.assertConflict(sides);
    }

    @Property(seed = "4", tries = 15)
    void plans(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.graded(samples.oneOf(0, 10));
        int range = (int) sides.largestMagnitude();
        Workshop shop = Workshop.around(samples, sides, range);

        PlannerPropertiesTest.assertTight(shop, shop.plan(), range);
    }
}
