package dev.punctual.cli;

import dev.punctual.cli.command.EvaluateCommand;
import dev.punctual.cli.command.FitCommand;
import dev.punctual.cli.command.GenerateCommand;
import dev.punctual.cli.command.InspectCommand;
import dev.punctual.cli.command.MatrixCommand;
import dev.punctual.cli.command.SolveCommand;
import dev.punctual.cli.command.SpeedsCommand;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.road.TravelUnavailableException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "punctual",
        description = "Plans field technicians' days, and says how likely each visit is to be late.",
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // Silence the libraries' logging, which is meant for a server's log and not for a terminal.
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.OFF);
        System.exit(run(System.out, System.err, args));
    }

    static int run(PrintStream out, PrintStream err, String... args) {
        try {
            return commands(out, err).execute(args);
        } catch (OutOfMemoryError exhausted) {
            err.println("error: out of memory; give Java more, as in java -Xmx4g -jar punctual-cli.jar");
            return FAILED;
        }
    }

    static CommandLine commands(PrintStream out, PrintStream err) {
        CommandLine commands = new CommandLine(new Main());
        commands.getCommandSpec().version("Punctual " + Main.class.getPackage().getImplementationVersion());
        return commands.addSubcommand(new SolveCommand(out, err))
                .addSubcommand(new EvaluateCommand(out, err))
                .addSubcommand(new InspectCommand(out))
                .addSubcommand(new FitCommand(out, err))
                .addSubcommand(new MatrixCommand(out, err))
                .addSubcommand(new SpeedsCommand(out))
                .addSubcommand(new GenerateCommand(out))
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()))
                .setErr(new PrintWriter(err, true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, arguments) -> explainUsage(fault))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    }

    private static int explainUsage(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println("error: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int explain(Exception failure, PrintStream err) {
        if (failure instanceof InvalidInputException refusal) {
            refusal.errors().forEach(error -> err.println("error: " + error));
            return BAD_INPUT;
        }
        if (failure instanceof IOException
                || failure instanceof TravelUnavailableException
                || failure instanceof CancellationException) {
            err.println("error: " + failure.getMessage());
        } else {
            String where = Arrays.stream(failure.getStackTrace())
                    .findFirst()
                    .map(frame -> " in " + frame)
                    .orElse("");
            err.println("error: a fault in Punctual itself: " + failure + where);
        }
        return FAILED;
    }
}
