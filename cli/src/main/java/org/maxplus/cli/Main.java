package org.maxplus.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.maxplus.cli.command.MaxPlusCommand;

/** The entry point of {@code maxplus.jar}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        String told = System.getProperty("maxplus.terminal");
        boolean onTerminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        System.exit(MaxPlusCommand.execute(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err), onTerminal));
    }

    /** Java 17 would turn ε and the users' labels into question marks wherever the locale is plain ASCII. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
