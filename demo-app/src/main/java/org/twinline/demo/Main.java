package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.twinline.demo.host.HostCommand;
import org.twinline.demo.replay.ReplayCommand;
import org.twinline.demo.studio.StudioCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The {@code twinline} command. A subcommand returns its exit status, prints to its command line's
 * {@code getOut()} and {@code getErr()}, and throws a {@link Failure} when it cannot do its work.
 */
@Command(
    name = "twinline",
    description = "GNU Readline's behaviour for the JVM, on a real tty and in a console widget.",
    subcommands = {
      StudioCommand.class,
      ReplCommand.class,
      RunCommand.class,
      HostCommand.class,
      RenderCommand.class,
      ReplayCommand.class,
      CheckInputrc.class,
    })
public final class Main {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a command line and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
  }

  /** Runs a command line and returns its status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      var commandLine = new CommandLine(new Main());
      for (String runsAProgram : List.of("run", "host")) {
        Objects.requireNonNull(commandLine.getSubcommands().get(runsAProgram))
            .setStopAtPositional(true);
      }
      return commandLine
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler(Main::reportUsage)
          .setExecutionExceptionHandler(Main::reportFailure)
          .execute(arguments.length == 0 ? new String[] {"studio"} : arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }

  private static int reportUsage(ParameterException problem, String[] arguments) {
    CommandLine command = problem.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    return report(command, problem.getMessage() + " (see '" + name + " --help')");
  }

  private static int reportFailure(Exception problem, CommandLine command, ParseResult parsed) {
    Throwable cause = problem;
    if (problem instanceof UncheckedIOException && problem.getCause() != null) {
      cause = problem.getCause();
    }
    if (cause instanceof IOException io) {
      return report(command, Failure.describe(io));
    }
    return report(command, cause instanceof Failure ? "" + cause.getMessage() : cause.toString());
  }

  private static int report(CommandLine command, String reason) {
    command.getOut().flush();
    command.getErr().println("twinline: " + Failure.oneLine(reason));
    return ExitCode.USAGE;
  }
}
