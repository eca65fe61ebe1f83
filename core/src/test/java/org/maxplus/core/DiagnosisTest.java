package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.core.Plain.longs;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The witnesses of {@link Conflict} and {@link NearestSchedule}. */
class DiagnosisTest {
    @Property(seed = "1", tries = 500)
    void aConflictIsUnsolvableAndNeedsEveryRow(@ForAll long seed) {
        Samples samples = new Samples(seed);
        assertConflict(samples.chance(3) ? samples.system(40, 26, 26, 10) : samples.small());
    }

    static void assertConflict(Sides sides) {
        Optional<Conflict> conflict = Conflict.find(sides.left(), sides.right());

        assertThat(conflict.isEmpty()).isEqualTo(PlainMethod.isSolvable(sides));
        conflict.map(Conflict::rows).ifPresent(rows -> {
            assertThat(rows).isSorted().doesNotHaveDuplicates();
            assertThat(PlainMethod.isSolvable(sides.rows(rows))).isFalse();
            for (int omitted : rows) {
                int[] rest = IntStream.of(rows).filter(i -> i != omitted).toArray();
                assertThat(rest.length == 0 || PlainMethod.isSolvable(sides.rows(rest)))
                        .isTrue();
            }
        });
    }

    @Property(seed = "2", tries = 500)
    void theToleranceIsReachedAndOneUnitLessIsNot(@ForAll long seed) {
        Samples samples = new Samples(seed);
        assertNearest(samples.chance(6) ? samples.system(45, 24, 24, 30) : samples.small());
    }

    static void assertNearest(Sides sides) {
        Optional<NearestSchedule> found = NearestSchedule.find(sides.left(), sides.right());
        assertThat(found.isEmpty())
                .isEqualTo(
                        Stream.of(sides.a(), sides.b()).flatMap(Arrays::stream).anyMatch(Plain::isEpsilon));
        if (found.isPresent()) {
            long tolerance = assertReached(sides, found.get());
            assertThat(tolerance > 0 && isWithin(sides, tolerance - 1)).isFalse();
        }
    }

    /** The least real tolerance scales with the data, and the reported one is that rounded up. */
    @Property(seed = "3", tries = 300)
    void theToleranceScalesWithHugeEntries(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = new Sides(samples.matrix(6, 3, 50, 0), samples.matrix(6, 3, 50, 0));
        long factor = 10_000_000_000_000L;
        Sides huge = sides.mapFinite(v -> v * factor);
        long least = LongStream.iterate(0, t -> t + 1)
                .filter(t -> isWithin(sides, t))
                .findFirst()
                .orElseThrow();

        long tolerance = assertReached(
                huge, NearestSchedule.find(huge.left(), huge.right()).orElseThrow());

        assertThat(tolerance).isBetween((least - 1) * factor + 1, least * factor);
    }

    @Test
    void theToleranceIsInTheResolutionOfTheData() {
        MaxPlusMatrix a = MaxPlusMatrix.of(new long[2][1]);
        NearestSchedule nearest = NearestSchedule.find(a, MaxPlusMatrix.of(new double[][] {{0}, {0.25}}))
                .orElseThrow();

        assertThat(nearest.tolerance()).isEqualTo(MaxPlus.of(0.13));
    }

    @Test
    void aCreepDoesNotHoldUpTheSearch() {
        Sides sides = Sides.creeping(1_000_000_000_000_000L);

        assertThat(Conflict.find(sides.left(), sides.right())).isEmpty();
        assertThat(assertReached(
                        sides, NearestSchedule.find(sides.left(), sides.right()).orElseThrow()))
                .isZero();
    }

    private static long assertReached(Sides sides, NearestSchedule nearest) {
        long tolerance = Plain.units(nearest.tolerance(), 0);
        long[] starts = longs(nearest.x().append(nearest.y()));
        long[] ax = Plain.times(sides.a(), longs(nearest.x()));
        long[] by = Plain.times(sides.b(), longs(nearest.y()));
        long[] gaps =
                IntStream.range(0, ax.length).mapToLong(i -> ax[i] - by[i]).toArray();

        assertThat(LongStream.of(starts).min()).hasValue(0);
        assertThat(Plain.isFinite(ax) && Plain.isFinite(by)).isTrue();
        assertThat(longs(nearest.gaps())).isEqualTo(gaps);
        assertThat(LongStream.of(gaps).map(Math::abs).max()).hasValue(tolerance);
        return tolerance;
    }

    /** A ⊗ x ≤ t + B ⊗ y and B ⊗ y ≤ t + A ⊗ x: lowers x and y until both hold, or no schedule can lie that low. */
    private static boolean isWithin(Sides sides, long t) {
        long range = sides.largestMagnitude();
        long floor = -(sides.n() + 1L) * (4 * range + 2 * t + 1);
        long[] x = new long[sides.n()];
        while (true) {
            long[] y = Plain.residuate(sides.b(), Plain.mapFinite(Plain.times(sides.a(), x), v -> v + t));
            long[] next = Plain.residuate(sides.a(), Plain.mapFinite(Plain.times(sides.b(), y), v -> v + t));
            boolean moved = false;
            for (int j = 0; j < x.length; j++) {
                moved |= next[j] < x[j];
                x[j] = Math.min(x[j], next[j]);
            }
            if (!moved || LongStream.of(x).anyMatch(v -> v < floor)) {
                return !moved;
            }
        }
    }
}
