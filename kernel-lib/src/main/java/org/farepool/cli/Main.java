package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.farepool.InputException;
import org.farepool.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code farepool} command. */
@Command(
    name = "farepool",
    description = "Prices and matches pooled rides.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  private static final List<Class<?>> COMMANDS =
      List.of(
          LabCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          TrainCommand.class,
          InspectCommand.class,
          PriceCommand.class,
          EvaluateCommand.class,
          FitSurveyCommand.class,
          NotebooksCommand.class,
          TestCommand.class,
          BenchCommand.class);

  private Main() {}

  /** Runs a command and exits: 0 on success, 2 for bad input or usage, 1 for any other failure. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Runs a command on the given streams and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, unused) -> refuseUsage(problem, err))
        .setExecutionExceptionHandler((problem, command, parsed) -> explain(problem, err));
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      int exitCode = line.execute(args);
      if (out.checkError()) {
        err.println(
            "farepool: The output could not be written whole: its disk is full, or its reader has closed it.");
        return exitCode == 0 ? FAILED : exitCode;
      }
      return exitCode;
    } catch (OutOfMemoryError e) {
      return explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Only the command asked for, as reading the flags of all of them would slow every start. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int refuseUsage(ParameterException problem, PrintWriter err) {
    String message =
        problem.getCause() instanceof InputException cause
            ? cause.getMessage()
            : problem.getMessage();
    String hint =
        problem instanceof UnmatchedArgumentException unknown
            ? suggestion(unknown).map(flag -> " Did you mean " + flag + "?").orElse("")
            : "";
    String sentence = withLocaleRemedy(String.valueOf(message).replaceFirst("\\.?$", "."));
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    err.println("farepool: %s%s See '%s --help'.".formatted(sentence, hint, command));
    return BAD_INPUT;
  }

  private static Optional<String> suggestion(UnmatchedArgumentException unknown) {
    Set<String> flags = unknown.getCommandLine().getCommandSpec().optionsMap().keySet();
    List<String> meant =
        unknown.getUnmatched().stream()
            .flatMap(option -> OtherWords.meantBy(option, flags).stream())
            .distinct()
            .toList();
    return meant.isEmpty()
        ? unknown.getSuggestions().stream().findFirst()
        : Optional.of(String.join(" and ", meant));
  }

  /** Prints one plain message, or the stack trace if the failure is a bug, and gives the code. */
  static int explain(Throwable problem, PrintWriter err) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof InvalidPathException) {
        err.println("farepool: " + withLocaleRemedy(String.valueOf(cause.getMessage())));
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "farepool: Out of memory at "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Use a smaller input or allow more, as in FAREPOOL_JAVA_OPTS=-Xmx8g"
                + " (with the jar alone: java -Xmx8g -jar farepool.jar).");
        return FAILED;
      }
      if (cause instanceof CancellationException || cause instanceof InterruptedException) {
        err.println("farepool: Stopped.");
        return INTERRUPTED;
      }
    }
    Throwable inner = problem instanceof UncheckedIOException ? problem.getCause() : problem;
    if (inner instanceof IOException failure) {
      err.println("farepool: " + describe(failure));
      return BAD_INPUT;
    }
    err.println("farepool: This is a bug in farepool. Please report it with the lines below.");
    problem.printStackTrace(err);
    return FAILED;
  }

  /** Java's own words for a name that is not ASCII, in a locale that is. */
  private static String withLocaleRemedy(String message) {
    return message.contains("unmappable characters")
        ? "A file's name cannot be written in this locale. Set LC_ALL=C.UTF-8 and run again."
        : message;
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "There is no file " + failure.getMessage() + ".";
    }
    if (failure instanceof AccessDeniedException) {
      return "You have no permission for " + failure.getMessage() + ".";
    }
    return "Cannot read or write: " + failure.getMessage();
  }

  /** What {@code --version} prints. */
  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String commit = Version.commit().map(id -> " (commit " + id + ")").orElse("");
      return new String[] {"farepool " + Version.number() + commit};
    }
  }
}
