package org.maxplus.cli.write;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.maxplus.core.Monitor;

/** A line on the terminal that is rewritten while work goes on. Work that ends within a second shows nothing. */
public final class ProgressLine implements Monitor, AutoCloseable {
    private static final long FIRST_DELAY_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 200_000_000;

    private final PrintWriter terminal;
    private final LongSupplier nanoClock;
    private long due;
    private int shownLength;

    public ProgressLine(PrintWriter terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.nanoClock = nanoClock;
        due = nanoClock.getAsLong() + FIRST_DELAY_NANOS;
    }

    @Override
    public void progress(String task, long done, long total) {
        long now = nanoClock.getAsLong();
        if (now - due >= 0) {
            due = now + INTERVAL_NANOS;
            show(task + (total > 0 ? ": " + done + " of " + total : done > 0 ? ": " + done : ""));
        }
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (shownLength > 0) {
            show("");
        }
    }

    private void show(String text) {
        terminal.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())) + "\r");
        terminal.flush();
        shownLength = text.length();
    }
}
