package io.graphws.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs an external checker. */
final class Processes {
  /** Set by {@code bench/run long-checks}. */
  static final boolean LONG = Boolean.getBoolean("graphws.long");

  private Processes() {}

  record Outcome(int status, String output) {}

  static Outcome run(Path folder, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(process.waitFor(), output);
    } finally {
      process.destroy();
    }
  }
}
