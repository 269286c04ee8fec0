package io.graphws.loaders.spi;

import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.WeightUse;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The user's overrides; null means "work it out". See {@link io.graphws.loaders.GraphReader}. */
public final class ReadOptions {
  public @Nullable GraphFormat format;
  public @Nullable Boolean directed;
  public @Nullable String sourceColumn;
  public @Nullable String targetColumn;
  public @Nullable String weightColumn;
  public @Nullable Boolean header;
  public @Nullable Character delimiter;
  public @Nullable Charset encoding;
  public @Nullable Path vertexFile;
  public @Nullable WeightMerge dedupe;
  public WeightUse weights = WeightUse.IF_PRESENT;
  public boolean skipBadLines;
  public boolean labels;

  /** Returns the delimiter that a command-line option names. */
  public static char delimiterNamed(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "pipe" -> '|';
      default -> {
        if (name.length() != 1) {
          throw new IllegalArgumentException(
              "--delimiter must be one character, or tab, space, comma, semicolon or pipe");
        }
        yield name.charAt(0);
      }
    };
  }
}
