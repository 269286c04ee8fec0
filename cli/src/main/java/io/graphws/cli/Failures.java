package io.graphws.cli;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.reachability.CycleException;
import io.graphws.loaders.GraphTooLargeException;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into an exit status and a line or two. */
final class Failures {
  static final int FAILED = 1;
  static final int USAGE = 2;
  static final int BAD_INPUT = 3;
  static final int CYCLE = 4;
  static final int TIMED_OUT = 124;
  static final int INTERRUPTED = 130;

  private Failures() {}

  static int report(Throwable thrown, Terminal terminal, boolean debug) {
    Throwable cause =
        thrown instanceof UncheckedIOException unchecked
            ? requireNonNull(unchecked.getCause())
            : thrown;
    if (cause instanceof IOException
        && String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return 0; // the reader has all that it wants
    }
    ExitException exit = classify(cause);
    terminal.printError(
        "graphws: "
            + Terminal.printable(String.valueOf(exit.getMessage()))
            + "\n"
            + (exit.hint.isEmpty() ? "" : exit.hint + "\n"));
    if (debug) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      terminal.printError(trace.toString());
    }
    return exit.status;
  }

  private static ExitException classify(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof ExitException exit) {
      return exit;
    } else if (cause instanceof ParameterException wrong) {
      return misuse(wrong);
    } else if (cause instanceof ReadOptionException option) {
      return ExitException.usage(
          message + Suggestions.among(option.given(), option.choices().stream()));
    } else if (cause instanceof CycleException) {
      return new ExitException(
          CYCLE, message, "'graphws components --strong' finds the vertices on cycles", cause);
    } else if (cause instanceof InvalidWeightException) {
      return new ExitException(BAD_INPUT, message, "", cause);
    } else if (cause instanceof WrongResultException) {
      return new ExitException(FAILED, "verification failed: " + message, "", cause);
    } else if (cause instanceof OutOfMemoryError && !message.contains("native thread")) {
      return outOfMemory(2 * Runtime.getRuntime().maxMemory(), cause);
    } else if (cause instanceof IOException failed) {
      return new ExitException(FAILED, "cannot write the output: " + reason(failed), "", cause);
    }
    return new ExitException(
        FAILED,
        cause instanceof IllegalArgumentException ? message : cause.toString(),
        "--debug shows where",
        cause);
  }

  private static ExitException misuse(ParameterException wrong) {
    String message = String.valueOf(wrong.getMessage());
    CommandLine parser = wrong.getCommandLine();
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      message =
          "no option '"
              + option
              + "'"
              + Suggestions.among(option, parser.getCommandSpec().optionsMap().keySet().stream());
    }
    return new ExitException(
        USAGE, message, "'" + parser.getCommandName() + " --help' lists the options", wrong);
  }

  static ExitException outOfMemory(long neededBytes, @Nullable Throwable cause) {
    long needed = (neededBytes >> 20) + 1;
    return new ExitException(
        FAILED,
        "out of memory: this needs a heap of about "
            + needed
            + " MB, and has "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB",
        "raise it with JAVA_OPTS=-Xmx" + needed + "m",
        cause);
  }

  static ExitException unreadable(String file, IOException cause) {
    if (cause instanceof GraphTooLargeException large) {
      return outOfMemory(large.neededBytes(), cause);
    }
    String path =
        cause instanceof FileSystemException named && named.getFile() != null
            ? named.getFile()
            : file;
    String message =
        cause instanceof MalformedGraphException
            ? String.valueOf(cause.getMessage())
            : path + ": " + reason(cause);
    return new ExitException(BAD_INPUT, message, "", cause);
  }

  static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
  }
}
