package org.maxplus.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.maxplus.cli.command.MaxPlusCommand;
import org.maxplus.cli.write.PipeStream;

/** The entry point of {@code maxplus.jar}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        String told = System.getProperty("maxplus.terminal");
        boolean onTerminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        PrintWriter out = utf8(new PipeStream(new FileOutputStream(FileDescriptor.out), true));
        System.exit(MaxPlusCommand.execute(args, out, utf8(new FileOutputStream(FileDescriptor.err)), onTerminal));
    }

    /** Java 17 would turn ε and the users' labels into question marks wherever the locale is plain ASCII. */
    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, false, StandardCharsets.UTF_8);
    }
}
