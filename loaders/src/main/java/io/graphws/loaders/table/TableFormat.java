package io.graphws.loaders.table;

import io.graphws.loaders.io.Compression;
import java.nio.file.Path;

/** How a {@link TableWriter} lays out its rows. */
public enum TableFormat {
  /** Comma-separated, with a header. */
  CSV,
  /** Tab-separated, with a header, and quoted as CSV is. */
  TSV,
  /** A JSON object on each line. Ids are strings, so that no reader rounds them. */
  JSON_LINES;

  /** Returns the format that a file's extension asks for, or CSV. */
  public static TableFormat of(Path file) {
    return switch (Compression.innerExtension(file.toString())) {
      case "tsv", "tab" -> TSV;
      case "jsonl", "ndjson", "json" -> JSON_LINES;
      default -> CSV;
    };
  }
}
