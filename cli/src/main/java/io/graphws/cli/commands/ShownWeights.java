package io.graphws.cli.commands;

import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.Load;
import io.graphws.loaders.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Loads weights that a command only shows. They must not make it fail, so where they get in the way
 * the graph is read again without them.
 */
final class ShownWeights {
  /** The most bytes of standard input that are kept, to be read again. */
  private static final int KEPT_BYTES = 64 << 20;

  interface Reader {
    Load read(ReadOptions options, InputStream standardInput) throws IOException;
  }

  private final Reader reader;
  private final Function<WeightUse, ReadOptions> options;
  private final Consumer<String> warnings;

  ShownWeights(Reader reader, Function<WeightUse, ReadOptions> options, Consumer<String> warnings) {
    this.reader = reader;
    this.options = options;
    this.warnings = warnings;
  }

  Load load(List<Path> files, InputStream standardInput) throws IOException {
    byte[] kept = standardInput.readNBytes(KEPT_BYTES);
    if (kept.length == KEPT_BYTES || !files.stream().allMatch(Files::isRegularFile)) {
      Load plain =
          withoutWeights(new SequenceInputStream(new ByteArrayInputStream(kept), standardInput));
      warnings.accept("any weights were left out, since the input is a pipe; a file keeps them");
      return plain;
    }
    ReadOptions lenient = options.apply(WeightUse.IF_PRESENT);
    lenient.strict = false;
    Load tried;
    try {
      tried = reader.read(lenient, new ByteArrayInputStream(kept));
    } catch (MalformedGraphException | ReadOptionException e) {
      Load plain = withoutWeights(new ByteArrayInputStream(kept));
      warnings.accept("the weights were left out: " + e.getMessage());
      return plain;
    }
    LoadedGraph loaded = tried.described();
    if (loaded.warnings().isEmpty()) {
      return tried;
    }
    // Only a reading without weights tells which of the warnings --strict should refuse.
    Load plain = withoutWeights(new ByteArrayInputStream(kept));
    if (plain.described().graph().edgeCount() != loaded.graph().edgeCount()) {
      // --skip-bad-lines has dropped edges for their weights alone.
      warnings.accept("the weights were left out, since some are not numbers");
      return plain;
    }
    return loaded.graph().isWeighted() ? tried : plain;
  }

  private Load withoutWeights(InputStream standardInput) throws IOException {
    return reader.read(options.apply(WeightUse.IGNORE), standardInput);
  }
}
