package io.graphws.loaders.options;

import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.Quoting;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Numbers;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The user's overrides; null or empty means "work it out". {@code GraphReader} says what each is.
 */
public final class ReadOptions {

  public @Nullable GraphFormat format;
  public @Nullable Charset encoding;
  public @Nullable Boolean header;
  public @Nullable Character delimiter;
  public @Nullable Quoting quoting;
  public @Nullable Character decimal;
  public @Nullable String sheet;

  public List<String> sourceColumns = List.of();
  public List<String> targetColumns = List.of();
  public @Nullable String weightColumn;
  public WeightUse weights = WeightUse.IF_PRESENT;

  /**
   * Whether the weights are only passed on to the output, so that no fault in them ends the load.
   */
  public boolean carriesWeights;

  public @Nullable Boolean directed;

  public final List<Condition> where = new ArrayList<>();
  public boolean keepVertices;
  public final List<String> missing = new ArrayList<>();
  public @Nullable String split;
  public boolean bipartite;
  public IdSpelling ids = IdSpelling.GUESSED;

  public @Nullable Path vertexFile;
  public final List<String> exclude = new ArrayList<>();
  public @Nullable WeightMerge dedupe;
  public boolean labels;
  public boolean names;
  public @Nullable Path namesFile;
  public @Nullable String nameColumn;

  public boolean skipBadLines;
  public boolean strict;

  /**
   * Tells a row that starts like a comment by its first field, where more is known than its shape.
   */
  public @Nullable Predicate<String> isId;

  /** Whether an error may suggest {@code --skip-bad-lines}. */
  public boolean canSkipBadLines = true;

  public boolean wantsWeights() {
    return weights != WeightUse.IGNORE;
  }

  /** Returns whether a format with no attribute but the weight must read it, if only to choose. */
  public boolean readsWeights() {
    return wantsWeights() || !where.isEmpty();
  }

  /** Returns whether names are to come from the graph's own file. */
  public boolean wantsOwnNames() {
    return names && namesFile == null;
  }

  public boolean choosesEnds() {
    return !sourceColumns.isEmpty() || !targetColumns.isEmpty();
  }

  /** Returns the columns that the options call by name, which a header must then have. */
  public List<String> namedColumns() {
    List<String> named = new ArrayList<>(sourceColumns);
    named.addAll(targetColumns);
    for (Condition condition : where) {
      named.add(condition.column());
    }
    if (weightColumn != null) {
      named.add(weightColumn);
    }
    if (nameColumn != null && namesFile == null) {
      named.add(nameColumn);
    }
    List<String> names = new ArrayList<>();
    for (String column : named) {
      if (!isPosition(column)) {
        names.add(column);
      }
    }
    return names;
  }

  public static boolean isPosition(String column) {
    return column.length() <= 9 && Numbers.isInteger(column) && !column.startsWith("-");
  }

  /** Returns the options for a file that goes with the graph, and was saved as it was. */
  public ReadOptions forSideFile() {
    ReadOptions side = new ReadOptions();
    side.encoding = encoding;
    side.skipBadLines = skipBadLines;
    side.canSkipBadLines = false;
    side.weights = WeightUse.IGNORE;
    side.missing.addAll(missing);
    side.ids = ids;
    return side;
  }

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
        yield checkDelimiter(name.charAt(0));
      }
    };
  }

  public static String checkSeparator(String separator) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("--split needs a separator, such as --split=,");
    }
    return separator;
  }

  public static char checkDelimiter(char delimiter) {
    if (delimiter == 0 || delimiter > 127 || delimiter == '"' || Bytes.isLineEnd(delimiter)) {
      throw new IllegalArgumentException(
          "a delimiter must be an ASCII character other than a quote or a line end");
    }
    return delimiter;
  }
}
