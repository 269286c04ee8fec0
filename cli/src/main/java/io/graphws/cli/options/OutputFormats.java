package io.graphws.cli.options;

import io.graphws.frontend.ExitException;
import io.graphws.frontend.ExitStatus;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.open.Compression;

/** Holds the extension of {@code -o} against what a command can write, before any work is done. */
public final class OutputFormats {
  public static final String TABLES = ".csv, .tsv, .jsonl or .parquet";
  public static final String PICTURES = "a picture as .svg, .html or .mmd";

  /** Formats that people ask for and that no table is written in. Any other name gets CSV. */
  private static final String NOT_TABLES =
      " png jpg jpeg gif webp bmp tiff pdf ps eps svg html htm mmd xlsx xlsm xls ods docx pptx zip tar tgz 7z"
          + " arrow feather orc avro sqlite duckdb gexf obo nt ttl ";

  private OutputFormats() {}

  /** Returns whether a file's extension is that of a format which a table is not written in. */
  public static boolean isNoTable(String file) {
    String extension = Compression.innerExtension(file);
    return GraphWriter.isGraphOnly(file)
        || (!extension.isEmpty() && NOT_TABLES.contains(" " + extension + " "));
  }

  public static boolean isPicture(String file) {
    return switch (Compression.innerExtension(file)) {
      case "svg", "html", "htm", "mmd" -> true;
      default -> false;
    };
  }

  /** Returns whether a file is a drawing, or a graph, with a place for weights. */
  public static boolean showsWeights(String file) {
    return isPicture(file)
        || (GraphWriter.isGraphOnly(file) && !Compression.innerExtension(file).equals("el"));
  }

  /** For a command whose result is a whole graph: refuses a file that can't hold one. */
  public static void requireGraphOrPicture(String file) {
    try {
      if (!isPicture(file)) {
        GraphWriter.forName(file);
      }
    } catch (IllegalArgumentException e) {
      throw new ExitException(ExitStatus.USAGE, e.getMessage() + "; or write " + PICTURES, "", e);
    }
  }

  /** Takes what else the command can write, as words that follow a comma, or an empty string. */
  public static ExitException refuse(String file, String others) {
    return ExitException.usage(
        "-o "
            + file
            + ": this command writes "
            + TABLES
            + (others.isEmpty() ? "" : ", or " + others));
  }
}
