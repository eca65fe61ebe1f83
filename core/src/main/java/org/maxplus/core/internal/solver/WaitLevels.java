package org.maxplus.core.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Shortens the waits of a schedule, the longest first. All products that can follow come down level by level, and one
 * that cannot is fixed at the least wait it can have. Limits only get tighter, so in the end no wait can be shortened
 * without lengthening another.
 */
final class WaitLevels {
    /** Levels lie one unit apart, or one part in this many if that is more, so fine data add few. */
    private static final int LEVEL_PARTS = 64;

    private final Trials trials;
    private final Checkpoint checkpoint;
    private final BitSet fixed = new BitSet();
    private int[] open;

    /** How many products to try at once: it doubles while they follow, and halves while they do not. */
    private int block;

    private int fixedCount;

    WaitLevels(Trials trials, Checkpoint checkpoint) {
        this.trials = trials;
        this.checkpoint = checkpoint;
        open = IntStream.range(0, trials.rows()).filter(trials::isPair).toArray();
        block = open.length;
    }

    void shorten() {
        for (long level = trials.longestWait(open); level > 0; level = trials.longestWait(open)) {
            lower(level, level - Math.max(1, level / LEVEL_PARTS));
        }
    }

    private void lower(long level, long target) {
        int[] above = IntStream.of(open)
                .filter(row -> trials.waitOf(row) > target)
                .boxed()
                .sorted(Comparator.comparingLong(row -> -trials.waitOf(row)))
                .mapToInt(Integer::intValue)
                .toArray();
        trials.require(() -> {
            for (int row : open) {
                trials.limitWait(row, trials.waitOf(row) > target ? level : target);
            }
        });
        for (int at = 0; at < above.length; ) {
            trials.checkpoint = checkpoint.at(fixedCount, trials.rows());
            int[] rows = Arrays.copyOfRange(above, at, at + Math.min(block, above.length - at));
            if (trials.attempt(() -> trials.limitWaits(rows, target))) {
                at += rows.length;
                block = Math.max(block, 2 * rows.length);
            } else if (rows.length > 1) {
                block = rows.length / 2;
            } else {
                fix(above[at++], target);
            }
        }
        open = IntStream.of(open).filter(row -> !fixed.get(row)).toArray();
    }

    private void fix(int row, long tooLittle) {
        trials.tighten(tooLittle, () -> trials.waitOf(row), 1, wait -> trials.limitWait(row, wait));
        fixed.set(row);
        fixedCount++;
        Line later = trials.gap(row) > 0 ? trials.x : trials.y;
        trials.pinIfStuck(later, later.tracker().leaders.of(row));
    }
}
