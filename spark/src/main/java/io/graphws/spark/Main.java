package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.graphws.frontend.ExitException;
import io.graphws.frontend.ExitStatus;
import io.graphws.frontend.Suggestions;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import java.io.FileNotFoundException;
import java.io.PrintStream;
import java.util.NoSuchElementException;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;

/** The entry point of {@code graphws spark}, and of the jar for {@code spark-submit}. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status if it fails. */
  public static void main(String[] arguments) {
    int status =
        run(
            new PrintStream(System.out, true, UTF_8),
            new PrintStream(System.err, true, UTF_8),
            arguments);
    SparkSession.getDefaultSession()
        .foreach(
            spark -> {
              spark.stop();
              return spark;
            });
    if (status != ExitStatus.DONE) { // YARN's cluster mode takes any exit for a failure
      System.exit(status);
    }
  }

  static int run(PrintStream out, PrintStream err, String... arguments) {
    SparkCommand command = new SparkCommand();
    Parser parser = new Parser(command);
    try {
      if (parser.parse(arguments)) {
        Job job = Job.named(command.command);
        parser.requireOptionsOf(job);
        command.check(job);
        command.execute(job, out, err);
      } else {
        parser.printHelp(out);
      }
      return ExitStatus.DONE;
    } catch (Exception e) { // Spark throws checked exceptions that it doesn't declare
      if (command.debug) {
        e.printStackTrace(err);
      }
      return report(e, err);
    }
  }

  private static int report(Exception failure, PrintStream err) {
    Throwable cause = failure;
    while (cause instanceof SparkException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = requireNonNullElse(cause.getMessage(), cause.toString());
    if (cause instanceof ReadOptionException option) {
      message += Suggestions.among(option.given(), option.choices().stream());
    }
    err.println("graphws: " + message.lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", "?"));
    if (cause instanceof ExitException exit) {
      return exit.status;
    } else if (cause instanceof BadEdgeException
        || cause instanceof MalformedGraphException
        || cause instanceof FileNotFoundException) {
      return ExitStatus.BAD_INPUT;
    }
    boolean misused =
        cause instanceof IllegalArgumentException
            || cause instanceof NoSuchElementException
            || cause instanceof CommandLine.ParameterException;
    return misused && cause == failure ? ExitStatus.USAGE : ExitStatus.FAILED;
  }
}
