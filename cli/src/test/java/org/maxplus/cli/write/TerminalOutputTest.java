package org.maxplus.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TerminalOutputTest {
    @Test
    void progressAppearsAfterASecondAndIsWipedAtTheEnd() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine line = new ProgressLine(new PrintWriter(screen), clock::get)) {
            line.progress("work", 1, 9);
            clock.set(1_000_000_000);
            line.progress("work", 2, 9);
            line.progress("work", 3, 9);
        }
        assertThat(screen).hasToString("\rwork: 2 of 9\r" + "\r            \r");
    }

    @Test
    void aLabelCannotCommandTheTerminal() {
        assertThat(TextTable.printable("a\u001b[2J\nb")).isEqualTo("a<U+001B>[2J b");
    }
}
