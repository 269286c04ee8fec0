package io.graphws.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A build of the command, which runs in this JVM. */
interface Build {
  Build TODAY =
      (input, arguments) ->
          Run.on(input, arguments.get(0), arguments.subList(1, arguments.size()).toArray());

  Run run(String input, List<String> arguments);

  /** Returns whether a file would get through {@link Run#on} unchanged. */
  static boolean canPipe(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return Arrays.equals(bytes, new String(bytes, UTF_8).replace(" / ", "\n").getBytes(UTF_8));
  }
}
