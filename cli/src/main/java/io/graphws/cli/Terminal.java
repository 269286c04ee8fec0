package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HexFormat;
import java.util.Objects;
import picocli.CommandLine;

/** The process's streams. Text is UTF-8 whatever the locale. */
final class Terminal {
  final InputStream in;
  final OutputStream out;

  /** Whether this is the real process, which may install signal handlers and halt itself. */
  final boolean isProcess;

  final boolean showsProgress;

  private final PrintStream err;
  private final boolean colour;
  private boolean statusShown;

  Terminal(
      InputStream in, OutputStream out, OutputStream err, boolean isProcess, String terminals) {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.isProcess = isProcess;
    this.showsProgress = capable && terminals.contains("err");
    this.colour =
        capable
            && terminals.contains("out")
            && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
  }

  /** Java can't tell which stream is a terminal, so the launcher says. */
  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true,
        System.getProperty("graphws.terminals", ""));
  }

  CommandLine.Help.Ansi ansi() {
    return colour ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF;
  }

  String bold(String text) {
    return colour ? "\033[1m" + text + "\033[0m" : text;
  }

  String faint(String text) {
    return colour ? "\033[2m" + text + "\033[0m" : text;
  }

  void print(String text) throws IOException {
    status("");
    out.write(text.getBytes(UTF_8));
  }

  synchronized void printError(String text) {
    status("");
    err.print(text);
  }

  /** Replaces the progress line, or clears it. */
  synchronized void status(String line) {
    if (statusShown || !line.isEmpty()) {
      err.print("\r" + line + "\033[K");
    }
    statusShown = !line.isEmpty();
  }

  /** Spells out the characters with which input text could move the cursor or reorder the line. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean reorders =
          (character >= 0x202A && character <= 0x202E)
              || (character >= 0x2066 && character <= 0x2069);
      if (Character.isISOControl(character) || reorders) {
        int known = "\n\r\t".indexOf(character);
        safe.append('\\')
            .append(
                known >= 0
                    ? "nrt".substring(known, known + 1)
                    : "u" + HexFormat.of().toHexDigits(character));
      } else {
        safe.append(character);
      }
    }
    return safe.toString();
  }
}
