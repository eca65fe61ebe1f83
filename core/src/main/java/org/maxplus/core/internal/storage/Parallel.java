package org.maxplus.core.internal.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/** Shares a range of indices between the calling thread and the common pool. */
public final class Parallel {
    public static final int ALL_CORES = Runtime.getRuntime().availableProcessors();

    /** Below this many entries a thread, waking it costs more than it saves. */
    private static final long ENTRIES_WORTH_A_THREAD = 1 << 19;

    @FunctionalInterface
    interface Range {
        void run(int from, int to);
    }

    private Parallel() {}

    static void split(int count, long entriesEach, int threads, Range range) {
        int parts = (int) Math.min(Math.min(threads, count), count * entriesEach / ENTRIES_WORTH_A_THREAD);
        if (parts <= 1) {
            range.run(0, count);
            return;
        }
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (int part = 1; part < parts; part++) {
            int from = (int) ((long) count * part / parts);
            int to = (int) ((long) count * (part + 1) / parts);
            others.add(ForkJoinTask.adapt(() -> range.run(from, to)).fork());
        }
        try {
            range.run(0, count / parts);
        } finally {
            others.forEach(ForkJoinTask::quietlyJoin);
        }
        others.forEach(ForkJoinTask::join);
    }
}
