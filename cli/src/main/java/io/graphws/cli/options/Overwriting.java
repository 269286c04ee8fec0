package io.graphws.cli.options;

import static io.graphws.frontend.ExitException.require;
import static java.util.Objects.requireNonNull;

import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.Sources;
import io.graphws.loaders.write.Descriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Refuses an output that would destroy what no run could make again. */
public final class Overwriting {
  private Overwriting() {}

  /** Takes the files and folders that the command reads. */
  public static void check(Path output, List<Path> inputs) throws IOException {
    if (!Files.isRegularFile(output)) {
      return;
    }
    for (Path input : inputs) {
      require(!isAmong(output, input), "-o " + output + " would overwrite the input");
    }
    if (Descriptor.namedBy(output) == null && Files.size(output) > 0 && Files.isReadable(output)) {
      String found = ContentKind.otherThanNamed(output);
      require(
          found == null,
          "-o "
              + output
              + " holds "
              + found
              + ", which is not what would be written; delete it first, or choose another name");
    }
  }

  private static boolean isAmong(Path file, Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return Files.exists(input) && Files.isSameFile(file, input);
    }
    List<Source> parts;
    try {
      parts = Sources.of(input);
    } catch (IOException reportedWhenItIsRead) {
      return false;
    }
    for (Source part : parts) {
      if (isAmong(file, requireNonNull(part.file()))) {
        return true;
      }
    }
    return false;
  }
}
