package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.GraphReader;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.spi.ReadOptions;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading that a cluster can honour. */
final class InputOptions implements Serializable {
  private static final long serialVersionUID = 1;

  @Option(
      names = "--directed",
      description = "Read edges as directed: the default, unless the file says otherwise.")
  boolean directed;

  @Option(names = "--undirected", description = "Read edges as undirected.")
  boolean undirected;

  @Option(
      names = "--source-column",
      paramLabel = "COLUMN",
      description = "A name, or a position from 1.")
  @Nullable String sourceColumn;

  @Option(
      names = "--target-column",
      paramLabel = "COLUMN",
      description = "A name, or a position from 1.")
  @Nullable String targetColumn;

  @Option(
      names = "--weight-column",
      paramLabel = "COLUMN",
      description = "A name, or a position from 1.")
  @Nullable String weightColumn;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns.")
  @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "A character, or tab, space, comma, semicolon or pipe.")
  @Nullable String delimiter;

  @Option(
      names = "--weighted",
      description = "pagerank: follow edges in proportion to their weights.")
  boolean weighted;

  ReadOptions toReadOptions() {
    ReadOptions options = new ReadOptions();
    options.directed = (directed || undirected) ? Boolean.valueOf(directed) : null;
    options.sourceColumn = sourceColumn;
    options.targetColumn = targetColumn;
    options.weightColumn = weightColumn;
    options.header = header;
    options.delimiter =
        delimiter == null ? null : Character.valueOf(ReadOptions.delimiterNamed(delimiter));
    options.encoding = UTF_8;
    options.weights = weighted ? WeightUse.REQUIRED : WeightUse.IGNORE;
    return options;
  }

  GraphReader applyTo(GraphReader reader) {
    ReadOptions options = toReadOptions();
    Optional.ofNullable(options.directed).ifPresent(reader::directed);
    Optional.ofNullable(sourceColumn).ifPresent(reader::sourceColumn);
    Optional.ofNullable(targetColumn).ifPresent(reader::targetColumn);
    Optional.ofNullable(weightColumn).ifPresent(reader::weightColumn);
    Optional.ofNullable(header).ifPresent(reader::header);
    Optional.ofNullable(options.delimiter).ifPresent(reader::delimiter);
    return reader.weights(options.weights);
  }
}
