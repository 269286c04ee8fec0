package io.graphws.cli.running;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.reachability.CycleException;
import io.graphws.cli.terminal.ClosedPipeException;
import io.graphws.cli.terminal.Terminal;
import io.graphws.frontend.ExitException;
import io.graphws.frontend.ExitStatus;
import io.graphws.frontend.Suggestions;
import io.graphws.loaders.GraphTooLargeException;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.open.TemporaryFolderException;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into an exit status and a line or two. */
public final class Failures {
  private Failures() {}

  public static int report(Throwable thrown, Terminal terminal, boolean debug) {
    Throwable cause =
        thrown instanceof UncheckedIOException unchecked
            ? requireNonNull(unchecked.getCause())
            : thrown;
    if (cause instanceof ClosedPipeException) {
      return ExitStatus.DONE;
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
    if (cause instanceof TemporaryFolderException folder) {
      return noFolder(folder);
    } else if (cause instanceof ExitException exit) {
      return exit;
    } else if (cause instanceof ParameterException wrong) {
      return misuse(wrong);
    } else if (cause instanceof ReadOptionException option) {
      return ExitException.usage(
          message + Suggestions.among(option.given(), option.choices().stream()));
    } else if (cause instanceof CycleException) {
      return noOrder(message, cause);
    } else if (cause instanceof InvalidWeightException) {
      return new ExitException(ExitStatus.BAD_INPUT, message, "", cause);
    } else if (cause instanceof WrongResultException) {
      return new ExitException(ExitStatus.FAILED, "verification failed: " + message, "", cause);
    } else if (cause instanceof OutOfMemoryError && !cameFromStartingAThread(cause)) {
      return Heap.outOfMemory(cause);
    } else if (cause instanceof GraphTooLargeException large) {
      return Heap.tooLargeToLoad(large, false);
    } else if (cause instanceof IOException failed) {
      return new ExitException(
          ExitStatus.FAILED, "cannot write the output: " + reason(failed), "", cause);
    }
    return new ExitException(
        ExitStatus.FAILED,
        cause instanceof IllegalArgumentException ? message : cause.toString(),
        "--debug shows where",
        cause);
  }

  /** The JVM throws the same error when the system refuses a thread, where more heap is no help. */
  private static boolean cameFromStartingAThread(Throwable error) {
    StackTraceElement[] frames = error.getStackTrace();
    return frames.length > 0
        && frames[0].isNativeMethod()
        && frames[0].getClassName().equals(Thread.class.getName());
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
        ExitStatus.USAGE,
        message,
        "'" + parser.getCommandName() + " --help' lists the options",
        wrong);
  }

  public static ExitException noOrder(String cycle, Throwable cause) {
    return new ExitException(
        ExitStatus.CYCLE,
        cycle,
        "--condense orders the graph anyway, and 'graphws cycles' shows where the cycles are",
        cause);
  }

  public static ExitException unreadable(String file, IOException cause) {
    if (cause instanceof GraphTooLargeException large) {
      return Heap.tooLargeToLoad(large, new File(file).isFile() || new File(file).isDirectory());
    } else if (cause instanceof TemporaryFolderException folder) {
      return noFolder(folder);
    }
    String path =
        cause instanceof FileSystemException named && named.getFile() != null
            ? named.getFile()
            : file;
    String message =
        cause instanceof MalformedGraphException
            ? String.valueOf(cause.getMessage())
            : path + ": " + reason(cause);
    return new ExitException(ExitStatus.BAD_INPUT, message, "", cause);
  }

  public static ExitException unwritable(Path file, IOException cause) {
    if (cause instanceof TemporaryFolderException folder) {
      return noFolder(folder);
    }
    return new ExitException(
        ExitStatus.FAILED, "cannot write " + file + ": " + reason(cause), "", cause);
  }

  private static ExitException noFolder(TemporaryFolderException cause) {
    return new ExitException(
        ExitStatus.FAILED, cause.fault(), JvmOptions.anotherFolder(cause.property()), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
  }
}
