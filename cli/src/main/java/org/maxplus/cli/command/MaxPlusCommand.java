package org.maxplus.cli.command;

import java.io.PrintWriter;
import java.util.List;
import org.maxplus.cli.write.PipeStream.ReaderGone;
import org.maxplus.cli.write.TextTable;
import org.maxplus.tables.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Dispatches to a command, and turns each failure into one message and an exit status. */
@Command(
        name = "maxplus",
        description = "Finds start times at which two production lines finish each pair of products together.",
        mixinStandardHelpOptions = true,
        versionProvider = MaxPlusCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:solved, or nothing to solve",
            "1:partial or no solution",
            "2:bad input",
            "3:undecided at --max-iterations or --max-generators",
            "70:a fault in this program"
        })
public final class MaxPlusCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            PlanCommand.class,
            SolveCommand.class,
            SolutionsCommand.class,
            OneSidedCommand.class,
            CycleCommand.class,
            MultiplyCommand.class,
            StarCommand.class,
            StartCommand.class,
            BoundCommand.class,
            ExperimentCommand.class);

    private static final int BAD_INPUT = 2;
    private static final int OWN_FAULT = 70;

    /** What a shell reports for any program that a closed pipe has ended. */
    private static final int READER_GONE = 141;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"maxplus " + MaxPlusCommand.class.getPackage().getImplementationVersion()};
        }
    }

    final Terminal terminal;

    private MaxPlusCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    public static int execute(String[] args, PrintWriter out, PrintWriter err, boolean showProgress) {
        CommandLine line = new CommandLine(new MaxPlusCommand(new Terminal(out, err, showProgress)));
        commandsFor(args).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(MaxPlusCommand::run)
                .setParameterExceptionHandler((e, ignored) -> usageError(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            status = failure(e, err);
        }
        if (status != BAD_INPUT && status != OWN_FAULT && out.checkError()) {
            status = refuse("The answer could not be written to standard output in full.", err);
        }
        err.flush();
        return status;
    }

    /** The one that is named, or else all. Reading every command's flags would slow each run down. */
    private static List<Class<?>> commandsFor(String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int run(ParseResult parsed) {
        try {
            return new RunLast().execute(parsed);
        } catch (ReaderGone whilePrintingHelp) {
            return 0;
        }
    }

    private static int usageError(ParameterException e, PrintWriter err) {
        String advice = "See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            advice = "Did you mean " + unmatched.getSuggestions().get(0) + "? " + advice;
        }
        return refuse(e.getMessage() + ". " + advice, err);
    }

    private static int failure(Throwable e, PrintWriter err) {
        if (e instanceof InputException) {
            return refuse(String.valueOf(e.getMessage()), err);
        }
        if (e instanceof ReaderGone) {
            return READER_GONE;
        }
        // The core foresees some shortages, and libraries and threads wrap the others.
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return refuse(
                        "This work does not fit in the " + megabytes + " MB of memory that Java may use. Raise Java's"
                                + " -Xmx setting, as in JAVA_OPTS=-Xmx" + (megabytes / 256 + 1) + "g.",
                        err);
            }
        }
        // Not 1, which a script would take for "no solution".
        err.println("maxplus: this is a fault in the program, not in your input.");
        e.printStackTrace(err);
        return OWN_FAULT;
    }

    private static int refuse(String message, PrintWriter err) {
        err.println("maxplus: " + TextTable.printable(message));
        return BAD_INPUT;
    }
}
