package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.cli.running.Failures;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.SideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The sources of a command that takes several. Its {@link Subcommand#inputs} must go through {@link
 * #withFile}.
 */
final class SourceOptions {
  @Option(names = "--from", paramLabel = "ID", description = "A source. Repeatable.")
  List<String> from = new ArrayList<>();

  @Option(
      names = "--from-file",
      paramLabel = "FILE",
      description = "More sources: one id or name a row.")
  @Nullable String file;

  boolean areGiven() {
    return !from.isEmpty() || file != null;
  }

  /** For a command that can't do without. */
  void requireGiven() {
    require(areGiven(), "missing --from=ID, or --from-file=FILE");
  }

  /** Returns a command's other inputs and the file of sources, none of which -o may overwrite. */
  List<Path> withFile(List<Path> others) {
    List<Path> inputs = new ArrayList<>(others);
    if (file != null) {
      inputs.add(Path.of(file));
    }
    return inputs;
  }

  /** Returns the sources in the order given, with any repeats: some, if any {@link #areGiven}. */
  int[] find(GraphCommand command, Graph graph, Engine engine) {
    int[] named = command.vertices("--from", from);
    if (file == null) {
      return named;
    }
    IntStream.Builder listed = IntStream.builder();
    try {
      SideFiles.readIds(
          Path.of(file),
          command.reading.toReadOptions(WeightUse.IGNORE),
          graph.ids(),
          command::isVertex,
          engine,
          (id, line) -> listed.add(command.vertex(file + ", line " + line, id)));
      int[] all = IntStream.concat(IntStream.of(named), listed.build()).toArray();
      if (all.length == 0) {
        throw new MalformedGraphException(file, 0, "it lists no source; give one id or name a row");
      }
      return all;
    } catch (IOException e) {
      throw Failures.unreadable(file, e);
    }
  }
}
